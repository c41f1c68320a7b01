// The transition relation of a general network, as cases (cases.cpp). Each edge is split once, as if the first
// member took it, and a pre-image shifts the cases to the member that does.
//
// A wide variable is split only into the values that the forward invariant allows it, and that invariant is
// computed from the cases. So the two are computed in turn until the invariant stops growing. Then it is inductive
// under cases that cover all of it, so they cover every reachable configuration. An action that is not live by then
// is never taken in any network, and is left out.
#include "engine/search/backward/transition_relation.h"

#include "engine/model/terms.h"

namespace slotwise {
namespace {

/// Adds to `Action::sharedWrites`, which therefore never shrinks when an action is split again.
void noteSharedWrites(Action& action, const CellMap& map)
{
    for (const std::vector<UpdateCase>& statement : action.updates) {
        for (const UpdateCase& each : statement) {
            for (const auto& [cell, value] : each.assignments)
                if (map.isShared(cell))
                    action.sharedWrites.insert(cell);
            for (const auto& [clock, value] : each.clocks)
                if (map.isShared(clock))
                    action.sharedWrites.insert(clock);
        }
    }
}

bool touchesNoVariable(const std::vector<UpdateCase>& statement)
{
    if (statement.size() != 1)
        return false;
    const UpdateCase& only = statement[0];
    return only.assignments.empty() && only.premise.cells.empty() && only.premise.identities.empty();
}

Condition cellEquals(Address cell, Datum value)
{
    return {combined(Term::Op::Equal, combined(Term::Op::Load, Term::number(cell)), Term::number(value))};
}

Condition conditionOnObserver(const ClockAtom& test, const CellMap::ObserverCells& cells)
{
    const auto minus = test.minus ? std::optional(Term::number(cells.clock(*test.minus))) : std::nullopt;
    return {.clocks = {{.clock = Term::number(cells.clock(test.clock)),
                        .minus = minus,
                        .relation = test.relation,
                        .bound = Term::number(test.bound)}}};
}

} // namespace

TransitionRelation::TransitionRelation(const Model& model, const Formula& target, Budget& budget)
    : map_(model, target), target_(target), budget_(budget), invariant_(map_),
      domains_([this](Address cell, InstantiationId type) { return invariant_.valuesOf(cell, type, {}); }),
      processTypes_(map_.processTypeCount())
{
    addActions();
    while (invariant_.close(actions_, budget) && std::ranges::any_of(actions_, &Action::usesDomains))
        for (Action& action : actions_)
            if (action.usesDomains)
                split(action);

    addPlaces();
    for (const Action& action : actions_)
        if (action.isLive)
            index(action);
    splitAtoms(target);
    for (const auto& [id, cells] : map_.observers())
        for (ClockId clock = 0; clock < cells.observer->clocks.size(); ++clock)
            noteClock(cells.clock(clock), {});
    for (ProcessType& type : processTypes_)
        for (auto& [location, place] : type.places)
            place.canBlock |=
                !place.mustReceive.empty() || !place.urgent.empty() || countedFromAbove_.contains(location);
}

void TransitionRelation::addActions()
{
    for (InstantiationId type = 0; type < processTypes_.size(); ++type) {
        const Instantiation& code = map_.codeOf(type);
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            for (std::uint32_t selection = 0; selection < code.edge(id).selections(); ++selection) {
                actions_.push_back({.processType = type,
                                    .id = id,
                                    .selection = selection,
                                    .edge = &map_.model().edges[id],
                                    .urgent = code.edge(id).urgent});
                split(actions_.back());
            }
        }
    }
}

/// Gives the action its cases, for the forward invariant as it is by now.
void TransitionRelation::split(Action& action)
{
    const EdgeCode& code = map_.codeOf(action.processType).edge(action.id);
    CaseSplitter splitter(map_, action.processType, domains_, budget_);
    splitter.select(code, action.selection);
    action.guard = splitter.ofGuard(code.guard);

    if (action.sends() || action.receives())
        action.channels = splitter.ofChannel(code.channel);
    // Nobody else can name a channel that is declared in a template, though it has one address for all processes
    // here. So nothing is ever received on it, and only a broadcast can be sent.
    for (ChannelCase& each : action.channels)
        if (each.channel && !map_.isShared(*each.channel) && !action.broadcasts())
            each.channel.reset();

    action.updates.clear();
    for (const Term& statement : code.update.operands)
        action.updates.push_back(splitter.ofUpdate(statement));
    for (const Address flag : map_.flagsOf(action.edge->label)) {
        const UpdateCase raise{.assignments = {{flag, {.offset = 1}}}};
        action.updates.push_back({raise});
    }

    action.usesDomains = splitter.usesDomains();
    noteSharedWrites(action, map_);
    action.onlySetsOwnClocks =
        action.sharedWrites.empty() && std::ranges::all_of(action.updates, touchesNoVariable);
}

/// Gives the clock a place in the zones. `type` is that of the code, and none for the target.
void TransitionRelation::noteClock(Address clock, std::optional<InstantiationId> type)
{
    std::vector<Address>* clocks = &sharedClocks_;
    if (!map_.isShared(clock)) {
        const InstantiationId owner = type ? *type : instantiationIn(map_.named()[map_.ownerOf(clock)]);
        clocks = &processTypes_[owner].clocks;
    }
    if (std::ranges::count(*clocks, map_.ofFirstMember(clock)) == 0)
        clocks->push_back(map_.ofFirstMember(clock));
}

