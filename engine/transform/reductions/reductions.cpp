// The paper's reductions between its kinds of network. A joint step becomes a row of steps at one instant, through
// added locations in which no time passes; and a location guard becomes a joint step with a loop. What each
// preserves is told to the user in conversion.cpp.
#include "engine/transform/reductions/reductions.h"

#include "engine/base/fresh_names.h"
#include "engine/base/message.h"
#include "engine/model/partners.h"

#include <map>
#include <set>
#include <span>

namespace slotwise {
namespace {

using Role = Edge::Role;

/// The model's clocks, locations and observers, to which a reduction adds.
class Draft {
public:
    Draft(const Model& original, NetworkKind kind)
        : original_(original), kind_(kind), automaton_(original.automaton())
    {
        automaton_.edges.clear();
        automaton_.groups.clear();
        for (const Location& location : original.locations)
            names_.claim(location.name);
    }

    Automaton& automaton() { return automaton_; }
    Model finish() { return original_.withAutomaton(std::move(automaton_), kind_); }

    LocationId addLocation(const std::string& name, Constraint invariant = {})
    {
        automaton_.locations.push_back({{names_.claim(name)}, std::move(invariant)});
        return static_cast<LocationId>(automaton_.locations.size() - 1);
    }

    GroupId addGroup(const std::string& name)
    {
        automaton_.groups.push_back(groups_.claim(name));
        return static_cast<GroupId>(automaton_.groups.size() - 1);
    }

    TimedEdge& addEdge(TimedEdge edge, Role role = Role::Alone, GroupId group = 0)
    {
        if (automaton_.edges.size() == maxEdges)
            throw Error(Message::tr("The result would pass the limit of %1 edges.").arg(maxEdges));
        edge.needs.clear();
        edge.role = role;
        edge.group = group;
        edge.weight = 1;
        return automaton_.edges.emplace_back(std::move(edge));
    }

    /// The first half of `edge`, into a new location where no time passes. Unlike the paper's, it has the target's
    /// invariant in its guard, or partners would move though the step is impossible.
    TimedEdge& enterGadget(TimedEdge edge, const std::string& name)
    {
        if (!instant_) {
            instant_ = static_cast<ClockId>(automaton_.clocks.size());
            automaton_.clocks.push_back(original_.unusedClockName("instant"));
        }
        const Constraint invariant = original_.automaton().invariantBefore(edge).value_or(
            Constraint{{.clock = *instant_, .minus = {}, .relation = Relation::Less, .bound = 0}});
        edge.guard.insert(edge.guard.end(), invariant.begin(), invariant.end());
        edge.resets.push_back(*instant_);
        edge.target =
            addLocation(name, {{.clock = *instant_, .minus = {}, .relation = Relation::AtMost, .bound = 0}});
        return addEdge(std::move(edge));
    }

private:
    const Model& original_;
    NetworkKind kind_;
    Automaton automaton_;
    Names names_;
    Names groups_;
    std::optional<ClockId> instant_;
};

} // namespace

Model broadcastToDisjunctive(const Model& model)
{
    Draft draft(model, NetworkKind::Disjunctive);
    std::map<GroupId, std::vector<LocationId>> sending; // by the channels that someone receives
    for (const TimedEdge& edge : model.automaton().edges)
        if (edge.role == Role::Receive)
            sending[edge.group];
    for (const TimedEdge& edge : model.automaton().edges) {
        if (edge.role == Role::Send && sending.contains(edge.group)) {

            const LocationId gadget = sending[edge.group].emplace_back(
                draft.enterGadget(edge, "sending_" + model.groups[edge.group]).target);
            draft.addEdge({{gadget, edge.target}});
        } else if (edge.role != Role::Receive) {
            draft.addEdge(edge);
        }
    }
    for (const TimedEdge& edge : model.automaton().edges) {
        if (edge.role != Role::Receive)
            continue;
        if (sending[edge.group].empty()) // a location that nobody reaches keeps the edge, and its label
            sending[edge.group].push_back(draft.addLocation("sending_" + model.groups[edge.group]));
        draft.addEdge(edge).needs = sending[edge.group];
    }
    return draft.finish();
}

Model synchronizingToDisjunctive(const Model& model)
{
    Draft draft(model, NetworkKind::Disjunctive);
    const std::vector<TimedEdge>& edges = model.automaton().edges;
    const Partners partners(model.automaton());
    for (EdgeId edge = 0; edge < model.edges.size(); ++edge)
        if (partners.isUnaided(edge))
            draft.addEdge(edges[edge]);
    std::optional<LocationId> sink;
    for (GroupId rule = 0; rule < model.groups.size(); ++rule) {
        const std::vector<EdgeId>& members = partners.gates()[rule].edges;
        std::vector<LocationId> chain;
        for (std::size_t i = 0; i < members.size() && members.size() > 1; ++i) {
            TimedEdge& entering =
                draft.enterGadget(edges[members[i]], model.groups[rule] + "_" + std::to_string(i + 1));
            entering.label.clear();
            if (i > 0)
                entering.needs = {chain.back()};
            chain.push_back(entering.target);
        }
        for (std::size_t i = 0; i < chain.size(); ++i) {
            const bool isLast = i + 1 == chain.size();
            draft.addEdge({{chain[i], edges[members[i]].target, edges[members[i]].label}})
                .needs.assign(isLast ? 0 : 1, chain.back());
            sink = sink ? sink : draft.addLocation("sink");
            if (!isLast)
                draft.addEdge({{chain[i], *sink}});
        }
    }
    Model reduced = draft.finish();
    reduced.observers.clear();
    return reduced;
}

Model disjunctiveToBroadcast(const Model& model)
{
    Draft draft(model, NetworkKind::Broadcast);
    std::map<std::vector<LocationId>, GroupId> channels;
    for (const TimedEdge& edge : model.automaton().edges) {
        if (!edge.needs.empty() && !channels.contains(edge.needs))
            channels[edge.needs] =
                draft.addGroup("in_" + model.locations[edge.needs[0]].name +
                               (edge.needs.size() > 1 ? "_or_" + model.locations[edge.needs[1]].name : ""));
        edge.needs.empty() ? draft.addEdge(edge) : draft.addEdge(edge, Role::Receive, channels[edge.needs]);
    }
    for (const auto& [needed, channel] : channels)
        for (const LocationId location : needed)
            draft.addEdge({{location, location}}, Role::Send, channel);
    return draft.finish();
}

Model disjunctiveToSynchronizing(const Model& model)
{
    Draft draft(model, NetworkKind::Synchronizing);
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const TimedEdge& edge = model.automaton().edges[id];
        if (edge.needs.empty())
            draft.addEdge(edge);
        for (const LocationId location : edge.needs) {
            const GroupId rule =
                draft.addGroup((edge.label.empty() ? "edge" + std::to_string(id + 1) : edge.label) + "_with_" +
                               model.locations[location].name);
            draft.addEdge(edge, Role::Member, rule);
            draft.addEdge({{location, location}}, Role::Member, rule);
        }
    }
    return draft.finish();
}

