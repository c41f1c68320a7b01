#pragma once

#include "engine/checkers/certificate/certificate.h"
#include "engine/portfolio/question.h"

namespace slotwise {

/// Searches backward over cubes, and tries each path that it finds in a concrete network. One that is no real path
/// refines the search. It gives up after so much `work`. Requires a question about every size of a model that is no
/// net. Throws Interrupted.
Outcome reachByCubes(Question& question, std::uint64_t work, Budget& budget);

/// The same for a claim. If it is unreachable, the outcome has a proof. Throws Interrupted.
Outcome proofByCubes(const proof::Claim& claim, Budget& budget);

} // namespace slotwise
