// Compiles the locations and edges of a general network for a search. All code can run on the Machine, but the
// commonest forms get short cuts that need none: a clock or a variable against a constant, a location guard, and a
// list of resets. Only the head of a guard is cut short, so its parts are still evaluated in order and meet the
// same faults.

#include "engine/search/vm/compiled_network.h"

#include "engine/model/effects.h"
#include "engine/model/named_parties.h"
#include "engine/model/terms.h"

namespace slotwise {
namespace {

/// Whether every edge that receives has one channel, one selection, and a guard that asks nothing of the data.
bool receiversIgnoreData(const Model& model)
{
    for (const Instantiation& code : model.program.instantiations) {
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            const EdgeCode& edge = code.edge(id);
            const bool ignoresData = edge.channel.isNumber() && edge.select.empty() && edge.guard.data.isNumber();
            if (model.edges[id].role == Edge::Role::Receive && !ignoresData)
                return false;
        }
    }
    return true;
}

/// Its operands if it is a chain of `op`, and else itself.
std::span<const Term> operandsOf(Term::Op op, const Term& term)
{
    return term.op == op ? std::span(term.operands) : std::span(&term, 1);
}

/// A shared cell or one of the process's own, whose address needs no computing.
bool isFixedPlace(const Term& term)
{
    return term.isNumber() || term.op == Term::Op::Own;
}

std::optional<CompiledNetwork::Hurdle> hurdleOf(const Term& test)
{
    if (test.op < Term::Op::Less || test.op > Term::Op::Greater)
        return std::nullopt;
    const Term& variable = test.operands[0];
    const Term& bound = test.operands[1];
    if (variable.op != Term::Op::Load || !bound.isNumber() || std::abs(std::int64_t{bound.value}) > maxConstant)
        return std::nullopt;
    const Term& place = variable.operands[0];
    if (!isFixedPlace(place))
        return std::nullopt;
    const Relation relation = relationOf(test.op);
    const Datum gap = isStrict(relation) ? 1 : 0;
    Range passing = Range::widest();
    if (boundsBelow(relation))
        passing.low = bound.value + gap;
    if (boundsAbove(relation))
        passing.high = bound.value - gap;
    return CompiledNetwork::Hurdle{place.value, place.op == Term::Op::Own, passing};
}

/// If `test` is `count(a) >= 1 || count(b) >= 1` and so on; else none.
std::vector<LocationId> locationsNeededBy(const Term& test)
{
    std::vector<LocationId> locations;
    for (const Term& way : operandsOf(Term::Op::Or, test)) {
        if (way.op != Term::Op::AtLeast)
            return {};
        const Term& count = way.operands[0];
        const Term& least = way.operands[1];
        if (count.op != Term::Op::Count || !least.isNumber() || least.value != 1)
            return {};
        locations.push_back(static_cast<LocationId>(count.value));
    }
    return locations;
}

/// Nothing if `update` does more than set clocks to constants.
std::optional<std::vector<CompiledNetwork::Reset>> resetsOf(const Term& update)
{
    std::vector<CompiledNetwork::Reset> resets;
    for (const Term& statement : update.operands) {
        if (statement.op != Term::Op::SetClock)
            return std::nullopt;
        const Term& clock = statement.operands[0];
        const Term& value = statement.operands[1];
        if (!isFixedPlace(clock) || !value.isNumber() || !Range{0, maxConstant}.contains(value.value))
            return std::nullopt;
        resets.push_back({clock.value, clock.op == Term::Op::Own, value.value});
    }
    return resets;
}

void addEffects(CompiledNetwork::Arc& arc, EffectFinder& finder)
{
    const Term& update = arc.source->update;
    const Effects effects = finder.of(update);
    const auto keepsWhatItReads = [&](const Term& statement) {
        const Effects own = finder.of(statement);
        return !own.shared.reads.empty() && own.own.changes();
    };
    arc.readsShared = !effects.shared.reads.empty();
    arc.writesShared = effects.shared.changes();
    arc.isAnonymous = effects.own.reads.empty() && !effects.usesSelf &&
                      (!arc.readsShared || std::ranges::none_of(update.operands, keepsWhatItReads));
}

/// An arc that needs no machine takes a small part of a unit.
std::size_t workToTry(std::span<const CompiledNetwork::Arc> arcs)
{
    constexpr std::size_t plainArcsInAUnit = 8;
    std::size_t plain = 0;
    std::size_t work = 0;
    for (const CompiledNetwork::Arc& arc : arcs) {
        if (arc.selections == 1 && arc.hurdles.empty() && arc.pastHurdles.entry == 0)
            ++plain;
        else
            work += 1 + arc.selections / 4;
    }
    return work + plain / plainArcsInAUnit;
}

} // namespace

