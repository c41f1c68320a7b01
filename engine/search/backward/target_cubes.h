#pragma once

#include "engine/search/backward/partial_cube.h"
#include "engine/search/backward/precision.h"

namespace slotwise {

/// Normal cubes that hold every reachable configuration from which a delay leads into the target. The search starts
/// from them. Throws Interrupted.
PartialCubes targetCubes(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget);

} // namespace slotwise
