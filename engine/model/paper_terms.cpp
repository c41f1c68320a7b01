#include "engine/model/paper_terms.h"

#include "engine/base/assertion.h"
#include "engine/model/terms.h"

namespace slotwise {
namespace {

ClockId ownClockIn(const Term& place)
{
    ASSERT(place.op == Term::Op::Own);
    return static_cast<ClockId>(place.value);
}

} // namespace

Term ownCell(Address offset)
{
    return {.op = Term::Op::Own, .value = offset};
}

Term countIn(LocationId location)
{
    return {.op = Term::Op::Count, .value = static_cast<Datum>(location), .range = {0, maxProcesses}};
}

Storage storageFor(std::span<const std::string> names, const Type& type)
{
    ASSERT(type.size == 1);
    Storage storage;
    for (const std::string& name : names) {
        storage.variables.push_back({.name = name, .type = type, .first = storage.size()});
        storage.cells.push_back({.kind = type.kind, .range = type.range});
    }
    return storage;
}

Condition asCondition(const Constraint& constraint)
{
    Condition condition;
    condition.clocks.reserve(constraint.size());
    for (const ClockAtom& atom : constraint) {
        ClockTest& test =
            condition.clocks.emplace_back(ClockTest{.clock = ownCell(static_cast<Address>(atom.clock)),
                                                    .relation = atom.relation,
                                                    .bound = Term::number(atom.bound)});
        if (atom.minus)
            test.minus = ownCell(static_cast<Address>(*atom.minus));
    }
    return condition;
}

Term asUpdate(std::span<const ClockId> resets, Constant value)
{
    Term update{.op = Term::Op::Sequence};
    for (const ClockId clock : resets)
        update.operands.push_back(
            combined(Term::Op::SetClock, ownCell(static_cast<Address>(clock)), Term::number(value)));
    return update;
}

Term asLocationGuard(std::span<const LocationId> needs)
{
    if (needs.empty())
        return Term::number(1);
    std::vector<Term> alternatives;
    alternatives.reserve(needs.size());
    for (const LocationId location : needs)
        alternatives.push_back(combined(Term::Op::AtLeast, countIn(location), Term::number(1)));
    return combined(Term::Op::Or, std::move(alternatives));
}

Constraint constraintIn(const Condition& condition)
{
    Constraint atoms;
    atoms.reserve(condition.clocks.size());
    for (const ClockTest& test : condition.clocks) {
        ASSERT(test.bound.isNumber() && test.when.isTrue());
        atoms.push_back({.clock = ownClockIn(test.clock),
                         .minus = test.minus ? std::optional(ownClockIn(*test.minus)) : std::nullopt,
                         .relation = test.relation,
                         .bound = test.bound.value});
    }
    return atoms;
}

std::vector<ClockId> resetsIn(const Term& update)
{
    ASSERT(update.op == Term::Op::Sequence);
    std::vector<ClockId> clocks;
    clocks.reserve(update.operands.size());
    for (const Term& reset : update.operands) {
        ASSERT(reset.op == Term::Op::SetClock && reset.operands[1] == Term::number(0));
        clocks.push_back(ownClockIn(reset.operands[0]));
    }
    return clocks;
}

std::vector<LocationId> locationGuardIn(const Condition& guard)
{
    std::vector<LocationId> needs;
    if (guard.data.isTrue())
        return needs;
    const bool hasSeveral = guard.data.op == Term::Op::Or;
    for (const Term& occupied : hasSeveral ? std::span(guard.data.operands) : std::span(&guard.data, 1)) {
        ASSERT(occupied.op == Term::Op::AtLeast && occupied.operands[0].op == Term::Op::Count &&
               occupied.operands[1] == Term::number(1));
        needs.push_back(static_cast<LocationId>(occupied.operands[0].value));
    }
    return needs;
}

Automaton automatonOf(const Model& model, const Instantiation& code)
{
    ASSERT(code.invariants.size() == model.locations.size() && code.edges.size() == model.edges.size());
    Automaton automaton = model;
    for (const Variable& clock : code.own.variables)
        automaton.clocks.push_back(clock.name);
    for (LocationId id = 0; id < model.locations.size(); ++id)
        automaton.locations[id].invariant = constraintIn(code.invariant(id));
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        Edge& edge = automaton.edges[id];
        edge.guard = constraintIn(code.edge(id).guard);
        edge.needs = locationGuardIn(code.edge(id).guard);
        edge.resets = resetsIn(code.edge(id).update);
    }
    return automaton;
}

} // namespace slotwise
