#pragma once

#include "engine/base/budget.h"
#include "engine/base/rational.h"
#include "engine/model/time/slot.h"

#include <map>
#include <set>

namespace slotwise {

/// What one computation asks of the clocks, once its data are known. Any numbers may name the clocks.
struct TimedPath {
    struct Stay {
        Constraint invariant;
        bool urgent = false;
    };

    struct Jump {
        Constraint guard;
        std::map<ClockId, Constant> settings = {};
    };

    std::vector<Stay> stays; ///< one more than the jumps
    std::vector<Jump> jumps;
    Constraint atEnd;

    std::set<ClockAtom> diagonals() const;
};

/// Of each jump, and then of the end, which lies in `end`. Nothing if there are none. Throws Interrupted.
std::optional<std::vector<Rational>> timesOf(const TimedPath& path, SlotRange end, Budget& budget);

} // namespace slotwise
