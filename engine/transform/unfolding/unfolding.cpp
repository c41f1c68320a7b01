// A general network as one automaton of the paper's kinds. Each instantiation is unfolded by itself (see
// code_unfolder.cpp), and the results lie side by side. A handshake becomes a rule for each pair of a sender and a
// receiver, and every broadcast a lossy one.
//
// Each run of the network has an image with the same times, so what the unfolding cannot reach, no network can. If
// nothing was relaxed, the converse holds too.
#include "engine/transform/unfolding/unfolding.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/model/effects.h"
#include "engine/model/features.h"
#include "engine/transform/unfolding/code_unfolder.h"

namespace slotwise {
namespace {

NetworkKind narrowestKindOf(const Automaton& automaton)
{
    if (std::ranges::count(automaton.edges, Edge::Role::Member, &Edge::role) > 0)
        return NetworkKind::Synchronizing;
    const bool allGoAlone =
        std::ranges::count(automaton.edges, Edge::Role::Alone, &Edge::role) == std::ssize(automaton.edges);
    return allGoAlone ? NetworkKind::Disjunctive : NetworkKind::Broadcast;
}

/// Puts the instantiations side by side, and joins their edges.
class Unfolder {
public:
    Unfolder(const Model& general, Budget& budget)
        : general_(general), budget_(budget), population_(Population::startingIn(general, {})),
          copies_(general.locations.size())
    {
        result_.codes.resize(population_.sizes().size());
    }

    Unfolding run(Unfolding::Start start)
    {
        relaxWhatTiesProcesses();
        for (InstantiationId id = 0; id < result_.codes.size(); ++id)
            addCode(id, unfoldCode(population_, id, result_, budget_));
        automaton_.clocks = result_.clocks;
        if (automaton_.clocks.size() > maxClocks)
            throw Interrupted(Message::tr("This passes the limit of %1 clocks.").arg(maxClocks));
        rest_.constants = general_.constants;
        std::erase_if(rest_.constants, [&](const auto& constant) {
            return std::ranges::count(automaton_.clocks, constant.first) > 0;
        });
        if (result_.codes.size() == 1 || start == Unfolding::Start::Common)
            rest_.observers = general_.observers;
        addEdges();
        if (start == Unfolding::Start::Common && result_.codes.size() > 1)
            addCommonStart();
        const NetworkKind kind = narrowestKindOf(automaton_);
        result_.model = std::make_shared<Model>(rest_.withAutomaton(std::move(automaton_), kind));
        return std::move(result_);
    }

private:
    using EdgeList = std::vector<const UnfoldedEdge*>;

    /// By these, one process can keep another from something. The unfolding has none of them.
    void relaxWhatTiesProcesses()
    {
        using enum Feature;
        if (const auto feature =
                featuresOf(general_).firstOf({FixedCounts, ReliableBroadcast, UrgentChannels, UrgentLocations}))
            result_.relax(describe(*feature));
        EffectFinder finder(general_.program, nullptr);
        for (const Instantiation& code : general_.program.instantiations)
            for (const EdgeCode& edge : code.edges)
                if (const Effects::Access shared = finder.of(edge.update).shared; shared.changes())
                    result_.relax(describe(shared.clocks.empty() ? SharedData : SharedClocks));
    }

    /// "Train.far", and with the variables that vary "Train.far(tries=1)".
    std::string nameOf(InstantiationId id, LocationId location, const std::vector<Datum>& cells,
                       const std::set<Address>& varying) const
    {
        const Instantiation& code = general_.program.instantiations[id];
        std::string values;
        for (const Address cell : varying)
            values += (values.empty() ? "" : ", ") + code.own.nameOf(cell) + "=" +
                      population_.textOf(population_.baseOf(population_.firstOf(id)) + cell, cells[cell]);
        return (result_.codes.size() > 1 ? code.name + "." : "") + general_.locations[location].name +
               (values.empty() ? "" : "(" + values + ")");
    }

    void addCode(InstantiationId id, UnfoldedCode code)
    {
        const auto first = static_cast<LocationId>(automaton_.locations.size());
        const std::vector<Datum>& initial = code.locations.front().cells;
        std::set<Address> varying;
        for (const UnfoldedLocation& location : code.locations)
            for (Address cell = 0; cell < std::ssize(initial); ++cell)
                if (location.cells[cell] != initial[cell])
                    varying.insert(cell);
        for (UnfoldedLocation& location : code.locations) {
            const auto number = static_cast<LocationId>(automaton_.locations.size());
            copies_[location.origin].push_back(number);
            automaton_.locations.push_back(
                {{.name = nameOf(id, location.origin, location.cells, varying), .initial = number == first},
                 std::move(location.invariant)});
            rest_.foldedLocations.push_back(location.origin);
            result_.places.push_back({id, std::move(location.cells)});
        }
        for (UnfoldedEdge& each : code.edges) {
            each.edge.source += first;
            each.edge.target += first;
            edges_.push_back(std::move(each));
        }
        if (automaton_.locations.size() > maxLocations)
            throw tooLarge();
    }

