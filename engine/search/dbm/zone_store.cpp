// Keeps, for each discrete state, the zones that no other includes. A few are a list, and many a tree of
// signatures. Signatures only choose the candidates; a zone is refused or dropped only after its bounds have been
// compared one by one.

#include "engine/search/dbm/zone_store.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <limits>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t longestList = 8;
constexpr std::size_t firstBlock = 1 << 12;
constexpr std::size_t largestBlock = 1 << 20;
constexpr std::size_t laneCount = std::tuple_size_v<decltype(Signature::lanes)>;
constexpr std::size_t mostPartnersTried = 16;
using LaneLimits = std::numeric_limits<Signature::Lane>;

} // namespace

ZoneStore::ZoneStore(std::int64_t largestConstant)
    : blur_(std::max(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(atMost(largestConstant + 1)))) -
                         LaneLimits::digits,
                     0)),
      most_(std::clamp<Bound>(atMost(largestConstant + 1) >> blur_, 127, LaneLimits::max()))
{}

// Each lane is the sum of the bounds that fall on it, which keeps their order.
Signature ZoneStore::signatureOf(std::size_t size, const auto& boundAt) const
{
    // An unbounded one counts as little more than the greatest constant, or it would drown the others of its lane.
    std::array<std::int32_t, laneCount> sums{};
    std::size_t count = 0;
    for (std::size_t left = 0; left < size; ++left)
        for (std::size_t right = 0; right < size; ++right)
            if (left != right)
                sums[count++ % laneCount] +=
                    static_cast<std::int32_t>(std::clamp<Bound>(boundAt(left, right) >> blur_, -most_, most_));
    const int spare = LaneLimits::digits - static_cast<int>(std::bit_width(static_cast<std::uint64_t>(most_)));
    const int shift =
        std::max(static_cast<int>(std::bit_width((std::max<std::size_t>(count, 1) - 1) / laneCount)) - spare, 0);
    Signature signature{};
    std::ranges::transform(sums, signature.lanes.begin(),
                           [shift](std::int32_t total) { return static_cast<Signature::Lane>(total >> shift); });
    return signature;
}

Signature ZoneStore::signatureOf(const Zone& zone) const
{
    return signatureOf(zone.size(), [&](std::size_t left, std::size_t right) { return zone.at(left, right); });
}

std::optional<ZoneId> ZoneStore::add(std::size_t index, NarrowZone zone, const Zone* whole)
{
    assert(!whole || whole->isCanonical()); // else inclusion would not show in the bounds
    if (zone.width > width_)
        widenAll(zone.width);
    if (zone.width < width_) {
        zone.load(widened_);
        zone = NarrowZone::of(widened_, width_, narrowed_);
    }
    dropped_.clear();
    if (index >= buckets_.size())
        buckets_.resize(index + 1);
    Bucket& bucket = buckets_[index];
    if (bucket.first == 0)
        usedBuckets_.push_back(static_cast<std::uint32_t>(index));
    if (!bucket.isTree)
        return addToList(bucket, zone);
    if (!whole)
        zone.load(widened_);
    const Signature signature = signatureOf(whole ? *whole : widened_);
    if (trees_.anyAbove(bucket.first, signature, [&](ZoneId old) { return compare(old, zone).firstIncludes; }))
        return std::nullopt;
    trees_.eraseBelow(bucket.first, signature, [&](ZoneId old) {
        if (compare(old, zone).secondIncludes)
            drop(old);
        return isDropped(old);
    });
    const ZoneId id = keep(zone);
    trees_.insert(bucket.first, id, signature);
    return id;
}

bool ZoneStore::includes(std::size_t index, const Zone& zone)
{
    const auto fits = [&](ZoneId other) {
        load(other, widened_);
        return widened_.includes(zone);
    };
    const Bucket bucket = index < buckets_.size() ? buckets_[index] : Bucket();
    if (bucket.isTree)
        return trees_.anyAbove(bucket.first, signatureOf(zone), fits);
    ZoneId other = bucket.first - 1U;
    while (other != none && !fits(other))
        other = zones_[other].next;
    return other != none;
}

