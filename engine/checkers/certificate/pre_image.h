#pragma once

#include "engine/checkers/certificate/transition_relation.h"

namespace slotwise::proof {

/// Finds all that leads into a piece by one step, or by waiting. It asks nothing of the processes that it does not
/// see, so it may find more.
class PreImage {
public:
    using Visit = std::function<void(EdgeId lead, const SymbolicState& before)>;

    /// Throws Refusal, as transitionRelationOf() does.
    explicit PreImage(Evaluator& evaluator);

    /// Leaves out the steps that move no member and change nothing that it asks for: they begin in the piece
    /// itself.
    void forEachStep(const SymbolicState& after, const Visit& visit);
    /// Requires that the invariants hold in `after`.
    SymbolicStates beforeDelay(const SymbolicState& after);

private:
    struct Move {
        const Action* action = nullptr;
        ProcessId process = 0;
    };
    using Moves = std::vector<Move>;
    using Participants = std::vector<std::vector<const Action*>>; ///< for each who must take part, what it can do

    /// The receivers of a broadcast whose updates are still to be undone.
    struct PendingReceivers {
        Moves waiting;
        InstantiationId lastType = 0;
        int outsiders = 0;
    };

    bool matters(const Action& action, const SymbolicState& state) const;
    bool concerns(const Action* action) const;
    const std::vector<const Action*>& receivers() { return receivers_[channel_.value()]; }
    void fill(std::span<const std::vector<const Action*>> participants, const SymbolicState& state,
              const Moves& moves);
    void chooseReceivers(const SymbolicState& state, const Moves& moves,
                         std::map<ProcessId, LocationId>::const_iterator member);
    void beforeReceivers(SymbolicState state, const Moves& moves, const PendingReceivers& pending);
    void beforeOutsiders(const SymbolicState& state, const Moves& moves, const PendingReceivers& pending);
    void finish(const SymbolicState& state, const Moves& moves, std::size_t leaders);
    SymbolicStates beforeMove(SymbolicState state, Move move, std::optional<ProcessId> peer);
    SymbolicStates beforeObservers(SymbolicStates states, Move move) const;
    SymbolicStates unable(const SymbolicStates& states, Move move, std::optional<ProcessId> peer, Address channel);
    Moves movesOf(const SymbolicState& state, Edge::Role role) const;

    Evaluator& evaluator_;
    const GhostModel& ghostModel_;
    std::vector<Action> actions_;
    std::map<Address, std::vector<const Action*>> receivers_;
    std::map<GroupId, std::map<EdgeId, std::vector<const Action*>>> rules_;

    const SymbolicState* after_ = nullptr;
    const Visit* visit_ = nullptr;
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise::proof
