#include "widgets/layers/occupancy_view.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/chart/chart_key.h"
#include "widgets/chart/time_chart.h"
#include "widgets/support/text.h"

#include <cmath>

namespace slotwise {
namespace {

ChartContent::Range timesOf(SlotRange range)
{
    return {static_cast<double>(wholeTime(range.first)), static_cast<double>(wholeTime(range.last + 1))};
}

/// The chart shows a second turn of the loop, so that the repeating can be seen.
Slot shownEnd(const Lasso& lasso)
{
    return lasso.end() + lasso.length;
}

ChartContent::Row rowOf(const QString& title, const SlotSet& times, const Lasso& lasso,
                        std::optional<std::size_t> colour)
{
    // A third turn begins, so that nothing seems to end at the chart's edge.
    const SlotSet unrolled = times.unrolled(lasso, 2);
    ChartContent::Row row{title, {}, Text::tr("never")};
    for (const SlotRange range : unrolled.ranges())
        row.bars.push_back({timesOf(range), !isInstant(range.first), !isInstant(range.last), colour});
    return row;
}

} // namespace

OccupancyView::OccupancyView(Document& document, const Results& results, QWidget* parent)
    : QObject(parent), document_(document), results_(results), chart_(new TimeChart)
{
    chart_->setParent(parent);
    chart_->setObjectName("occupancy-chart");
    connect(&results, &Results::stateSpaceChanged, this, &OccupancyView::followSelection);
    connect(&results, &Results::busyChanged, this, &OccupancyView::followSelection);
    connect(&results, &Results::optionsChanged, this, [this] {
        if (results_.stateSpace())
            rebuild();
        describe();
    });
    connect(&document, &Document::changed, this, &OccupancyView::followSelection);
    connect(&document, &Document::selectionChanged, this, &OccupancyView::followSelection);
    connect(chart_, &TimeChart::rowClicked, this, [this](std::size_t row) {
        if (row >= firstLocationRow())
            document_.select({Item::location(row - firstLocationRow())});
    });
    connect(chart_, &TimeChart::dragged, this, [this](double time) {
        // An instant is a point, so it takes a fifth of the unit on either side.
        const double nearest = std::round(time);
        const Slot slot =
            std::abs(time - nearest) < 0.2 ? 2 * static_cast<Slot>(nearest) : 2 * static_cast<Slot>(time) + 1;
        setSlot(std::min(slot, shownEnd(shown_->timetable().lasso) - 1));
        emit cursorDragged();
    });
    followSelection();
}

void OccupancyView::setSlot(Slot slot)
{
    slot = std::max<Slot>(slot, 0);
    if (std::exchange(slot_, slot) == slot)
        return;
    moveCursor();
    emit slotChanged();
}

void OccupancyView::setCursorShown(bool shown)
{
    cursorShown_ = shown;
    moveCursor();
}

std::optional<EdgeId> OccupancyView::edgeToExplain() const
{
    const auto item = document_.onlySelectedInModel();
    return results_.stateSpace() && item && item->isEdge() ? std::optional(item->index) : std::nullopt;
}

void OccupancyView::followSelection()
{
    const bool current = results_.stateSpace() != nullptr;
    if (shown_ != results_.lastStateSpace() || (current && explained_ != edgeToExplain())) {
        shown_ = results_.lastStateSpace();
        explained_ = edgeToExplain();
        rebuild();
    }
    const auto item = current ? document_.onlySelectedInModel() : std::nullopt;
    chart_->setMarkedRow(!item ? std::nullopt : std::optional<std::size_t>(item->isEdge() ? 2 : item->index));
    chart_->setNotice(current ? QString() : results_.whyMissing());
    describe();
}

void OccupancyView::rebuild()
{
    const Model& model = shown_->model();
    const Timetable& timetable = shown_->timetable();
    const Lasso& lasso = timetable.lasso;
    ChartContent content;
    content.end = static_cast<double>(wholeTime(shownEnd(lasso)));
    content.loop = timesOf({lasso.start, lasso.end() - 1});
    if (explained_) {
        const Edge& edge = model.edges[*explained_];
        const std::optional<SlotSet> partner = shown_->partnerTimes(*explained_);
        const std::vector<LocationId> needs =
            model.isGeneral() ? std::vector<LocationId>() : model.automaton().edges[*explained_].needs;
        SlotSet always;
        always.insert({0, lasso.end() - 1});
        const QString others = !partner                           ? tr("no partner needed")
                               : edge.role == Edge::Role::Receive ? tr("someone can send")
                               : model.isNet()                    ? tr("other arcs have tokens")
                               : edge.role == Edge::Role::Member  ? tr("the rest is ready")
                                                                  : tr("partner is there");
        content.rows = {rowOf(model.isNet() ? tr("arc has a token") : tr("guard passes"),
                              timetable.ready[*explained_], lasso, document_.colourOf(edge.source)),
                        rowOf(others, partner.value_or(always), lasso,
                              needs.size() == 1 ? std::optional(document_.colourOf(needs[0])) : std::nullopt),
                        rowOf(model.isNet() ? tr("arc is used") : tr("edge fires"), timetable.fired[*explained_],
                              lasso, document_.colourOf(edge.target))};
    }
    const std::vector<SlotSet> activity = timetable.activity(model);
    for (std::size_t i = 0; i < model.locations.size(); ++i) {
        const QString name = qt(model.fullName(static_cast<LocationId>(i)));
        content.rows.push_back(
            model.locations[i].isTransition
                ? rowOf(tr("%1 fires").arg(name), activity[i], lasso, {})
                : rowOf(name, activity[i], lasso, document_.colourOf(static_cast<LocationId>(i))));
    }
    content.isUpperBound = !results_.standing().isExact;
    chart_->setContent(std::move(content));
    moveCursor();
}

void OccupancyView::describe()
{
    using enum Legend::Entry::Style;
    const bool isNet = document_.model().isNet();
    std::vector<Legend::Entry> legend{
        {.text = isNet ? tr("When each place can hold a token") : tr("When each location can be occupied"),
         .explanation = tr("All runs at once. Two bars at the same time need not belong to the same run."),
         .style = Title}};
    if (shown_) {
        const Results::Standing standing = results_.standing();
        const ChartContent::Range loop = chart_->content().loop.value();
        legend.insert(
            legend.end(),
            {{.text = standing.words,
              .explanation = standing.reason,
              .style = standing.isExact ? Assurance : Warning},
             standing.isExact ? keyOf(ChartSign::Interval, tr("in some run"))
                              : keyOf(ChartSign::UpperBound, tr("at most then"), standing.reason),
             keyOf(ChartSign::OpenEnd, tr("without that instant")),
             keyOf(ChartSign::Loop,
                   (loop.from > 0 ? tr("after the prefix up to time %1, this period of %2 repeats for ever")
                                  : tr("from time %1 on, this period of %2 repeats for ever"))
                       .arg(qRound64(loop.from))
                       .arg(qRound64(loop.to - loop.from)),
                   tr("From here on the layers come round again, with the same clock values. The bars "
                      "alone may repeat sooner."))});
        if (!results_.stateSpace())
            legend.erase(legend.begin() + 1);
    }
    chart_->setLegend(std::move(legend));
}

void OccupancyView::moveCursor()
{
    if (!shown_ || !cursorShown_) {
        chart_->showCursor(std::nullopt);
        return;
    }
    const Slot drawn = slot_ < shownEnd(shown_->timetable().lasso) ? slot_ : shown_->timetable().lasso.fold(slot_);
    chart_->showCursor(timesOf({drawn, drawn}), qt(slotName(slot_)));
}

} // namespace slotwise