CompiledNetwork::CompiledNetwork(const Population& population, const Formula& target, Budget& budget)
    : population_(population), model_(population.model()), target_(target), events_(target.events()),
      watchers_(NamedParties(model_, target).observers.size()),
      timeAddress_(locationOf(population.size()) + static_cast<Address>(watchers_.size() + events_.size())),
      clockEnd_(timeAddress_ + 2), machine_(population, timeAddress_, budget), named_(population.size()),
      rules_(model_.groups.size()), indexesReceivers_(receiversIgnoreData(model_))
{
    const NamedParties parties(model_, target);
    for (const InstanceId instance : parties.processes)
        named_[population.processOf(instance).value()] = true;
    addWatchers(parties.observers);
    addRules();
    hasCommittedLocations_ =
        std::ranges::count(model_.locations, Location::Urgency::Committed, &Location::urgency) > 0;
    for (const Instantiation& code : model_.program.instantiations)
        addPlaces(code);
    for (ProcessId process = 0; process < population.size(); ++process)
        seats_.push_back(
            {places_[population.instantiationOf(process)].data(), population.codeOf(process).firstLocation});
    Term onData;
    goal_ = goalOf(target, true, onData);
    goalOnData_ = machine_.compile(onData);
}

void CompiledNetwork::addWatchers(std::span<const std::uint32_t> observers)
{
    for (std::size_t i = 0; i < observers.size(); ++i) {
        const Observer& observer = model_.observers[observers[i]];
        watchers_[i] = {&observer, locationOf(population_.size()) + static_cast<Address>(i), clockEnd_};
        clockEnd_ += static_cast<Address>(observer.clocks.size());
        watchers_[i].edgesFrom.resize(observer.locations.size());
        for (EdgeId id = 0; id < observer.edges.size(); ++id) {
            watchers_[i].edgesFrom[observer.edges[id].source].push_back(id);
            watchedLabels_.insert(observer.edges[id].label);
        }
    }
}

void CompiledNetwork::addRules()
{
    std::vector<std::uint64_t> processesNeeded(rules_.size());
    for (const Edge& edge : model_.edges)
        if (edge.role == Edge::Role::Member)
            processesNeeded[edge.group] += edge.weight;
    for (EdgeId id = 0; id < model_.edges.size(); ++id) {
        const Edge& edge = model_.edges[id];
        if (edge.role == Edge::Role::Member && processesNeeded[edge.group] <= population_.size())
            rules_[edge.group].insert(rules_[edge.group].end(), edge.weight, id);
    }
}

CompiledNetwork::Test CompiledNetwork::compile(const ClockTest& test)
{
    return {.when = machine_.compile(test.when),
            .clock = machine_.compile(test.clock),
            .minus = test.minus ? std::optional(machine_.compile(*test.minus)) : std::nullopt,
            .relation = test.relation,
            .bound = machine_.compile(test.bound)};
}

CompiledNetwork::Guard CompiledNetwork::compile(const Condition& condition)
{
    Guard guard{.data = machine_.compile(condition.data), .plain = {}, .tests = {}};
    guard.plain.reserve(condition.clocks.size());
    for (const ClockTest& test : condition.clocks) {
        const bool isOwn = test.clock.op == Term::Op::Own;
        if (!test.when.isTrue() || test.minus || !test.bound.isNumber() || (!isOwn && !test.clock.isNumber())) {
            guard.tests.push_back(compile(test));
            continue;
        }
        const std::int64_t bound = test.bound.value;
        if (boundsAbove(test.relation))
            guard.plain.push_back({test.clock.value, isOwn, true, isStrict(test.relation), bound});
        if (boundsBelow(test.relation))
            guard.plain.push_back({test.clock.value, isOwn, false, isStrict(test.relation), -bound});
    }
    return guard;
}

void CompiledNetwork::addShortCuts(Arc& arc)
{
    const Term& data = arc.source->guard.data;
    const std::span<const Term> conjuncts = operandsOf(Term::Op::And, data);
    std::span<const Term> rest = conjuncts;
    for (; !rest.empty() && hurdleOf(rest[0]); rest = rest.subspan(1))
        arc.hurdles.push_back(hurdleOf(rest[0]).value());
    if (!rest.empty())
        arc.needs = locationsNeededBy(rest[0]);
    if (!arc.needs.empty())
        rest = rest.subspan(1);
    arc.pastHurdles = rest.size() == conjuncts.size()
                          ? arc.guard.data
                          : machine_.compile(combined(Term::Op::And, std::vector(rest.begin(), rest.end())));
    arc.resets = resetsOf(arc.source->update);
    if (!arc.resets)
        arc.update = machine_.compile(arc.source->update);
}

/// And has no guard in which to meet a fault.
bool CompiledNetwork::isNeverTaken(EdgeId id, const EdgeCode& code) const
{
    const Edge& edge = model_.edges[id];
    const bool lacksPartners = edge.role == Edge::Role::Member && rules_[edge.group].empty();
    return code.guard.data.isNumber() && (lacksPartners || !code.guard.data.isTrue());
}

