// A tree over a list that only grows. Level 0 is the list, and an entry of each level above is the hull of a run of
// entries below it. A search goes down only into the hulls that meet its range.
#include "engine/model/time/range_index.h"

namespace slotwise {
namespace {

constexpr std::size_t runLength = 16;

} // namespace

void RangeIndex::push(SlotRange range)
{
    std::size_t index = hulls_[0].size();
    for (std::vector<SlotRange>& level : hulls_) {
        if (index == level.size())
            level.push_back(range);
        level[index] = {std::min(level[index].first, range.first), std::max(level[index].last, range.last)};
        index /= runLength;
    }
    if (hulls_.back().size() < runLength)
        return;
    for (const SlotRange part : hulls_.back())
        range = {std::min(part.first, range.first), std::max(part.last, range.last)};
    hulls_.push_back({range});
}

void RangeIndex::clear()
{
    hulls_.resize(1);
    hulls_[0].clear();
}

void RangeIndex::find(SlotRange range, std::size_t end, std::vector<std::size_t>& places) const
{
    find(range, end, hulls_.size() - 1, 0, places);
}

void RangeIndex::find(SlotRange range, std::size_t end, std::size_t level, std::size_t index,
                      std::vector<std::size_t>& places) const
{
    const std::size_t endOfRun = std::min(index + runLength, level == 0 ? end : hulls_[level].size());
    for (; index < endOfRun; ++index) {
        if ((hulls_[level][index] & range).empty())
            continue;
        if (level == 0)
            places.push_back(index);
        else
            find(range, end, level - 1, index * runLength, places);
    }
}

} // namespace slotwise
