#pragma once

#include "engine/certificate/stage.h"
#include "engine/cubes/cube_store.h"
#include "engine/cubes/settling.h"
#include "engine/cubes/tallies.h"

namespace slotwise {

/// What a search that has ended without a path knows, in the checker's terms. The cubes go smallest first. Throws
/// Interrupted.
proof::CubeGrounds groundsOf(const proof::Stage& stage, const Rulebook& book, const Tallies& tallies,
                             const CubePrecision& precision, const CubeStore& store, Budget& budget);

} // namespace slotwise
