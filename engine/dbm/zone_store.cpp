#include "engine/dbm/zone_store.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t leafSize = 48;
constexpr std::size_t firstBlock = 1 << 10;
constexpr std::size_t largestBlock = 1 << 18;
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

std::optional<ZoneId> ZoneStore::add(std::size_t bucket, const Zone& zone)
{
    const Signature signature = signatureOf(zone);
    if (bucket >= roots_.size())
        roots_.resize(bucket + 1);
    if (roots_[bucket] == 0) {
        roots_[bucket] = newCell();
        usedBuckets_.push_back(bucket);
    } else if (isIncluded(roots_[bucket], zone, signature)) {
        return std::nullopt;
    } else {
        dropIncluded(roots_[bucket], zone, signature);
    }
    if (zones_.size() == std::numeric_limits<ZoneId>::max())
        throw std::bad_alloc();
    const auto id = static_cast<ZoneId>(zones_.size());
    zones_.push_back({allocate(zone.bounds().size()), zone.size()});
    std::ranges::copy(zone.bounds(), zones_.back().bounds);
    insert(roots_[bucket], id, signature);
    return id;
}

bool ZoneStore::isIncluded(std::uint32_t root, const Zone& zone, const Signature& signature)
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
            if (kernels.includes(zones_[cell.ids[i - 1]].bounds, zone.bounds().data(), zone.bounds().size()))
                return true;
    }
    return false;
}

void ZoneStore::dropIncluded(std::uint32_t root, const Zone& zone, const Signature& signature)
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
            Bound*& bounds = zones_[cell.ids[i - 1]].bounds;
            if (!kernels.includes(zone.bounds().data(), bounds, zone.bounds().size()))
                continue;
            freed_[zone.bounds().size()].push_back(std::exchange(bounds, nullptr));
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

Bound* ZoneStore::allocate(std::size_t count)
{
    if (std::vector<Bound*>& freed = freed_[count]; !freed.empty()) {
        Bound* reused = freed.back();
        freed.pop_back();
        return reused;
    }
    while (block_ < blocks_.size() && blocks_[block_].capacity() - blocks_[block_].size() < count)
        ++block_;
    if (block_ == blocks_.size())
        blocks_.emplace_back().reserve(
            std::max(count, std::min(firstBlock << std::min<std::size_t>(block_, 16), largestBlock)));
    std::vector<Bound>& block = blocks_[block_];
    block.resize(block.size() + count);
    return &block[block.size() - count];
}

void ZoneStore::clear()
{
    zones_.clear();
    for (const std::size_t bucket : usedBuckets_)
        roots_[bucket] = 0;
    usedBuckets_.clear();
    cellsInUse_ = 1;
    for (std::vector<Bound>& block : blocks_)
        block.clear();
    block_ = 0;
    for (auto& [length, freed] : freed_)
        freed.clear();
}

} // namespace slotwise