/// With `mayBeNegated`, a pre-image also asks where the cases fail.
void TransitionRelation::noteClocksAndCounts(const std::vector<GuardCase>& cases,
                                             std::optional<InstantiationId> type, bool mayBeNegated)
{
    for (const GuardCase& each : cases) {
        for (const ClockComparison& test : each.clocks) {
            noteClock(test.clock, type);
            if (test.minus)
                noteClock(*test.minus, type);
        }
        if (!each.mayHold && !mayBeNegated)
            continue;
        for (const CountTest& test : each.premise.counts)
            if (const bool isUpwardClosed = test.values == Values(test.values.least(), anyCount.high);
                !isUpwardClosed)
                countedFromAbove_.insert(test.locations.begin(), test.locations.end());
    }
}

void TransitionRelation::addPlaces()
{
    for (InstantiationId type = 0; type < processTypes_.size(); ++type) {
        const Instantiation& code = map_.codeOf(type);
        for (LocationId at = code.firstLocation; at < code.firstLocation + code.invariants.size(); ++at) {
            if (!invariant_.reaches(type, at))
                continue;
            const bool stopsTime = map_.model().locations[at].urgency != Location::Urgency::None;
            Place& place = processTypes_[type].places[at];
            place.invariant = CaseSplitter(map_, type, domains_, budget_).ofGuard(code.invariant(at));
            place.canBlock = stopsTime || !code.invariant(at).isTrue();
            noteClocksAndCounts(place.invariant, type, false);
        }
    }
}

/// An edge that has no live action is listed too, and so keeps the rule from firing.
TransitionRelation::Rule& TransitionRelation::ruleWithAllEdges(GroupId id)
{
    const auto [rule, isNew] = rules_.try_emplace(id);
    const std::vector<Edge>& edges = map_.model().edges;
    for (EdgeId edge = 0; isNew && edge < edges.size(); ++edge)
        if (edges[edge].role == Edge::Role::Member && edges[edge].group == id)
            rule->second.try_emplace(edge);
    return rule->second;
}

/// Enters a live action into each list that it belongs to.
void TransitionRelation::index(const Action& action)
{
    const Edge& edge = *action.edge;
    std::map<LocationId, Place>& places = processTypes_[action.processType].places;
    const bool mustReceive = action.receives() && edge.channel == ChannelKind::Broadcast;
    noteClocksAndCounts(action.guard, action.processType, mustReceive || action.urgent);
    // These two depend on the guard alone, so they hold even for an action that can never be completed.
    if (mustReceive)
        places.at(edge.source).mustReceive.push_back(&action);
    if (action.urgent)
        places.at(edge.source).urgent.push_back(&action);
    if (!places.contains(edge.target)) // its update is always at fault
        return;

    places.at(edge.target).entering.push_back(&action);
    if (action.isInARule()) {
        Rule& rule = ruleWithAllEdges(edge.group);
        rule.at(action.id).push_back(&action);
        if (rule.begin()->first == action.id)
            leads_.push_back(&action);
    } else if (action.receives()) {
        for (const ChannelCase& each : action.channels)
            if (each.channel && std::ranges::count(receivers_[*each.channel], &action) == 0)
                receivers_[*each.channel].push_back(&action);
    } else {
        leads_.push_back(&action);
    }
}

const std::vector<const Action*>& TransitionRelation::receiversOn(Address channel) const
{
    static const std::vector<const Action*> nobody;
    const auto found = receivers_.find(channel);
    return found == receivers_.end() ? nobody : found->second;
}

/// An atom of the target as a guard on cells, ghosts among them.
Condition TransitionRelation::conditionOf(const Formula& atom) const
{
    using enum Term::Op;
    if (const auto* term = std::get_if<Term>(&atom.node))
        return {*term};
    if (const auto* test = std::get_if<ClockTest>(&atom.node))
        return {.clocks = {*test}};
    if (const auto* count = std::get_if<CountAtom>(&atom.node)) {
        const Term number{.op = Count, .value = static_cast<Datum>(count->location)};
        return {combined(operatorFor(count->relation), number, Term::number(count->bound))};
    }
    if (const auto* time = std::get_if<TimeAtom>(&atom.node))
        return {
            .clocks = {{.clock = {.op = Time}, .relation = time->relation, .bound = Term::number(time->bound)}}};
    if (const auto* fired = std::get_if<FiredAtom>(&atom.node)) {
        const MemberId owner = fired->by ? map_.memberOf(*fired->by) : 0;
        return cellEquals(map_.ofMember(owner, map_.flagOf(*fired)), 1);
    }
    const auto& named = std::get<NamedAtom>(atom.node);
    if (named.owner == NamedAtom::Owner::Process) { // a test of its clocks is a ClockTest
        const Address cell = map_.ofMember(map_.memberOf(named.index), map_.locationCell());
        return cellEquals(cell, static_cast<Datum>(std::get<LocationId>(named.condition)));
    }
    const CellMap::ObserverCells& cells = map_.observers().at(named.index);
    if (const auto* location = std::get_if<LocationId>(&named.condition))
        return cellEquals(cells.location, static_cast<Datum>(*location));
    return conditionOnObserver(std::get<ClockAtom>(named.condition), cells);
}

void TransitionRelation::splitAtoms(const Formula& formula)
{
    for (const Formula& operand : formula.operands)
        splitAtoms(operand);
    if (std::holds_alternative<Formula::Connective>(formula.node))
        return;
    std::vector<GuardCase>& cases = atoms_[&formula];
    cases = CaseSplitter(map_, {}, domains_, budget_).ofGuard(conditionOf(formula));
    noteClocksAndCounts(cases, {}, true);
}

} // namespace slotwise
