#pragma once

#include "engine/search/backward/code_pre_image.h"

namespace slotwise {

/// The states from which a delay, perhaps of 0, leads into some cubes.
class TimePredecessors {
public:
    /// Both must outlive it.
    TimePredecessors(const TransitionRelation& transitions, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), code_(transitions, budget)
    {}

    /// The results are normal (Cube::normalise), and keep their members' invariants. Requires that the forward
    /// invariant reaches each member's location. Throws Interrupted.
    PartialCubes beforeDelay(PartialCubes cubes);

private:
    void addBeforeDelay(PartialCube cube, PartialCubes& out);
    PartialCubes withinInvariants(PartialCube cube);
    PartialCubes withNoUrgentStep(const PartialCube& cube);
    PartialCubes withNoHandshake(PartialCubes cubes, const Action& send, MemberId sender, const Action& receive,
                                 MemberId receiver);

    const TransitionRelation& transitions_;
    const CellMap& map_;
    CodePreImage code_;
};

} // namespace slotwise
