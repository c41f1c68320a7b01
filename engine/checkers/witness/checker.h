#pragma once

#include "engine/checkers/witness/observation.h"

namespace slotwise {

struct WitnessFault {
    std::optional<std::size_t> step; ///< the first bad one, unless the fault lies at the start or the end
    Message message;
};

/// Replays `witness` on the plain semantics, and sees whether `target` holds at its end.
/// Throws Interrupted.
std::optional<WitnessFault> checkWitness(const Model& model, const Witness& witness, const Formula& target,
                                         Budget& budget);

/// How `observers`, which include the target's, follow a witness that the checker has passed, so that the target
/// holds at its end. Throws Interrupted.
std::vector<ObserverRun> observe(const Model& model, const Witness& witness, const Formula& target,
                                 const std::vector<std::uint32_t>& observers, Budget& budget);

} // namespace slotwise
