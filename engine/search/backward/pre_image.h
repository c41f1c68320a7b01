#pragma once

#include "engine/search/backward/time_predecessors.h"

namespace slotwise {

/// Undoes the steps that lead into a cube. One that moves no member and changes nothing that the cube asks for
/// begins in the cube itself, and is left out.
class PreImage {
public:
    /// Gets the edge that leads the step, and a settled draft.
    using Visit = std::function<void(EdgeId, PartialCube)>;

    /// All must outlive it.
    PreImage(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), precision_(precision), budget_(budget),
          code_(transitions, budget), timePredecessors_(transitions, precision, budget)
    {}

    void forEach(const Cube& cube, const Visit& visit);

private:
    struct Move {
        const Action* action = nullptr;
        std::optional<MemberId> memberId; ///< none: a newcomer's, until it has joined
    };

    /// The receivers of a broadcast, while their updates are undone.
    struct PendingReceivers {
        std::vector<Move> waiting = {};
        InstantiationId lastType = 0; ///< of the one that was undone last
        std::size_t newcomers = 0;
        bool inAnyOrder = false;
    };

    bool matters(const Action& action, const Cube& cube) const;
    bool concerns(const Action& action) const;
    void fillRule(std::map<EdgeId, std::vector<const Action*>>::const_iterator memberId, GroupId rule);
    void assign(const Action& action, const std::function<void()>& then);
    void visitStep();
    PartialCubes joined(std::vector<Move>& moves);
    PartialCubes beforeMove(PartialCubes partials, const Move& move, std::optional<MemberId> peer);
    void chooseReceivers(const PartialCubes& partials, std::vector<Move>& moves, MemberId memberId,
                         std::size_t leaders);
    void beforeReceivers(PartialCubes partials, std::vector<Move>& moves, PendingReceivers pending);
    void beforeNewReceivers(const PartialCubes& partials, std::vector<Move>& moves,
                            const PendingReceivers& pending);
    void finish(PartialCubes partials, const std::vector<Move>& moves, std::size_t leaders);
    std::optional<MemberId> peerOf(const std::vector<Move>& moves, std::size_t index) const;
    bool isBlockedByCommitted(const PartialCube& partial, const std::vector<Move>& moves) const;

    const TransitionRelation& transitions_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
    CodePreImage code_;
    TimePredecessors timePredecessors_;

    const Cube* cube_ = nullptr;
    const Visit* visit_ = nullptr;
    std::vector<Move> step_; ///< without a broadcast's receivers
    std::optional<Address> channel_;
    bool isBroadcast_ = false;
};

} // namespace slotwise
