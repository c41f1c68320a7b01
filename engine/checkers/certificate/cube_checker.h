#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise::proof {

/// Throws Refusal unless the cubes hold the target, are closed under undoing a step or a delay, and miss the start.
/// Then no computation enters them. Throws Interrupted.
void checkCubes(const CubeProof& proof, const Claim& claim, Budget& budget);

} // namespace slotwise::proof
