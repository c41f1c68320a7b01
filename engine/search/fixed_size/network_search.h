#pragma once

#include "engine/base/budget.h"
#include "engine/model/population.h"
#include "engine/model/query.h"
#include "engine/search/trace/outcome.h"
#include "engine/transform/assumption.h"

namespace slotwise {

enum class Reduction : std::uint8_t { Symmetry, None };

/// Decides exactly whether one general network reaches `target`. Requires that it has the processes that the target
/// names. Throws Interrupted.
Outcome reachInGeneralNetwork(const Population& population, const Formula& target, Remarks& remarks, Budget& budget,
                              Reduction reduction = Reduction::Symmetry);

/// What the search must know of the question that a network and its target were made from.
struct SourceQuestion {
    using Assumptions = std::span<const AssumptionId>;

    /// Makes a witness of a trace that meets the target on these assumptions. If it cannot, the search goes on; but
    /// it can then no longer prove the target unreachable.
    std::function<std::optional<Witness>(Witness, Assumptions)> mapBack;
    /// False only if they cannot hold together. Needed only if the target has assumptions.
    std::function<bool(Assumptions)> areConsistent = {};
    Slot expiry = endOfTime; ///< from this slot on the target cannot hold
};

/// The same for a network that stands for another model. The trace is of that model.
Outcome reachInGeneralNetwork(const Population& population, const Formula& target, const SourceQuestion& source,
                              Budget& budget);

/// The same, but only for some witness that ends before that slot, as searchDepthFirst() looks for it.
std::optional<Witness> depthFirstInGeneralNetwork(const Population& population, const Formula& target,
                                                  const SourceQuestion& source, Slot before, Budget& budget);

/// Makes an endless witness of a computation that goes through a cycle again and again, from each of those steps
/// on; nothing if that takes more turns. Without any, the computation ends stuck or waiting.
using LoopCloser = std::function<std::optional<Witness>(Witness, std::span<const std::size_t> turns)>;

/// As reachInGeneralNetwork(), for a LivenessAtom.
Outcome findLasso(const Population& population, const Formula& target, const LoopCloser& close, Remarks& remarks,
                  Budget& budget);

/// The same among the computations whose steps are led by these edges in turn, or by the first of them.
Outcome followInGeneralNetwork(const Population& population, const Formula& target,
                               const std::vector<EdgeId>& leads, Budget& budget);

} // namespace slotwise
