#include "engine/search/vm/compiled_network.h"

#include "engine/model/effects.h"
#include "engine/model/named_parties.h"
#include "engine/model/terms.h"

namespace slotwise {
namespace {

Term cellIs(Address cell, Datum value)
{
    return combined(Term::Op::Equal, combined(Term::Op::Load, Term::number(cell)), Term::number(value));
}

bool speaksOfClocks(const Formula& formula)
{
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    return std::holds_alternative<DeadlockAtom>(formula.node) ||
           std::holds_alternative<LivenessAtom>(formula.node) || std::holds_alternative<TimeAtom>(formula.node) ||
           std::holds_alternative<ClockTest>(formula.node) ||
           (named && std::holds_alternative<ClockAtom>(named->condition)) ||
           std::ranges::any_of(formula.operands, speaksOfClocks);
}

} // namespace

CompiledNetwork::CompiledNetwork(const Population& population, const Formula& target, Budget& budget)
    : population_(population), model_(population.model()), events_(target.events()),
      watchers_(NamedParties(model_, target).observers.size()),
      timeAddress_(locationOf(population.size()) + static_cast<Address>(watchers_.size() + events_.size())),
      clockEnd_(timeAddress_ + 2), machine_(population, timeAddress_, budget), named_(population.size()),
      rules_(model_.groups.size())
{
    const NamedParties parties(model_, target);
    for (const InstanceId instance : parties.processes)
        named_[population.processOf(instance).value()] = true;
    for (std::size_t i = 0; i < watchers_.size(); ++i) {
        const Observer& observer = model_.observers[parties.observers[i]];
        watchers_[i] = {&observer, locationOf(population.size()) + static_cast<Address>(i), clockEnd_};
        clockEnd_ += static_cast<Address>(observer.clocks.size());
    }
    for (EdgeId id = 0; id < model_.edges.size(); ++id)
        if (model_.edges[id].role == Edge::Role::Member)
            rules_[model_.edges[id].group].push_back(id);
    for (const Instantiation& code : model_.program->instantiations)
        addPlaces(code);
    for (ProcessId process = 0; process < population.size(); ++process)
        seats_.push_back(
            {places_[population.instantiationOf(process)].data(), population.codeOf(process).firstLocation});
    Term onData;
    goal_ = goalOf(target, true, onData);
    goalOnData_ = machine_.compile(onData);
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
    for (const ClockTest& test : condition.clocks) {
        const bool isOwn = test.clock.op == Term::Op::Own;
        if (!test.when.isTrue() || test.minus || !test.bound.isNumber() || (!isOwn && !test.clock.isNumber())) {
            guard.tests.push_back(compile(test));
            continue;
        }
        for (const bool isUpper : {true, false})
            if (isUpper ? boundsAbove(test.relation) : boundsBelow(test.relation))
                guard.plain.push_back(
                    {test.clock.value, isOwn, isUpper, isStrict(test.relation), test.bound.value});
    }
    return guard;
}

void CompiledNetwork::addShortCuts(Arc& arc)
{
    using enum Term::Op;
    const auto isPlace = [](const Term& term) { return term.isNumber() || term.op == Own; };
    const Term& data = arc.source->guard.data;
    std::span<const Term> rest = data.op == And ? std::span(data.operands) : std::span(&data, 1);
    for (; !rest.empty(); rest = rest.subspan(1)) {
        const Term& test = rest[0];
        if (test.op < Less || test.op > Greater || test.operands[0].op != Load ||
            !isPlace(test.operands[0].operands[0]) || !test.operands[1].isNumber() ||
            std::abs(std::int64_t{test.operands[1].value}) > maxConstant)
            break;
        const Relation relation = relationOf(test.op);
        const Datum bound = test.operands[1].value;
        const Datum gap = isStrict(relation) ? 1 : 0;
        arc.hurdles.push_back({test.operands[0].operands[0].value,
                               test.operands[0].operands[0].op == Own,
                               {boundsBelow(relation) ? bound + gap : Range::widest().low,
                                boundsAbove(relation) ? bound - gap : Range::widest().high}});
    }
    arc.pastHurdles = arc.hurdles.empty() ? arc.guard.data
                                          : machine_.compile(combined(And, std::vector(rest.begin(), rest.end())));
    arc.resets.emplace();
    for (const Term& part : arc.source->update.operands) {
        if (part.op != SetClock || !isPlace(part.operands[0]) || !part.operands[1].isNumber() ||
            !Range{0, maxConstant}.contains(part.operands[1].value)) {
            arc.resets.reset();
            return;
        }
        arc.resets->emplace_back(Machine::ClockSetting{part.operands[0].value, part.operands[1].value},
                                 part.operands[0].op == Own);
    }
}

void CompiledNetwork::addPlaces(const Instantiation& code)
{
    std::vector<Place>& places = places_.emplace_back();
    for (const Condition& invariant : code.invariants)
        places.push_back({.invariant = compile(invariant),
                          .urgency = model_.locations[code.firstLocation + places.size()].urgency});
    EffectFinder finder(*model_.program, &code.own);
    for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
        const EdgeCode& source = code.edge(id);
        Arc arc{.id = id,
                .edge = &model_.edges[id],
                .source = &source,
                .selections = source.selections(),
                .guard = compile(source.guard),
                .channel = machine_.compile(source.channel),
                .update = machine_.compile(source.update),
                .guardUsesPeer = finder.of(source.guard).usesPeer};
        addShortCuts(arc);
        const Effects effects = finder.of(source.update);
        arc.readsShared = !effects.shared.reads.empty();
        arc.writesShared = effects.shared.changes();
        arc.isAnonymous = effects.own.reads.empty() && !effects.usesSelf &&
                          (!arc.readsShared || std::ranges::all_of(source.update.operands, [&](const Term& part) {
                              const Effects own = finder.of(part);
                              return own.shared.reads.empty() || !own.own.changes();
                          }));
        for (std::size_t i = 0; i < events_.size(); ++i)
            if (events_[i].label == arc.edge->label)
                arc.events.emplace_back(timeAddress_ - static_cast<Address>(events_.size() - i),
                                        events_[i].by ? population_.processOf(*events_[i].by) : std::nullopt);
        hasUrgentChannels_ = hasUrgentChannels_ || source.urgent;
        places[arc.edge->source - code.firstLocation].arcs.push_back(std::move(arc));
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
    addStorage(model_.program->global, 0);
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

const CompiledNetwork::Watcher& CompiledNetwork::watcherOf(std::uint32_t observer) const
{
    return *std::ranges::find(watchers_, &model_.observers[observer], &Watcher::observer);
}

/// Requires that it speaks of no clock.
Term CompiledNetwork::termOf(const Formula& formula) const
{
    if (const auto* term = std::get_if<Term>(&formula.node))
        return *term;
    if (const auto* count = std::get_if<CountAtom>(&formula.node))
        return combined(operatorFor(count->relation),
                        {.op = Term::Op::Count, .value = static_cast<Datum>(count->location)},
                        Term::number(count->bound));
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node))
        return cellIs(timeAddress_ - static_cast<Address>(events_.end() - std::ranges::find(events_, *fired)), 1);
    if (const auto* named = std::get_if<NamedAtom>(&formula.node))
        return cellIs(named->owner == NamedAtom::Owner::Process
                          ? locationOf(population_.processOf(named->index).value())
                          : watcherOf(named->index).location,
                      static_cast<Datum>(std::get<LocationId>(named->condition)));
    std::vector<Term> operands;
    operands.reserve(formula.operands.size());
    for (const Formula& operand : formula.operands)
        operands.push_back(termOf(operand));
    const auto connective = std::get<Formula::Connective>(formula.node);
    return combined(connective == Formula::Connective::And  ? Term::Op::And
                    : connective == Formula::Connective::Or ? Term::Op::Or
                                                            : Term::Op::Not,
                    std::move(operands));
}

