#include "widgets/summary/compact_summary_view.h"

#include "engine/check/state_space.h"
#include "widgets/canvas/canvas.h"
#include "widgets/canvas/routing.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QVBoxLayout>

#include <set>

namespace slotwise {
namespace {

constexpr std::size_t mostEdgesDrawn = 20'000;

QString textOf(const Constraint& constraint, const Model& model)
{
    return constraint.empty() ? QString() : typeset(toString(constraint, model.clocks));
}

/// The frame's title says what the invariants and the edges of the added clock say at every location.
Diagram::Group frameOf(SlotRange phase, bool repeats, const QString& clock)
{
    const QString length = QString::number(wholeTime(phase.last + 1 - phase.first));
    return {repeats
                ? CompactSummaryView::tr("Period: %1 ≤ %2, then %1 := 0 and again").arg(clock, length)
                : CompactSummaryView::tr("Prefix: %1 ≤ %2, then %1 := 0 and on to the period").arg(clock, length),
            {},
            repeats};
}

QString explanationOf(const SummaryModel& summary, bool isNet)
{
    using View = CompactSummaryView;
    QStringList paragraphs{
        isNet
            ? View::tr(
                  "The summary shows all that one token can do, among any number of others. It is the net itself, "
                  "where "
                  "an arc has a guard on the added clock %1 for the times at which the other tokens can be there.")
            : View::tr("The summary is one automaton that can do just what one process can, among any number of "
                       "others. It is the model itself, "
                       "where the need of a partner has become a guard on the added clock %1: the times at which "
                       "one can be there.")};
    paragraphs << (summary.phases[0].last == endOfTime
                       ? View::tr("The clock %1 is never reset, so it tells the time.")
                       : View::tr("Those times begin with a prefix, which happens once, and go on with a period, "
                                  "which repeats. Each has "
                                  "a copy of the drawing, and %1 starts from 0 in both."));
    paragraphs << View::tr("What never happens is left out.");
    return paragraphs.join("\n\n").arg(qt(summary.model.clocks.back()));
}

/// `analyzed` is the model that the summary was made of.
Diagram diagramOf(const SummaryModel& summary, const Model& analyzed, const Document& document,
                  std::map<Item, Item>& originals)
{
    const Model& model = summary.model;
    const Diagram drawn = diagramOf(document);
    // A location stands once for each value of its variables, in copies of the drawing below each other.
    std::map<LocationId, std::size_t> seen;
    std::vector<QPointF> drops;
    drops.reserve(analyzed.locations.size());
    const double height = drawn.bounds().height() + 60;
    for (LocationId id = 0; id < analyzed.locations.size(); ++id)
        drops.emplace_back(0, height * static_cast<double>(seen[analyzed.drawnLocation(id)]++));
    const auto drawnOf = [&](LocationId id) { return analyzed.drawnLocation(summary.locations[id]); };
    QRectF prefix;
    QRectF period;
    for (LocationId id = 0; id < model.locations.size(); ++id)
        (summary.phases[id] == summary.phases[0] ? prefix : period) |=
            drawn.nodes[drawnOf(id)].rect().translated(drops[summary.locations[id]]);
    const auto room = [&](QPointF shift) { // on a canvas of the usual shape
        const QRectF both = prefix | period.translated(shift);
        return std::max(both.width(), 1.6 * both.height());
    };
    const QPointF shift =
        std::ranges::min({QPointF(std::max(prefix.width() + 240, 440.0) + prefix.left() - period.left(), 0),
                          QPointF(0, prefix.bottom() - period.top() + 220)},
                         {}, room);
    const auto shiftOf = [&](LocationId location) {
        return drops[summary.locations[location]] +
               (summary.phases[location] == summary.phases[0] ? QPointF() : shift);
    };

    Diagram diagram;
    std::map<SlotRange, Selection> members;
    std::map<std::pair<SlotRange, LocationId>, LocationId> copies;
    for (LocationId id = 0; id < model.locations.size(); ++id) {
        Diagram::Node& node = diagram.nodes.emplace_back(drawn.nodes[drawnOf(id)]);
        if (document.model().program) {
            const Location& unfolded = analyzed.locations[summary.locations[id]];
            const QString values = qt(unfolded.name).section('(', 1).chopped(unfolded.name.ends_with(')') ? 1 : 0);
            node.caption = Caption({{values, Ink::Detail}, {textOf(unfolded.invariant, analyzed), Ink::Invariant}});
        }
        node.initial = model.locations[id].initial && (!node.isOfNet || node.initial);
        node.tokens = summary.phases[id] == summary.phases[0] ? node.tokens : 0;
        node.centre += shiftOf(id);
        copies[{summary.phases[id], summary.locations[id]}] = id;
        originals[Item::location(id)] = Item::location(drawnOf(id));
        members[summary.phases[id]].insert(Item::location(id));
    }
    std::set<std::pair<LocationId, EdgeId>> bent;
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        if (!summary.edges[id])
            continue;
        const EdgeId original = analyzed.drawnEdge(*summary.edges[id]);
        const Item item = Item::edge(diagram.links.size());
        Diagram::Link& link = diagram.links.emplace_back();
        link.from = edge.source;
        link.to = edge.target;
        if (const auto through = drawn.links[original].through)
            link.through = copies.at({summary.phases[edge.source], *through});
        const bool isMade = diagram.nodes[link.from].isTransition; // the other arcs say when
        const std::uint32_t weight = document.model().edges[original].weight;
        const QString guard = isMade ? QString() : textOf(edge.guard, model);
        link.caption =
            Caption({{document.model().isNet() ? QString() : qt(edge.label), Ink::Label},
                     {weight > 1 ? QString("×%1").arg(weight) : QString(), Ink::Weight},
                     {document.model().isNet() ? asInterval(guard, document.model()) : guard, Ink::Guard},
                     {isMade ? QString() : resetText(edge.resets, model.clocks), Ink::Reset}});
        link.description = qt(edge.label) + ' ' + textOf(edge.guard, model);
        if (shiftOf(edge.source) == shiftOf(edge.target) && bent.emplace(edge.source, original).second)
            for (const QPointF bend : drawn.links[original].bends)
                link.bends.push_back(bend + shiftOf(edge.source));
        originals[item] = Item::edge(original);
        members[summary.phases[edge.source]].insert(item);
    }
    for (auto& [phase, items] : members)
        if (phase.last < endOfTime)
            diagram.groups.emplace_back(frameOf(phase, phase == members.rbegin()->first, qt(model.clocks.back())))
                .members = std::move(items);
    routeLinks(diagram);
    placeCaptions(diagram);
    return diagram;
}

} // namespace

