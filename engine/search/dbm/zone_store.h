#pragma once

#include "engine/search/dbm/narrow_zone.h"
#include "engine/search/dbm/signature_trees.h"

#include <limits>

namespace slotwise {

using ZoneId = std::uint32_t;

/// The zones that a search has seen, in buckets of one discrete state each. No zone in a bucket includes another.
/// Bounds are kept in as few bytes as the greatest so far needs.
class ZoneStore {
public:
    /// Signatures are made for bounds up to `largestConstant`; beyond, they only filter less.
    explicit ZoneStore(std::int64_t largestConstant);

    /// Returns nothing if a zone in the bucket includes `zone`. Else it drops those that `zone` includes. Ids count
    /// up from 0, and all zones of one bucket have one size.
    std::optional<ZoneId> add(std::size_t bucket, const Zone& zone)
    {
        return add(bucket, NarrowZone::of(zone, width_, narrowed_), &zone);
    }
    /// `whole` is the same zone, if that is at hand.
    std::optional<ZoneId> add(std::size_t bucket, NarrowZone zone, const Zone* whole = nullptr);
    /// Whether a zone in the bucket includes it.
    bool includes(std::size_t bucket, const Zone& zone);
    /// Another zone of the bucket whose union with `zone` is convex, if one is soon found. `zone` is the stored
    /// `id`.
    std::optional<ZoneId> partnerOf(std::size_t bucket, ZoneId id, const Zone& zone);
    std::uint32_t width() const { return width_; }
    /// Valid until the next is added.
    NarrowZone operator[](ZoneId id) const { return {zones_[id].bounds, zones_[id].size, width_}; }
    bool isDropped(ZoneId id) const { return zones_[id].bounds == nullptr; }
    void load(ZoneId id, Zone& into) const { (*this)[id].load(into); }
    /// By the last zone that was added.
    std::span<const ZoneId> dropped() const { return dropped_; }

    /// Keeps the memory for the next use.
    void clear();

private:
    static constexpr ZoneId none = std::numeric_limits<ZoneId>::max();

    struct Stored {
        std::byte* bounds = nullptr;
        std::uint32_t size = 0;
        ZoneId next = none; ///< in a bucket that is a list
    };
    /// Most have a zone or two, and are lists.
    struct Bucket {
        std::uint32_t first : 31 = 0; ///< one more than the id of the first zone, or the root's cell
        bool isTree : 1 = false;
    };

    Signature signatureOf(std::size_t size, const auto& boundAt) const;
    Signature signatureOf(const Zone& zone) const;
    Inclusions compare(ZoneId id, NarrowZone zone) const
    {
        return fastestKernels.byWidth[width_].compare(zones_[id].bounds, zone.bounds, zone.bytes());
    }
    std::optional<ZoneId> addToList(Bucket& bucket, NarrowZone zone);
    void widenAll(std::uint32_t width);
    ZoneId keep(NarrowZone zone);
    void drop(ZoneId id);
    void makeTree(Bucket& bucket);
    std::byte* copyOf(NarrowZone zone);

    int blur_;
    Bound most_; ///< of a blurred bound
    std::vector<Stored> zones_;
    std::uint32_t width_ = 0;
    std::vector<std::byte> narrowed_;
    Zone widened_;
    std::vector<ZoneId> dropped_;
    std::vector<Bucket> buckets_;
    std::vector<std::uint32_t> usedBuckets_;
    SignatureTrees trees_;
    std::vector<std::vector<std::byte>> blocks_; ///< filled up to their capacity, and never moved
    std::size_t block_ = 0;
    std::vector<std::vector<std::byte*>> freed_; ///< by size
};

} // namespace slotwise
