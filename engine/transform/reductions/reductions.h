#pragma once

#include "engine/model/model.h"

namespace slotwise {

// The paper's reductions. Each keeps the numbers and names of the locations (of a net: the names of the places),
// and the times at which each is in the layers. They throw Error if the result would be too large.

/// A sender passes through a location that it must leave at once, and which its receivers need.
Model broadcastToDisjunctive(const Model& model);
/// The members of a rule pass through a chain of such locations, each needing the one before, and go on once the
/// last is reached. A sink takes those who wait in vain.
Model synchronizingToDisjunctive(const Model& model);
/// A process in a needed location sends, on a loop.
Model disjunctiveToBroadcast(const Model& model);
/// A process in a needed location takes part, on a loop.
Model disjunctiveToSynchronizing(const Model& model);
/// All processes start in a pool, from which tokens are made. A token that a transition takes goes on as one that
/// it makes, or else ends in a sink.
Model petriToSynchronizing(const Model& net);

} // namespace slotwise