CompactSummaryView::CompactSummaryView(Document& document, const Results& results, OccupancyView& occupancy,
                                       QWidget* canvasParent)
    : document_(document), results_(results), occupancy_(occupancy),
      canvas_(named(new Canvas, "compact-canvas", tr("The compact summary"))), heading_(headingLabel()),
      note_(mutedLabel())
{
    canvas_->setParent(canvasParent);
    canvas_->hide();
    heading_->setObjectName("compact-heading");
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(heading_);
    layout->addWidget(note_);
    layout->addStretch();
    connect(&results, &Results::stateSpaceChanged, this, &CompactSummaryView::redraw);
    connect(&document, &Document::placed, this, &CompactSummaryView::redraw);
    connect(&document, &Document::selectionChanged, this, &CompactSummaryView::followSelection);
    connect(canvas_, &Canvas::selectionRequested, this, [this](const Selection& drawn) {
        Selection selection;
        for (const Item item : drawn)
            selection.insert(originals_.at(item));
        document_.select(std::move(selection));
    });
}

void CompactSummaryView::redraw()
{
    if (!isActive())
        return;
    const std::shared_ptr<const StateSpace> stateSpace = results_.stateSpace();
    summary_ = {};
    originals_.clear();
    QString why = results_.whyMissing();
    Budget budget({std::chrono::seconds(2)});
    if (const auto failure = stateSpace ? interruptionOf([&] {
            summary_ = compactSummary(stateSpace->analyzed(), stateSpace->analyzedTimetable(), budget);
        })
                                        : std::nullopt)
        why = translated(*failure);
    const bool drawable = !summary_.locations.empty() && summary_.edges.size() <= mostEdgesDrawn;
    canvas_->setPlaceholder(summary_.locations.empty() ? why : tr("Too large to draw. It can still be exported."));
    canvas_->setDiagram(drawable ? diagramOf(summary_, stateSpace->analyzed(), document_, originals_) : Diagram());
    canvas_->fitLegibly();
    const auto places = static_cast<int>(std::ranges::count_if(summary_.locations, [&](LocationId id) {
        return !stateSpace->model().locations[stateSpace->analyzed().drawnLocation(id)].isTransition;
    }));
    heading_->setText(summary_.locations.empty()  ? tr("Compact summary")
                      : document_.model().isNet() ? tr("Compact summary: %Ln place(s)", nullptr, places)
                                                  : tr("Compact summary: %Ln location(s)", nullptr, places));
    setTextOrHide(note_, summary_.locations.empty() ? why : explanationOf(summary_, document_.model().isNet()));
    followSelection();
}

void CompactSummaryView::followSelection()
{
    Selection drawn;
    for (const auto& [item, original] : originals_)
        if (document_.selection().contains(original))
            drawn.insert(item);
    canvas_->setSelection(drawn);
}

} // namespace slotwise
