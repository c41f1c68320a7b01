// An index for inclusion among many zones. If one zone includes another, no lane of its signature is less. Each
// cell of the tree knows the least and the most of each lane below it, so a cell that cannot hold a match is
// skipped. The index only filters: the caller compares the zones themselves.

#include "engine/search/dbm/signature_trees.h"

#include <algorithm>
#include <limits>

namespace slotwise {
namespace {

constexpr std::size_t leafSize = 48;
constexpr std::size_t sampleSize = 16;

} // namespace

/// Nothing if a sample of them are all alike.
std::optional<std::uint32_t> SignatureTrees::laneThatVariesMost(std::span<const Entry> entries) const
{
    constexpr std::size_t lanes = std::tuple_size_v<decltype(Signature::lanes)>;
    std::array<std::int64_t, lanes> totals{};
    std::array<std::int64_t, lanes> variances{};
    std::int64_t count = 0;
    for (std::size_t i = 0; i < entries.size(); i += 1 + entries.size() / sampleSize, ++count) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::int64_t value = looseSignatures_[entries[i].place].lanes[lane];
            totals[lane] += value;
            variances[lane] += value * value;
        }
    }
    for (std::size_t lane = 0; lane < lanes; ++lane)
        variances[lane] = variances[lane] * count - totals[lane] * totals[lane];
    const auto* widest = std::ranges::max_element(variances);
    return *widest > 0 ? std::optional(static_cast<std::uint32_t>(widest - variances.begin())) : std::nullopt;
}

void SignatureTrees::Cell::cover(const Signature& signature)
{
    for (std::size_t i = 0; i < signature.lanes.size(); ++i) {
        least.lanes[i] = std::min(least.lanes[i], signature.lanes[i]);
        most.lanes[i] = std::max(most.lanes[i], signature.lanes[i]);
    }
}

// A tick beside a time-out brings its zones in order, which would make the tree a list. So a cell that has doubled,
// and leans to one side, is built anew.
void SignatureTrees::insert(Root root, Id id, const Signature& signature)
{
    Root leaning = 0;
    for (Root index = root; index != 0;) {
        Cell& cell = cells_[index];
        cell.cover(signature);
        ++cell.entered;
        const Root child = cell.children[cell.sideOf(signature)];
        if (leaning == 0 && cell.entered >= cell.buildFrom &&
            (child == 0 || 8 * cells_[child].entered > 7 * cell.entered))
            leaning = index;
        if (child == 0) {
            cell.signatures.push_back(signature);
            cell.ids.push_back(id);
            cell.entered = cell.ids.size();
            leaning = leaning == index && cell.entered < cell.buildFrom ? 0 : leaning;
        }
        index = child;
    }
    if (leaning != 0)
        rebuild(leaning);
}

void SignatureTrees::rebuild(Root index)
{
    looseSignatures_.clear();
    looseIds_.clear();
    for (toVisit_.assign(1, index); !toVisit_.empty();) {
        const Root at = toVisit_.back();
        toVisit_.pop_back();
        const Cell& cell = cells_[at];
        looseSignatures_.insert(looseSignatures_.end(), cell.signatures.begin(), cell.signatures.end());
        looseIds_.insert(looseIds_.end(), cell.ids.begin(), cell.ids.end());
        if (cell.children[0] != 0)
            toVisit_.insert(toVisit_.end(), cell.children.begin(), cell.children.end());
        if (at != index)
            freed_.push_back(at);
    }
    std::vector<Entry> entries(looseIds_.size());
    for (std::uint32_t i = 0; i < entries.size(); ++i)
        entries[i].place = i;
    empty(index);
    build(index, entries);
}

/// At the median of one lane.
void SignatureTrees::build(Root index, std::span<Entry> entries)
{
    Cell& cell = cells_[index];
    cell.entered = entries.size();
    cell.buildFrom = entries.size() < leafSize ? leafSize : 2 * entries.size();
    const std::optional<std::uint32_t> lane =
        entries.size() < leafSize ? std::nullopt : laneThatVariesMost(entries);
    if (!lane) {
        for (const Entry entry : entries) {
            cell.cover(cell.signatures.emplace_back(looseSignatures_[entry.place]));
            cell.ids.push_back(looseIds_[entry.place]);
        }
        return;
    }
    for (Entry& entry : entries)
        entry.key = looseSignatures_[entry.place].lanes[*lane];
    const auto middle = entries.begin() + std::ssize(entries) / 2;
    std::ranges::nth_element(entries, middle, {}, &Entry::key);
    cell.lane = *lane;
    cell.pivot =
        std::min(middle->key, static_cast<Signature::Lane>(std::ranges::max(entries, {}, &Entry::key).key - 1));
    const std::size_t above =
        std::ranges::partition(entries, [&](Entry entry) { return entry.key <= cell.pivot; }).size();
    cell.signatures.shrink_to_fit();
    const std::array children{newCell(), newCell()};
    cells_[index].children = children;
    build(children[0], entries.first(entries.size() - above));
    build(children[1], entries.last(above));
    for (const Root child : children) {
        cells_[index].cover(cells_[child].least);
        cells_[index].cover(cells_[child].most);
    }
}

SignatureTrees::Root SignatureTrees::newCell()
{
    const Root index = freed_.empty() ? cellsInUse_++ : freed_.back();
    if (!freed_.empty())
        freed_.pop_back();
    if (index == cells_.size())
        cells_.emplace_back();
    empty(index);
    return index;
}

void SignatureTrees::empty(Root index)
{
    Cell& cell = cells_[index];
    cell.least.lanes.fill(std::numeric_limits<Signature::Lane>::max());
    cell.most.lanes.fill(std::numeric_limits<Signature::Lane>::min());
    cell.children = {};
    cell.entered = 0;
    cell.buildFrom = leafSize;
    cell.signatures.clear();
    cell.ids.clear();
}

void SignatureTrees::clear()
{
    cellsInUse_ = 1;
    freed_.clear();
}

} // namespace slotwise
