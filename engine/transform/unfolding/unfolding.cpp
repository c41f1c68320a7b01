#include "engine/transform/unfolding/unfolding.h"

#include "engine/base/thresholds.h"
#include "engine/model/features.h"
#include "engine/transform/unfolding/code_unfolder.h"

namespace slotwise {
namespace {

/// Puts the instantiations side by side, and joins their edges.
class Unfolder {
public:
    Unfolder(const Model& general, Budget& budget)
        : general_(general), budget_(budget), population_(Population::startingIn(general, {})),
          copies_(general.locations.size())
    {
        result_.model = std::make_shared<Model>();
        result_.codes.resize(population_.sizes().size());
        using enum Feature;
        if (const auto feature =
                featuresOf(general).firstOf({FixedCounts, ReliableBroadcast, UrgentChannels, UrgentLocations}))
            result_.relaxed = describe(*feature);
        EffectFinder finder(*general.program, nullptr);
        for (const Instantiation& code : general.program->instantiations)
            for (const EdgeCode& edge : code.edges)
                if (const Effects::Access shared = finder.of(edge.update).shared;
                    shared.changes() && !result_.relaxed)
                    result_.relaxed = describe(shared.clocks.empty() ? SharedData : SharedClocks);
    }

    Unfolding run(Unfolding::Start start)
    {
        Machine machine(population_, -1, budget_);
        for (InstantiationId id = 0; id < result_.codes.size(); ++id)
            addCode(id, CodeUnfolder(population_, id, machine, result_, budget_));
        Model& model = *result_.model;
        if (model.clocks.size() > maxClocks)
            throw Interrupted(Message::tr("This passes the limit of %1 clocks.").arg(maxClocks));
        model.constants = general_.constants;
        std::erase_if(model.constants,
                      [&](const auto& constant) { return std::ranges::count(model.clocks, constant.first) > 0; });
        if (result_.codes.size() == 1 || start == Unfolding::Start::Common)
            model.observers = general_.observers;
        addEdges();
        const Features features = featuresOf(model);
        model.kind = features.has(Feature::Rules)            ? NetworkKind::Synchronizing
                     : features.has(Feature::LossyBroadcast) ? NetworkKind::Broadcast
                                                             : NetworkKind::Disjunctive;
        if (start == Unfolding::Start::Common && result_.codes.size() > 1)
            addCommonStart();
        return std::move(result_);
    }

private:
    /// "Train.far", and with the variables that vary "Train.far(tries=1)".
    std::string nameOf(InstantiationId id, LocationId location, const std::vector<Datum>& cells,
                       const std::set<Address>& varying) const
    {
        const Instantiation& code = general_.program->instantiations[id];
        std::string values;
        for (const Address cell : varying)
            values += (values.empty() ? "" : ", ") + code.own.nameOf(cell) + "=" +
                      population_.textOf(population_.baseOf(population_.firstOf(id)) + cell, cells[cell]);
        return (result_.codes.size() > 1 ? code.name + "." : "") + general_.locations[location].name +
               (values.empty() ? "" : "(" + values + ")");
    }

    void addCode(InstantiationId id, CodeUnfolder code)
    {
        Model& model = *result_.model;
        const auto first = static_cast<LocationId>(model.locations.size());
        std::set<Address> varying;
        for (const auto& [location, cells] : code.places)
            for (Address cell = 0; cell < std::ssize(cells); ++cell)
                if (cells[cell] != code.places[0].second[cell])
                    varying.insert(cell);
        for (std::size_t i = 0; i < code.places.size(); ++i) {
            const auto& [location, cells] = code.places[i];
            copies_[location].push_back(static_cast<LocationId>(model.locations.size()));
            model.locations.push_back({.name = nameOf(id, location, cells, varying),
                                       .initial = i == 0,
                                       .invariant = std::move(code.invariants[i])});
            model.foldedLocations.push_back(location);
            result_.places.push_back({id, cells});
        }
        for (Unfolded& each : code.edges) {
            each.edge.source += first;
            each.edge.target += first;
            edges_.push_back(std::move(each));
        }
        if (model.locations.size() > maxLocations)
            throw tooLarge();
    }

    static Interrupted tooLarge() { return Interrupted(Message::tr("The model is too large to unfold.")); }

    void add(const Unfolded& unfolded, Edge::Role role, GroupId group)
    {
        Model& model = *result_.model;
        if (model.edges.size() > general_.edges.size() + threshold::mostUnfoldedEdges)
            throw tooLarge();
        Edge& edge = model.edges.emplace_back(unfolded.edge);
        edge.role = role;
        edge.group = group;
        edge.channel = ChannelKind::Lossy;
        model.foldedEdges.push_back(unfolded.origin);
        result_.selections.push_back(unfolded.selection);
        budget_.spend();
    }

    GroupId newGroup(const std::string& name)
    {
        result_.model->groups.push_back(name);
        return static_cast<GroupId>(result_.model->groups.size() - 1);
    }

