#pragma once

#include "engine/portfolio/question.h"
#include "engine/search/fixed_size/network_search.h"

namespace slotwise {

// Methods for deadlock and for endless runs. None is for a net. All throw Interrupted.

/// Exactly.
Outcome followRunsAtSize(Question& question, const Sizes& sizes, Budget& budget);

/// Rules an endless run out for every size, if the summary has no divergent one. Unless only those count, the model
/// must also be unable to timelock, or to take endlessly many steps in bounded time.
Outcome proveOnTheSummary(Question& question, Budget& budget);

/// If a process can always move without help, no network deadlocks, and the rest is an ordinary question.
Outcome reachWithoutDeadEnds(Question& question, Budget& budget);

/// For a witness of that model and that LivenessAtom. All must outlive it.
LoopCloser loopCloserFor(const Model& model, const Formula& target, Budget& budget);

} // namespace slotwise
