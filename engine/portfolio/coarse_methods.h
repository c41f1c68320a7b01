#pragma once

#include "engine/portfolio/question.h"

namespace slotwise {

// Methods that ask another question in place of the given one. All throw Interrupted.

/// Without the edges whose labels must not have fired. That is the same question, but more processes cannot spoil
/// it.
Outcome reachWithoutUnfired(Question& question, Budget& budget);

/// First with every partner always there, and with no clock but the target's. Each way there that the model forbids
/// brings back one clock, or the partners. What is unreachable so is unreachable for every size, and for each.
Outcome reachByCoarserQuestions(Question& question, Budget& budget);

/// A general network on the layers of its unfolding, or by coarser questions about that.
Outcome reachByUnfolding(Question& question, Budget& budget);
Outcome reachByCoarserUnfolding(Question& question, Budget& budget);

/// Settles one size, if no size gets there.
Outcome ruleOutForEverySize(Question& question, Budget& budget);

} // namespace slotwise