std::optional<ClockTest> CompiledNetwork::testOf(const Formula& formula) const
{
    if (const auto* time = std::get_if<TimeAtom>(&formula.node))
        return ClockTest{
            .clock = {.op = Term::Op::Time}, .relation = time->relation, .bound = Term::number(time->bound)};
    if (const auto* test = std::get_if<ClockTest>(&formula.node))
        return *test;
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    if (!named)
        return std::nullopt;
    const auto& atom = std::get<ClockAtom>(named->condition);
    return ClockTest{.clock = Term::number(watcherOf(named->index).firstClock + static_cast<Address>(atom.clock)),
                     .relation = atom.relation,
                     .bound = Term::number(atom.bound)};
}

CompiledNetwork::Goal CompiledNetwork::goalOf(const Formula& formula, bool positive, Term& onData)
{
    if (!speaksOfClocks(formula)) {
        onData = positive ? termOf(formula) : combined(Term::Op::Not, termOf(formula));
        return {.kind = Goal::Kind::Data, .data = machine_.compile(onData)};
    }
    if (std::optional<ClockTest> test = testOf(formula)) {
        onData = Term::number(1);
        Goal any{.kind = Goal::Kind::Any};
        const ClockAtom written{.minus = {}, .relation = test->relation};
        for (const ClockAtom& way : positive ? Constraint{written} : waysToFail(written)) {
            test->relation = way.relation;
            goalTests_.push_back(*test);
            any.operands.push_back({.kind = Goal::Kind::Clock, .test = compile(*test)});
        }
        return any.operands.size() == 1 ? std::move(any.operands[0]) : any;
    }
    if (std::holds_alternative<DeadlockAtom>(formula.node)) {
        onData = Term::number(1);
        return {.kind = positive ? Goal::Kind::Deadlock : Goal::Kind::NoDeadlock};
    }
    const auto connective = std::holds_alternative<LivenessAtom>(formula.node)
                                ? Formula::Connective::And
                                : std::get<Formula::Connective>(formula.node);
    if (connective == Formula::Connective::Not)
        return goalOf(formula.operands[0], !positive, onData);
    const bool all = (connective == Formula::Connective::And) == positive;
    Goal goal{.kind = all ? Goal::Kind::All : Goal::Kind::Any};
    std::vector<Term> parts;
    for (const Formula& operand : formula.operands)
        goal.operands.push_back(goalOf(operand, positive, parts.emplace_back()));
    onData = combined(all ? Term::Op::And : Term::Op::Or, std::move(parts));
    return goal;
}

} // namespace slotwise
