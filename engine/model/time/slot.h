#pragma once

#include "engine/model/constraint.h"

#include <algorithm>
#include <cstdint>
#include <string>

namespace slotwise {

/// Slot 2k is the instant [k,k]; slot 2k + 1 is the open interval (k,k+1).
using Slot = std::int64_t;

/// Later than any slot that is computed with.
inline constexpr Slot endOfTime = Slot{1} << 60;

constexpr bool isInstant(Slot slot)
{
    return slot % 2 == 0;
}

/// The integer part of the times in `slot`.
constexpr std::int64_t wholeTime(Slot slot)
{
    return slot / 2;
}

struct SlotRange {
    Slot first = 0;
    Slot last = 0; ///< included

    bool empty() const { return last < first; }
    bool contains(Slot slot) const { return first <= slot && slot <= last; }
    SlotRange operator&(SlotRange other) const
    {
        return {std::max(first, other.first), std::min(last, other.last)};
    }
    SlotRange operator+(Slot shift) const { return {first + shift, last + shift}; }
    auto operator<=>(const SlotRange&) const = default;
};

/// The slots of the values, none negative, that compare so with `bound`.
SlotRange slotsWhere(Relation relation, std::int64_t bound);

/// The other way round. The bounds must fit a Constant.
Constraint atomsOf(ClockId clock, SlotRange range);
/// As an interval of time: "[4,6)".
std::string toString(SlotRange range);

inline std::string slotName(Slot slot)
{
    return toString(SlotRange{slot, slot});
}

/// A prefix, then a loop that repeats for ever. Both numbers are even.
struct Lasso {
    Slot start = 0;
    Slot length = 2;

    Slot end() const { return start + length; }
    /// The slot before end() that `slot` repeats.
    Slot fold(Slot slot) const { return slot < start ? slot : start + (slot - start) % length; }

    bool operator==(const Lasso&) const = default;
};

} // namespace slotwise
