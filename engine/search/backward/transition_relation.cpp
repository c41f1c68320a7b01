// The transition relation of a general network, as cases. Each edge is split once, for a process in the first seat,
// and a cube shifts the cases to the seat that moves. A wide variable is split by what the forward invariant allows
// it, and that invariant is computed from the cases. So the two are computed in turn until the invariant stops
// growing. Then it is inductive, and the cases cover all of it.
#include "engine/search/backward/transition_relation.h"

#include "engine/model/terms.h"

namespace slotwise {

TransitionRelation::TransitionRelation(const Model& model, const Formula& target, Budget& budget)
    : map_(model, target), target_(target), budget_(budget), invariant_(map_),
      domains_(
          [this](Address cell, InstantiationId processType) { return invariant_.valuesOf(cell, processType, {}); }),
      processTypes_(map_.processTypeCount())
{
    for (InstantiationId processType = 0; processType < processTypes_.size(); ++processType) {
        const Instantiation& code = map_.codeOf(processType);
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id)
            for (std::uint32_t selection = 0; selection < code.edge(id).selections(); ++selection)
                split(actions_.emplace_back(Action{.processType = processType,
                                                   .id = id,
                                                   .selection = selection,
                                                   .edge = &model.edges[id],
                                                   .urgent = code.edge(id).urgent}));
    }
    while (invariant_.close(actions_, budget) && std::ranges::any_of(actions_, &Action::usesDomains))
        for (Action& action : actions_)
            if (action.usesDomains)
                split(action);

    addPlaces();
    for (const Action& action : actions_)
        if (action.isLive)
            file(action);
    splitAtoms(target);
    for (const auto& [index, watch] : map_.observers())
        for (Address clock = 1; clock <= std::ssize(watch.observer->clocks); ++clock)
            if (std::ranges::count(sharedClocks_, watch.location + clock) == 0)
                sharedClocks_.push_back(watch.location + clock);
    for (ProcessType& processType : processTypes_)
        for (auto& [location, place] : processType.places)
            place.canBlock = place.canBlock || !place.mustReceive.empty() || !place.urgent.empty() ||
                             countedFromAbove_.contains(location);
}

void TransitionRelation::split(Action& action)
{
    const EdgeCode& code = map_.codeOf(action.processType).edge(action.id);
    CaseSplitter splitter(map_, action.processType, domains_, budget_);
    splitter.select(code, action.selection);
    action.guard = splitter.ofGuard(code.guard);
    if (action.edge->role == Edge::Role::Send || action.edge->role == Edge::Role::Receive)
        action.channels = splitter.ofChannel(code.channel);
    // Nobody else can name a channel that is declared in a template, though all seats give it one address. So
    // nothing is ever received on it, and only a broadcast can be sent.
    const bool needsPartner =
        action.edge->role == Edge::Role::Receive || action.edge->channel == ChannelKind::Handshake;
    for (ChannelCase& each : action.channels)
        if (needsPartner && each.channel && !map_.isShared(*each.channel))
            each.channel.reset();
    action.updates.clear();
    for (const Term& move : code.update.operands)
        action.updates.push_back(splitter.ofUpdate(move));
    for (const Address flag : map_.flagsOf(action.edge->label))
        action.updates.push_back({{.assignments = {{flag, {.offset = 1}}}}});
    action.usesDomains = splitter.usesDomains();
    for (const std::vector<UpdateCase>& update : action.updates) {
        for (const UpdateCase& each : update) {
            for (const auto& [cell, value] : each.assignments)
                action.sharedWrites.insert(cell);
            for (const auto& [clock, value] : each.clocks)
                action.sharedWrites.insert(clock);
        }
    }
    std::erase_if(action.sharedWrites, [&](Address cell) { return !map_.isShared(cell); });
    action.onlySetsOwnClocks = action.sharedWrites.empty() &&
                               std::ranges::all_of(action.updates, [](const std::vector<UpdateCase>& update) {
                                   return update.size() == 1 && update[0].assignments.empty() &&
                                          update[0].premise.cells.empty() && update[0].premise.identities.empty();
                               });
}

/// The clocks that the cases compare, and the locations that they want few processes in.
void TransitionRelation::note(const std::vector<GuardCase>& cases, std::optional<InstantiationId> processType,
                              bool mayBeDenied)
{
    for (const GuardCase& each : cases) {
        for (const ClockComparison& test : each.clocks) {
            for (const Address clock : {test.clock, test.minus.value_or(test.clock)}) {
                std::vector<Address>& clocks =
                    map_.isShared(clock)
                        ? sharedClocks_
                        : processTypes_[processType ? *processType
                                                    : instantiationIn(map_.named()[map_.ownerOf(clock)])]
                              .clocks;
                if (std::ranges::count(clocks, map_.ofFirstMember(clock)) == 0)
                    clocks.push_back(map_.ofFirstMember(clock));
            }
        }
        for (const CountTest& test : each.premise.counts)
            if ((each.mayHold || mayBeDenied) && test.values != Values(test.values.least(), anyCount.high))
                countedFromAbove_.insert(test.locations.begin(), test.locations.end());
    }
}

