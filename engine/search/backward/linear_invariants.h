#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// The variables that count processes, such as one that goes up on the way into a location and down on the way out.
/// In every reachable configuration, each is its initial value plus a weight for where each process is.
class LinearInvariants {
public:
    using Place = std::pair<InstantiationId, LocationId>;
    using Weights = std::map<Place, std::int64_t>;

    /// A shared cell, or one of the only process of its type.
    struct Counter {
        Address cell = 0;
        std::optional<InstantiationId> owner;

        auto operator<=>(const Counter&) const = default;
    };

    /// `transitions` must outlive it. Throws Interrupted.
    LinearInvariants(const TransitionRelation& transitions, Budget& budget);

    const std::map<Counter, Weights>& all() const { return invariants_; }
    /// False only if every configuration of the cube breaks one of them.
    bool allow(const Cube& cube) const;

private:
    /// Moves that keep an invariant between them: the two sides of a handshake, or any other move by itself.
    using JointMove = std::vector<const Action*>;

    std::vector<const Action*> actions() const;
    std::set<Counter> candidates() const;
    std::vector<JointMove> jointMoves() const;
    static std::optional<std::int64_t> changeOf(const Counter& counter, const JointMove& moves);
    bool balance(const Counter& counter, JointMove& moves, Weights& weights) const;
    std::optional<Weights> weightsFor(const Counter& counter, std::vector<JointMove> open, Budget& budget) const;
    Values valuesAllowedBy(const Counter& counter, const Weights& weights, const Cube& cube) const;

    const TransitionRelation& transitions_;
    const CellMap& map_;
    std::map<Counter, Weights> invariants_;
};

} // namespace slotwise
