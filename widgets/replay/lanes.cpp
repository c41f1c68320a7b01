#include "widgets/replay/lanes.h"

#include "widgets/chart/chart_key.h"
#include "widgets/document/document.h"
#include "widgets/replay/telling.h"
#include "widgets/support/text.h"

#include <cmath>
#include <ranges>

namespace slotwise {
namespace {

using Style = ChartContent::Arrow::Style;

// In hundredths of the part that is to scale. The lead and the tail have room for the first and the last names.
constexpr double leadIn = 11;
constexpr double tail = 14;
constexpr double widestColumn = 13;
constexpr double widestFold = 12;
constexpr double besideArrow = 0.8;
/// Of a folded run that is about nobody yet.
constexpr ProcessId fewShown = 3;

} // namespace

Lanes::Lanes(const Timeline& timeline, const RunOutline& outline, const Story& story,
             const std::vector<ProcessId>& protagonists, bool folded, const Document& document)
{
    const Model& model = timeline.population().model();
    content_.lanes = true;
    layOutAxis(timeline, outline);
    addStretches(timeline, outline);
    chooseRows(timeline, protagonists, folded);
    for (const ProcessId process : shown_)
        addRow(processText(timeline.population(), process), model, timeline.stays(process), 0, document);
    if (const auto others = static_cast<int>(timeline.processCount() - shown_.size()); others > 0)
        content_.rows.push_back({Text::tr("%Ln other(s)", nullptr, others),
                                 {{{0, content_.end},
                                   false,
                                   false,
                                   {},
                                   model.isNet() ? Text::tr("tokens, folded") : Text::tr("helpers, folded")}}});
    const Graph graph(model);
    for (const Timeline::Watcher& watcher : timeline.watchers()) {
        for (std::size_t i = 0; i < watcher.reactions.size(); ++i)
            content_.arrows.push_back({middleOf(watcher.stays[i + 1].firstFrame) + besideArrow,
                                       rows_[watcher.reactions[i].process], content_.rows.size(), Style::Watches});
        addRow(qt(model.observers[watcher.observer].name), model.observers[watcher.observer], watcher.stays,
               graph.firstLocation(watcher.observer), document);
    }
    addArrows(timeline, outline);
    addMarks(timeline, story);
    std::ranges::stable_sort(content_.arrows, {}, &ChartContent::Arrow::x);
    describe(model);
}

void Lanes::layOutAxis(const Timeline& timeline, const RunOutline& outline)
{
    const std::vector<Timeline::Frame>& frames = timeline.frames();
    Rational time = frames.back().time;
    std::vector<bool> hasColumn(frames.size());
    double columns = 0;
    double folds = 0;
    for (const RunOutline::Section& section : outline.sections()) {
        if (section.period > 0 && !section.isOpen) {
            time -= frames[section.last].time - frames[section.first - 1].time;
            ++folds;
        } else if (section.period == 0 && section.isOpen && !outline.foldOf(section.first)) {
            std::fill_n(hasColumn.begin() + static_cast<std::ptrdiff_t>(section.first), section.size(), true);
            columns += static_cast<double>(section.size());
        }
    }
    const double column = std::min(widestColumn, 130 / std::max(columns, 1.0));
    const double fold = std::min(widestFold, 60 / std::max(folds, 1.0));
    frameX_ = {leadIn};
    for (std::size_t frame = 1; frame < frames.size(); ++frame) {
        const auto folded = outline.foldOf(frame);
        frameX_.push_back(frameX_.back() +
                          (folded ? fold / static_cast<double>(outline.sections()[*folded].size())
                           : frames[frame].step
                               ? (hasColumn[frame] ? column : 0)
                               : Rational(100 * (frames[frame].time - frames[frame - 1].time) / time).get_d()));
    }
    content_.end = std::max(frameX_.back() + tail, 100.0);
    for (std::size_t first = 0, last = 0; first < frames.size(); first = ++last) {
        while (last + 1 < frames.size() && frames[last + 1].step)
            ++last;
        if (!outline.foldOf(first))
            content_.ticks.push_back({(frameX_[first] + frameX_[last]) / 2, timeText(frames[first].time)});
    }
}

void Lanes::addStretches(const Timeline& timeline, const RunOutline& outline)
{
    for (std::size_t i = 0; i < outline.sections().size(); ++i) {
        const RunOutline::Section& section = outline.sections()[i];
        const ChartContent::Range range{frameX_[section.first - 1], frameX_[section.last]};
        const QString from = timeText(timeline.frames()[section.first - 1].time);
        const QString sign = section.isOpen ? "▾ " : "▸ ";
        if (section.period > 0) {
            const auto turns = static_cast<int>(section.size() / section.period);
            content_.stretches.push_back(
                {range, sign + Text::tr("%Ln time(s) more", nullptr, turns),
                 Text::tr("From time %1 to %2 the steps before it repeat. Click to fold or unfold them.")
                     .arg(from, timeText(timeline.frames()[section.last].time)),
                 !section.isOpen, true});
        } else if (!outline.foldOf(section.first)) {
            content_.stretches.push_back(
                {range, sign + Text::tr("%Ln step(s)", nullptr, static_cast<int>(section.size())),
                 Text::tr("These steps all happen at time %1. Click to open the instant up, or to close it.")
                     .arg(from)});
        }
        sections_.resize(content_.stretches.size(), i);
    }
}

void Lanes::chooseRows(const Timeline& timeline, const std::vector<ProcessId>& protagonists, bool folded)
{
    shown_ = protagonists;
    const ProcessId end = !folded ? timeline.processCount() : protagonists.empty() ? fewShown : 0;
    for (ProcessId process = 0; process < std::min(end, timeline.processCount()); ++process)
        if (std::ranges::count(protagonists, process) == 0)
            shown_.push_back(process);
    rows_.assign(timeline.processCount(), shown_.size());
    for (std::size_t row = 0; row < shown_.size(); ++row)
        rows_[shown_[row]] = row;
}

void Lanes::addArrows(const Timeline& timeline, const RunOutline& outline)
{
    for (const std::size_t frame : outline.frames()) {
        const std::span<const Move> moves = timeline.movesInto(frame);
        if (moves.empty() || outline.foldOf(frame))
            continue;
        if (const auto partner = timeline.frames()[frame].partner)
            content_.arrows.push_back({middleOf(frame), rows_[*partner], rows_[moves[0].process]});
        std::set<std::size_t> others;
        for (const Move move : moves | std::views::drop(1))
            others.insert(rows_[move.process]);
        const bool sends = timeline.population().model().edges[moves[0].edge].role == Edge::Role::Send;
        for (const std::size_t row : others)
            content_.arrows.push_back(
                {middleOf(frame), rows_[moves[0].process], row, sends ? Style::Enables : Style::Joins});
    }
}

void Lanes::describe(const Model& model)
{
    legend_ = {{.text = model.isNet() ? Text::tr("One run: where each token is, over time")
                                      : Text::tr("One run: where each process is, over time"),
                .style = Legend::Entry::Style::Title},
               keyOf(ChartSign::Stay, model.isNet() ? Text::tr("in a place") : Text::tr("in a location"),
                     Text::tr("Point at a narrow one for its name."))};
    const auto uses = [&](Style style) {
        return std::ranges::count(content_.arrows, style, &ChartContent::Arrow::style) > 0;
    };
    if (uses(Style::Enables))
        legend_.push_back(keyOf(ChartSign::Enables, model.kind == NetworkKind::Disjunctive
                                                        ? Text::tr("a partner lets it move")
                                                        : Text::tr("sends, or lets it move")));
    if (uses(Style::Joins))
        legend_.push_back(keyOf(ChartSign::Joins,
                                model.isNet() ? Text::tr("a transition fires") : Text::tr("they move together")));
    if (uses(Style::Watches))
        legend_.push_back(keyOf(ChartSign::Watches, Text::tr("an observer sees it")));
    if (std::ranges::any_of(content_.stretches,
                            [](const ChartContent::Stretch& each) { return !each.repeats && each.to > each.from; }))
        legend_.push_back(keyOf(ChartSign::Instant, Text::tr("one instant, opened up"),
                                Text::tr("No time passes here. Elsewhere the axis is to scale.")));
    if (std::ranges::any_of(content_.stretches, &ChartContent::Stretch::isFolded))
        legend_.push_back(keyOf(ChartSign::Fold, Text::tr("the same again, folded")));
    if (content_.loop)
        legend_.push_back(keyOf(ChartSign::Loop, Text::tr("the loop")));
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

void Lanes::addRow(const QString& title, const auto& graph, const std::vector<Timeline::Stay>& stays,
                   LocationId firstLocation, const Document& document)
{
    ChartContent::Row& row = content_.rows.emplace_back(ChartContent::Row{title});
    for (const Timeline::Stay& stay : stays) {
        const double from = stay.firstFrame == 0 ? 0 : middleOf(stay.firstFrame);
        if (!row.bars.empty())
            row.bars.back().to = from;
        if (!graph.locations[stay.location].isTransition) // so a token's lane begins and ends
            row.bars.push_back({{from, content_.end},
                                false,
                                false,
                                document.colourOf(firstLocation + stay.location),
                                qt(graph.locations[stay.location].name)});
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
