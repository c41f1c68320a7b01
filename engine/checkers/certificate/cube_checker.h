#pragma once

#include "engine/checkers/certificate/certificate.h"

namespace slotwise::proof {

/// Throws Refusal unless the cubes hold the target, are closed under the pre-image of steps and delays, and hold no
/// initial configuration. Throws Interrupted, also where a refusal may be a false alarm.
void checkCubes(const CubeProof& proof, const Claim& claim, Budget& budget);

} // namespace slotwise::proof
