#include "widgets/drawing/drawing.h"

#include "widgets/canvas/obstacles.h"
#include "widgets/canvas/routing.h"
#include "widgets/document/moves.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/support/controls.h"

#include <ranges>

namespace slotwise {
namespace {

// dot takes minutes on a few hundred dense nodes, and the springs on tens of thousands.
constexpr std::size_t mostRanked = 350;
constexpr std::size_t mostAroundPins = 1500;
constexpr std::size_t mostLaidOut = 12'000;

LayoutRequest requestFor(const Diagram& diagram, const std::vector<bool>& pinned)
{
    const std::size_t size = diagram.nodes.size() + diagram.links.size();
    LayoutRequest request;
    request.method = std::ranges::count(pinned, true) > 0 ? LayoutRequest::Method::AroundPins
                     : size <= mostRanked                 ? LayoutRequest::Method::Ranks
                                                          : LayoutRequest::Method::Springs;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const Diagram::Node& node = diagram.nodes[i];
        const QSizeF caption = node.caption.size();
        request.boxes << LayoutRequest::Box{
            {std::max(node.size.width(), caption.width()), node.size.height() + caption.height()},
            pinned[i],
            node.centre};
    }

    // Edges point away from the initial location, so that the drawing reads from there.
    std::vector<LayoutRequest::Arc> arcs;
    for (const Diagram::Link& link : diagram.links) {
        arcs.push_back({link.from, link.through.value_or(link.to), link.caption.size()});
        if (link.through)
            arcs.push_back({*link.through, link.to, {0, 0}});
    }
    std::vector<std::vector<std::uint32_t>> successors(diagram.nodes.size());
    for (const LayoutRequest::Arc& arc : arcs)
        successors[arc.from].push_back(arc.to);
    std::vector<std::size_t> depth(diagram.nodes.size(), size);
    std::vector<std::uint32_t> found;
    for (std::uint32_t i = 0; i < diagram.nodes.size(); ++i) {
        if (diagram.nodes[i].initial) {
            depth[i] = 0;
            found.push_back(i);
        }
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const std::uint32_t next : successors[found[i]]) {
            if (depth[next] == size) {
                depth[next] = depth[found[i]] + 1;
                found.push_back(next);
            }
        }
    }
    for (const LayoutRequest::Arc& arc : arcs)
        request.arcs << (depth[arc.to] < depth[arc.from] ? LayoutRequest::Arc{arc.to, arc.from, arc.label} : arc);
    return request;
}

/// On the grid, back in the frame of the pins, and clear of each other.
std::vector<Point> settled(const LayoutRequest& request, const QList<QPointF>& centres)
{
    Obstacles taken;
    const auto rectOf = [&](qsizetype i, QPointF centre) {
        const QSizeF size = request.boxes[i].size + QSizeF(30, 30);
        return QRectF(centre - QPointF(size.width(), size.height()) / 2, size);
    };
    QPointF shift;
    for (qsizetype i = 0; i < centres.size(); ++i) {
        if (request.boxes[i].pinned) {
            shift = request.boxes[i].pin - centres[i];
            taken.add(rectOf(i, request.boxes[i].pin), 1);
        }
    }
    std::vector<Point> positions;
    for (qsizetype i = 0; i < centres.size(); ++i) {
        QPointF at(moves::snapped(centres[i].x() + shift.x()), moves::snapped(centres[i].y() + shift.y()));
        if (!request.boxes[i].pinned) {
            while (taken.cost(rectOf(i, at)) > 0)
                at.ry() += moves::gridSize;
            taken.add(rectOf(i, at), 1);
        }
        positions.push_back(toPoint(at));
    }
    return positions;
}

/// The locations of one part.
using Cluster = std::ranges::iota_view<LocationId, LocationId>;

/// Puts the `loose` blocks below the rest and below each other, so that no two frames meet.
std::vector<Point> stacked(std::vector<Point> positions, const std::vector<Cluster>& loose,
                           const std::vector<std::optional<Point>>& pins)
{
    constexpr double gap = 11 * moves::gridSize;
    const auto boundsOf = [](const QPolygonF& points) {
        return points.isEmpty() ? std::nullopt : std::optional(points.boundingRect());
    };
    QPolygonF above;
    for (std::size_t i = 0; i < pins.size(); ++i)
        if (pins[i])
            above << toQt(positions[i] = *pins[i]);
    for (const Cluster& block : loose) {
        QPolygonF own;
        for (const LocationId location : block)
            own << toQt(positions[location]);
        if (const auto rest = boundsOf(above))
            own.translate(rest->bottomLeft() + QPointF(0, gap) - own.boundingRect().topLeft());
        std::ranges::transform(own, positions.begin() + block.front(), toPoint);
        above << own;
    }
    return positions;
}

} // namespace

