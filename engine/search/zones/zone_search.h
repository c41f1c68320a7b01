#pragma once

#include "engine/search/trace/witness_search.h"

namespace slotwise {

/// Sweeps the windows only as far as the target. Throws Interrupted.
Outcome reachByZones(const Model& model, const Formula& target, Budget& budget);

} // namespace slotwise
