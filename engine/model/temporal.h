#pragma once

#include "engine/model/model.h"

namespace slotwise {

struct FiredAtom {
    std::string label;
    std::optional<InstanceId> by = {}; ///< in a general network; unset: by anyone

    bool operator==(const FiredAtom&) const = default;
};

/// Of delays. It is neither empty nor a single point.
struct Interval {
    Constant low = 0;
    bool isOpenBelow = false;
    std::optional<Constant> high = {};
    bool isOpenAbove = true;

    Relation fromBelow() const { return isOpenBelow ? Relation::Greater : Relation::AtLeast; }
    Relation fromAbove() const { return isOpenAbove ? Relation::Less : Relation::AtMost; }
    bool beginsAtOnce() const { return low == 0 && !isOpenBelow; }
    /// "[0,5]"
    std::string text() const;
};

/// A formula of MITL, over the labelled moves of the processes that it names. `F b` is `true U b`, and `G a` is
/// `!F !a`.
struct Temporal {
    enum class Kind : std::uint8_t { True, Event, Not, And, Or, Until };

    Kind kind = Kind::True;
    std::vector<Temporal> operands = {};
    FiredAtom event = {};
    Interval interval = {};

    /// Whether one position settles it.
    bool isPropositional() const;
    std::set<InstanceId> processes() const;
};

} // namespace slotwise
