#pragma once

#include "engine/checkers/witness/configuration.h"

namespace slotwise {

/// An edge that leaves where a process is, with others to take part if it needs them.
struct Choice {
    Move move;
    std::optional<Message> obstacle = {}; ///< what blocks it now
    std::optional<DelayRange> after = {}; ///< the delays after which it is enabled, if there are any
    std::vector<Move> moves = {};         ///< then, the whole step
    bool joinsLastStep = false;           ///< a receiver hears the broadcast that has just been sent
};

/// The steps that are possible now or later, each once, and the moves that are blocked, with the reason. A function
/// that does not end blocks its step. Where the list gets long it is cut short, but each edge of each process
/// stays.
///
/// In a general network, a broadcast has a choice for each stretch of time in which the same processes hear it, and
/// for each order of them that can matter. In the paper's kinds it is heard by nobody, by everybody or by one; any
/// other set of receivers is made by joining `last`, the step before.
///
/// Throws Interrupted if the network has a budget, and that runs out.
std::vector<Choice> choicesOf(const Configuration& network, const Step* last = nullptr);

} // namespace slotwise
