#include "engine/model/model.h"

#include <algorithm>
#include <cassert>

namespace slotwise {

std::string_view spelling(NetworkKind kind)
{
    return std::array{"disjunctive", "broadcast", "synchronizing", "petri"}[static_cast<std::size_t>(kind)];
}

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

std::optional<Constraint> Automaton::invariantBefore(const Edge& edge) const
{
    Constraint atoms;
    for (const ClockAtom& atom : locations[edge.target].invariant) {
        const std::optional<ClockId> minus = edge.resetsClock(atom.minus) ? std::nullopt : atom.minus;
        if (!edge.resetsClock(atom.clock))
            atoms.push_back({atom.clock, minus, atom.relation, atom.bound});
        else if (minus)
            atoms.push_back({*minus, {}, mirrored(atom.relation), -atom.bound});
        else if (!holds(0, atom.relation, atom.bound))
            return std::nullopt;
    }
    return atoms;
}

std::string Automaton::describeEdge(EdgeId edge) const
{
    const Edge& e = edges[edge];
    if (e.role == Edge::Role::Member && e.group < locations.size() && locations[e.group].isTransition)
        return (isOutput(e) ? "" : locations[e.source].name + " -> ") + e.label +
               (isInput(e) ? "" : " -> " + locations[e.target].name);
    const std::string ends = locations[e.source].name + " -> " + locations[e.target].name;
    const std::string detail = !e.label.empty() ? e.label
                               : e.role != Edge::Role::Alone
                                   ? groups[e.group] + (e.role == Edge::Role::Send      ? "!!"
                                                        : e.role == Edge::Role::Receive ? "??"
                                                                                        : "")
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

std::set<std::string> Model::observerNames() const
{
    std::set<std::string> names;
    for (const Observer& observer : observers)
        names.insert(observer.name);
    return names;
}

std::string Model::unusedClockName(std::string wanted) const
{
    while (std::ranges::count(clocks, wanted) > 0 || constants.contains(wanted))
        wanted += '_';
    return wanted;
}

} // namespace slotwise
