#pragma once

#include "engine/checkers/certificate/evaluator.h"

namespace slotwise::proof {

/// States that hold every configuration of the target within the forward invariant. Throws Interrupted.
SymbolicStates targetStates(Evaluator& evaluator);

} // namespace slotwise::proof