Model petriToSynchronizing(const Model& net)
{
    Draft draft(net, NetworkKind::Synchronizing);
    Automaton& reduced = draft.automaton();
    std::vector<LocationId> places; // by location of the net
    reduced.locations.clear();
    for (const TimedLocation& location : net.automaton().locations) {
        places.push_back(static_cast<LocationId>(reduced.locations.size()));
        if (!location.isTransition)
            reduced.locations.push_back({{location.name}, location.invariant});
    }
    const LocationId pool = draft.addLocation("pool");
    const LocationId sink = draft.addLocation("consumed");
    reduced.locations[pool].initial = true;
    if (reduced.clocks.empty())
        reduced.clocks.push_back(net.unusedClockName("age"));
    for (LocationId place = 0; place < net.locations.size(); ++place)
        if (net.locations[place].initial)
            draft.addEdge(
                {{pool, places[place]}, {{.clock = 0, .minus = {}, .relation = Relation::Equal, .bound = 0}}});

    const Partners partners(net.automaton());
    for (const Partners::Gate& transition : partners.gates()) {
        const std::size_t first = reduced.edges.size();
        std::vector<std::size_t> taken;
        for (const bool outputs : {false, true}) {
            for (const EdgeId id : transition.edges) {
                const TimedEdge& arc = net.automaton().edges[id];
                for (std::uint32_t copy = 0; copy < arc.weight && net.isOutput(arc) == outputs; ++copy) {
                    TimedEdge& edge = outputs && !taken.empty()
                                          ? reduced.edges[taken.back()]
                                          : draft.addEdge({{outputs ? pool : places[arc.source], sink, arc.label}});
                    if (outputs && !taken.empty())
                        taken.pop_back();
                    edge.guard.insert(edge.guard.end(), arc.guard.begin(), arc.guard.end());
                    if (net.isInput(arc)) {
                        taken.push_back(reduced.edges.size() - 1);
                    } else {
                        edge.target = places[arc.target];
                        edge.resets = arc.resets;
                    }
                }
            }
        }
        const bool isJoint = reduced.edges.size() > first + 1;
        const GroupId rule = isJoint ? draft.addGroup(reduced.edges[first].label) : 0;
        for (Edge& edge : std::span(reduced.edges).subspan(isJoint ? first : reduced.edges.size())) {
            edge.role = Role::Member;
            edge.group = rule;
        }
    }
    return draft.finish();
}

} // namespace slotwise
