#pragma once

#include "engine/model/time/slot.h"

#include <optional>
#include <vector>

namespace slotwise {

/// A finite union of slots, kept as maximal ranges in order.
class SlotSet {
public:
    /// Returns whether the set grew. Quickest at the end.
    bool insert(SlotRange range);
    void clear() { ranges_.clear(); }

    const std::vector<SlotRange>& ranges() const { return ranges_; }
    bool empty() const { return ranges_.empty(); }
    bool contains(Slot slot) const { return covers({slot, slot}); }
    bool covers(SlotRange range) const;
    /// Its ranges that share a slot with `range`.
    std::span<const SlotRange> overlapping(SlotRange range) const;
    /// The first slot after `slot` that is in the set if `slot` is not, or the other way round; else endOfTime.
    Slot nextChange(Slot slot) const;

    /// The part in [from, to), moved so that `from` becomes slot 0.
    SlotSet window(Slot from, Slot to) const;
    /// A set that ends with `lasso`, and so many more turns of its loop.
    SlotSet unrolled(Lasso lasso, int turns) const;
    SlotSet united(const SlotSet& other) const;

    SlotSet intersected(const SlotSet& other) const;
    /// The last slot that is in one of the sets only.
    std::optional<Slot> lastDifference(const SlotSet& other) const;

    auto operator<=>(const SlotSet&) const = default;

private:
    std::vector<SlotRange> ranges_;
};

} // namespace slotwise
