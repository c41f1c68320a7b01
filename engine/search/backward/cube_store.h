#pragma once

#include "engine/search/backward/cube.h"

#include <deque>

namespace slotwise {

using CubeId = std::uint32_t;

/// The cubes that the search has found, of which none stands for only what another does.
class CubeStore {
public:
    /// Both must outlive it.
    CubeStore(const TransitionRelation& transitions, Budget& budget) : transitions_(transitions), budget_(budget) {}

    /// Nothing if a stored one covers it under some renaming. Drops those that it covers. Requires a normal one.
    std::optional<CubeId> add(Cube cube);
    std::size_t size() const { return cubes_.size(); }
    /// Null once it is dropped.
    const Cube* find(CubeId id) const { return cubes_[id] ? &*cubes_[id] : nullptr; }

private:
    using Locations = std::vector<std::pair<InstantiationId, LocationId>>;

    /// Those whose members are in the same locations.
    struct Bucket {
        Locations locations; ///< sorted
        std::uint64_t digest = 0;
        std::vector<CubeId> cubes = {};
    };

    bool covers(const Cube& general, const Cube& special);
    bool coversFrom(MemberId memberId, const Cube& general, const Cube& special);
    bool coversData(std::optional<MemberId> memberId, const Cube& general, const Cube& special) const;
    bool coversClocks(ClockIndex from, const Cube& general, const Cube& special) const;
    bool coversProcesses(const Cube& general, const Cube& special) const;
    Address imageOf(Address cell) const;

    const TransitionRelation& transitions_;
    Budget& budget_;
    std::deque<std::optional<Cube>> cubes_;
    std::vector<Bucket> buckets_;
    /// The renaming at hand, from the general cube to the special one.
    std::vector<MemberId> images_;
    std::vector<ClockIndex> clocks_;
    std::size_t tries_ = 0;
};

} // namespace slotwise
