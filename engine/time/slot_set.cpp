#include "engine/time/slot_set.h"

#include <algorithm>

namespace slotwise {

void SlotSet::append(SlotRange range)
{
    if (!ranges_.empty() && range.first <= ranges_.back().last + 1)
        ranges_.back().last = std::max(ranges_.back().last, range.last);
    else
        ranges_.push_back(range);
}

bool SlotSet::contains(Slot slot) const
{
    const auto range = std::ranges::lower_bound(ranges_, slot, {}, &SlotRange::last);
    return range != ranges_.end() && range->first <= slot;
}

SlotSet SlotSet::window(Slot from, Slot to) const
{
    SlotSet part;
    for (auto range = std::ranges::lower_bound(ranges_, from, {}, &SlotRange::last);
         from < to && range != ranges_.end() && range->first < to; ++range)
        part.ranges_.push_back({std::max(range->first, from) - from, std::min(range->last, to - 1) - from});
    return part;
}

SlotSet SlotSet::united(const SlotSet& other) const
{
    std::vector<SlotRange> all;
    std::ranges::merge(ranges_, other.ranges_, std::back_inserter(all), {}, &SlotRange::first, &SlotRange::first);
    SlotSet both;
    for (const SlotRange range : all)
        both.append(range);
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
