#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// What a region says of one clock.
struct ClockRegion {
    Constant whole = 0; ///< the integer part, or the clock's largest constant if it is beyond that
    bool beyond = false;
    /// The place of the fraction among those of the clocks that are not beyond: 0 for none, then 1, 2, ... upwards.
    std::uint32_t rank = 0;
};

/// A region state, unpacked for reading.
struct Region {
    LocationId location = 0;
    /// The model's clocks, then the slot clock: the fraction of global time.
    std::vector<ClockRegion> clocks = {};
    std::vector<std::pair<ClockAtom, bool>> diagonals = {};

    /// Such as "1 < x < 2, y = 0, frac(x) < frac(time)".
    std::string describe(const Automaton& automaton) const;

    /// The region as a constraint on the model's clocks and the slot clock. It leaves out only the false diagonal
    /// equations on clocks that are beyond, which no conjunction can say.
    Constraint constraint() const;
};

} // namespace slotwise
