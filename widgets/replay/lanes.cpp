#include "widgets/replay/lanes.h"

#include "engine/semantics/configuration.h"
#include "widgets/document/graph.h"
#include "widgets/support/text.h"

#include <cmath>
#include <ranges>

namespace slotwise {
namespace {

using Style = ChartContent::Arrow::Style;

constexpr double leadIn = 0.6;
constexpr double besideArrow = 0.12;
constexpr double shortestAxis = 11;
constexpr std::size_t mostUnfolded = 6;

} // namespace

Lanes::Lanes(const Model& model, const Timeline& timeline, bool folded, const NamedParties& parties,
             const Story& story)
{
    content_.lanes = true;
    layOutAxis(timeline);
    addRows(model, timeline, folded, parties);
    const Graph graph(model);
    for (const Timeline::Watcher& watcher : timeline.watchers()) {
        for (std::size_t i = 0; i < watcher.reactions.size(); ++i)
            content_.arrows.push_back({middleOf(watcher.stays[i + 1].firstFrame) + besideArrow,
                                       rows_[watcher.reactions[i].process], content_.rows.size(), Style::Watches});
        addRow(qt(model.observers[watcher.observer].name), model.observers[watcher.observer], watcher.stays,
               graph.firstLocation(watcher.observer));
    }
    content_.end = std::max(content_.end, shortestAxis);
    addArrows(model, timeline);
    addMarks(timeline, story);
    std::ranges::stable_sort(content_.arrows, {}, &ChartContent::Arrow::x);
}

void Lanes::addArrows(const Model& model, const Timeline& timeline)
{
    for (std::size_t frame = 1; frame < frameX_.size(); ++frame) {
        const std::span<const Move> moves = timeline.movesInto(frame);
        if (const auto partner = timeline.frames()[frame].partner)
            content_.arrows.push_back({middleOf(frame), rows_[*partner], rows_[moves[0].process]});
        std::set<std::size_t> others;
        for (const Move move : moves | std::views::drop(1))
            others.insert(rows_[move.process]);
        for (const std::size_t row : others)
            content_.arrows.push_back(
                {middleOf(frame), rows_[moves[0].process], row,
                 model.edges[moves[0].edge].role == Edge::Role::Send ? Style::Enables : Style::Joins});
    }
}

void Lanes::addMarks(const Timeline& timeline, const Story& story)
{
    const std::vector<Timeline::Frame>& frames = timeline.frames();
    const auto frameOf = [&](std::optional<std::size_t> step) {
        return static_cast<std::size_t>(std::ranges::find(frames, step, &Timeline::Frame::step) - frames.begin());
    };
    if (const std::size_t first = frameOf(timeline.computation().loop); first > 0 && first < frames.size())
        content_.loop = {frameX_[first - 1], frameX_.back()};
    for (const Story::Mark& mark : story.marks) {
        const auto next = std::ranges::upper_bound(frames, mark.time, {}, &Timeline::Frame::time);
        const double share =
            next == frames.end() ? 0 : Rational((mark.time - next[-1].time) / (next->time - next[-1].time)).get_d();
        const bool isStart = &mark != &story.marks.back();
        content_.marks.push_back({mark.step ? middleOf(frameOf(mark.step))
                                  : isStart ? frameX_[0]
                                            : xOf(static_cast<double>(next - frames.begin() - 1) + share),
                                  translated(mark.what)});
    }
}

void Lanes::layOutAxis(const Timeline& timeline)
{
    const std::vector<Timeline::Frame>& frames = timeline.frames();
    const auto delayInto = [&](std::size_t frame) {
        return Rational(frames[frame].time - frames[frame - 1].time).get_d();
    };
    double longest = 0;
    for (std::size_t frame = 1; frame < frames.size(); ++frame)
        longest = std::max(longest, delayInto(frame));

    double instantFrom = 0;
    frameX_ = {leadIn};
    for (std::size_t frame = 1; frame <= frames.size(); ++frame) {
        if (frame < frames.size() && frames[frame].step) {
            frameX_.push_back(frameX_.back() + 1);
            continue;
        }
        const double to = frameX_.back() + (frame == frames.size() ? leadIn : 0);
        content_.instants.push_back({instantFrom, to});
        content_.ticks.push_back({(instantFrom + to) / 2, qt(frames[frame - 1].time.get_str())});
        content_.end = to;
        if (frame < frames.size())
            instantFrom = frameX_.emplace_back(to + 0.5 + (longest > 0 ? 1.5 * delayInto(frame) / longest : 0));
    }
}

void Lanes::addRows(const Model& model, const Timeline& timeline, bool folded, const NamedParties& parties)
{
    std::set<ProcessId> featured;
    for (const Step& step : timeline.computation().steps | std::views::reverse)
        for (const Move move : step.moves)
            if (featured.empty() || (featured.size() < mostUnfolded && timeline.served(move.process).empty()))
                featured.insert(move.process);
    for (ProcessId process = 0; process < timeline.processCount(); ++process)
        if (!folded || parties.names(timeline.population().instanceOf(process)) || featured.contains(process))
            shown_.push_back(process);

    const auto others = static_cast<int>(timeline.processCount() - shown_.size());
    rows_.assign(timeline.processCount(), 0);
    if (others > 0)
        content_.rows.push_back({Text::tr("%Ln other(s)", nullptr, others),
                                 {{{0, content_.end},
                                   false,
                                   false,
                                   {},
                                   model.isNet() ? Text::tr("tokens, folded") : Text::tr("helpers, folded")}}});
    for (const ProcessId process : shown_) {
        rows_[process] = content_.rows.size();
        addRow(qt(timeline.population().nameOf(process)), model, timeline.stays(process), 0);
    }
}

void Lanes::addRow(const QString& title, const Automaton& automaton, const std::vector<Timeline::Stay>& stays,
                   LocationId firstColour)
{
    ChartContent::Row& row = content_.rows.emplace_back(ChartContent::Row{title});
    for (const Timeline::Stay& stay : stays) {
        const double from = stay.firstFrame == 0 ? 0 : middleOf(stay.firstFrame);
        if (!row.bars.empty())
            row.bars.back().to = from;
        if (!automaton.locations[stay.location].isTransition) // so a token's lane begins and ends
            row.bars.push_back({{from, content_.end},
                                false,
                                false,
                                firstColour + stay.location,
                                qt(automaton.locations[stay.location].name)});
    }
}

double Lanes::xOf(double position) const
{
    const auto frame = static_cast<std::size_t>(position);
    return frame + 1 < frameX_.size()
               ? std::lerp(frameX_[frame], frameX_[frame + 1], position - static_cast<double>(frame))
               : frameX_.back();
}

double Lanes::positionAt(double x) const
{
    const auto next = std::ranges::upper_bound(frameX_, x);
    if (next == frameX_.begin() || next == frameX_.end())
        return next == frameX_.begin() ? 0 : static_cast<double>(frameX_.size() - 1);
    return static_cast<double>(next - frameX_.begin() - 1) + (x - next[-1]) / (next[0] - next[-1]);
}

} // namespace slotwise
