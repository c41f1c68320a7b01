#include "engine/base/fresh_names.h"
#include "engine/interop/export.h"
#include "engine/interop/uppaal/uppaal_document.h"
#include "engine/model/named_parties.h"
#include "engine/model/partners.h"
#include "engine/model/target.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <utility>
#include <variant>

namespace slotwise {
namespace {

using Role = Edge::Role;

class UppaalWriter {
public:
    UppaalWriter(const Exhibit& exhibit, std::size_t processes)
        : exhibit_(exhibit), model_(exhibit.model), processes_(processes), partners_(model_),
          names_(wordsOfUppaal())
    {
        for (const char* declared : {"Process", "Rules", "time", "id", "moved", "release", "idle"})
            names_.claim(declared);
        for (std::size_t process = 1; process <= processes; ++process)
            names_.claim("P" + std::to_string(process));
    }

    Conversion write()
    {
        chooseQueries();
        spellings_.push_back(spell(model_));
        for (const std::uint32_t observer : observers_)
            spellings_.push_back(spell(model_.observers[observer]));
        declareAll();
        writeProcess();
        std::vector<std::string> system;
        std::string instances;
        for (std::size_t process = 1; process <= processes_; ++process)
            instances += system.emplace_back("P" + std::to_string(process)) + " = Process(" +
                         std::to_string(process) + ");\n";
        for (const std::uint32_t observer : observers_)
            system.push_back(writeObserver(observer));
        if (!chains_.empty()) {
            writeRules();
            system.emplace_back("Rules");
        }
        document_.setSystem(declarations_, instances + "system " + absl::StrJoin(system, ", ") + ";\n");
        for (const Query* query : queries_)
            writeQuery(*query);
        return {document_.text(), std::move(notes_)};
    }

private:
    /// The names of one automaton.
    struct Spelling {
        std::string name;
        std::vector<std::string> clocks;
        std::vector<std::string> locations;
    };

    std::string claim(const std::string& name) { return names_.claim(toAsciiName(name)); }

    Spelling spell(const Automaton& automaton)
    {
        Spelling spelling;
        for (const std::string& clock : automaton.clocks)
            spelling.clocks.push_back(claim(clock));
        for (const Location& location : automaton.locations)
            spelling.locations.push_back(claim(location.name));
        return spelling;
    }

    Spelling& spellingOf(std::uint32_t observer)
    {
        return spellings_[1 +
                          static_cast<std::size_t>(std::distance(observers_.begin(), observers_.find(observer)))];
    }

    /// An observer hears an edge as a broadcast, and an edge has only one channel.
    void chooseQueries()
    {
        std::set<std::string> busy;
        for (const Edge& edge : model_.edges)
            if (edge.role != Role::Alone)
                busy.insert(edge.label);
        const auto canHear = [&](std::uint32_t observer) {
            return std::ranges::none_of(model_.observers[observer].edges,
                                        [&](const Edge& edge) { return busy.contains(edge.label); });
        };
        for (const Query& query : exhibit_.queries) {
            const NamedParties parties(model_, query.formula);
            if (!query.isReachability())
                notes_.push_back(
                    Message::tr("The query %1 is left out, since only E<> and A[] without deadlock are exported.")
                        .arg(query.text));
            else if (parties.leastSize() > processes_)
                notes_.push_back(
                    Message::tr("The query %1 is left out, since it names more processes.").arg(query.text));
            else if (!std::ranges::all_of(parties.observers, canHear))
                notes_.push_back(
                    Message::tr(
                        "The query %1 is left out, since its observer watches an edge that has a channel already.")
                        .arg(query.text));
            else
                queries_.push_back(&query);
            if (!queries_.empty() && queries_.back() == &query)
                observers_.insert(parties.observers.begin(), parties.observers.end());
        }
    }

    void declareAll()
    {
        const std::string size = std::to_string(processes_);
        const auto count = [&](LocationId location) {
            if (std::string& name = counters_[location]; name.empty())
                declarations_ += "int[0," + size + "] " + (name = claim("in_" + model_.locations[location].name)) +
                                 " = " + (model_.locations[location].initial ? size : "0") + ";\n";
        };
        for (const Edge& edge : model_.edges)
            std::ranges::for_each(edge.needs, count);
        for (const Query* query : queries_) {
            const Target target(model_, query->formula);
            std::ranges::for_each(target.locations(), count);
            for (const std::string& label : target.labels())
                if (std::string& name = flags_[label]; name.empty())
                    declarations_ += "bool " + (name = claim("fired_" + label)) + " = false;\n";
        }
        for (const std::uint32_t observer : observers_)
            for (const Edge& edge : model_.observers[observer].edges)
                if (std::string& name = events_[edge.label]; name.empty())
                    declarations_ +=
                        "broadcast chan " + (name = claim("on_" + edge.label)) + "[int[1," + size + "]];\n";
        for (GroupId group = 0; group < model_.groups.size(); ++group) {
            const std::size_t members =
                partners_.gates()[group].needsAll ? partners_.gates()[group].edges.size() : 0;
            const std::string& name = channels_.emplace_back(claim(model_.groups[group]));
            if (members != 1)
                declarations_ += (members == 0 ? "broadcast chan " : "chan ") + name +
                                 (members > 2 ? "[" + std::to_string(members) + "]" : "") + ";\n";
            if (members > 2)
                chains_.push_back(group);
        }
        if (!chains_.empty())
            declarations_ += "bool moved[int[1," + size +
                             "]]; // in the rule that is firing\nvoid release() { for (i : int[1," + size +
                             "]) moved[i] = false; }\n";
        declarations_ += "clock time;\n";
    }

