#include "engine/model/model.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <charconv>

namespace slotwise {

std::string_view spelling(NetworkKind kind)
{
    return std::array{"disjunctive", "broadcast", "synchronizing", "petri",
                      "general"}[static_cast<std::size_t>(kind)];
}

bool Edge::resetsClock(std::optional<ClockId> clock) const
{
    return std::ranges::count(resets, clock) > 0;
}

std::string Edge::sign() const
{
    const bool isOnChannel = role == Role::Send || role == Role::Receive;
    std::string marks(!isOnChannel ? 0 : channel == ChannelKind::Lossy ? 2 : 1, role == Role::Send ? '!' : '?');
    return marks;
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

std::optional<Constraint> Automaton::invariantBefore(const Edge& edge) const
{
    return constraintBefore(locations[edge.target].invariant, edge.resets);
}

std::string Automaton::describeEdge(EdgeId edge) const
{
    const Edge& e = edges[edge];
    if (e.role >= Edge::Role::Member && e.group < locations.size() && locations[e.group].isTransition)
        return (isOutput(e) ? "" : locations[e.source].name + " -> ") + e.label +
               (isInput(e) ? "" : " -> " + locations[e.target].name);
    const std::string ends = locations[e.source].name + " -> " + locations[e.target].name;
    const std::string detail = !e.label.empty()              ? e.label
                               : e.role != Edge::Role::Alone ? groups[e.group] + e.sign()
                               : !e.guard.empty()            ? toString(e.guard, clocks)
                               : !e.resets.empty()           ? clocks[e.resets[0]] + " := 0"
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

std::vector<std::optional<std::uint32_t>> Model::counts() const
{
    if (!program)
        return {templates[0].count};
    std::vector<std::optional<std::uint32_t>> all;
    all.reserve(program->instantiations.size());
    for (const Instantiation& code : program->instantiations)
        all.push_back(code.count);
    return all;
}

std::vector<Constant> Model::agesAt(const std::vector<LocationId>& start) const
{
    std::vector<Constant> ages(start.size());
    std::map<LocationId, std::size_t> seen;
    for (std::size_t i = 0; i < start.size() && isMarked; ++i)
        if (const std::vector<Constant>& given = locations[start[i]].tokens; seen[start[i]] < given.size())
            ages[i] = given[seen[start[i]]++];
    return ages;
}

bool Model::hasOneSize() const
{
    return std::ranges::all_of(counts(), [](std::optional<std::uint32_t> count) { return count.has_value(); });
}

std::string Model::nameOf(InstanceId instance) const
{
    if (!program)
        return (isNet() ? "#" : "P") + std::to_string(std::size_t{instance} + 1);
    const Instantiation& code = program->instantiations[instantiationIn(instance)];
    return code.count == 1 ? code.name : code.name + std::to_string(indexIn(instance) + 1);
}

std::optional<InstanceId> Model::instanceNamed(std::string_view name) const
{
    const auto numbered = [&](std::string_view stem, std::size_t most) -> std::optional<std::uint32_t> {
        std::uint32_t number = 0;
        const char* end = name.data() + name.size();
        if (!name.starts_with(stem) || std::from_chars(name.data() + stem.size(), end, number).ptr != end ||
            number == 0 || number > most)
            return std::nullopt;
        return number - 1;
    };
    if (!program)
        return numbered("P", maxProcesses);
    for (InstantiationId id = 0; id < program->instantiations.size(); ++id) {
        const Instantiation& code = program->instantiations[id];
        if (code.count == 1 && name == code.name)
            return instanceId(id, 0);
        if (const auto index =
                code.count == 1 ? std::nullopt : numbered(code.name, code.count.value_or(maxProcesses)))
            return instanceId(id, *index);
    }
    return std::nullopt;
}

std::string Model::fullName(LocationId location) const
{
    return (program && templates.size() > 1 ? templates[locations[location].owner].name + "." : "") +
           locations[location].name;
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
    while (std::ranges::count(clocks, wanted) > 0 || constants.contains(wanted) ||
           (program && program->symbols.contains(wanted)))
        wanted += '_';
    return wanted;
}

} // namespace slotwise
