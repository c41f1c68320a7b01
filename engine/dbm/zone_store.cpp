#include "engine/dbm/zone_store.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t leafSize = 48;
constexpr std::size_t longestList = 8;
constexpr std::size_t firstBlock = 1 << 12;
constexpr std::size_t largestBlock = 1 << 20;
constexpr std::size_t laneCount = sizeof(Signature);

} // namespace

ZoneStore::ZoneStore(std::int64_t largestConstant)
    : blur_(std::max(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(atMost(largestConstant + 1)))) - 7,
                     0))
{}

// Each lane is the mean of the bounds that fall on it, which keeps their order.
Signature ZoneStore::signatureOf(const Zone& zone) const
{
    std::array<std::int32_t, laneCount> sums{};
    std::size_t count = 0;
    for (std::size_t left = 0; left < zone.size(); ++left)
        for (std::size_t right = 0; right < zone.size(); ++right)
            if (left != right)
                sums[count++ % laneCount] +=
                    static_cast<std::int32_t>(std::clamp<Bound>(zone.at(left, right) >> blur_, -128, 127));
    const auto shift = static_cast<int>(std::bit_width((std::max<std::size_t>(count, 1) - 1) / laneCount));
    Signature signature{};
    std::ranges::transform(sums, signature.lanes.begin(),
                           [shift](std::int32_t total) { return static_cast<std::int8_t>(total >> shift); });
    return signature;
}

std::optional<ZoneId> ZoneStore::add(std::size_t index, NarrowZone zone, const Zone* whole)
{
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
    if (isIncluded(bucket.first, zone, signature))
        return std::nullopt;
    dropIncluded(bucket.first, zone, signature);
    const ZoneId id = keep(zone);
    insert(bucket.first, id, signature);
    return id;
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
    const std::uint32_t root = newCell();
    Zone zone;
    for (ZoneId id = bucket.first - 1U; id != none; id = zones_[id].next) {
        load(id, zone);
        insert(root, id, signatureOf(zone));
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

bool ZoneStore::isIncluded(std::uint32_t root, NarrowZone zone, const Signature& signature)
{
    const Kernels& kernels = fastestKernels;
    for (toVisit_.assign(1, root); !toVisit_.empty();) {
        const Cell& cell = cells_[toVisit_.back()];
        toVisit_.pop_back();
        if (kernels.lastAbove(&cell.most, 1, signature) == 0)
            continue;
        if (cell.children != 0) { // the zone's own side first
            const std::uint32_t side = signature.lanes[cell.lane] > cell.pivot ? 1 : 0;
            toVisit_.insert(toVisit_.end(), {cell.children + 1 - side, cell.children + side});
        }
        for (std::size_t i = kernels.lastAbove(cell.signatures.data(), cell.ids.size(), signature); i > 0;
             i = kernels.lastAbove(cell.signatures.data(), i - 1, signature))
            if (compare(cell.ids[i - 1], zone).firstIncludes)
                return true;
    }
    return false;
}

void ZoneStore::dropIncluded(std::uint32_t root, NarrowZone zone, const Signature& signature)
{
    const Kernels& kernels = fastestKernels;
    for (toVisit_.assign(1, root); !toVisit_.empty();) {
        Cell& cell = cells_[toVisit_.back()];
        toVisit_.pop_back();
        if (kernels.lastBelow(&cell.least, 1, signature) == 0)
            continue;
        if (cell.children != 0)
            toVisit_.insert(toVisit_.end(), {cell.children, cell.children + 1});
        for (std::size_t i = kernels.lastBelow(cell.signatures.data(), cell.ids.size(), signature); i > 0;
             i = kernels.lastBelow(cell.signatures.data(), i - 1, signature)) {
            if (!compare(cell.ids[i - 1], zone).secondIncludes)
                continue;
            drop(cell.ids[i - 1]);
            cell.signatures[i - 1] = cell.signatures.back();
            cell.ids[i - 1] = cell.ids.back();
            cell.signatures.pop_back();
            cell.ids.pop_back();
        }
    }
}

void ZoneStore::insert(std::uint32_t index, ZoneId id, const Signature& signature)
{
    for (;;) {
        Cell& cell = cells_[index];
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            cell.least.lanes[lane] = std::min(cell.least.lanes[lane], signature.lanes[lane]);
            cell.most.lanes[lane] = std::max(cell.most.lanes[lane], signature.lanes[lane]);
        }
        if (cell.children == 0) {
            cell.signatures.push_back(signature);
            cell.ids.push_back(id);
            if (cell.ids.size() >= cell.splitAt)
                split(index);
            return;
        }
        index = cell.children + (signature.lanes[cell.lane] > cell.pivot ? 1 : 0);
    }
}

/// At the mean of the lane that varies most.
void ZoneStore::split(std::uint32_t index)
{
    const auto count = std::ssize(cells_[index].ids);
    std::int64_t widest = 0;
    for (std::uint32_t lane = 0; lane < laneCount; ++lane) {
        std::int64_t total = 0;
        std::int64_t squares = 0;
        for (const Signature& signature : cells_[index].signatures) {
            const std::int64_t value = signature.lanes[lane] + 128;
            total += value;
            squares += value * value;
        }
        if (const std::int64_t variance = squares * count - total * total; variance > widest) {
            widest = variance;
            cells_[index].lane = lane;
            cells_[index].pivot = static_cast<std::int8_t>(total / count - 128);
        }
    }
    if (widest == 0) { // the signatures cannot tell these zones apart
        cells_[index].splitAt *= 2;
        return;
    }
    const std::vector<Signature> signatures = std::exchange(cells_[index].signatures, {});
    const std::vector<ZoneId> ids = std::exchange(cells_[index].ids, {});
    const std::uint32_t children = newCell();
    newCell();
    cells_[index].children = children;
    for (std::size_t i = 0; i < ids.size(); ++i)
        insert(index, ids[i], signatures[i]);
}

std::uint32_t ZoneStore::newCell()
{
    if (cellsInUse_ == cells_.size())
        cells_.emplace_back();
    Cell& cell = cells_[cellsInUse_];
    cell.least.lanes.fill(std::numeric_limits<std::int8_t>::max());
    cell.most.lanes.fill(std::numeric_limits<std::int8_t>::min());
    cell.children = 0;
    cell.splitAt = leafSize;
    cell.signatures.clear();
    cell.ids.clear();
    return cellsInUse_++;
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
    cellsInUse_ = 1;
    for (std::vector<std::byte>& block : blocks_)
        block.clear();
    block_ = 0;
    for (std::vector<std::byte*>& freed : freed_)
        freed.clear();
}

} // namespace slotwise