    void addTemplate(const std::string& name, const std::string& parameter, const Spelling& spelling)
    {
        document_.addTemplate(name, parameter,
                              spelling.clocks.empty() ? "" : "clock " + absl::StrJoin(spelling.clocks, ", ") + ";");
    }

    void addLocations(const Automaton& automaton, const Spelling& spelling, std::size_t firstFigure)
    {
        for (std::size_t id = 0; id < automaton.locations.size(); ++id) {
            Constraint invariant = automaton.locations[id].invariant;
            for (ClockAtom& atom : invariant) // UPPAAL takes only < and <= here
                if (atom.minus && boundsBelow(atom.relation))
                    atom = {.clock = *atom.minus,
                            .minus = atom.clock,
                            .relation = mirrored(atom.relation),
                            .bound = -atom.bound};
            document_.addLocation(spelling.locations[id],
                                  invariant.empty() ? "" : toString(invariant, spelling.clocks),
                                  positionOf(exhibit_.locations, firstFigure + id, automaton.locations.size()));
        }
        document_.setInitial(automaton.initialLocation());
    }

    static UppaalLabels timing(const Edge& edge, const Spelling& spelling)
    {
        UppaalLabels labels;
        if (!edge.guard.empty())
            labels.guard.push_back(toString(edge.guard, spelling.clocks));
        for (const ClockId clock : edge.resets)
            labels.assignment.push_back(spelling.clocks[clock] + " = 0");
        return labels;
    }

    UppaalLabels labelsOf(EdgeId id) const
    {
        const Edge& edge = model_.edges[id];
        UppaalLabels labels = timing(edge, spellings_[0]);
        labels.comments = edge.label;
        if (edge.role == Role::Receive) { // UPPAAL stops with an error if a receiver breaks its invariant
            const std::optional<Constraint> invariant = model_.invariantBefore(edge);
            if (!invariant || !invariant->empty())
                labels.guard.push_back(invariant ? toString(*invariant, spellings_[0].clocks) : "false");
        }
        if (!edge.needs.empty())
            labels.guard.push_back(partnerGuard(edge, [&](LocationId location) { return counters_.at(location); }));
        for (const auto& [location, change] : {std::pair(edge.source, "--"), {edge.target, "++"}})
            if (counters_.contains(location) && edge.source != edge.target)
                labels.assignment.push_back(counters_.at(location) + change);
        if (flags_.contains(edge.label))
            labels.assignment.push_back(flags_.at(edge.label) + " = true");
        if (edge.role == Role::Alone) {
            labels.synchronisation = events_.contains(edge.label) ? events_.at(edge.label) + "[id]!" : "";
            return labels;
        }
        const std::vector<EdgeId>& members = partners_.gates()[edge.group].edges;
        if (edge.role == Role::Member && members.size() > 2) {
            labels.guard.emplace_back("!moved[id]");
            labels.assignment.emplace_back("moved[id] = true");
            labels.synchronisation = channels_[edge.group] + "[" +
                                     std::to_string(std::ranges::lower_bound(members, id) - members.begin()) + "]?";
        } else if (edge.role != Role::Member || members.size() == 2) {
            labels.synchronisation =
                channels_[edge.group] +
                (edge.role == Role::Send || (edge.role == Role::Member && id == members[0]) ? "!" : "?");
        }
        return labels;
    }

    std::vector<Point> nailsOf(std::size_t figure) const
    {
        return figure < exhibit_.edges.size() ? exhibit_.edges[figure].bends : std::vector<Point>();
    }

    void writeProcess()
    {
        addTemplate("Process", "const int[1," + std::to_string(processes_) + "] id", spellings_[0]);
        addLocations(model_, spellings_[0], 0);
        std::set<std::pair<LocationId, GroupId>> listening;
        for (EdgeId id = 0; id < model_.edges.size(); ++id) {
            const Edge& edge = model_.edges[id];
            document_.addTransition(edge.source, edge.target, labelsOf(id), nailsOf(id));
            if (edge.role == Role::Receive &&
                listening.emplace(edge.source, edge.group).second) // there, whoever can receive must
                document_.addTransition(edge.source, edge.source,
                                        {.guard = {},
                                         .synchronisation = channels_[edge.group] + "?",
                                         .assignment = {},
                                         .comments = "lost"});
        }
    }

