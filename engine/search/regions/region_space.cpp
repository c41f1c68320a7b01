// The successors of a region state, computed on its packed form. Clock values in one region pass the same guards
// and have the same successors, so this is exact. That fails for a difference of clocks beyond their largest
// constants, so the truth of each diagonal constraint is a bit of the state: a delay keeps it, and a reset computes
// it anew.
//
// Global time has no bound here, where the paper has 2^(N+1). A state has only the rank of its fraction, and its
// integer part is the slot of the layer.
#include "engine/search/regions/region_space.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace slotwise {
namespace {

// A call to memmove costs more than the one or two words that most states have.
void copyState(PackedState from, std::span<Word> to)
{
    to[0] = from[0];
    if (from.size() > 1)
        std::ranges::copy(from, to.begin());
}

} // namespace

RegionSpace::RegionSpace(const Automaton& automaton)
    : automaton_(automaton), partners_(automaton), pool_(automaton.pool()), clocks_(automaton.clocks.size()),
      edgesFrom_(automaton.locations.size())
{
    automaton.forEachAtom([&](const ClockAtom& atom) {
        const auto beyond = static_cast<std::uint32_t>(2 * std::abs(atom.bound) + 1);
        for (const ClockId clock : {atom.clock, atom.minus.value_or(atom.clock)})
            clocks_[clock].beyond = std::max(clocks_[clock].beyond, beyond);
        if (atom.minus)
            diagonalAtoms_.push_back(atom);
    });
    std::ranges::sort(diagonalAtoms_);
    diagonalAtoms_.erase(std::ranges::unique(diagonalAtoms_).begin(), diagonalAtoms_.end());

    location_ = allocate(automaton.locations.size());
    timeRank_ = allocate(clocks_.size() + 1);
    for (ClockFields& clock : clocks_) {
        clock.code = allocate(clock.beyond);
        clock.rank = allocate(clocks_.size() + 1);
    }
    for (std::uint32_t i = 0; i < diagonalAtoms_.size(); ++i) {
        diagonalBits_.push_back(allocate(1));
        clocks_[diagonalAtoms_[i].clock].diagonals.push_back(i);
        clocks_[diagonalAtoms_[i].minus.value()].diagonals.push_back(i);
    }

    for (const TimedLocation& location : automaton.locations)
        invariants_.push_back(compile(location.invariant));
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        const TimedEdge& edge = automaton.edges[id];
        guards_.push_back(compile(edge.guard));
        edgesFrom_[automaton.isOutput(edge) ? *pool_ : edge.source].push_back(id);
    }
}

RegionSpace::Field RegionSpace::allocate(Word largest)
{
    const auto bits = static_cast<std::uint32_t>(std::bit_width(largest));
    if (usedBits_ + bits > std::numeric_limits<Word>::digits) {
        ++width_;
        usedBits_ = 0;
    }
    const Field field{static_cast<std::uint32_t>(width_ - 1), usedBits_, (Word{1} << bits) - 1};
    usedBits_ += bits;
    return field;
}

std::vector<RegionSpace::Test> RegionSpace::compile(const Constraint& constraint) const
{
    std::vector<Test> tests;
    for (const ClockAtom& atom : constraint) {
        if (atom.minus) {
            tests.push_back(
                {diagonalBits_[std::ranges::lower_bound(diagonalAtoms_, atom) - diagonalAtoms_.begin()], {1, 1}});
            continue;
        }
        tests.push_back({clocks_[atom.clock].code, slotsWhere(atom.relation, atom.bound)});
    }
    return tests;
}

bool RegionSpace::passes(PackedState state, const std::vector<Test>& tests)
{
    return std::ranges::all_of(tests,
                               [&](const Test& test) { return test.passing.contains(test.field.get(state)); });
}

StateList RegionSpace::initial() const
{
    StateList states(width_);
    for (const LocationId location : automaton_.startLocations()) {
        std::vector<Word> state(width_);
        location_.set(state, location);
        for (std::uint32_t i = 0; i < diagonalAtoms_.size(); ++i)
            updateDiagonal(state, i);
        if (isPool(location))
            putIntoPool(state);
        states.append(state);
    }
    return states;
}

/// A token that does not exist has no clocks, so they all count as beyond.
void RegionSpace::putIntoPool(std::span<Word> state) const
{
    const std::uint32_t timeRank = std::min(timeRank_.get(state), 1U);
    std::ranges::fill(state, 0);
    location_.set(state, *pool_);
    timeRank_.set(state, timeRank);
    for (const ClockFields& clock : clocks_)
        clock.code.set(state, clock.beyond);
}

