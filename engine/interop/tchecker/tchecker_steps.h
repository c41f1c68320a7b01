#pragma once

#include "engine/base/message.h"
#include "engine/interop/tchecker/tchecker_names.h"

namespace slotwise {

/// The lines of TChecker's file that say how a network moves.
struct TcheckerSteps {
    std::set<std::string> events;
    std::vector<std::string> edges; ///< by process
    std::string mediumEdges;
    std::string syncs;
    bool mayFault = false; ///< some update sets TcheckerNames::fault
    std::map<EdgeId, Message> leftOut;
};

/// Throws Error if they are too many.
TcheckerSteps stepsOf(const Population& population, const TcheckerNames& names);

} // namespace slotwise
