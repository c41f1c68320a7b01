#pragma once

#include "engine/dbm/zone.h"

#include <map>
#include <memory>

namespace slotwise {

using ZoneId = std::uint32_t;

/// The zones that a search has seen, in buckets of one discrete state each. No zone in a bucket includes another.
class ZoneStore {
public:
    /// Signatures are made for bounds up to `largestConstant`; beyond, they only filter less.
    explicit ZoneStore(std::int64_t largestConstant);

    /// Returns nothing if a zone in the bucket includes `zone`. Else it drops those that `zone` includes. Ids count
    /// up from 0, and all zones of one bucket have one size.
    std::optional<ZoneId> add(std::size_t bucket, const Zone& zone);
    bool isDropped(ZoneId id) const { return zones_[id].bounds == nullptr; }
    void load(ZoneId id, Zone& into) const { into.assign(zones_[id].bounds, zones_[id].size); }

    /// Keeps the memory for the next use.
    void clear();

private:
    struct Stored {
        Bound* bounds = nullptr;
        std::size_t size = 0;
    };

    /// A node of a bucket's k-d tree over the signatures. Inclusion is then a search of one corner of the space.
    struct Cell {
        Signature least = {};
        Signature most = {};
        std::uint32_t children = 0; ///< the first of two; 0 in a leaf
        std::uint32_t lane = 0;
        std::int8_t pivot = 0; ///< signatures above it in `lane` are in the second child
        std::size_t splitAt = 0;
        std::vector<Signature> signatures = {};
        std::vector<ZoneId> ids = {};
    };

    Signature signatureOf(const Zone& zone) const;
    bool isIncluded(std::uint32_t root, const Zone& zone, const Signature& signature);
    void dropIncluded(std::uint32_t root, const Zone& zone, const Signature& signature);
    void insert(std::uint32_t cell, ZoneId id, const Signature& signature);
    void split(std::uint32_t cell);
    std::uint32_t newCell();
    Bound* allocate(std::size_t count);

    int blur_;
    std::vector<Stored> zones_;
    std::vector<std::uint32_t> roots_; ///< by bucket; 0 for none
    std::vector<std::size_t> usedBuckets_;
    std::vector<Cell> cells_{1};
    std::uint32_t cellsInUse_ = 1;
    std::vector<std::uint32_t> toVisit_;
    std::vector<std::vector<Bound>> blocks_; ///< filled up to their capacity, and never moved
    std::size_t block_ = 0;
    std::map<std::size_t, std::vector<Bound*>> freed_; ///< by length
};

} // namespace slotwise
