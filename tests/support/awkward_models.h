#pragma once

#include <random>
#include <string>

namespace slotwise::testing {

/// A general network with what a symbolic search finds hard: channels that are declared in templates, guards at
/// fault, plain integers, functions with effects and references, receivers that write, and arithmetic on counts.
/// Its templates are `P` and perhaps `Q`, with the locations q0, q1 and so on.
std::string randomAwkwardModel(std::mt19937& random);
/// A conjunction about such a model that is never at fault, and names at most two processes of `P`.
std::string randomAwkwardTarget(std::mt19937& random);

} // namespace slotwise::testing
