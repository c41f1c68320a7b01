#pragma once

#include "engine/search/backward/cube.h"

namespace slotwise {

/// A cube in the middle of a pre-image, with what cannot be applied to it yet.
struct PartialCube : Cube {
    /// A test of `count`, and the member that makes it, which does not count itself.
    struct Count {
        const CountTest* test = nullptr;
        std::optional<MemberId> self;
    };

    std::vector<Count> counts = {};          ///< must wait until all members are where they were before the step
    std::vector<Difference> invariants = {}; ///< must hold again after time has run back
    std::vector<Member> newcomers = {};      ///< the members that it has gained, where each was first seen

    /// As addMember(), and notes it for a refinement.
    MemberId addNewcomer(InstantiationId type, LocationId location, const TransitionRelation& transitions);
    /// How many members the count sees. Outsiders may add to that.
    std::int64_t membersIn(const Count& count) const;
    /// Whether the members alone are too many for one of the counts.
    bool exceedsACount() const;
};

/// Their union. They may overlap.
using PartialCubes = std::vector<PartialCube>;

/// Moves all of `more` to the end of `cubes`.
void append(PartialCubes& cubes, PartialCubes more);

} // namespace slotwise