    /// A rule for each way to fill the seats.
    void addRules(const std::string& name, const std::vector<std::vector<const Unfolded*>>& seats)
    {
        std::vector<std::size_t> chosen(seats.size());
        for (std::size_t digit = 0;
             digit < seats.size() && std::ranges::none_of(seats, [](const auto& seat) { return seat.empty(); });) {
            const GroupId rule = newGroup(name);
            for (std::size_t seat = 0; seat < seats.size(); ++seat)
                add(*seats[seat][chosen[seat]], Edge::Role::Member, rule);
            for (digit = 0; digit < seats.size() && ++chosen[digit] == seats[digit].size(); ++digit)
                chosen[digit] = 0;
        }
    }

    void addAlone(Unfolded& each)
    {
        std::set<LocationId> needs;
        for (const LocationId location : each.edge.needs)
            needs.insert(copies_[location].begin(), copies_[location].end());
        const bool isDead = needs.empty() && !each.edge.needs.empty();
        each.edge.needs.assign(needs.begin(), needs.end());
        if (!isDead)
            add(each, Edge::Role::Alone, 0);
    }

    void addEdges()
    {
        // If one channel is not known, all of its kind count as one.
        std::set<ChannelKind> blurred;
        for (const Unfolded& each : edges_)
            if (each.channel == anyChannel)
                blurred.insert(each.edge.channel);
        std::map<std::pair<ChannelKind, Address>, std::vector<const Unfolded*>> channels;
        std::map<EdgeId, std::vector<const Unfolded*>> members;
        for (Unfolded& each : edges_) {
            if (each.edge.role == Edge::Role::Alone)
                addAlone(each);
            else if (each.edge.role == Edge::Role::Member)
                members[each.origin].push_back(&each);
            else
                channels[{each.edge.channel, blurred.contains(each.edge.channel) ? anyChannel : each.channel}]
                    .push_back(&each);
        }
        for (const auto& [channel, users] : channels) {
            const std::string name = channel.second == anyChannel ? general_.groups[users[0]->edge.group]
                                                                  : population_.nameOfCell(channel.second);
            const GroupId group = channel.first == ChannelKind::Handshake ? 0 : newGroup(name);
            std::vector<std::vector<const Unfolded*>> sides(2);
            for (const Unfolded* user : users) {
                if (channel.first == ChannelKind::Handshake)
                    sides[user->edge.role == Edge::Role::Send ? 0 : 1].push_back(user);
                else
                    add(*user, user->edge.role, group);
            }
            addRules(name, sides);
        }
        std::map<GroupId, std::vector<std::vector<const Unfolded*>>> rules;
        for (EdgeId id = 0; id < general_.edges.size(); ++id)
            if (general_.edges[id].role == Edge::Role::Member)
                rules[general_.edges[id].group].push_back(members[id]);
        for (const auto& [group, seats] : rules)
            addRules(general_.groups[group], seats);
    }

    void addCommonStart()
    {
        Model& model = *result_.model;
        const auto start = static_cast<LocationId>(model.locations.size());
        for (LocationId location = 0; location < start; ++location)
            if (std::exchange(model.locations[location].initial, false))
                model.edges.push_back({.source = start, .target = location});
        if (model.clocks.empty())
            model.clocks.emplace_back("t");
        model.locations.push_back(
            {.name = "start",
             .initial = true,
             .invariant = {{.clock = 0, .minus = {}, .relation = Relation::AtMost, .bound = 0}}});
    }

    const Model& general_;
    Budget& budget_;
    Population population_;
    Unfolding result_;
    std::vector<Unfolded> edges_;
    std::vector<std::vector<LocationId>> copies_; ///< by the general network's location
};

} // namespace

Unfolding unfold(const Model& general, Unfolding::Start start, Budget& budget)
{
    return Unfolder(general, budget).run(start);
}

Timetable folded(const Timetable& timetable, const Model& unfolded, const Model& general)
{
    Timetable result = Timetable::emptyFor(general);
    result.lasso = timetable.lasso;
    result.timelock = timetable.timelock;
    if (result.timelock)
        result.timelock->location = unfolded.drawnLocation(result.timelock->location);
    const auto unite = [](SlotSet& into, const SlotSet& times) { into = into.united(times); };
    for (LocationId id = 0; id < unfolded.locations.size(); ++id)
        unite(result.occupied[unfolded.drawnLocation(id)], timetable.occupied[id]);
    for (EdgeId id = 0; id < unfolded.edges.size(); ++id) {
        unite(result.ready[unfolded.drawnEdge(id)], timetable.ready[id]);
        unite(result.fired[unfolded.drawnEdge(id)], timetable.fired[id]);
    }
    return result;
}

std::optional<Message> caveatOf(const Unfolding& unfolding)
{
    if (!unfolding.relaxed)
        return std::nullopt;
    return Message::tr("This is an upper bound: the model has %1, which the layers leave out, so they may show "
                       "more than can happen.")
        .arg(*unfolding.relaxed);
}

} // namespace slotwise
