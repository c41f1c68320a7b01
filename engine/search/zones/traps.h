#pragma once

#include "engine/search/dbm/zone_automaton.h"

namespace slotwise {

/// By discrete state, the clock values from which a process cannot let one unit of time pass on edges that need
/// nobody. What processes reach is closed under those edges, so the model is timelock-free exactly if none of this
/// is reached.
std::vector<std::vector<Zone>> findTraps(const ZoneAutomaton& automaton, Budget& budget);

/// Likewise, those from which it can never take an edge that needs nobody. In a deadlock, the process whose
/// invariant ends first is in one of them.
std::vector<std::vector<Zone>> findDeadEnds(const ZoneAutomaton& automaton, Budget& budget);

} // namespace slotwise