void CompiledNetwork::reserveArcs(std::vector<Place>& places, const Instantiation& code) const
{
    std::vector<std::size_t> arcs(places.size());
    std::vector<std::size_t> receivers(places.size());
    for (const Edge& edge : std::span(model_.edges).subspan(code.firstEdge, code.edges.size()))
        ++(isIndexed(edge) ? receivers : arcs)[edge.source - code.firstLocation];
    for (std::size_t i = 0; i < places.size(); ++i) {
        places[i].arcs.reserve(arcs[i]);
        places[i].receivers.reserve(receivers[i]);
    }
}

void CompiledNetwork::addPlaces(const Instantiation& code)
{
    std::vector<Place>& places = places_.emplace_back();
    places.reserve(code.invariants.size());
    for (const Condition& invariant : code.invariants)
        places.push_back({.invariant = compile(invariant),
                          .urgency = model_.locations[code.firstLocation + places.size()].urgency});
    reserveArcs(places, code);
    EffectFinder finder(model_.program, &code.own);
    for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
        const EdgeCode& source = code.edge(id);
        if (isNeverTaken(id, source))
            continue;
        Arc arc{.id = id,
                .edge = &model_.edges[id],
                .source = &source,
                .selections = source.selections(),
                .guard = compile(source.guard),
                .channel = machine_.compile(source.channel),
                .guardUsesPeer = finder.of(source.guard).usesPeer};
        arc.isWatched = watchedLabels_.contains(arc.edge->label);
        addShortCuts(arc);
        if (arc.edge->role == Edge::Role::Receive) // only receivers come in any order
            addEffects(arc, finder);
        for (std::size_t i = 0; i < events_.size(); ++i)
            if (events_[i].label == arc.edge->label)
                arc.events.emplace_back(timeAddress_ - static_cast<Address>(events_.size() - i),
                                        events_[i].by ? population_.processOf(*events_[i].by) : std::nullopt);
        hasUrgentChannels_ = hasUrgentChannels_ || source.urgent;
        const Edge::Role role = arc.edge->role;
        const bool isFirstOfItsRule =
            role == Edge::Role::Member && !rules_[arc.edge->group].empty() && rules_[arc.edge->group][0] == id;
        arc.leads = role == Edge::Role::Alone || role == Edge::Role::Send || isFirstOfItsRule;
        Place& place = places[arc.edge->source - code.firstLocation];
        (isIndexed(*arc.edge) ? place.receivers : place.arcs).push_back(std::move(arc));
    }
    const auto channelOf = [](const Arc& arc) { return arc.channel.number; };
    for (Place& place : places) {
        place.work = workToTry(place.arcs);
        if (!std::ranges::is_sorted(place.receivers, {}, channelOf))
            std::ranges::stable_sort(place.receivers, {}, channelOf);
    }
}

std::vector<Datum> CompiledNetwork::initialCells() const
{
    std::vector<Datum> cells = population_.initialMemory();
    for (const LocationId location : population_.start())
        cells.push_back(static_cast<Datum>(location));
    for (const Watcher& watcher : watchers_)
        cells.push_back(static_cast<Datum>(watcher.observer->initialLocation()));
    cells.resize(static_cast<std::size_t>(cellCount()));
    return cells;
}

std::vector<std::pair<Address, Range>> CompiledNetwork::stateRanges() const
{
    std::vector<std::pair<Address, Range>> ranges;
    const auto addStorage = [&](const Storage& storage, Address base) {
        for (Address offset = 0; offset < storage.size(); ++offset)
            if (const Storage::Cell& cell = storage.cells[offset]; cell.isData())
                ranges.emplace_back(base + offset, cell.kind == Type::Kind::Process
                                                       ? Range{0, static_cast<Datum>(population_.size())}
                                                       : cell.range.hull({cell.initial, cell.initial}));
    };
    addStorage(model_.program.global, 0);
    for (ProcessId process = 0; process < population_.size(); ++process) {
        const Instantiation& code = population_.codeOf(process);
        addStorage(code.own, population_.baseOf(process));
        ranges.emplace_back(locationOf(process),
                            Range{static_cast<Datum>(code.firstLocation),
                                  static_cast<Datum>(code.firstLocation + code.invariants.size() - 1)});
    }
    for (const Watcher& watcher : watchers_)
        ranges.emplace_back(watcher.location, Range{0, static_cast<Datum>(watcher.observer->locations.size() - 1)});
    for (Address flag = timeAddress_ - static_cast<Address>(events_.size()); flag < timeAddress_; ++flag)
        ranges.emplace_back(flag, Range{0, 1});
    return ranges;
}

} // namespace slotwise
