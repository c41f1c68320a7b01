#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// The processes that the search makes members of its cubes, though the target does not ask for them. Each makes it
/// see more of what can block a step or a delay, and costs more cubes.
struct CubePrecision {
    std::set<InstantiationId> present; ///< one process of each of these types, or all if the type has a count
    std::set<LocationId> entered;      ///< the last process to have entered each of these
};

/// Adds to the precision after a path has turned out to be spurious. `newcomers` are the members that the path has
/// gained, from its start on. Returns false if it finds nothing to add.
bool refinePrecision(CubePrecision& precision, std::span<const Cube::Member> newcomers,
                     const TransitionRelation& transitions);

} // namespace slotwise
