// A search over zones keeps a clock as exactly as the comparisons ahead of it demand. So a comparison that always
// holds, or one behind an edge that is never taken, costs states for nothing. This removes the former, and those
// edges that one pass over the graph shows to be dead. It follows which diagonals may be true in each location, and
// takes all else to be possible, so it keeps every edge that a computation takes. An edge that is dead keeps its
// number, as a loop whose guard is false.

#include "engine/transform/simplified_general.h"

#include "engine/transform/diagonal_free.h"
#include "engine/transform/edge_effects.h"

namespace slotwise {
namespace {

bool alwaysHolds(const ClockAtom& atom)
{
    return !atom.minus && slotsWhere(atom.relation, atom.bound) == allClockValues;
}

/// Whether its guard and the invariants at its ends leave some clock no value. Diagonals are not looked at.
bool contradictsItself(const TimedEdge& edge, const Automaton& automaton)
{
    const auto hasNoValue = [&](const ClockAtom& atom) {
        return valuesBefore(automaton, edge, atom.clock).empty();
    };
    const auto failsAfterwards = [&](const ClockAtom& atom) {
        return !atom.minus && (edge.resetsClock(atom.clock) ? !holdsAtZero({atom}) : hasNoValue(atom));
    };
    return std::ranges::any_of(edge.guard, hasNoValue) ||
           std::ranges::any_of(automaton.locations[edge.target].invariant, failsAfterwards);
}

bool mayHoldAfter(const Automaton& automaton, const TimedEdge& edge, const ClockAtom& diagonal, bool mayHoldBefore)
{
    if (!resetsEither(edge, diagonal))
        return mayHoldBefore;
    const std::optional<OtherClock> other = otherClockOf(automaton, edge, diagonal);
    return other ? !other->values.empty() : holdsAtZero({diagonal});
}

/// By edge.
std::vector<bool> edgesThatMayFire(const Automaton& automaton, Budget& budget)
{
    std::set<ClockAtom> diagonals;
    automaton.forEachAtom([&](const ClockAtom& atom) {
        if (atom.minus)
            diagonals.insert(atom);
    });
    std::vector<std::vector<EdgeId>> outgoing(automaton.locations.size());
    for (EdgeId id = 0; id < automaton.edges.size(); ++id)
        if (!contradictsItself(automaton.edges[id], automaton))
            outgoing[automaton.edges[id].source].push_back(id);

    std::vector<bool> isReached(outgoing.size());
    std::vector<std::set<ClockAtom>> mayHold(outgoing.size());
    std::vector<LocationId> open;
    const auto arrive = [&](LocationId location, const auto& holds) {
        bool isNew = !isReached[location];
        isReached[location] = true;
        for (const ClockAtom& diagonal : diagonals)
            if (holds(diagonal) && mayHold[location].insert(diagonal).second)
                isNew = true;
        if (isNew)
            open.push_back(location);
        budget.spend(diagonals.size());
    };
    arrive(automaton.initialLocation(), [](const ClockAtom& diagonal) { return holdsAtZero({diagonal}); });
    std::vector<bool> mayFire(automaton.edges.size());
    while (!open.empty()) {
        const LocationId source = open.back();
        open.pop_back();
        const auto isFalse = [&](const ClockAtom& atom) { return atom.minus && !mayHold[source].contains(atom); };
        for (const EdgeId id : outgoing[source]) {
            const TimedEdge& edge = automaton.edges[id];
            if (std::ranges::any_of(edge.guard, isFalse))
                continue;
            mayFire[id] = true;
            arrive(edge.target, [&](const ClockAtom& diagonal) {
                return mayHoldAfter(automaton, edge, diagonal, !isFalse(diagonal));
            });
        }
    }
    return mayFire;
}

} // namespace

Model asSimplifiedGeneral(Automaton automaton, Budget& budget)
{
    const std::vector<bool> mayFire = edgesThatMayFire(automaton, budget);
    std::vector<EdgeId> dead;
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        TimedEdge& edge = automaton.edges[id];
        std::erase_if(edge.guard, alwaysHolds);
        if (mayFire[id])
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
