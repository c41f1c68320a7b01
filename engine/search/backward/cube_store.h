#pragma once

#include "engine/search/backward/cube.h"

#include <deque>

namespace slotwise {

/// Counts the cubes that have been stored, from 0.
using CubeId = std::uint32_t;

/// The cubes that the search has found. One *covers* another if it holds all of that one's configurations.
class CubeStore {
public:
    /// Both must outlive it.
    CubeStore(const TransitionRelation& transitions, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), budget_(budget)
    {}

    /// Stores the cube and drops those that it covers, unless a stored one covers it. So the union only grows. A
    /// cube that is not normal may miss its cover. Throws Interrupted, and is of no use then.
    std::optional<CubeId> add(Cube cube);
    /// With those that have been dropped.
    std::size_t size() const { return cubes_.size(); }
    /// Null once it is dropped. Requires an id below size().
    const Cube* find(CubeId id) const { return cubes_[id] ? &*cubes_[id] : nullptr; }

private:
    /// The cubes whose members have the same types and locations.
    struct Bucket {
        std::vector<std::pair<InstantiationId, LocationId>> places; ///< a sorted multiset
        std::uint64_t digest = 0;                                   ///< a bit for each of them
        std::vector<CubeId> cubes = {};

        /// Only then can a cube of this bucket cover one of the other.
        bool liesWithin(const Bucket& other) const
        {
            return (digest & ~other.digest) == 0 && std::ranges::includes(other.places, places);
        }
    };

    static Bucket emptyBucketFor(const Cube& cube);
    bool isCovered(const Cube& cube, const Bucket& own);
    void dropThoseCoveredBy(const Cube& cube, Bucket& bucket);

    /// Requires that the bucket of `general` lies within that of `special`.
    bool covers(const Cube& general, const Cube& special);
    bool extendRenaming(const Cube& general, const Cube& special);
    bool coversData(std::optional<MemberId> owner, const Cube& general, const Cube& special) const;
    bool coversClocks(ClockIndex from, const Cube& general, const Cube& special) const;
    bool coversProcessCells(const Cube& general, const Cube& special) const;
    Address imageOf(Address cell) const;

    const TransitionRelation& transitions_;
    const CellMap& map_;
    Budget& budget_;
    std::deque<std::optional<Cube>> cubes_;
    std::vector<Bucket> buckets_;

    // The renaming at hand: what the first members and clocks of the general cube are in the special one.
    std::vector<MemberId> images_;
    std::vector<ClockIndex> clockImages_;
    std::size_t tries_ = 0;
};

} // namespace slotwise
