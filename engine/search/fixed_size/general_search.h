#pragma once

#include "engine/base/budget.h"
#include "engine/model/population.h"
#include "engine/model/query.h"
#include "engine/search/trace/outcome.h"

namespace slotwise {

enum class Reduction : std::uint8_t { Symmetry, None };

/// Decides exactly whether one general network reaches `target`. Requires that it has the processes that the target
/// names. Throws Interrupted.
Outcome reachInGeneralNetwork(const Population& population, const Formula& target, Remarks& remarks, Budget& budget,
                              Reduction reduction = Reduction::Symmetry);

/// Makes an endless witness of a computation that goes through a cycle again and again, from each of those steps
/// on; nothing if that takes more turns. Without any, the computation ends stuck or waiting.
using LoopCloser = std::function<std::optional<Witness>(Witness, std::span<const std::size_t> turns)>;

/// The same for an LivenessAtom.
Outcome findLasso(const Population& population, const Formula& target, const LoopCloser& close, Remarks& remarks,
                  Budget& budget);

/// The same among the computations whose steps are led by these edges in turn, or by the first of them.
Outcome followInGeneralNetwork(const Population& population, const Formula& target,
                               const std::vector<EdgeId>& leads, Budget& budget);

} // namespace slotwise
