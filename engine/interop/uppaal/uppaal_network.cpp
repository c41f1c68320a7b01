#include "engine/interop/uppaal/uppaal_network.h"

#include "engine/base/assertion.h"
#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

/// The export declares these, whether or not the model speaks of them.
constexpr std::string_view addedWords = "time self";

std::set<std::string> namesOf(const Model& model)
{
    std::set<std::string> names;
    const auto add = [&](const Symbols& symbols) {
        for (const auto& [name, symbol] : symbols)
            names.insert(name);
    };
    add(model.program.symbols);
    for (const Instantiation& code : model.program.instantiations) {
        add(code.symbols);
        names.insert({code.name, model.templates[code.owner].name});
    }
    for (const Location& location : model.locations)
        names.insert(location.name);
    return names;
}

Inexpressible hasNoNumber()
{
    return Inexpressible(Message::tr("a process with parameters has no number there"));
}

} // namespace

UppaalNetwork::UppaalNetwork(const Population& population, std::optional<std::string_view> text)
    : population_(population), followsText_(text.has_value()),
      code_(absl::StrCat(std::string(addedWords), " ", std::string(text.value_or(""))), namesOf(model())),
      processes_(model().templates.size()), processType_(code_.name("process"))
{
    for (ProcessId process = 0; process < population.size(); ++process) {
        const Instantiation& code = population.codeOf(process);
        processes_[code.owner].push_back(process);
        if (code.count != 1)
            processNames_[process] = spell(population.nameOf(process));
    }
    for (const Location& location : model().locations)
        locationNames_.push_back(spell(location.name));
    for (TemplateId id = 0; id < model().templates.size(); ++id) {
        templateNames_.push_back(spell(model().templates[id].name));
        const bool isTheModels = model().program.symbols.contains("self") ||
                                 (!processes_[id].empty() && codeOf(id).symbols.contains("self"));
        selves_.push_back(isTheModels ? code_.freshName("self") : "self");
    }
    for (const LocationId location : countedLocations(model()))
        counter(location);
}

std::string UppaalNetwork::spell(const std::string& name)
{
    return followsText_ ? code_.declaredName(name) : code_.freshName(toAsciiName(name));
}

const Instantiation& UppaalNetwork::codeOf(TemplateId id) const
{
    ASSERT(!processes_[id].empty());
    return population_.codeOf(processes_[id][0]);
}

const std::string& UppaalNetwork::counter(LocationId location)
{
    std::string& name = counters_[location];
    if (name.empty())
        name = code_.freshName("in_" + toAsciiName(toName(model().fullName(location))));
    return name;
}

const std::string& UppaalNetwork::flag(const FiredAtom& event)
{
    const std::optional<ProcessId> by = event.by ? population_.processOf(*event.by) : std::nullopt;
    ASSERT(by.has_value() == event.by.has_value());
    if (by && !knowsItself(population_.codeOf(*by).owner))
        throw hasNoNumber();
    std::string& name = flags_[event.label][by];
    if (name.empty())
        name = code_.freshName("fired_" + toAsciiName(event.label));
    return name;
}

/// It hears an edge as a broadcast, which never blocks. But an edge has only one channel.
const UppaalNetwork::ObserverNames& UppaalNetwork::observer(std::uint32_t index)
{
    if (const auto known = observers_.find(index); known != observers_.end())
        return known->second;
    const Observer& observer = model().observers[index];
    std::set<std::pair<TemplateId, std::string>> events;
    for (EdgeId id = 0; id < observer.edges.size(); ++id) {
        const std::optional<ProcessId> watched = population_.processOf(observer.watched[id]);
        if (!watched)
            throw Inexpressible(Message::tr("it names more processes"));
        const TemplateId owner = population_.codeOf(*watched).owner;
        if (!knowsItself(owner))
            throw hasNoNumber();
        events.emplace(owner, observer.edges[id].label);
    }
    for (EdgeId id = 0; id < model().edges.size(); ++id)
        if (const Edge& edge = model().edges[id];
            edge.role != Edge::Role::Alone && events.contains({ownerOf(id), edge.label}))
            throw Inexpressible(Message::tr("its observer watches an edge that has a channel already"));

    std::set<std::string> taken = wordsOfUppaal();
    for (const auto& event : events) {
        std::string& channel = eventChannels_[event];
        if (channel.empty())
            channel = code_.freshName("on_" + toAsciiName(event.second));
        taken.insert(channel);
    }
    Names own(std::move(taken));
    ObserverNames names{addedProcesses_.emplace_back(spell(observer.name))};
    for (const Location& location : observer.locations)
        names.locations.push_back(own.claim(toAsciiName(location.name)));
    for (const std::string& clock : observer.clocks)
        names.clocks.push_back(own.claim(toAsciiName(clock)));
    return observers_.emplace(index, std::move(names)).first->second;
}

