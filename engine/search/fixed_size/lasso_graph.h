#pragma once

#include "engine/search/fixed_size/deadlocks.h"

namespace slotwise {

/// The states in which a LivenessAtom's claim holds. The claim's tests cut the clock values into convex *cells*,
/// and each state lies in one; to pass into the next is an arrow of its own. For divergence a stopwatch is reset
/// whenever it has run long enough, and only such an arrow counts in a cycle.
class LassoGraph : NetworkSpace {
public:
    /// `counts`: a cycle through this arrow is an endless run. Returns false to stop.
    using Visit = std::function<bool(SymbolicState&, bool counts)>;

    /// All must outlive it. `needs` are those of the space whose states it is entered from.
    LassoGraph(const Population& population, const Formula& target, ClockBounds::Needs needs,
               const Precision& precision, bool reduces, Remarks& remarks, Budget& budget);

    /// Both always go in the same order.
    void forEachEntry(const SymbolicState& outer, const Visit& visit);
    void forEachSuccessor(SymbolicState& state, const Visit& visit);
    /// The tests under which a run can end here, stuck or waiting for ever.
    std::optional<std::vector<Difference>> endIn(SymbolicState& state);

    std::size_t discreteWords() const { return packer_.words(); }
    std::int64_t largestConstant() const { return bounds_.largestConstant(); }
    PackedState pack(const SymbolicState& state) { return packer_.pack(state.cells.data()); }
    SymbolicState unpack(PackedState discrete);

    /// Takes the arrow with that number, of `outer` if that is given, and writes it down.
    void follow(std::uint32_t ordinal, SymbolicState& state, const SymbolicState* outer, Recording& recording);
    /// These throw Spurious.
    Witness timedToItsEnd(SymbolicState& state, Recording recording);
    Witness timedSoFar(const Recording& recording) { return timed(recording, {0, endOfTime}); }

private:
    using Goal = CompiledNetwork::Goal;
    using Cell = std::vector<Difference>;

    /// What the goal's tests come to with the data of one state.
    struct Cuts {
        std::vector<Difference> all;
        std::optional<std::vector<Opening>> openings;
    };

    static ClockBounds::Needs withStopwatch(ClockBounds::Needs needs, const Formula& target);
    const Goal& claim() const { return network_.goal().operands[1]; }
    void collect(const Goal& goal, SymbolicState& state, Cuts& cuts);
    Cuts cutsOf(SymbolicState& state, bool withPremise = false);
    bool holds(const Goal& goal, SymbolicState& state, const Zone& zone, const Cuts& cuts);
    static Cell cellOf(const Zone& zone, const Cuts& cuts);
    bool forEachCell(const Zone& zone, std::span<const Difference> cuts,
                     const std::function<bool(const Zone&)>& visit);
    bool enter(SymbolicState& state, bool counts, const Visit& visit);
    bool settle(SymbolicState state, const Cell& cell, bool counts, const Visit& visit);
    bool crossOver(SymbolicState& state, const Cuts& cuts, const Cell& cell, const Visit& visit);
    void noteJump(const SymbolicState& state, std::span<const Difference> guard);

    const Precision& precision_;
    bool isDivergent_;
    DeadlockProbe probe_;
    /// Of the arrow that is being visited, while one is being followed.
    std::optional<Recording> arrow_;
};

} // namespace slotwise
