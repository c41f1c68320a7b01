#pragma once

#include "engine/model/time/slot.h"

#include <vector>

namespace slotwise {

/// A list of ranges that finds those which meet another. It is quick if neighbours in the list are near in time.
class RangeIndex {
public:
    void push(SlotRange range);
    void clear();
    /// Appends the places in the list, below `end`, of those that share a slot with `range`.
    void find(SlotRange range, std::size_t end, std::vector<std::size_t>& places) const;

private:
    void find(SlotRange range, std::size_t end, std::size_t level, std::size_t index,
              std::vector<std::size_t>& places) const;

    std::vector<std::vector<SlotRange>> hulls_{1}; ///< the list, and level by level the hulls of its runs
};

} // namespace slotwise