    std::string writeObserver(std::uint32_t index)
    {
        const Observer& observer = model_.observers[index];
        Spelling& spelling = spellingOf(index);
        addTemplate(spelling.name = claim(observer.name), {}, spelling);
        std::size_t firstLocation = model_.locations.size();
        std::size_t firstEdge = model_.edges.size();
        for (const Observer& earlier : std::span(model_.observers).first(index)) {
            firstLocation += earlier.locations.size();
            firstEdge += earlier.edges.size();
        }
        addLocations(observer, spelling, firstLocation);
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            UppaalLabels labels = timing(observer.edges[id], spelling);
            labels.synchronisation =
                events_.at(observer.edges[id].label) + "[" + std::to_string(observer.watched[id] + 1) + "]?";
            document_.addTransition(observer.edges[id].source, observer.edges[id].target, labels,
                                    nailsOf(firstEdge + id));
        }
        return spelling.name;
    }

    /// It calls on a large rule's members in turn, from committed locations.
    void writeRules()
    {
        notes_.push_back(
            Message::tr("The process Rules fires each rule of three or more edges, one edge at a time. It "
                        "deadlocks if a member is missing, so the queries count only while it is idle."));
        addTemplate("Rules", {}, {});
        document_.addLocation("idle", {}, {0, 0});
        for (std::size_t chain = 0; chain < chains_.size(); ++chain)
            for (std::size_t member = 1; member <= partners_.gates()[chains_[chain]].edges.size(); ++member)
                document_
                    .addLocation({}, {},
                                 {160.0 * static_cast<double>(member), 120.0 * static_cast<double>(chain + 1)})
                    .append_child("committed");
        document_.setInitial(0);
        std::size_t last = 0;
        for (const GroupId rule : chains_) {
            for (std::size_t member = 0; member < partners_.gates()[rule].edges.size(); ++member, ++last)
                document_.addTransition(member == 0 ? 0 : last, last + 1,
                                        {{}, channels_[rule] + "[" + std::to_string(member) + "]!"});
            document_.addTransition(last, 0, {{}, {}, {"release()"}});
        }
    }

    std::string atomText(const Formula& formula)
    {
        if (const auto* count = std::get_if<CountAtom>(&formula.node))
            return counters_.at(count->location) + spelling(count->relation) + std::to_string(count->bound);
        if (const auto* fired = std::get_if<FiredAtom>(&formula.node))
            return flags_.at(fired->label);
        if (const auto* time = std::get_if<TimeAtom>(&formula.node))
            return std::string("time") + spelling(time->relation) + std::to_string(time->bound);
        const auto& named = std::get<NamedAtom>(formula.node);
        const bool isProcess = named.owner == NamedAtom::Owner::Process;
        const Spelling& own = isProcess ? spellings_[0] : spellingOf(named.index);
        const auto* location = std::get_if<LocationId>(&named.condition);
        return (isProcess ? "P" + std::to_string(named.index + 1) : own.name) + "." +
               (location ? own.locations[*location] : toString(std::get<ClockAtom>(named.condition), own.clocks));
    }

    void writeQuery(const Query& query)
    {
        const bool possibly = query.quantifier == Query::Quantifier::Possibly;
        const std::string idle = chains_.empty() ? "" : possibly ? "Rules.idle && " : "!Rules.idle || ";
        document_.addQuery(
            (possibly ? "E<> " : "A[] ") + idle +
                formulaText(query.formula, [&](const Formula& atom) { return atomText(atom); }).value(),
            query.text);
    }

    const Exhibit& exhibit_;
    const Model& model_;
    std::size_t processes_;
    Partners partners_;
    Names names_;
    UppaalDocument document_;
    std::vector<Message> notes_;
    std::vector<const Query*> queries_;
    std::set<std::uint32_t> observers_;
    std::vector<Spelling> spellings_; ///< the model's, then those of `observers_`
    std::string declarations_;
    std::map<LocationId, std::string> counters_;
    std::map<std::string, std::string> flags_;  ///< by label
    std::map<std::string, std::string> events_; ///< by label
    std::vector<std::string> channels_;         ///< by group
    std::vector<GroupId> chains_;               ///< the rules that one channel cannot join
};

} // namespace

Conversion toUppaal(const Exhibit& exhibit, std::size_t processes)
{
    requireProcesses(exhibit.model);
    return UppaalWriter(exhibit, processes).write();
}

} // namespace slotwise
