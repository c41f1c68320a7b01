#pragma once

#include "engine/portfolio/method_schedule.h"

namespace slotwise {

struct Decision { // NOLINT(bugprone-exception-escape): as for Outcome
    Outcome outcome;
    std::optional<MethodId> method = {}; ///< if one decided it
    bool wasExhaustive = false;          ///< see Method
};

/// Gives the lanes of the schedule growing shares of work in turn, until a method decides the question. A trace has
/// not yet passed the last gate. Throws InternalFault.
Decision decide(Question& question, const MethodSchedule& schedule, Budget& budget);

/// For a question that a method asks in place of its own. The attempts run in that method's lane and on its budget,
/// so a limit ends them all. Throws Interrupted.
Outcome decideNested(Question& question, const Attempts& attempts, Budget& budget);

} // namespace slotwise
