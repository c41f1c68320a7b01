#pragma once

#include "engine/time/slot.h"

#include <optional>
#include <vector>

namespace slotwise {

/// A finite union of slots, kept as maximal ranges in order.
class SlotSet {
public:
    /// `range` must not begin before the last one added.
    void append(SlotRange range);

    const std::vector<SlotRange>& ranges() const { return ranges_; }
    bool empty() const { return ranges_.empty(); }
    bool contains(Slot slot) const;

    /// The part in [from, to), moved so that `from` becomes slot 0.
    SlotSet window(Slot from, Slot to) const;
    SlotSet united(const SlotSet& other) const;

    /// The last slot that is in one of the sets only.
    std::optional<Slot> lastDifference(const SlotSet& other) const;

    bool operator==(const SlotSet&) const = default;

private:
    std::vector<SlotRange> ranges_;
};

} // namespace slotwise
