// Compiles a target for the search of one size. Negations are pushed down to the atoms. Each largest part that
// depends on the data alone becomes one piece of code, so the search branches only over what it must ask of a zone.

#include "engine/base/assertion.h"
#include "engine/model/terms.h"
#include "engine/model/time/slot.h"
#include "engine/search/vm/compiled_network.h"

namespace slotwise {
namespace {

Term cellIs(Address cell, Datum value)
{
    return combined(Term::Op::Equal, combined(Term::Op::Load, Term::number(cell)), Term::number(value));
}

bool dependsOnDataAlone(const Formula& formula)
{
    if (const auto* named = std::get_if<NamedAtom>(&formula.node))
        return std::holds_alternative<LocationId>(named->condition);
    if (std::holds_alternative<Formula::Connective>(formula.node))
        return std::ranges::all_of(formula.operands, dependsOnDataAlone);
    if (std::holds_alternative<Term>(formula.node))
        return !assumptionIn(formula);
    return std::holds_alternative<CountAtom>(formula.node) || std::holds_alternative<FiredAtom>(formula.node);
}

/// It only compares variables, counts and numbers.
bool cannotFault(const Term& term)
{
    using enum Term::Op;
    const bool isValue = term.op == Number || term.op == Load || term.op == Count || term.op == Atom;
    const bool isLogic = term.op == Not || (term.op >= Less && term.op <= Or);
    return (isValue || isLogic) && std::ranges::all_of(term.operands, cannotFault);
}

/// Whether a search may look at the clocks of the target where the locations rule it out: along an endless run, or
/// when the data give it no value.
bool isAskedEverywhere(const Formula& formula)
{
    const auto* term = std::get_if<Term>(&formula.node);
    return std::holds_alternative<LivenessAtom>(formula.node) || (term && !cannotFault(*term)) ||
           std::ranges::any_of(formula.operands, isAskedEverywhere);
}

/// A process or an observer, as a target names it.
struct NamedParty {
    NamedAtom::Owner owner = NamedAtom::Owner::Process;
    std::uint32_t index = 0;

    /// If `formula` says that this party is in a location.
    std::optional<LocationId> locationIn(const Formula& formula) const
    {
        const auto* named = std::get_if<NamedAtom>(&formula.node);
        if (!named || named->owner != owner || named->index != index)
            return std::nullopt;
        const auto* location = std::get_if<LocationId>(&named->condition);
        return location ? std::optional(*location) : std::nullopt;
    }

    void collectLocations(const Formula& formula, std::set<LocationId>& locations) const
    {
        if (const std::optional<LocationId> location = locationIn(formula))
            locations.insert(*location);
        for (const Formula& operand : formula.operands)
            collectLocations(operand, locations);
    }

    /// Whether `formula` can have the value `wanted` while this party is at `here`. Unset stands for any location
    /// that the formula does not mention.
    bool allows(const Formula& formula, bool wanted, std::optional<LocationId> here) const
    {
        if (const std::optional<LocationId> location = locationIn(formula))
            return (location == here) == wanted;
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        if (!connective)
            return true;
        if (*connective == Formula::Connective::Not)
            return allows(formula.operands[0], !wanted, here);
        const auto allowsOperand = [&](const Formula& operand) { return allows(operand, wanted, here); };
        const bool needsAll = (*connective == Formula::Connective::And) == wanted;
        return needsAll ? std::ranges::all_of(formula.operands, allowsOperand)
                        : std::ranges::any_of(formula.operands, allowsOperand);
    }

    /// For each of the `count` locations from `first` on.
    std::vector<bool> whereMayHold(const Formula& target, LocationId first, std::size_t count) const
    {
        std::vector<bool> mayHold(count, true);
        if (isAskedEverywhere(target))
            return mayHold;
        mayHold.assign(count, allows(target, true, std::nullopt));
        std::set<LocationId> mentioned;
        collectLocations(target, mentioned);
        for (const LocationId location : mentioned)
            if (location - first < count)
                mayHold[location - first] = allows(target, true, location);
        return mayHold;
    }
};

} // namespace

std::vector<bool> CompiledNetwork::whereGoalMayHold(ProcessId process) const
{
    const Instantiation& code = population_.codeOf(process);
    const NamedParty party{NamedAtom::Owner::Process, population_.instanceOf(process)};
    return party.whereMayHold(target_, code.firstLocation, code.invariants.size());
}

std::vector<bool> CompiledNetwork::whereGoalMayHold(const Watcher& watcher) const
{
    const NamedParty party{NamedAtom::Owner::Observer,
                           static_cast<std::uint32_t>(watcher.observer - model_.observers.data())};
    return party.whereMayHold(target_, 0, watcher.observer->locations.size());
}

const CompiledNetwork::Watcher& CompiledNetwork::watcherOf(std::uint32_t observer) const
{
    return *std::ranges::find(watchers_, &model_.observers[observer], &Watcher::observer);
}

/// Requires that it depends on the data alone.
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
    if (connective == Formula::Connective::Not)
        return combined(Term::Op::Not, std::move(operands));
    return combined(connective == Formula::Connective::And ? Term::Op::And : Term::Op::Or, std::move(operands));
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
    ASSERT(named->owner == NamedAtom::Owner::Observer); // the clock of a process stands in a ClockTest
    const auto& atom = std::get<ClockAtom>(named->condition);
    const auto placeOf = [&](ClockId clock) {
        return Term::number(watcherOf(named->index).firstClock + static_cast<Address>(clock));
    };
    return ClockTest{.clock = placeOf(atom.clock),
                     .minus = atom.minus ? std::optional(placeOf(*atom.minus)) : std::nullopt,
                     .relation = atom.relation,
                     .bound = Term::number(atom.bound)};
}

CompiledNetwork::Goal CompiledNetwork::goalOf(const Formula& formula, bool positive, Term& onData)
{
    if (const std::optional<AssumptionId> id = assumptionIn(formula)) {
        ASSERT(positive);
        onData = Term::number(1);
        return {.kind = Goal::Kind::Assumption, .assumption = *id};
    }
    if (dependsOnDataAlone(formula)) {
        onData = positive ? termOf(formula) : combined(Term::Op::Not, termOf(formula));
        return {.kind = Goal::Kind::Data, .data = machine_.compile(onData)};
    }
    if (const auto* time = std::get_if<TimeAtom>(&formula.node);
        time && slotsWhere(time->relation, time->bound) == SlotRange{0, endOfTime}) { // it needs no clock
        onData = Term::number(positive);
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
        return std::move(any.operands.size() == 1 ? any.operands[0] : any);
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
    goal.operands.reserve(formula.operands.size());
    std::vector<Term> parts;
    parts.reserve(formula.operands.size());
    for (const Formula& operand : formula.operands)
        goal.operands.push_back(goalOf(operand, positive, parts.emplace_back()));
    onData = combined(all ? Term::Op::And : Term::Op::Or, std::move(parts));
    return goal;
}

} // namespace slotwise
