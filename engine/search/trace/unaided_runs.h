#pragma once

#include "engine/base/budget.h"
#include "engine/base/rational.h"
#include "engine/model/partners.h"

namespace slotwise {

/// Where a process stands when its last duty is done.
struct ProcessState {
    LocationId location = 0;
    std::vector<Rational> resetAt; ///< by clock
    Rational now;
};

/// Finds edges that need nobody, on which a process lasts until a given time.
class UnaidedRuns {
public:
    UnaidedRuns(const Automaton& automaton, const Partners& partners, Budget& budget);

    /// Where a process is wanted.
    struct Goal {
        std::vector<LocationId> locations;
        Constraint clocks = {};
        std::size_t mostZones = 0; ///< to search
    };

    /// With a goal, all are taken before the end. Without one, in a timelock-free model there always are some.
    std::optional<std::vector<EdgeId>> edgesUntil(const ProcessState& from, const Rational& end,
                                                  const Goal* goal = nullptr) const;

private:
    const Automaton& automaton_;
    Budget& budget_;
    std::vector<std::vector<EdgeId>> edgesFrom_;
};

} // namespace slotwise
