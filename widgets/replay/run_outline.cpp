#include "widgets/replay/run_outline.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t longestPeriod = 300;
constexpr std::size_t leastTurns = 5;
/// With more steps than this in instants of several, only the last instant is open at first.
constexpr std::size_t mostStepsOpen = 12;

/// The same number for frames that wait as long, or take the same edges, whoever takes them.
std::vector<std::size_t> lettersOf(const Timeline& timeline, const Story& story)
{
    std::set<std::optional<std::size_t>> marked{timeline.computation().loop};
    for (const Story::Mark& mark : story.marks)
        marked.insert(mark.step);
    const std::vector<Timeline::Frame>& frames = timeline.frames();
    std::map<std::pair<Rational, std::vector<EdgeId>>, std::size_t> known;
    std::vector<std::size_t> letters{0};
    for (std::size_t frame = 1; frame < frames.size(); ++frame) {
        std::vector<EdgeId> edges;
        std::ranges::transform(timeline.movesInto(frame), std::back_inserter(edges), &Move::edge);
        letters.push_back(
            frames[frame].step && marked.contains(frames[frame].step)
                ? frame
                : known.try_emplace({frames[frame].time - frames[frame - 1].time, std::move(edges)}, frame)
                      .first->second);
    }
    return letters;
}

} // namespace

RunOutline::RunOutline(const Timeline& timeline, const Story& story) : frameCount_(timeline.frames().size())
{
    findRepeats(timeline, story);
    findInstants(timeline);
    std::ranges::stable_sort(sections_, {}, &Section::first);
    listFrames();
}

/// A turn begins with a delay. The first and the last stay in sight.
void RunOutline::findRepeats(const Timeline& timeline, const Story& story)
{
    const std::vector<std::size_t> letters = lettersOf(timeline, story);
    for (std::size_t start = 1; start < letters.size(); ++start) {
        if (timeline.frames()[start].step)
            continue;
        std::size_t bestPeriod = 0;
        std::size_t bestTurns = 0;
        for (std::size_t period = 2; period <= longestPeriod && start + leastTurns * period <= letters.size();
             ++period) {
            if (bestPeriod > 0 && period % bestPeriod == 0 && period < bestPeriod * bestTurns)
                continue; // it would find the same stretch again
            std::size_t end = start + period;
            while (end < letters.size() && letters[end] == letters[end - period])
                ++end;
            if (const std::size_t turns = (end - start) / period;
                turns >= leastTurns && turns * period > bestTurns * bestPeriod)
                std::tie(bestPeriod, bestTurns) = std::pair(period, turns);
        }
        if (bestTurns > 0) {
            sections_.push_back({start + bestPeriod, start + (bestTurns - 1) * bestPeriod - 1, bestPeriod});
            start += bestTurns * bestPeriod - 1;
        }
    }
}

void RunOutline::findInstants(const Timeline& timeline)
{
    const std::size_t repeats = sections_.size();
    std::size_t steps = 0;
    for (std::size_t first = 1, end = 1; first < frameCount_; first = ++end) {
        while (end < frameCount_ && timeline.frames()[end].step)
            ++end;
        if (end - first > 1) {
            sections_.push_back({first, end - 1});
            steps += end - first;
        }
    }
    for (Section& instant : sections_ | std::views::drop(repeats))
        instant.isOpen =
            steps <= mostStepsOpen || (&instant == &sections_.back() && instant.last + 2 >= frameCount_);
}

void RunOutline::toggle(std::size_t section)
{
    sections_[section].isOpen = !sections_[section].isOpen;
    listFrames();
}

void RunOutline::listFrames()
{
    folds_.clear();
    for (std::size_t i = 0; i < sections_.size(); ++i)
        if (sections_[i].period > 0 && !sections_[i].isOpen)
            folds_.emplace(sections_[i].last, i);
    frames_.clear();
    for (std::size_t frame = 0; frame < frameCount_; ++frame) {
        if (const auto fold = foldOf(frame))
            frame = sections_[*fold].last;
        frames_.push_back(frame);
    }
}

std::size_t RunOutline::rowOf(std::size_t frame) const
{
    return static_cast<std::size_t>(std::ranges::lower_bound(frames_, frame) - frames_.begin());
}

std::optional<std::size_t> RunOutline::foldOf(std::size_t frame) const
{
    const auto next = folds_.lower_bound(frame);
    return next != folds_.end() && sections_[next->second].first <= frame ? std::optional(next->second)
                                                                          : std::nullopt;
}

} // namespace slotwise
