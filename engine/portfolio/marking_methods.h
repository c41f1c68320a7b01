#pragma once

#include "engine/portfolio/question.h"

namespace slotwise {

/// TAPAAL fires a transition that has only inhibitor arcs, but a step here moves a token. Why the question cannot
/// be answered, if such a transition bears on it.
std::optional<Message> obstacleOfABareTransition(const Question& question);

/// These take a question about a marked net, and throw Interrupted.

/// Searches forward, with room for ever more tokens. It ends if the net is bounded.
Outcome reachByMarkings(Question& question, Budget& budget);
/// Searches all markings of few tokens, of one more and so on, for so much `work`. The question learns how far
/// that got.
Outcome reachWithFewTokens(Question& question, std::uint64_t work, Budget& budget);
/// Searches backward, for any number of tokens, and gives up after so much `work`.
Outcome reachMarkingByCubes(Question& question, std::uint64_t work, Budget& budget);

} // namespace slotwise
