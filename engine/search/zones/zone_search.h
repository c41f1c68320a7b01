#pragma once

#include "engine/search/trace/witness_search.h"

namespace slotwise {

/// Sweeps the windows only as far as the target. Requires a model of one of the paper's kinds, and a target that
/// names no process. Throws Interrupted.
Outcome reachByZones(const Model& model, const Formula& target, Budget& budget);

} // namespace slotwise
