#pragma once

#include "engine/base/budget.h"
#include "engine/model/partners.h"
#include "engine/search/dbm/zone.h"

namespace slotwise {

using DiscreteId = std::uint32_t;

/// A model made ready for zones. Extrapolation is unsound with diagonal constraints (Bouyer, 2004), so the truth of
/// those that still matter becomes part of the discrete state. What remains compares single clocks.
struct ZoneAutomaton {
    struct Arc {
        EdgeId edge = 0;
        DiscreteId target = 0;
        std::vector<Difference> guard; ///< with the target's invariant, as it reads before the resets
    };

    struct DiscreteState {
        LocationId location = 0;
        std::vector<Difference> invariant = {};
        std::vector<Arc> arcs = {};
        std::vector<LuBounds> limits = {}; ///< by ClockIndex
    };

    /// Keeps what the graph of the edges can reach. `model` must outlive it. Throws Interrupted.
    ZoneAutomaton(const Automaton& model, Budget& budget);

    /// Raises each clock's two limits to the greater. Extrapolation then adds only values that behave exactly like
    /// one in the zone, which a search for timelocks needs.
    void equalizeLimits();

    const Automaton& model;
    Partners partners;
    std::vector<DiscreteState> discretes; ///< those of the start locations first; one stands for all transitions
    DiscreteId starts = 0;                ///< so many
    std::int64_t largestConstant = 0;
};

} // namespace slotwise
