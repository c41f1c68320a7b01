#pragma once

#include "engine/certificate/certificate.h"
#include "engine/check/methods.h"

namespace slotwise {

/// Searches backward over cubes, and tries each path that it finds in a concrete network. One that is no real path
/// refines the search. It gives up after so much `work`. Requires a question about every size of a model that is no
/// net. Throws Interrupted.
Outcome reachByCubes(Question& question, std::uint64_t work, Budget& budget);

/// Or what it has found in their place. Throws Interrupted.
std::variant<proof::CubeGrounds, Outcome> groundsByCubes(const proof::Claim& claim, Budget& budget);

} // namespace slotwise
