#pragma once

#include "engine/checkers/certificate/transition_relation.h"

namespace slotwise::proof {

/// The states from which the update of one move leads into `state`, with the mover in the edge's source. Requires
/// that the mover is a member, and that the state counts no outsiders and says which member each watched process
/// is. Throws Interrupted.
SymbolicStates beforeMove(SymbolicState state, const Action& action, ProcessId mover, std::optional<ProcessId> peer,
                          Evaluator& evaluator);

} // namespace slotwise::proof
