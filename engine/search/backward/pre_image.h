#pragma once

#include "engine/search/backward/cube_completion.h"
#include "engine/search/backward/time_predecessors.h"

namespace slotwise {

/// The states from which a delay and then one step lead into a cube.
class PreImage {
public:
    /// Gets the edge that leads the step, and a normal cube.
    using Visit = std::function<void(EdgeId, PartialCube)>;

    /// All must outlive it.
    PreImage(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), precision_(precision), budget_(budget),
          code_(transitions, budget), completion_(transitions, precision, budget),
          timePredecessors_(transitions, budget)
    {}

    /// Visits cubes that hold all of those states, except for some that lie in `cube` itself or before it in time.
    /// Requires a cube that came from here or from targetCubes(), with the same precision, and that `visit` does
    /// not change it. Throws Interrupted, and is of no use then.
    void forEach(const Cube& cube, const Visit& visit);

private:
    /// One process's part in a step.
    struct Move {
        const Action* action = nullptr;
        std::optional<MemberId> member; ///< none: an outsider, until it has become a member
    };
    /// The lead comes first. Except for the receivers of a broadcast, they are in the order of their updates.
    using Moves = std::vector<Move>;
    using RuleEdge = TransitionRelation::Rule::const_iterator;

    /// The receivers of a broadcast, while their updates are taken back from the last to the first.
    struct PendingReceivers {
        Moves members = {};           ///< those that are still to be taken back
        InstantiationId lastType = 0; ///< of the receiver that was taken back last; none of a later type can follow
        std::size_t newcomers = 0;    ///< how many outsiders have been made members
        bool orderMatters = false;
    };

    // Which steps there are, and who makes their moves.
    bool writesInto(const Action& action, const Cube& cube) const;
    bool concernsTheCube(const Action& action) const;
    void forEachStepOn(Address channel, const Action& send, bool sendConcerns);
    void assign(const Action& action, const std::function<void()>& then);
    void assignRule(RuleEdge edge, RuleEdge end);

    // One step backward.
    void visitStep();
    PartialCubes withNewcomers(Moves& moves);
    static std::optional<MemberId> peerOf(const Moves& moves, std::size_t index);
    PartialCubes beforeMove(PartialCubes cubes, const Move& move, std::optional<MemberId> peer);
    PartialCubes whereEnabled(PartialCubes cubes, const Moves& moves);
    bool isBlockedByCommitted(const Cube& before, const Moves& moves) const;
    void finish(PartialCubes cubes, const Moves& moves, std::size_t updatesLeft);

    // The receivers of a broadcast, in broadcast_pre_image.cpp.
    const std::vector<const Action*>& receivers() const { return transitions_.receiversOn(channel_.value()); }
    void chooseReceivers(const PartialCubes& cubes, Moves& moves, MemberId member);
    bool cannotHaveReceived(const PartialCubes& cubes, const Move& move, MemberId sender);
    bool orderMattersAmong(const Moves& receiving) const;
    void beforeReceivers(PartialCubes cubes, Moves& moves, PendingReceivers pending);
    void beforeNewReceivers(const PartialCubes& cubes, Moves& moves, const PendingReceivers& pending);
    void forgetWhatReceiversWrite(Cube& cube) const;
    PartialCubes whereNoOtherMemberCanReceive(PartialCubes cubes, const Moves& moves);

    const TransitionRelation& transitions_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
    CodePreImage code_;
    CubeCompletion completion_;
    TimePredecessors timePredecessors_;

    // The call of forEach(), and the step at hand.
    const Cube* cube_ = nullptr;
    const Visit* visit_ = nullptr;
    Moves step_; ///< without a broadcast's receivers
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise
