#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// The variables that count processes: each is always its first value plus a weight for where each process is, as
/// with a counter that goes up on the way into a location and down on the way out. Without knowing that, the search
/// would bring in ever more processes to count it down. In Petri nets this is a place invariant.
class LinearInvariants {
public:
    using Place = std::pair<InstantiationId, LocationId>;
    using Weights = std::map<Place, std::int64_t>;

    /// A shared cell, or one of the only process of its sort.
    struct Counter {
        Address cell = 0;
        std::optional<InstantiationId> owner;

        auto operator<=>(const Counter&) const = default;
    };

    /// `transitions` must outlive it. Throws Interrupted.
    LinearInvariants(const TransitionRelation& transitions, Budget& budget);

    const std::map<Counter, Weights>& all() const { return invariants_; }
    /// False if no configuration in it agrees with them.
    bool allow(const Cube& cube) const;

private:
    /// Moves that must keep a tally right between them.
    using JointMove = std::vector<const Action*>;

    std::vector<JointMove> jointMoves() const;
    static std::optional<std::int64_t> changeOf(const Counter& counter, const JointMove& jointMove);
    std::optional<Weights> weigh(const Counter& counter, const std::vector<JointMove>& jointMoves,
                                 Budget& budget) const;

    const TransitionRelation& transitions_;
    std::map<Counter, Weights> invariants_;
};

} // namespace slotwise
