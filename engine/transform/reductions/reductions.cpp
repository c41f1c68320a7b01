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
    Draft(const Model& original, NetworkKind kind) : original_(original), model_(original)
    {
        model_.kind = kind;
        model_.edges.clear();
        model_.groups.clear();
        for (const Location& location : original.locations)
            names_.claim(location.name);
    }

    Model& model() { return model_; }

    LocationId addLocation(const std::string& name, Constraint invariant = {})
    {
        model_.locations.push_back({names_.claim(name), false, std::move(invariant)});
        return static_cast<LocationId>(model_.locations.size() - 1);
    }

    GroupId addGroup(const std::string& name)
    {
        model_.groups.push_back(groups_.claim(name));
        return static_cast<GroupId>(model_.groups.size() - 1);
    }

    Edge& addEdge(Edge edge, Role role = Role::Alone, GroupId group = 0)
    {
        if (model_.edges.size() == maxEdges)
            throw Error(Message::tr("The result would pass the limit of %1 edges.").arg(maxEdges));
        edge.needs.clear();
        edge.role = role;
        edge.group = group;
        edge.weight = 1;
        return model_.edges.emplace_back(std::move(edge));
    }

    /// The first half of `edge`, into a new location where no time passes. Unlike the paper's, it has the target's
    /// invariant in its guard, or partners would move though the step is impossible.
    Edge& enterGadget(Edge edge, const std::string& name)
    {
        if (!instant_) {
            instant_ = static_cast<ClockId>(model_.clocks.size());
            model_.clocks.push_back(original_.unusedClockName("instant"));
        }
        const Constraint invariant = original_.invariantBefore(edge).value_or(
            Constraint{{.clock = *instant_, .minus = {}, .relation = Relation::Less, .bound = 0}});
        edge.guard.insert(edge.guard.end(), invariant.begin(), invariant.end());
        edge.resets.push_back(*instant_);
        edge.target =
            addLocation(name, {{.clock = *instant_, .minus = {}, .relation = Relation::AtMost, .bound = 0}});
        return addEdge(std::move(edge));
    }

private:
    const Model& original_;
    Model model_;
    Names names_;
    Names groups_;
    std::optional<ClockId> instant_;
};

} // namespace

Model broadcastToDisjunctive(const Model& model)
{
    Draft draft(model, NetworkKind::Disjunctive);
    std::map<GroupId, std::vector<LocationId>> sending; // by the channels that someone receives
    for (const Edge& edge : model.edges)
        if (edge.role == Role::Receive)
            sending[edge.group];
    for (const Edge& edge : model.edges) {
        if (edge.role == Role::Send && sending.contains(edge.group)) {

            const LocationId gadget = sending[edge.group].emplace_back(
                draft.enterGadget(edge, "sending_" + model.groups[edge.group]).target);
            draft.addEdge({gadget, edge.target});
        } else if (edge.role != Role::Receive) {
            draft.addEdge(edge);
        }
    }
    for (const Edge& edge : model.edges) {
        if (edge.role != Role::Receive)
            continue;
        if (sending[edge.group].empty()) // a location that nobody reaches keeps the edge, and its label
            sending[edge.group].push_back(draft.addLocation("sending_" + model.groups[edge.group]));
        draft.addEdge(edge).needs = sending[edge.group];
    }
    return draft.model();
}

Model synchronizingToDisjunctive(const Model& model)
{
    Draft draft(model, NetworkKind::Disjunctive);
    draft.model().observers.clear();
    const Partners partners(model);
    for (EdgeId edge = 0; edge < model.edges.size(); ++edge)
        if (partners.isUnaided(edge))
            draft.addEdge(model.edges[edge]);
    std::optional<LocationId> sink;
    for (GroupId rule = 0; rule < model.groups.size(); ++rule) {
        const std::vector<EdgeId>& members = partners.gates()[rule].edges;
        std::vector<LocationId> chain;
        for (std::size_t i = 0; i < members.size() && members.size() > 1; ++i) {
            Edge& entering =
                draft.enterGadget(model.edges[members[i]], model.groups[rule] + "_" + std::to_string(i + 1));
            entering.label.clear();
            if (i > 0)
                entering.needs = {chain.back()};
            chain.push_back(entering.target);
        }
        for (std::size_t i = 0; i < chain.size(); ++i) {
            const bool isLast = i + 1 == chain.size();
            draft
                .addEdge({.source = chain[i],
                          .target = model.edges[members[i]].target,
                          .label = model.edges[members[i]].label})
                .needs.assign(isLast ? 0 : 1, chain.back());
            sink = sink ? sink : draft.addLocation("sink");
            if (!isLast)
                draft.addEdge({chain[i], *sink});
        }
    }
    return draft.model();
}

