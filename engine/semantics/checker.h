#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/witness/witness.h"

namespace slotwise {

struct WitnessFault {
    std::optional<std::size_t> step; ///< the first bad one, unless the fault lies at the start or the end
    Message message;
};

/// Replays `witness` on the plain semantics, and sees whether `target` holds at its end.
/// Throws Interrupted, also for a target that it cannot judge.
std::optional<WitnessFault> checkWitness(const Model& model, const Witness& witness, const Formula& target,
                                         Budget& budget);

} // namespace slotwise
