#pragma once

#include "engine/search/backward/partial_cube.h"
#include "engine/search/backward/precision.h"

namespace slotwise {

/// Gives cubes the members that their counts and the precision ask for. All functions throw Interrupted.
class CubeCompletion {
public:
    /// All must outlive it.
    CubeCompletion(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), precision_(precision), budget_(budget)
    {}

    /// Adds the bystanders that make each count large enough, and the last process to have entered each location of
    /// the precision. Requires that the members are where the counts see them, which is before the step.
    PartialCubes completed(const PartialCubes& cubes);
    /// Adds the processes of the precision's `present` types. No pre-image removes them, so it is done only once.
    PartialCubes withPresentTypes(PartialCubes cubes);

private:
    void addBystanders(const PartialCube& cube, std::size_t count, std::size_t firstChoice, PartialCubes& out);
    void addLastToEnter(const PartialCube& cube, LocationId location, PartialCubes& out);
    PartialCubes withNewcomer(const PartialCube& cube, InstantiationId type);

    const TransitionRelation& transitions_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
};

} // namespace slotwise
