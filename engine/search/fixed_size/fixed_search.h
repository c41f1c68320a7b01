#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/search/trace/outcome.h"

namespace slotwise {

/// Decides exactly whether a network of `processes` reaches `target`, timelocks or not, local or not. Requires that
/// these are enough for the processes that the target names. For a net, that is how many tokens can exist in one
/// step. Throws Interrupted.
Outcome reachWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget);

/// The same, but only for some witness that ends before that slot, as searchDepthFirst() looks for it.
std::optional<Witness> depthFirstWithProcesses(const Model& model, const Formula& target, std::size_t processes,
                                               Slot before, Budget& budget);

} // namespace slotwise
