// A search over zones keeps a clock as exactly as the comparisons ahead of it demand. So a comparison that always
// holds, or one behind an edge that can never be taken, costs states for nothing. This removes both. An edge that
// is dead keeps its number, as a loop whose guard is false.

#include "engine/transform/simplified_general.h"

#include "engine/model/time/slot.h"
#include "engine/transform/diagonal_free.h"

#include <absl/container/inlined_vector.h>

namespace slotwise {
namespace {

constexpr SlotRange allClockValues{0, endOfTime};

bool alwaysHolds(const ClockAtom& atom)
{
    return !atom.minus && slotsWhere(atom.relation, atom.bound) == allClockValues;
}

/// Whether its guard and the invariants at its ends leave some clock no value. Diagonals are not looked at.
bool isDead(const TimedEdge& edge, const Automaton& automaton)
{
    absl::InlinedVector<SlotRange, 8> values(automaton.clocks.size(), allClockValues);
    const auto leavesNoValue = [&](const ClockAtom& atom) {
        if (atom.minus)
            return false;
        values[atom.clock] = values[atom.clock] & slotsWhere(atom.relation, atom.bound);
        return values[atom.clock].empty();
    };
    if (std::ranges::any_of(edge.guard, leavesNoValue) ||
        std::ranges::any_of(automaton.locations[edge.source].invariant, leavesNoValue))
        return true;
    for (const ClockId clock : edge.resets)
        values[clock] = {0, 0};
    return std::ranges::any_of(automaton.locations[edge.target].invariant, leavesNoValue);
}

} // namespace

Model asSimplifiedGeneral(Automaton automaton, Budget& budget)
{
    std::vector<EdgeId> dead;
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        TimedEdge& edge = automaton.edges[id];
        std::erase_if(edge.guard, alwaysHolds);
        if (!isDead(edge, automaton))
            continue;
        dead.push_back(id);
        edge.target = edge.source;
        edge.guard.clear();
        edge.resets.clear();
        edge.needs.clear();
    }
    Model network = asDiagonalFreeGeneral(std::move(automaton), budget);
    for (const EdgeId id : dead)
        network.program.instantiations[0].edges[id].guard = {.data = Term::number(0)};
    return network;
}

} // namespace slotwise