    static Interrupted tooLarge() { return Interrupted(Message::tr("The model is too large to unfold.")); }

    void add(const UnfoldedEdge& unfolded, Edge::Role role, GroupId group)
    {
        if (automaton_.edges.size() > general_.edges.size() + threshold::mostUnfoldedEdges)
            throw tooLarge();
        Edge& edge = automaton_.edges.emplace_back(unfolded.edge);
        edge.role = role;
        edge.group = group;
        edge.channel = ChannelKind::Lossy;
        rest_.foldedEdges.push_back(unfolded.origin);
        result_.selections.push_back(unfolded.selection);
        budget_.spend();
    }

    GroupId newGroup(const std::string& name)
    {
        automaton_.groups.push_back(name);
        return static_cast<GroupId>(automaton_.groups.size() - 1);
    }

    /// A rule for each way to choose one edge for each seat. The first seat changes fastest.
    void addRules(const std::string& name, const std::vector<EdgeList>& seats)
    {
        if (std::ranges::any_of(seats, &EdgeList::empty))
            return;
        std::vector<std::size_t> chosen(seats.size());
        const auto chooseNext = [&] {
            for (std::size_t seat = 0; seat < seats.size(); ++seat) {
                if (++chosen[seat] < seats[seat].size())
                    return true;
                chosen[seat] = 0;
            }
            return false;
        };
        do {
            const GroupId rule = newGroup(name);
            for (std::size_t seat = 0; seat < seats.size(); ++seat)
                add(*seats[seat][chosen[seat]], Edge::Role::Member, rule);
        } while (chooseNext());
    }

    /// Its location guard comes to name all copies of its locations. If there are none, it is left out.
    void addAlone(UnfoldedEdge& each)
    {
        std::set<LocationId> needs;
        for (const LocationId location : each.edge.needs)
            needs.insert(copies_[location].begin(), copies_[location].end());
        const bool isDead = needs.empty() && !each.edge.needs.empty();
        each.edge.needs.assign(needs.begin(), needs.end());
        if (!isDead)
            add(each, Edge::Role::Alone, 0);
    }

    void addChannel(ChannelKind kind, Address channel, const EdgeList& users)
    {
        const std::string name =
            channel == anyChannel ? general_.groups[users[0]->edge.group] : population_.nameOfCell(channel);
        if (kind == ChannelKind::Handshake) {
            EdgeList senders;
            EdgeList receivers;
            for (const UnfoldedEdge* user : users)
                (user->edge.role == Edge::Role::Send ? senders : receivers).push_back(user);
            addRules(name, {senders, receivers});
            return;
        }
        const GroupId broadcast = newGroup(name);
        for (const UnfoldedEdge* user : users)
            add(*user, user->edge.role, broadcast);
    }

    void addEdges()
    {
        // If one channel is not known, all of its kind count as one.
        std::set<ChannelKind> blurred;
        for (const UnfoldedEdge& each : edges_)
            if (each.channel == anyChannel)
                blurred.insert(each.edge.channel);
        std::map<std::pair<ChannelKind, Address>, EdgeList> channels;
        std::map<EdgeId, EdgeList> copiesOfMembers;
        for (UnfoldedEdge& each : edges_) {
            const ChannelKind kind = each.edge.channel;
            if (each.edge.role == Edge::Role::Alone)
                addAlone(each);
            else if (each.edge.role == Edge::Role::Member)
                copiesOfMembers[each.origin].push_back(&each);
            else
                channels[{kind, blurred.contains(kind) ? anyChannel : each.channel}].push_back(&each);
        }
        for (const auto& [key, users] : channels) {
            const auto [kind, channel] = key;
            addChannel(kind, channel, users);
        }
        std::map<GroupId, std::vector<EdgeList>> rules;
        for (EdgeId id = 0; id < general_.edges.size(); ++id)
            if (general_.edges[id].role == Edge::Role::Member)
                rules[general_.edges[id].group].push_back(copiesOfMembers[id]);
        for (const auto& [group, seats] : rules)
            addRules(general_.groups[group], seats);
    }

    /// A process leaves it at time 0, for the initial location of any instantiation.
    void addCommonStart()
    {
        const auto start = static_cast<LocationId>(automaton_.locations.size());
        for (LocationId location = 0; location < start; ++location)
            if (std::exchange(automaton_.locations[location].initial, false))
                automaton_.edges.push_back({{start, location}});
        if (automaton_.clocks.empty())
            automaton_.clocks.emplace_back("t");
        automaton_.locations.push_back({{.name = "start", .initial = true},
                                        {{.clock = 0, .minus = {}, .relation = Relation::AtMost, .bound = 0}}});
    }

    const Model& general_;
    Budget& budget_;
    Population population_;
    Unfolding result_;
    Automaton automaton_;
    Model rest_; ///< all else that the result's model has
    std::vector<UnfoldedEdge> edges_;
    std::vector<std::vector<LocationId>> copies_; ///< by the general network's location
};

} // namespace

Unfolding unfold(const Model& general, Unfolding::Start start, Budget& budget)
{
    ASSERT(featuresOf(general).has(Feature::General));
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