std::string UppaalNetwork::addProcess(const std::string& wanted)
{
    return addedProcesses_.emplace_back(code_.freshName(wanted));
}

const std::string* UppaalNetwork::eventChannel(TemplateId owner, const std::string& label) const
{
    const auto found = eventChannels_.find({owner, label});
    return found == eventChannels_.end() ? nullptr : &found->second;
}

std::vector<std::string> UppaalNetwork::bookkeepingOf(EdgeId id) const
{
    const Edge& edge = model().edges[id];
    std::vector<std::string> assignments;
    for (const auto& [location, change] : {std::pair(edge.source, "--"), {edge.target, "++"}})
        if (counters_.contains(location) && edge.source != edge.target)
            assignments.push_back(counters_.at(location) + change);
    if (!flags_.contains(edge.label))
        return assignments;
    const TemplateId owner = ownerOf(id);
    for (const auto& [by, name] : flags_.at(edge.label)) {
        if (!by)
            assignments.push_back(name + " = true");
        else if (population_.codeOf(*by).owner == owner)
            assignments.push_back(absl::StrCat(name, " = ", name, " || ", selfIn(owner), " == ", *by + 1));
    }
    return assignments;
}

std::string UppaalNetwork::declarations() const
{
    const std::string numbers = absl::StrCat("int[0,", population_.size(), "] ");
    std::string text = "typedef " + numbers + processType_ + ";\n";
    const std::vector<LocationId> start = population_.start();
    for (const auto& [location, name] : counters_)
        absl::StrAppend(&text, numbers, name, " = ", std::ranges::count(start, location), ";\n");
    for (const auto& [label, flags] : flags_)
        for (const auto& [by, name] : flags)
            absl::StrAppend(&text, "bool ", name, ";\n");
    for (const auto& [event, name] : eventChannels_)
        absl::StrAppend(&text, "broadcast chan ", name, "[", processType_, "];\n");
    return text + (model().program.symbols.contains("time") ? "" : "clock time;\n");
}

std::string UppaalNetwork::instances() const
{
    std::string text;
    for (const auto& [process, name] : processNames_)
        absl::StrAppend(&text, name, " = ", templateName(population_.codeOf(process).owner), "(", process + 1,
                        ");\n");
    return text;
}

std::string UppaalNetwork::listing(TemplateId id) const
{
    if (processes_[id].empty() || !isCounted(id))
        return templateName(id);
    return absl::StrJoin(processes_[id], ", ",
                         [this](std::string* out, ProcessId process) { *out += processName(process); });
}

std::vector<std::string> UppaalNetwork::unlisted(const std::set<std::string>& listed) const
{
    std::vector<std::string> rest;
    for (TemplateId id = 0; id < model().templates.size(); ++id) {
        const std::string& name = model().templates[id].name;
        if (processes_[id].empty() || listed.contains(name))
            continue;
        const bool isListedByInstances = !listed.empty() && codeOf(id).name != name;
        if (!isListedByInstances)
            rest.push_back(listing(id));
    }
    rest.insert(rest.end(), addedProcesses_.begin(), addedProcesses_.end());
    return rest;
}

} // namespace slotwise