Drawing::Drawing(Document& document) : document_(document)
{
    named(this, "drawing", tr("Drawing of the automaton"));
    connect(&document, &Document::changed, this, [this] {
        arranging_.cancel();
        placeMissing();
    });
    connect(&document, &Document::placed, this, &Drawing::refresh);
    connect(&document, &Document::selectionChanged, this, [this] { setSelection(document_.selection()); });
    connect(this, &Canvas::selectionRequested, &document, &Document::select);
    placeMissing();
}

void Drawing::refresh()
{
    Diagram diagram;
    // Rather nothing for a moment than a heap that then jumps.
    if (!placing_.running() || !this->diagram().nodes.empty()) {
        diagram = diagramOf(document_);
        routeLinks(diagram);
        placeCaptions(diagram);
    }
    setPlaceholder(
        placing_.running()             ? tr("Laying out…")
        : !document_.file().recognized ? tr("This text is not a model yet. Mend it in the text view (Ctrl+T).")
        : document_.model().isNet()
            ? tr("Double-click to add a place, and with Shift a transition.\nDrag from a rim to add an arc.")
            : tr("Double-click to add a location.\nDrag from a location's rim to add an edge."));
    setDiagram(std::move(diagram));
    setSelection(document_.selection());
}

void Drawing::placeMissing()
{
    placing_.cancel();
    for (std::size_t i = 0; i < document_.graph().locationCount(); ++i) {
        if (!document_.figure(Item::location(i)).at) {
            findPositions(placing_, true, [this](const std::vector<Point>& positions) {
                std::map<std::string, Point> byName;
                for (LocationId k = 0; k < positions.size(); ++k)
                    if (!document_.figure(Item::location(k)).at)
                        byName.emplace(document_.graph().fullName(k), positions[k]);
                document_.place(byName);
            });
            break;
        }
    }
    refresh();
}

void Drawing::layOutAll()
{
    findPositions(arranging_, false, [this](const std::vector<Point>& positions) {
        edits::Figures figures = moves::straightened(document_, document_.everything());
        for (std::size_t i = 0; i < positions.size(); ++i)
            figures[Item::location(i)].at = positions[i];
        edits::reshape(document_, tr("Automatic Layout"), figures);
        fit();
    });
}

void Drawing::findPositions(LayoutJob& job, bool keepPlaced, Receiver receive)
{
    const Diagram diagram = diagramOf(document_);
    std::vector<std::optional<Point>> pins;
    std::vector<Point> asTheyStand;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        pins.push_back(keepPlaced ? document_.figure(Item::location(i)).at : std::nullopt);
        asTheyStand.push_back(toPoint(diagram.nodes[i].centre));
    }
    // The pins matter to Graphviz only if a block is placed in part.
    std::vector<Cluster> loose;
    bool aroundPins = false;
    for (const Part part : document_.graph().parts()) {
        const Cluster block = document_.graph().locationsOf(part);
        const auto placed = std::ranges::count_if(block, [&](LocationId i) { return pins[i].has_value(); });
        aroundPins = aroundPins || (placed > 0 && placed < std::ssize(block));
        if (placed == 0 && !block.empty())
            loose.push_back(block);
    }
    std::vector<bool> pinned;
    pinned.reserve(pins.size());
    for (const std::optional<Point>& pin : pins)
        pinned.push_back(pin && aroundPins);
    const LayoutRequest request = requestFor(diagram, pinned);
    if (diagram.nodes.size() + diagram.links.size() >
        (request.method == LayoutRequest::Method::AroundPins ? mostAroundPins : mostLaidOut)) {
        receive(asTheyStand);
        return;
    }
    job.start(request, [request, asTheyStand, loose, pins,
                        receive = std::move(receive)](const std::optional<Layout>& layout) {
        receive(layout ? stacked(settled(request, layout->centres), loose, pins) : asTheyStand);
    });
}

} // namespace slotwise
