#pragma once

#include "engine/base/budget.h"
#include "engine/model/witness.h"

namespace slotwise {

/// A computation of a general network, after which a move cannot be made because its code is at fault.
struct FaultyRun {
    Witness run; ///< the checker has passed it
    Move move;
    Message fault;
};

/// Follows `trace` on the plain semantics, up to the first step whose code is at fault, or else to its end, where a
/// guard may be. Nothing if it meets another obstacle or no fault. Throws Interrupted.
std::optional<FaultyRun> firstFaultAlong(const Model& general, const Witness& trace, Budget& budget);

} // namespace slotwise