Model disjunctiveToBroadcast(const Model& model)
{
    Draft draft(model, NetworkKind::Broadcast);
    std::map<std::vector<LocationId>, GroupId> channels;
    for (const Edge& edge : model.edges) {
        if (!edge.needs.empty() && !channels.contains(edge.needs))
            channels[edge.needs] =
                draft.addGroup("in_" + model.locations[edge.needs[0]].name +
                               (edge.needs.size() > 1 ? "_or_" + model.locations[edge.needs[1]].name : ""));
        edge.needs.empty() ? draft.addEdge(edge) : draft.addEdge(edge, Role::Receive, channels[edge.needs]);
    }
    for (const auto& [needed, channel] : channels)
        for (const LocationId location : needed)
            draft.addEdge({location, location}, Role::Send, channel);
    return draft.model();
}

Model disjunctiveToSynchronizing(const Model& model)
{
    Draft draft(model, NetworkKind::Synchronizing);
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        if (edge.needs.empty())
            draft.addEdge(edge);
        for (const LocationId location : edge.needs) {
            const GroupId rule =
                draft.addGroup((edge.label.empty() ? "edge" + std::to_string(id + 1) : edge.label) + "_with_" +
                               model.locations[location].name);
            draft.addEdge(edge, Role::Member, rule);
            draft.addEdge({location, location}, Role::Member, rule);
        }
    }
    return draft.model();
}

Model petriToSynchronizing(const Model& net)
{
    Draft draft(net, NetworkKind::Synchronizing);
    Model& model = draft.model();
    std::vector<LocationId> places; // by location of the net
    model.locations.clear();
    for (const Location& location : net.locations) {
        places.push_back(static_cast<LocationId>(model.locations.size()));
        if (!location.isTransition)
            model.locations.push_back({location.name, false, location.invariant});
    }
    const LocationId pool = draft.addLocation("pool");
    const LocationId sink = draft.addLocation("consumed");
    model.locations[pool].initial = true;
    if (model.clocks.empty())
        model.clocks.push_back(net.unusedClockName("age"));
    for (LocationId place = 0; place < net.locations.size(); ++place)
        if (net.locations[place].initial)
            draft.addEdge({.source = pool,
                           .target = places[place],
                           .label = {},
                           .guard = {{.clock = 0, .minus = {}, .relation = Relation::Equal, .bound = 0}}});

    const Partners partners(net);
    for (const Partners::Gate& transition : partners.gates()) {
        const std::size_t first = model.edges.size();
        std::vector<std::size_t> taken;
        for (const bool outputs : {false, true}) {
            for (const EdgeId id : transition.edges) {
                const Edge& arc = net.edges[id];
                for (std::uint32_t copy = 0; copy < arc.weight && net.isOutput(arc) == outputs; ++copy) {
                    Edge& edge = outputs && !taken.empty()
                                     ? model.edges[taken.back()]
                                     : draft.addEdge({.source = outputs ? pool : places[arc.source],
                                                      .target = sink,
                                                      .label = arc.label});
                    if (outputs && !taken.empty())
                        taken.pop_back();
                    edge.guard.insert(edge.guard.end(), arc.guard.begin(), arc.guard.end());
                    if (net.isInput(arc)) {
                        taken.push_back(model.edges.size() - 1);
                    } else {
                        edge.target = places[arc.target];
                        edge.resets = arc.resets;
                    }
                }
            }
        }
        const bool isJoint = model.edges.size() > first + 1;
        const GroupId rule = isJoint ? draft.addGroup(model.edges[first].label) : 0;
        for (Edge& edge : std::span(model.edges).subspan(isJoint ? first : model.edges.size())) {
            edge.role = Role::Member;
            edge.group = rule;
        }
    }
    return model;
}

} // namespace slotwise
