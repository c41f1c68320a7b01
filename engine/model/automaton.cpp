#include "engine/model/automaton.h"

#include "engine/base/assertion.h"

#include <algorithm>

namespace slotwise {

bool TimedEdge::resetsClock(std::optional<ClockId> clock) const
{
    return std::ranges::count(resets, clock) > 0;
}

LocationId Automaton::initialLocation() const
{
    const auto initial = std::ranges::find_if(locations, &Location::initial);
    ASSERT(initial != locations.end());
    return static_cast<LocationId>(initial - locations.begin());
}

std::optional<LocationId> Automaton::pool() const
{
    const auto first = std::ranges::find_if(locations, &Location::isTransition);
    return first == locations.end() ? std::nullopt
                                    : std::optional(static_cast<LocationId>(first - locations.begin()));
}

std::vector<LocationId> Automaton::startLocations() const
{
    std::vector<LocationId> starts;
    if (const auto first = pool())
        starts.push_back(*first);
    for (LocationId location = 0; location < locations.size(); ++location)
        if (locations[location].initial)
            starts.push_back(location);
    return starts;
}

std::optional<Constraint> Automaton::invariantBefore(const TimedEdge& edge) const
{
    return constraintBefore(locations[edge.target].invariant, edge.resets);
}

std::string Automaton::describeEdge(EdgeId id) const
{
    const TimedEdge& edge = edges[id];
    if (!edge.guard.empty())
        return describe(edge, toString(edge.guard, clocks));
    return describe(edge, edge.resets.empty() ? "" : clocks[edge.resets[0]] + " := 0");
}

void Automaton::forEachAtom(const std::function<void(const ClockAtom&)>& visit) const
{
    for (const TimedLocation& location : locations)
        std::ranges::for_each(location.invariant, std::ref(visit));
    for (const TimedEdge& edge : edges)
        std::ranges::for_each(edge.guard, std::ref(visit));
}

Constant Automaton::largestConstant() const
{
    Constant largest = 0;
    forEachAtom([&](const ClockAtom& atom) { largest = std::max(largest, std::abs(atom.bound)); });
    return largest;
}

} // namespace slotwise
