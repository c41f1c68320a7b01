#pragma once

#include "engine/checkers/certificate/ghost_model.h"
#include "engine/search/backward/cube_store.h"
#include "engine/search/backward/linear_invariants.h"
#include "engine/search/backward/precision.h"

namespace slotwise {

/// The invariants and the cubes of a search, in the checker's terms, with the smallest cubes first. Requires that
/// `ghostModel` is of the same model and target as `transitions`. Throws Interrupted, also if a cube has more
/// members than the checker has room for.
proof::CubeProof proofOf(const proof::GhostModel& ghostModel, const TransitionRelation& transitions,
                         const LinearInvariants& linearInvariants, const CubePrecision& precision,
                         const CubeStore& store, Budget& budget);

} // namespace slotwise
