#include "engine/model/model.h"

#include <algorithm>
#include <cassert>

namespace slotwise {

bool Edge::resetsClock(std::optional<ClockId> clock) const
{
    return std::ranges::count(resets, clock) > 0;
}

LocationId Automaton::initialLocation() const
{
    const auto initial = std::ranges::find_if(locations, &Location::initial);
    assert(initial != locations.end());
    return static_cast<LocationId>(initial - locations.begin());
}

std::string Automaton::describeEdge(EdgeId edge) const
{
    const Edge& e = edges[edge];
    const std::string ends = locations[e.source].name + " -> " + locations[e.target].name;
    const std::string detail = !e.label.empty()    ? e.label
                               : !e.guard.empty()  ? toString(e.guard, clocks)
                               : !e.resets.empty() ? clocks[e.resets[0]] + " := 0"
                                                   : "";
    return detail.empty() ? ends : ends + " (" + detail + ")";
}

void Automaton::forEachAtom(const std::function<void(const ClockAtom&)>& visit) const
{
    for (const Location& location : locations)
        std::ranges::for_each(location.invariant, std::ref(visit));
    for (const Edge& edge : edges)
        std::ranges::for_each(edge.guard, std::ref(visit));
}

Constant Automaton::largestConstant() const
{
    Constant largest = 0;
    forEachAtom([&](const ClockAtom& atom) { largest = std::max(largest, std::abs(atom.bound)); });
    return largest;
}

std::set<std::string> Automaton::labels() const
{
    std::set<std::string> all;
    for (const Edge& edge : edges)
        if (!edge.label.empty())
            all.insert(edge.label);
    return all;
}

std::string Model::unusedClockName(std::string wanted) const
{
    while (std::ranges::count(clocks, wanted) > 0 || constants.contains(wanted))
        wanted += '_';
    return wanted;
}

} // namespace slotwise
