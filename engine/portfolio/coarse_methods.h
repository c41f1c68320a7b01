#pragma once

#include "engine/portfolio/methods.h"

namespace slotwise {

// Methods that ask another question in place of the given one. All throw Interrupted.

/// By the first of the leading methods that takes it and gets anywhere.
Outcome reachByTheLeaders(Question& question, Budget& budget);

/// For all sizes of one of the paper's kinds: by the first of the layers' methods that takes it and gets anywhere.
Outcome reachByThePapersMethods(Question& question, Budget& budget);

/// Without the edges whose labels must not have fired. That is the same question, but more processes cannot spoil
/// it.
Outcome reachWithoutUnfired(Question& question, Budget& budget);

/// First with every partner always there, and with no clock but the target's. Each way there that the model forbids
/// brings back one clock, or the partners. What is unreachable so is unreachable for every size, and for each.
Outcome reachByCoarserQuestions(Question& question, Budget& budget);

/// A general network by the paper's methods, or by coarser questions, on its unfolding.
Outcome reachByUnfolding(Question& question, Budget& budget);
Outcome reachByCoarserUnfolding(Question& question, Budget& budget);

/// Settles one size, if no size gets there.
Outcome ruleOutForEverySize(Question& question, Budget& budget);

} // namespace slotwise
