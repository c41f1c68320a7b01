#pragma once

#include "engine/portfolio/methods.h"
#include "engine/search/trace/trimming.h"

namespace slotwise {

struct Decision { // NOLINT(bugprone-exception-escape): as for Outcome
    Outcome outcome;
    std::string_view method = {}; ///< empty if none decided it
    bool wasExhaustive = false;   ///< see Method
};

/// Gives the methods that take the question growing shares of work in turn, until one decides it. Shares are
/// counted in work and not in seconds, so only a limit of the budget's can make the outcome depend on the machine.
/// A trace has not yet passed the last gate. Throws InternalFault.
Decision decide(Question& question, std::span<const Method> table, Budget& budget);

/// The last gate. Trims a trace, and then replays the very one that will be shown. Throws InternalFault if that
/// fails, and Interrupted.
Witness witnessFrom(Witness trace, const Question& question, Size size, const Budget& budget);

} // namespace slotwise
