#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/witness/witness.h"

namespace slotwise {

/// Decides exactly whether a network of `processes` reaches `target`, timelocks or not, local or not. The witness
/// has passed the checker. Throws Interrupted.
std::optional<Witness> reachWithProcesses(const Model& model, const Formula& target, std::size_t processes,
                                          Budget& budget);

} // namespace slotwise
