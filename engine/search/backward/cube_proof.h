#pragma once

#include "engine/checkers/certificate/ghost_model.h"
#include "engine/search/backward/cube_store.h"
#include "engine/search/backward/linear_invariants.h"
#include "engine/search/backward/time_predecessors.h"

namespace slotwise {

/// What a search that has ended without a path knows, in the checker's terms. The cubes go smallest first. Throws
/// Interrupted.
proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const TransitionRelation& transitions,
                         const LinearInvariants& linearInvariants, const CubePrecision& precision,
                         const CubeStore& store, Budget& budget);

} // namespace slotwise
