#include "widgets/drawing/arranging.h"

#include "widgets/canvas/obstacles.h"
#include "widgets/canvas/routing.h"
#include "widgets/document/moves.h"
#include "widgets/drawing/model_diagram.h"

#include <cmath>

namespace slotwise {
namespace {

// dot takes minutes on a few hundred dense nodes, and the springs on tens of thousands.
constexpr qsizetype mostRanked = 350;
constexpr qsizetype mostAroundPins = 1500;
constexpr qsizetype mostLaidOut = 12'000;
constexpr QPointF betweenParts(70, 70);
constexpr double betweenRows = 70;
/// More edges than this from one row to the next would be a tangle.
constexpr int mostEdgesWrapped = 3;

double scaleFor(const QRectF& bounds, QSizeF canvas)
{
    return std::min(canvas.width() / (bounds.width() + 120), canvas.height() / (bounds.height() + 120));
}

LayoutRequest requestFor(const Diagram& diagram, const std::vector<bool>& pinned)
{
    const std::size_t size = diagram.nodes.size() + diagram.links.size();
    LayoutRequest request;
    request.method = std::ranges::count(pinned, true) > 0    ? LayoutRequest::Method::AroundPins
                     : std::cmp_less_equal(size, mostRanked) ? LayoutRequest::Method::Ranks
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
        if (diagram.nodes[i].initial || diagram.nodes[i].tokens > 0) {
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

} // namespace

Arranging::Arranging(const Diagram& diagram, std::vector<std::optional<Point>> pins,
                     const std::vector<Cluster>& parts)
    : diagram_(diagram), pins_(std::move(pins))
{
    // The pins matter to Graphviz only if a part is placed in part.
    bool aroundPins = false;
    for (const Cluster part : parts) {
        const auto placed = std::ranges::count_if(part, [&](LocationId i) { return pins_[i].has_value(); });
        aroundPins = aroundPins || (placed > 0 && placed < std::ssize(part));
        if (placed == 0 && !part.empty())
            loose_.push_back(part);
    }
    std::vector<bool> pinned;
    pinned.reserve(pins_.size());
    for (const std::optional<Point>& pin : pins_)
        pinned.push_back(pin && aroundPins);
    request_ = requestFor(diagram, pinned);
}

bool Arranging::isTooLarge() const
{
    return request_.boxes.size() + request_.arcs.size() >
           (request_.method == LayoutRequest::Method::AroundPins ? mostAroundPins : mostLaidOut);
}

bool Arranging::trySprings()
{
    if (request_.method != LayoutRequest::Method::Ranks || loose_.size() > 1)
        return false;
    request_.method = LayoutRequest::Method::Stress;
    return true;
}

Arranging::Result Arranging::resultOf(const Layout& layout, QSizeF canvas) const
{
    QList<QPointF> centres = layout.centres;
    if (const auto pinned = std::ranges::find_if(request_.boxes, &LayoutRequest::Box::pinned);
        pinned != request_.boxes.end()) {
        const QPointF shift = pinned->pin - centres[pinned - request_.boxes.begin()];
        for (QPointF& centre : centres)
            centre += shift;
    }
    for (std::size_t i = 0; i < pins_.size(); ++i)
        if (pins_[i])
            centres[static_cast<qsizetype>(i)] = toQt(*pins_[i]);
    for (const Cluster cluster : loose_) {
        if (request_.method == LayoutRequest::Method::Ranks)
            wrap(cluster, centres, canvas);
        else if (request_.method == LayoutRequest::Method::Stress)
            spread(cluster, centres, canvas);
    }
    std::vector<QRectF> extents;
    extents.reserve(loose_.size());
    for (const Cluster cluster : loose_)
        extents.push_back(boundsOf(cluster, centres).adjusted(-150, -150, 150, 150));
    pack(centres, extents, canvas);
    if (!diagram_.groups.empty()) // only now that they stand apart can their labels be placed, and measured
        pack(centres, framesAt(centres), canvas);
    return {settled(centres), scaleFor(boundsOf({0U, static_cast<LocationId>(centres.size())}, centres), canvas)};
}

QRectF Arranging::boxOf(std::size_t node, QPointF centre) const
{
    const QSizeF size = request_.boxes[static_cast<qsizetype>(node)].size + QSizeF(30, 30);
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

QRectF Arranging::boundsOf(Cluster cluster, const QList<QPointF>& centres) const
{
    QRectF bounds;
    for (const LocationId node : cluster)
        bounds |= boxOf(node, centres[node]);
    return bounds;
}

/// Breaks ranks that run too far to the right into rows, which go left and right in turn.
void Arranging::wrap(Cluster cluster, QList<QPointF>& centres, QSizeF canvas) const
{
    std::map<double, std::vector<LocationId>> ranks;
    for (const LocationId node : cluster)
        ranks[std::round(centres[node].x())].push_back(node);
    const auto mayBreakBefore = [&](double x) {
        return std::ranges::count_if(request_.arcs, [&](const LayoutRequest::Arc& arc) {
                   return arc.from >= cluster.front() && arc.from <= cluster.back() &&
                          (centres[arc.from].x() < x - 1) != (centres[arc.to].x() < x - 1);
               }) <= mostEdgesWrapped;
    };
    // The ranks before `start` stay as they are.
    const auto wrapped = [&](auto start, double width) {
        QList<QPointF> result = centres;
        double turn = start->first; // where the row begins
        double direction = 1;
        std::optional<double> bottom;
        for (auto first = start; first != ranks.end(); direction = -direction) {
            const double room = direction > 0 ? start->first + width - turn : turn - start->first;
            auto end = std::next(first);
            while (end != ranks.end() && (end->first - first->first <= room + 20 || !mayBreakBefore(end->first)))
                ++end;
            const auto row = std::ranges::subrange(first, end) | std::views::values | std::views::join;
            QRectF bounds;
            for (const LocationId node : row)
                bounds |= boxOf(node, centres[node]);
            const double top = bottom.value_or(bounds.top());
            for (const LocationId node : row)
                result[node] = {turn + direction * (centres[node].x() - first->first),
                                centres[node].y() - bounds.top() + top};
            turn += direction * (std::prev(end)->first - first->first);
            bottom = top + bounds.height() + betweenRows;
            first = end;
        }
        return result;
    };
    // A chain that leaves a tall rank does better beside it than below.
    const auto tail =
        std::find_if(ranks.rbegin(), ranks.rend(), [](const auto& rank) { return rank.second.size() > 2; }).base();
    const auto extentOf = [&](const QList<QPointF>& tried) { // in canvases
        const QRectF bounds = boundsOf(cluster, tried);
        return std::hypot(bounds.width() / canvas.width(), bounds.height() / canvas.height());
    };
    const double width = boundsOf(cluster, centres).width();
    QList<QPointF> best = centres;
    for (int twentieths = 14; twentieths > 0 && scaleFor(boundsOf(cluster, best), canvas) < 0.85; --twentieths) {
        for (const auto start : {ranks.begin(), tail == ranks.end() ? ranks.begin() : tail}) {
            if (QList<QPointF> tried = wrapped(start, width * twentieths / 20);
                1.05 * extentOf(tried) < extentOf(best))
                best = std::move(tried);
        }
    }
    centres = std::move(best);
}

/// Springs leave no room for labels, and know nothing of the canvas.
void Arranging::spread(Cluster cluster, QList<QPointF>& centres, QSizeF canvas) const
{
    constexpr double roomPerArea = 5;
    double needed = 0;
    for (const LayoutRequest::Arc& arc : request_.arcs)
        needed += roomPerArea * (arc.label.width() + 10) * (arc.label.height() + 10);
    for (const LocationId node : cluster)
        needed += roomPerArea * request_.boxes[node].size.width() * request_.boxes[node].size.height();
    const QSizeF size = boundsOf(cluster, centres).size();
    const double height = std::sqrt(needed * canvas.height() / canvas.width());
    const double down = std::max(1.0, height / size.height());
    const double across = std::max(1.0, needed / (down * size.height()) / size.width());
    for (const LocationId node : cluster)
        centres[node] = {centres[node].x() * across, centres[node].y() * down};
}

/// Of the loose parts, with their edges and labels.
std::vector<QRectF> Arranging::framesAt(const QList<QPointF>& centres) const
{
    Diagram placed = diagram_;
    for (qsizetype i = 0; i < centres.size(); ++i)
        placed.nodes[i].centre = centres[i];
    for (Diagram::Link& link : placed.links)
        link.bends.clear();
    routeLinks(placed);
    placeCaptions(placed);
    std::vector<QRectF> frames;
    for (const Cluster cluster : loose_) {
        QRectF& frame = frames.emplace_back(boundsOf(cluster, centres));
        for (const Diagram::Group& group : placed.groups)
            if (group.members.contains(Item::location(cluster.front())))
                frame |= group.rect;
    }
    return frames;
}

/// Puts the loose parts in rows below the rest, so that no two of their `extents` meet.
void Arranging::pack(QList<QPointF>& centres, const std::vector<QRectF>& extents, QSizeF canvas) const
{
    QRectF above;
    for (std::size_t i = 0; i < pins_.size(); ++i)
        if (pins_[i])
            above |= boxOf(i, toQt(*pins_[i])).adjusted(0, 0, 0, 80);
    double area = 0;
    for (const QRectF& own : extents)
        area += (own.width() + betweenParts.x()) * (own.height() + betweenParts.y());
    const double width = std::max(above.width(), std::sqrt(area * canvas.width() / canvas.height()));
    const double left = above.left();
    QPointF corner(left, above.isNull() ? 0 : above.bottom() + betweenParts.y());
    for (std::size_t i = 0; const Cluster cluster : loose_) {
        const QRectF& own = extents[i++];
        if (corner.x() > left && corner.x() + own.width() > left + width)
            corner = {left, above.bottom() + betweenParts.y()};
        for (const LocationId node : cluster)
            centres[node] += corner - own.topLeft();
        above |= QRectF(corner, own.size());
        corner.rx() += own.width() + betweenParts.x();
    }
}

/// On the grid, and clear of each other.
std::vector<Point> Arranging::settled(const QList<QPointF>& centres) const
{
    Obstacles taken;
    for (std::size_t i = 0; i < pins_.size(); ++i)
        if (pins_[i])
            taken.add(boxOf(i, toQt(*pins_[i])), 1);
    std::vector<Point> positions;
    for (const QPointF centre : centres) {
        const std::size_t i = positions.size();
        QPointF at(moves::snapped(centre.x()), moves::snapped(centre.y()));
        while (!pins_[i] && taken.cost(boxOf(i, at)) > 0)
            at.ry() += moves::gridSize;
        if (!pins_[i])
            taken.add(boxOf(i, at), 1);
        positions.push_back(pins_[i].value_or(toPoint(at)));
    }
    return positions;
}

} // namespace slotwise
