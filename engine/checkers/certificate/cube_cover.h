#pragma once

#include "engine/checkers/certificate/cube_index.h"
#include "engine/checkers/certificate/evaluator.h"

namespace slotwise::proof {

/// Decides whether the reachable configurations of a state lie in the proof's cubes. Both functions require that
/// the proof's invariants have passed transitionRelationOf(), and a state between two steps. They throw
/// Interrupted.
class CubeCover {
public:
    /// `evaluator` must outlive it.
    explicit CubeCover(Evaluator& evaluator);

    /// The parts of the state that keep its members' location invariants, and the proof's invariants.
    SymbolicStates withinInvariants(const SymbolicState& given);
    /// Some of the state that it cannot find in any cube. Nothing if all of it is covered or unreachable.
    std::optional<SymbolicState> uncoveredPartOf(const SymbolicState& given);

private:
    bool isReached(ProcessId process, LocationId location) const;
    Ranges::Part weightsIn(LocationId location, const LinearInvariant& invariant) const;
    bool restrictBy(const LinearInvariant& invariant, SymbolicState& state) const;
    bool lacksAProcessOf(InstantiationId type, const SymbolicState& state) const;
    SymbolicStates withOutsiderOf(InstantiationId type, const SymbolicState& state,
                                  std::optional<Address> heldBy) const;
    SymbolicStates splitByLastToEnter(const SymbolicState& state, LocationId location) const;
    std::optional<SymbolicStates> splitByAHint(const SymbolicState& state) const;

    const CubeProof& proof_;
    const GhostModel& ghostModel_;
    const Population& population_;
    Evaluator& evaluator_;
    CubeIndex index_;
};

} // namespace slotwise::proof
