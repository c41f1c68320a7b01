#pragma once

#include "engine/portfolio/answer.h"
#include "engine/portfolio/last_gate.h"

namespace slotwise {

// From each of the three outcomes of a question, the answer to its query, with the reason in words.

/// Takes the trace through the last gate. Throws InternalFault, and Interrupted.
Answer answerReached(const Query& query, const Question& question, Reached found, Size size, const Budget& budget);

Answer answerUnreachable(const Query& query, const Question& question);

/// It may look for a timelock to blame, in bounded work. Throws InternalFault.
Answer answerInconclusive(const Question& question, const Inconclusive& doubt, const Budget& budget);

} // namespace slotwise
