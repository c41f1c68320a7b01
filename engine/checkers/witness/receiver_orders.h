#pragma once

#include "engine/checkers/witness/valuation.h"

namespace slotwise {

/// Visits the orders in which the receivers of a broadcast may run, until `visit` returns false. `moves` is the
/// sender and then the receivers in the order of the system, and is visited first. An order is left out only if it
/// ends as one that is visited, or at a fault. Throws Interrupted.
void forEachOrderOfReceivers(const Valuation& before, const std::vector<Move>& moves, Budget& budget,
                             const std::function<bool(const std::vector<Move>&)>& visit);

} // namespace slotwise
