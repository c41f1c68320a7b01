#pragma once

#include "engine/model/model.h"
#include "engine/model/time/slot.h"

#include <set>

namespace slotwise::testing {

/// Where processes can be in a network of `processes` that moves only at multiples of 1 / `ticksPerUnit`, up to
/// time `horizon`. It tries every interleaving of every kind of automaton, and uses nothing of the engine.
std::set<std::pair<LocationId, Slot>> exploreOnGrid(const Model& model, int processes, int ticksPerUnit,
                                                    int horizon);

} // namespace slotwise::testing
