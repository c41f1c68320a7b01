#pragma once

#include "engine/checkers/witness/valuation.h"

namespace slotwise {

// What the clocks of a general network are compared with, given its data. Two states with the same data whose
// clocks agree on these comparisons behave alike in that respect. There may be more than are needed.

/// All that decide whether `moves` can be made: with the invariants that hold now, and the guards of those who
/// might have to hear them.
std::vector<Valuation::Comparison> comparisonsOfStep(const Valuation& state, const std::vector<Move>& moves);

/// All that decide whether any step can be made, with the invariants that follow it. Throws Interrupted.
std::vector<Valuation::Comparison> comparisonsOfAllSteps(Valuation state);

} // namespace slotwise