RegionSpace::Delay RegionSpace::delay(PackedState from, std::span<Word> to) const
{
    copyState(from, to);
    const std::uint32_t timeRank = timeRank_.get(from);
    std::uint32_t topRank = timeRank;
    bool atInteger = timeRank == 0;   // some clock is
    bool newFraction = timeRank == 0; // and one of those will not be beyond its largest constant
    for (const ClockFields& clock : clocks_) {
        const std::uint32_t code = clock.code.get(from);
        topRank = std::max(topRank, clock.rank.get(from));
        atInteger |= code % 2 == 0;
        newFraction |= code % 2 == 0 && code + 1 < clock.beyond;
    }

    if (atInteger) { // those at an integer leave it, and take the smallest fraction
        const std::uint32_t shift = newFraction ? 1 : 0;
        timeRank_.set(to, timeRank + shift);
        for (const ClockFields& clock : clocks_) {
            const std::uint32_t code = clock.code.get(from) | 1;
            clock.code.set(to, code);
            clock.rank.set(to, code == clock.beyond ? 0 : clock.rank.get(from) + shift);
        }
    } else { // those with the largest fraction reach an integer
        timeRank_.set(to, timeRank == topRank ? 0 : timeRank);
        for (const ClockFields& clock : clocks_) {
            if (clock.rank.get(from) == topRank) {
                clock.code.set(to, clock.code.get(from) + 1);
                clock.rank.set(to, 0);
            }
        }
    }
    if (!passes(to, invariants_[location(from)]))
        return Delay::Blocked;
    const bool leavesOrReachesAnInstant = timeRank == 0 || timeRank_.get(to) == 0;
    return leavesOrReachesAnInstant ? Delay::NextSlot : Delay::WithinSlot;
}

bool RegionSpace::fire(PackedState from, EdgeId id, std::span<Word> to) const
{
    if (!passes(from, guards_[id]))
        return false;
    const TimedEdge& edge = automaton_.edges[id];
    copyState(from, to);
    if (pool_ && automaton_.isInput(edge)) {
        putIntoPool(to);
        return true;
    }
    location_.set(to, edge.target);
    for (const ClockId clock : edge.resets)
        reset(to, clocks_[clock]);
    for (const ClockId clock : edge.resets)
        for (const std::uint32_t diagonal : clocks_[clock].diagonals)
            updateDiagonal(to, diagonal);
    return passes(to, invariants_[edge.target]);
}

/// The ranks stay without gaps, so that a region has one packed form.
void RegionSpace::reset(std::span<Word> state, const ClockFields& clock) const
{
    const std::uint32_t freed = clock.rank.get(state);
    clock.code.set(state, 0);
    clock.rank.set(state, 0);
    const auto holdsFreed = [&](const ClockFields& other) { return other.rank.get(state) == freed; };
    if (freed == 0 || timeRank_.get(state) == freed || std::ranges::any_of(clocks_, holdsFreed))
        return;
    const auto closeGap = [&](const Field& rank) {
        if (rank.get(state) > freed)
            rank.set(state, rank.get(state) - 1);
    };
    closeGap(timeRank_);
    for (const ClockFields& other : clocks_)
        closeGap(other.rank);
}

// One of the two clocks is 0, and the other's largest constant covers the bound, so the codes decide exactly.
void RegionSpace::updateDiagonal(std::span<Word> state, std::uint32_t diagonal) const
{
    const ClockAtom& atom = diagonalAtoms_[diagonal];
    const auto code = [&](ClockId clock) { return static_cast<std::int32_t>(clocks_[clock].code.get(state)); };
    diagonalBits_[diagonal].set(
        state, holds(code(atom.clock) - code(atom.minus.value()), atom.relation, 2 * atom.bound) ? 1 : 0);
}

Region RegionSpace::unpack(PackedState state) const
{
    Region region{location(state)};
    for (const ClockFields& clock : clocks_) {
        const std::uint32_t code = clock.code.get(state);
        region.clocks.push_back({static_cast<Constant>(code / 2), code == clock.beyond, clock.rank.get(state)});
    }
    region.clocks.push_back({0, false, timeRank_.get(state)});
    for (std::size_t i = 0; i < diagonalAtoms_.size(); ++i)
        region.diagonals.emplace_back(diagonalAtoms_[i], diagonalBits_[i].get(state) != 0);
    return region;
}

} // namespace slotwise
