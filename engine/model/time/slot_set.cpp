#include "engine/model/time/slot_set.h"

#include <algorithm>
#include <utility>

namespace slotwise {

bool SlotSet::insert(SlotRange range)
{
    if (ranges_.empty() || range.first > ranges_.back().last + 1) {
        ranges_.push_back(range);
        return true;
    }
    // From `first` up to `end` are the ranges that meet it or touch it.
    const auto first = range.first >= ranges_.back().first
                           ? ranges_.end() - 1
                           : std::ranges::lower_bound(ranges_, range.first - 1, {}, &SlotRange::last);
    const auto end = std::ranges::upper_bound(first, ranges_.end(), range.last + 1, {}, &SlotRange::first);
    if (first == end) {
        ranges_.insert(first, range);
        return true;
    }
    const SlotRange merged{std::min(range.first, first->first), std::max(range.last, end[-1].last)};
    const bool grew = std::exchange(*first, merged) != merged;
    ranges_.erase(first + 1, end);
    return grew;
}

std::span<const SlotRange> SlotSet::overlapping(SlotRange range) const
{
    const auto first = std::ranges::lower_bound(ranges_, range.first, {}, &SlotRange::last);
    return {first, std::ranges::upper_bound(first, ranges_.end(), range.last, {}, &SlotRange::first)};
}

bool SlotSet::covers(SlotRange range) const
{
    const auto found = std::ranges::lower_bound(ranges_, range.last, {}, &SlotRange::last);
    return found != ranges_.end() && found->first <= range.first;
}

Slot SlotSet::nextChange(Slot slot) const
{
    const auto found = std::ranges::lower_bound(ranges_, slot, {}, &SlotRange::last);
    if (found == ranges_.end())
        return endOfTime;
    return found->contains(slot) ? found->last + 1 : found->first;
}

SlotSet SlotSet::window(Slot from, Slot to) const
{
    SlotSet part;
    for (auto range = std::ranges::lower_bound(ranges_, from, {}, &SlotRange::last);
         from < to && range != ranges_.end() && range->first < to; ++range)
        part.ranges_.push_back({std::max(range->first, from) - from, std::min(range->last, to - 1) - from});
    return part;
}

SlotSet SlotSet::unrolled(Lasso lasso, int turns) const
{
    SlotSet longer = *this;
    const SlotSet loop = window(lasso.start, lasso.end());
    for (int turn = 1; turn <= turns; ++turn)
        for (const SlotRange range : loop.ranges())
            longer.insert(range + (lasso.start + turn * lasso.length));
    return longer;
}

SlotSet SlotSet::united(const SlotSet& other) const
{
    std::vector<SlotRange> all;
    std::ranges::merge(ranges_, other.ranges_, std::back_inserter(all), {}, &SlotRange::first, &SlotRange::first);
    SlotSet both;
    for (const SlotRange range : all)
        both.insert(range);
    return both;
}

SlotSet SlotSet::intersected(const SlotSet& other) const
{
    SlotSet both;
    for (const SlotRange mine : ranges_)
        for (const SlotRange theirs : other.overlapping(mine))
            both.insert(mine & theirs);
    return both;
}

std::optional<Slot> SlotSet::lastDifference(const SlotSet& other) const
{
    const auto [mine, theirs] =
        std::mismatch(ranges_.rbegin(), ranges_.rend(), other.ranges_.rbegin(), other.ranges_.rend());
    if (mine == ranges_.rend())
        return theirs == other.ranges_.rend() ? std::nullopt : std::optional(theirs->last);
    if (theirs == other.ranges_.rend())
        return mine->last;
    return mine->last != theirs->last ? std::max(mine->last, theirs->last)
                                      : std::max(mine->first, theirs->first) - 1;
}

} // namespace slotwise