std::optional<ZoneId> ZoneStore::partnerOf(std::size_t index, ZoneId id, const Zone& zone)
{
    std::optional<ZoneId> found;
    std::size_t tried = 0;
    const auto settles = [&](ZoneId other) {
        load(other, widened_);
        if (other == id || !zone.touches(widened_))
            return false;
        if (zone.unitesWith(widened_))
            found = other;
        return found || ++tried == mostPartnersTried;
    };
    const auto touching = [&](std::size_t left, std::size_t right) {
        return lessThan(-valueOf(zone.at(right, left)));
    };
    const Bucket bucket = buckets_[index];
    if (bucket.isTree)
        trees_.anyAbove(bucket.first, signatureOf(zone.size(), touching), settles);
    else
        for (ZoneId other = bucket.first - 1U; other != none && !settles(other);)
            other = zones_[other].next;
    return found;
}

std::optional<ZoneId> ZoneStore::addToList(Bucket& bucket, NarrowZone zone)
{
    ZoneId first = bucket.first - 1U;
    std::size_t length = 1;
    for (ZoneId* link = &first; *link != none;) {
        const auto [isIncluded, includes] = compare(*link, zone);
        if (isIncluded) // then it has included none
            return std::nullopt;
        if (includes)
            drop(std::exchange(*link, zones_[*link].next));
        else
            link = &zones_[*link].next;
        length += includes ? 0 : 1;
    }
    const ZoneId id = keep(zone);
    zones_[id].next = first;
    bucket.first = (id + 1) & (none >> 1);
    if (length > longestList)
        makeTree(bucket);
    return id;
}

void ZoneStore::makeTree(Bucket& bucket)
{
    const SignatureTrees::Root root = trees_.plant();
    Zone zone;
    for (ZoneId id = bucket.first - 1U; id != none; id = zones_[id].next) {
        load(id, zone);
        trees_.insert(root, id, signatureOf(zone));
    }
    bucket = {.first = root & (none >> 1), .isTree = true};
}

void ZoneStore::widenAll(std::uint32_t width)
{
    const std::vector<std::vector<std::byte>> old = std::exchange(blocks_, {});
    block_ = 0;
    freed_.clear();
    Zone zone;
    std::vector<std::byte> storage;
    for (ZoneId id = 0; id < zones_.size(); ++id) {
        if (!isDropped(id)) {
            load(id, zone);
            zones_[id].bounds = copyOf(NarrowZone::of(zone, width, storage));
        }
    }
    width_ = width;
}

ZoneId ZoneStore::keep(NarrowZone zone)
{
    if (zones_.size() + 1 >= none >> 1)
        throw std::bad_alloc();
    zones_.push_back({copyOf(zone), zone.size});
    return static_cast<ZoneId>(zones_.size() - 1);
}

void ZoneStore::drop(ZoneId id)
{
    freed_[zones_[id].size].push_back(std::exchange(zones_[id].bounds, nullptr));
    dropped_.push_back(id);
}

std::byte* ZoneStore::copyOf(NarrowZone zone)
{
    const std::size_t count = zone.bytes();
    if (zone.size >= freed_.size())
        freed_.resize(zone.size + 1);
    if (std::vector<std::byte*>& freed = freed_[zone.size]; !freed.empty()) {
        std::byte* reused = freed.back();
        freed.pop_back();
        std::copy_n(zone.bounds, count, reused);
        return reused;
    }
    while (block_ < blocks_.size() &&
           blocks_[block_].capacity() - blocks_[block_].size() < count + NarrowZone::slack)
        ++block_;
    if (block_ == blocks_.size())
        blocks_.emplace_back().reserve(std::max(
            count + NarrowZone::slack, std::min(firstBlock << std::min<std::size_t>(block_, 16), largestBlock)));
    std::vector<std::byte>& block = blocks_[block_];
    block.insert(block.end(), zone.bounds, zone.bounds + count);
    return &block[block.size() - count];
}

void ZoneStore::clear()
{
    zones_.clear();
    for (const std::size_t bucket : usedBuckets_)
        buckets_[bucket] = {};
    usedBuckets_.clear();
    trees_.clear();
    for (std::vector<std::byte>& block : blocks_)
        block.clear();
    block_ = 0;
    for (std::vector<std::byte*>& freed : freed_)
        freed.clear();
}

} // namespace slotwise