void TransitionRelation::addPlaces()
{
    for (InstantiationId processType = 0; processType < processTypes_.size(); ++processType) {
        const Instantiation& code = map_.codeOf(processType);
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at) {
            if (!invariant_.reaches(processType, at))
                continue;
            const Place& place = processTypes_[processType].places[at] = {
                .invariant = CaseSplitter(map_, processType, domains_, budget_).ofGuard(code.invariant(at)),
                .canBlock =
                    !code.invariant(at).isTrue() || map_.model().locations[at].urgency != Location::Urgency::None};
            note(place.invariant, processType, false);
        }
    }
}

void TransitionRelation::file(const Action& action)
{
    const Edge& edge = *action.edge;
    std::map<LocationId, Place>& places = processTypes_[action.processType].places;
    const bool mustReceive = edge.role == Edge::Role::Receive && edge.channel == ChannelKind::Broadcast;
    note(action.guard, action.processType, mustReceive || action.urgent);
    if (mustReceive)
        places.at(edge.source).mustReceive.push_back(&action);
    if (action.urgent)
        places.at(edge.source).urgent.push_back(&action);
    if (!places.contains(edge.target)) // its update is always at fault
        return;
    places.at(edge.target).entering.push_back(&action);
    const auto isFellow = [&](const Edge& other) { return other.role == edge.role && other.group == edge.group; };
    if (edge.role == Edge::Role::Member && !rules_.contains(edge.group))
        for (EdgeId id = 0; id < map_.model().edges.size(); ++id)
            if (isFellow(map_.model().edges[id]))
                rules_[edge.group][id];
    if (edge.role == Edge::Role::Member)
        rules_[edge.group][action.id].push_back(&action);
    for (const ChannelCase& each : action.channels)
        if (edge.role == Edge::Role::Receive && each.channel &&
            std::ranges::count(receivers_[*each.channel], &action) == 0)
            receivers_[*each.channel].push_back(&action);
    if (edge.role == Edge::Role::Member ? rules_[edge.group].begin()->first == action.id
                                        : edge.role != Edge::Role::Receive)
        leads_.push_back(&action);
}

const std::vector<const Action*>& TransitionRelation::receiversOn(Address channel) const
{
    static const std::vector<const Action*> nobody;
    const auto found = receivers_.find(channel);
    return found == receivers_.end() ? nobody : found->second;
}

Condition TransitionRelation::conditionOf(const Formula& atom) const
{
    using enum Term::Op;
    const auto holding = [](Address cell, Datum value) {
        return Condition{combined(Equal, combined(Load, Term::number(cell)), Term::number(value))};
    };
    if (const auto* term = std::get_if<Term>(&atom.node))
        return {*term};
    if (const auto* test = std::get_if<ClockTest>(&atom.node))
        return {.clocks = {*test}};
    if (const auto* count = std::get_if<CountAtom>(&atom.node))
        return {combined(operatorFor(count->relation), {.op = Count, .value = static_cast<Datum>(count->location)},
                         Term::number(count->bound))};
    if (const auto* time = std::get_if<TimeAtom>(&atom.node))
        return {
            .clocks = {{.clock = {.op = Time}, .relation = time->relation, .bound = Term::number(time->bound)}}};
    if (const auto* fired = std::get_if<FiredAtom>(&atom.node))
        return holding(map_.at(fired->by ? map_.memberOf(*fired->by) : 0, map_.flagOf(*fired)), 1);
    const auto& named = std::get<NamedAtom>(atom.node);
    const Address where = named.owner == NamedAtom::Owner::Process
                              ? map_.at(map_.memberOf(named.index), map_.locationCell())
                              : map_.observers().at(named.index).location;
    if (const auto* location = std::get_if<LocationId>(&named.condition))
        return holding(where, static_cast<Datum>(*location));
    const auto& test = std::get<ClockAtom>(named.condition); // an observer's
    const auto clockAt = [&](ClockId clock) { return Term::number(where + 1 + static_cast<Address>(clock)); };
    return {.clocks = {{.clock = clockAt(test.clock),
                        .minus = test.minus ? std::optional(clockAt(*test.minus)) : std::nullopt,
                        .relation = test.relation,
                        .bound = Term::number(test.bound)}}};
}

void TransitionRelation::splitAtoms(const Formula& formula)
{
    for (const Formula& operand : formula.operands)
        splitAtoms(operand);
    if (!std::holds_alternative<Formula::Connective>(formula.node))
        note(atoms_[&formula] = CaseSplitter(map_, {}, domains_, budget_).ofGuard(conditionOf(formula)), {}, true);
}

} // namespace slotwise
