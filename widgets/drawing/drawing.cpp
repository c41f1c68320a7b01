#include "widgets/drawing/drawing.h"

#include "widgets/canvas/routing.h"
#include "widgets/document/moves.h"
#include "widgets/drawing/arranging.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/support/controls.h"

namespace slotwise {
namespace {

/// What a canvas that is not shown yet is taken to have.
constexpr QSizeF usualCanvas(900, 480);

} // namespace

Drawing::Drawing(Document& document) : document_(document)
{
    named(this, "drawing", tr("Drawing of the model"));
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
    if (placing_.running())
        setPlaceholder(tr("Laying out…"));
    else if (!document_.file().recognized)
        setPlaceholder(tr("This text is not a model yet. Mend it in the text view (Ctrl+T)."));
    else
        setPlaceholder(
            tr("Nothing is drawn yet. Go to Edit (Ctrl+1) to begin."),
            document_.model().isNet()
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
        fitLegibly();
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
    std::vector<Arranging::Cluster> parts;
    for (const Part part : document_.graph().parts())
        parts.push_back(document_.graph().locationsOf(part));
    Arranging arranging(diagram, std::move(pins), parts);
    if (arranging.isTooLarge()) {
        receive(asTheyStand);
        return;
    }
    job.start(arranging.request(), [this, &job, arranging, asTheyStand,
                                    receive = std::move(receive)](const std::optional<Layout>& layout) mutable {
        const QSizeF canvas = isVisible() ? size() : usualCanvas;
        const Arranging::Result ranked =
            layout ? arranging.resultOf(*layout, canvas) : Arranging::Result{asTheyStand};
        if (ranked.scale >= legibleScale || !arranging.trySprings()) {
            receive(ranked.positions);
            return;
        }
        // Ranks read better, so springs must be much more compact to win.
        job.start(arranging.request(), [=](const std::optional<Layout>& other) {
            const Arranging::Result sprung = other ? arranging.resultOf(*other, canvas) : Arranging::Result();
            receive((sprung.scale > 1.25 * ranked.scale ? sprung : ranked).positions);
        });
    });
}

} // namespace slotwise
