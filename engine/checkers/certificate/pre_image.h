#pragma once

#include "engine/checkers/certificate/transition_relation.h"

namespace slotwise::proof {

/// Finds all that leads into a state by one step, or by a delay, and perhaps more. All throw Interrupted.
class PreImage {
public:
    /// Gets the edge that leads the step: it goes alone, sends, or comes first in its rule.
    using Visit = std::function<void(EdgeId lead, const SymbolicState& before)>;

    /// `evaluator` must outlive it. Throws Refusal, as transitionRelationOf() does.
    explicit PreImage(Evaluator& evaluator);

    /// Leaves out the steps that move no member and write nothing that the state constrains, since they begin in
    /// the state itself. Requires a state that counts no outsiders, and says which member each watched process is.
    void forEachStep(const SymbolicState& after, const Visit& visit);
    /// The members' invariants are not asked. The caller does that at both ends, which is enough, as they are
    /// convex.
    SymbolicStates beforeDelay(const SymbolicState& after);

private:
    struct Move {
        const Action* action = nullptr;
        ProcessId process = 0;
    };
    /// The lead comes first. Except for the receivers of a broadcast, they are in the order of their updates.
    using Moves = std::vector<Move>;
    /// What one participant of a step can do.
    using Actions = std::vector<const Action*>;

    /// The receivers of a broadcast, while their updates are taken back from the last to the first.
    struct PendingReceivers {
        Moves members;                ///< those that are still to be taken back, sorted by their type
        InstantiationId lastType = 0; ///< of the receiver that was taken back last; none of a later type can follow
        int outsiders = 0;            ///< how many have been made members
    };

    // Which steps there are, and who makes their moves.
    bool writesInto(const Action& action, const SymbolicState& state) const;
    bool concernsTheState(const Actions& actions) const;
    bool canHaveTaken(const Action& action, ProcessId member, LocationId location) const;
    void visitSteps(const std::vector<Actions>& participants);
    void assign(std::span<const Actions> participants, const SymbolicState& state, const Moves& moves);
    void visitStep(const SymbolicState& state, const Moves& moves);

    // The receivers of a broadcast.
    const Actions& receivers() { return receivers_[channel_.value()]; }
    void chooseReceivers(const SymbolicState& state, const Moves& moves,
                         std::map<ProcessId, LocationId>::const_iterator member);
    bool orderMatters(const SymbolicState& state);
    void forgetWhatReceiversWrite(SymbolicState& state);
    void beforeReceivers(SymbolicState state, const Moves& moves, const PendingReceivers& pending);
    void beforeOutsiders(const SymbolicState& state, const Moves& moves, const PendingReceivers& pending);
    SymbolicStates whereNoOtherMemberCanReceive(SymbolicStates states, const Moves& moves);

    // One step backward.
    static std::optional<ProcessId> peerOf(const Moves& moves, std::size_t index);
    bool mayMoveACommittedProcess(const Moves& moves);
    void finish(const SymbolicState& state, const Moves& moves, std::size_t updatesLeft);
    SymbolicStates unable(const SymbolicStates& states, Move move, std::optional<ProcessId> peer, Address channel);
    Moves movesOf(const SymbolicState& state, Edge::Role role) const;
    SymbolicStates withNoHandshake(SymbolicStates states, const SymbolicState& after, Move sender, Address channel);

    Evaluator& evaluator_;
    const GhostModel& ghostModel_;
    std::vector<Action> actions_;
    std::map<Address, Actions> receivers_;
    std::map<GroupId, std::map<EdgeId, Actions>> rules_;

    // The call of forEachStep(), and the step at hand.
    const SymbolicState* after_ = nullptr;
    const Visit* visit_ = nullptr;
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise::proof
