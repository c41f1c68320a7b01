#include "engine/model/model.h"

#include "engine/base/assertion.h"
#include "engine/model/paper_terms.h"

#include <algorithm>
#include <charconv>

namespace slotwise {

std::string_view spelling(NetworkKind kind)
{
    return std::array{"disjunctive", "broadcast", "synchronizing", "petri",
                      "general"}[static_cast<std::size_t>(kind)];
}

const Automaton& Model::automaton() const
{
    ASSERT(!isGeneral() && view_.automaton);
    return *view_.automaton;
}

void Model::deriveAutomaton()
{
    ASSERT(!isGeneral() && program.instantiations.size() == 1);
    Automaton automaton = automatonOf(*this, program.instantiations[0]);
    automaton.isNet = isNet();
    view_.automaton = std::make_shared<Automaton>(std::move(automaton));
}

Model Model::withAutomaton(Automaton automaton, NetworkKind as) const
{
    Model model;
    model.kind = as;
    model.constants = constants;
    model.observers = observers;
    model.isMarked = isMarked;
    model.foldedLocations = foldedLocations;
    model.foldedEdges = foldedEdges;
    model.locations.assign(automaton.locations.begin(), automaton.locations.end());
    model.edges.assign(automaton.edges.begin(), automaton.edges.end());
    model.groups = automaton.groups;
    model.program.instantiations.push_back(codeOf(automaton));
    model.program.global = channelsOf(model);
    model.templates = {{.name = model.program.instantiations[0].name}};
    automaton.isNet = model.isNet();
    if (!model.isGeneral())
        model.view_.automaton = std::make_shared<Automaton>(std::move(automaton));
    return model;
}

std::string Model::describeEdge(EdgeId edge) const
{
    return isGeneral() ? describe(edges[edge]) : automaton().describeEdge(edge);
}

std::vector<std::optional<std::uint32_t>> Model::counts() const
{
    std::vector<std::optional<std::uint32_t>> all;
    all.reserve(program.instantiations.size());
    for (const Instantiation& code : program.instantiations)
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
    if (!isGeneral()) // these may have more than `maxProcesses`
        return (isNet() ? "#" : "P") + std::to_string(std::size_t{instance} + 1);
    const Instantiation& code = program.instantiations[instantiationIn(instance)];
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
    for (InstantiationId id = 0; id < program.instantiations.size(); ++id) {
        const Instantiation& code = program.instantiations[id];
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
    return (templates.size() > 1 ? templates[locations[location].owner].name + "." : "") + locations[location].name;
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
    const auto isTaken = [&] {
        return constants.contains(wanted) || program.symbols.contains(wanted) ||
               (!isGeneral() && std::ranges::count(automaton().clocks, wanted) > 0);
    };
    while (isTaken())
        wanted += '_';
    return wanted;
}

} // namespace slotwise
