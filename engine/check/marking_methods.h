#pragma once

#include "engine/check/methods.h"

namespace slotwise {

/// These take a question about a marked net, and throw Interrupted.

/// Searches forward, with room for ever more tokens. It ends if the net is bounded.
Outcome reachByMarkings(Question& question, Budget& budget);
/// Searches all markings of few tokens, of one more and so on, for so much `work`. The question learns how far
/// that got.
Outcome reachWithFewTokens(Question& question, std::uint64_t work, Budget& budget);
/// Searches backward, for any number of tokens.
Outcome reachMarkingByCubes(Question& question, Budget& budget);

} // namespace slotwise
