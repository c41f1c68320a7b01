#pragma once

#include "engine/search/fixed_size/successors.h"
#include "engine/search/trace/timed_path.h"

namespace slotwise {

/// Extrapolation only adds clock values, so what it rules out is ruled out. But a diagonal can tell an added value
/// from the real ones (Bouyer, 2004), and an added value may be stuck where no real one is. Then a path cannot be
/// timed, and the search starts again with more precision.
struct Precision {
    std::set<ClockAtom> splits; ///< diagonals whose sides are kept apart (Bengtsson and Yi, 2003)
    bool hasEqualBounds = false;
};

/// Thrown for such a path.
struct Spurious {
    std::set<ClockAtom> diagonals;
};

struct QueryFault : Error {
    using Error::Error;
};

/// A computation that has no times yet.
struct Recording {
    TimedPath path;
    Witness witness;
    std::vector<std::size_t> jumps = {}; ///< by step
};

/// What the searches of one general network share: its compiled code, its steps and its invariants.
class NetworkSpace {
public:
    NetworkSpace(const NetworkSpace&) = delete;
    NetworkSpace& operator=(const NetworkSpace&) = delete;

protected:
    /// All must outlive it.
    NetworkSpace(const Population& population, const Formula& target, ClockBounds::Needs needs, bool reduces,
                 Remarks& remarks, Budget& budget);
    ~NetworkSpace() = default;

    SymbolicState initialState();
    /// Sets `invariant_` and `urgent_`. Returns false if the data fail an invariant.
    bool evaluateInvariants(SymbolicState& state);
    /// The same for a state that is being arrived at, whose zone it narrows. Returns false if nothing is left.
    bool imposeInvariants(SymbolicState& state);
    /// Of a leaf of the goal that is Data or Clock: whether the data allow it, with what it asks of the clocks.
    /// Throws QueryFault.
    bool evaluate(const CompiledNetwork::Goal& leaf, SymbolicState& state, std::vector<Difference>& tests);
    static Difference sideOf(const ClockAtom& diagonal, const SymbolicState& state);

    Constraint constraintOf(const SymbolicState& state, std::span<const Difference> tests) const;
    /// Of the step that is being visited.
    TimedPath::Jump jumpFrom(const SymbolicState& state) const;
    Step stepFrom(const SymbolicState& state) const;
    /// Throws Spurious.
    Witness timed(const Recording& recording, SlotRange end);

    const Population& population_;
    Budget& budget_;
    CompiledNetwork network_;
    ClockBounds bounds_;
    Symmetry symmetry_;
    Successors successors_;
    Packer packer_;
    std::vector<Difference> invariant_;
    bool urgent_ = false;

private:
    /// A clock as it was called before the states were sorted.
    ClockId originOf(const SymbolicState& state, Address clock) const;
};

} // namespace slotwise
