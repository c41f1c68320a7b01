#pragma once

#include "engine/search/witness_search.h"

namespace slotwise {

/// Sweeps the windows only as far as the target. Throws Interrupted.
Outcome reachByZones(const Model& model, const Formula& target, Budget& budget);

} // namespace slotwise
