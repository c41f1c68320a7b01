// Symmetry reduction: puts the interchangeable processes of a state in order, by location, then by data, and then
// by what the zone says of their clocks. The sorted state is a renaming of the other, and neither the code nor the
// target can tell those processes apart, so both reach the target or neither does. The order need not be canonical:
// where two renamings sort differently, the search only keeps a state more.

#include "engine/search/fixed_size/symmetry.h"

#include <numeric>
#include <utility>

namespace slotwise {

Symmetry::Symmetry(const CompiledNetwork& network, bool reduces)
    : network_(network), population_(network.population()), isSorted_(population_.size()),
      heldBy_(population_.size())
{
    for (InstantiationId id = 0; id < population_.sizes().size() && reduces; ++id) {
        Group group;
        for (ProcessId process = population_.firstOf(id); process < population_.firstOf(id + 1); ++process)
            if (!network.isNamed(process))
                group.members.push_back(process);
        if (group.members.size() < 2)
            continue;
        const Storage& own = population_.codeOf(group.members[0]).own;
        for (Address offset = 0; offset < own.size(); ++offset)
            if (own.cells[offset].isData())
                (own.cells[offset].kind == Type::Kind::Process ? group.pointers : group.data).push_back(offset);
        for (const ProcessId process : group.members)
            isSorted_[process] = true;
        groups_.push_back(std::move(group));
    }
    for (Address cell = 0; cell < population_.cellCount() && !groups_.empty(); ++cell) {
        if (!population_.cellAt(cell).isData() || population_.cellAt(cell).kind != Type::Kind::Process)
            continue;
        const auto owner = population_.ownerOf(cell);
        const bool moves = owner && isSorted_[*owner];
        pointers_.push_back(cell);
        pointerKeys_.push_back(moves ? 1 + static_cast<std::uint64_t>(cell - population_.baseOf(*owner))
                                     : std::uint64_t{maxStateCells} << std::min<std::size_t>(pointers_.size(), 24));
    }
}

void Symmetry::findHolders(const SymbolicState& state)
{
    if (pointers_.empty())
        return;
    std::ranges::fill(heldBy_, 0);
    for (std::size_t i = 0; i < pointers_.size(); ++i)
        if (const Datum held = state.cells[pointers_[i]]; held != 0)
            heldBy_[held - 1] += pointerKeys_[i];
}

std::strong_ordering Symmetry::compareData(const SymbolicState& state, const Group& group, ProcessId a,
                                           ProcessId b) const
{
    const Datum* cells = state.cells.data();
    if (const auto order = std::pair(cells[network_.locationOf(a)], heldBy_[a]) <=>
                           std::pair(cells[network_.locationOf(b)], heldBy_[b]);
        order != 0)
        return order;
    for (const Address offset : group.data)
        if (const auto order = cells[population_.baseOf(a) + offset] <=> cells[population_.baseOf(b) + offset];
            order != 0)
            return order;
    // The number of a process that may move says nothing, but where it is does.
    const auto seenFrom = [&](ProcessId owner, Address offset) {
        const Datum held = cells[population_.baseOf(owner) + offset];
        if (held == 0 || !isSorted_[held - 1])
            return held;
        const auto process = static_cast<ProcessId>(held - 1);
        return process == owner ? -1 : -2 - cells[network_.locationOf(process)];
    };
    for (const Address offset : group.pointers)
        if (const auto order = seenFrom(a, offset) <=> seenFrom(b, offset); order != 0)
            return order;
    return std::strong_ordering::equal;
}

void Symmetry::sort(SymbolicState& state)
{
    if (groups_.empty())
        return;
    findHolders(state);
    order_.resize(population_.size());
    std::iota(order_.begin(), order_.end(), 0);
    bool hasKeys = false;
    bool moved = false;
    for (const Group& group : groups_) {
        const auto isBefore = [&](ProcessId a, ProcessId b) {
            if (const std::strong_ordering order = compareData(state, group, a, b); order != 0)
                return order < 0;
            const ClockIndex count = state.firsts[a + 1] - state.firsts[a];
            if (count > 0 && !std::exchange(hasKeys, true))
                keys_.beginWith(state.zone);
            return count > 0 && keys_.isBefore(state.firsts[a], state.firsts[b], count);
        };
        const std::vector<ProcessId>& places = group.members;
        for (std::size_t i = 1; i < places.size(); ++i) { // they are nearly in order already
            for (std::size_t j = i; j > 0 && isBefore(order_[places[j]], order_[places[j - 1]]); --j) {
                std::swap(order_[places[j - 1]], order_[places[j]]);
                moved = true;
            }
        }
    }
    if (moved)
        permute(state);
}

void Symmetry::permute(SymbolicState& state)
{
    std::swap(state.cells, scratch_.cells);
    std::swap(state.clocks, scratch_.clocks);
    std::swap(state.firsts, scratch_.firsts);
    std::swap(state.origins, scratch_.origins);
    state.cells = scratch_.cells;
    state.origins = scratch_.origins;
    state.clocks.assign(scratch_.clocks.begin(), scratch_.clocks.begin() + scratch_.firsts[0]);
    state.firsts.clear();
    sources_.resize(scratch_.firsts[0]);
    std::iota(sources_.begin(), sources_.end(), 0);
    renamed_.resize(order_.size() + 1);
    for (ProcessId process = 0; process < order_.size(); ++process) {
        const ProcessId old = order_[process];
        const Address shift = population_.baseOf(process) - population_.baseOf(old);
        renamed_[old + 1] = static_cast<Datum>(process + 1);
        state.firsts.push_back(static_cast<ClockIndex>(sources_.size()));
        for (ClockIndex index = scratch_.firsts[old]; index < scratch_.firsts[old + 1]; ++index) {
            state.indices[state.clocks.emplace_back(scratch_.clocks[index] + shift)] =
                static_cast<ClockIndex>(sources_.size());
            sources_.push_back(index);
        }
        if (old == process)
            continue;
        std::copy_n(scratch_.cells.begin() + population_.baseOf(old), population_.codeOf(old).own.size(),
                    state.cells.begin() + population_.baseOf(process));
        state.cells[network_.locationOf(process)] = scratch_.cells[network_.locationOf(old)];
        if (!state.origins.empty())
            state.origins[process] = scratch_.origins[old];
    }
    state.firsts.push_back(static_cast<ClockIndex>(sources_.size()));
    for (const Address pointer : pointers_)
        state.cells[pointer] = renamed_[state.cells[pointer]];
    scratch_.zone.gather(state.zone, sources_);
    std::swap(scratch_.zone, state.zone);
}

void Symmetry::findTwins(const SymbolicState& state, std::vector<ProcessId>& twins)
{
    twins.resize(population_.size());
    std::iota(twins.begin(), twins.end(), 0);
    findHolders(state);
    for (const Group& group : groups_) {
        for (std::size_t i = 1; i < group.members.size(); ++i) {
            const ProcessId a = group.members[i - 1];
            const ProcessId b = group.members[i];
            const auto agree = [&](Address offset) {
                return state.cells[population_.baseOf(a) + offset] == state.cells[population_.baseOf(b) + offset];
            };
            if (heldBy_[a] == 0 && compareData(state, group, a, b) == 0 &&
                std::ranges::all_of(group.pointers, agree) &&
                isSymmetric(state.zone, state.firsts[a], state.firsts[b], state.firsts[a + 1] - state.firsts[a]))
                twins[b] = a;
        }
    }
}

} // namespace slotwise
