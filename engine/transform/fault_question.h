#pragma once

#include "engine/model/query.h"

namespace slotwise {

/// Whether a step of a general network can be at fault, as a question of reachability.
struct FaultQuestion {
    /// With the same locations, edges and processes. Up to the first fault, it has the same computations too.
    Model model;
    Formula target;
    std::set<EdgeId> suspects = {}; ///< whose code is not harmless at a glance
    std::set<LocationId> suspectInvariants = {};
    bool isComplete = true; ///< else there may be a fault though the target is unreachable
};

enum class FaultScope : std::uint8_t { OneSize, EverySize };

/// Nothing if the types alone rule out every fault.
std::optional<FaultQuestion> faultQuestionOf(const Model& general, FaultScope scope);

} // namespace slotwise
