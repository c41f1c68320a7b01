#pragma once

#include "engine/checkers/certificate/ghost_model.h"
#include "engine/search/backward/cube_store.h"
#include "engine/search/backward/settling.h"
#include "engine/search/backward/tallies.h"

namespace slotwise {

/// What a search that has ended without a path knows, in the checker's terms. The cubes go smallest first. Throws
/// Interrupted.
proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const Rulebook& book, const Tallies& tallies,
                         const CubePrecision& precision, const CubeStore& store, Budget& budget);

} // namespace slotwise
