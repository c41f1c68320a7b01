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

Automaton automatonOf(const ControlGraph<Location, Edge>& graph, const Instantiation& code)
{
    ASSERT(code.invariants.size() == graph.locations.size() && code.edges.size() == graph.edges.size());
    Automaton automaton;
    automaton.groups = graph.groups;
    for (const Variable& clock : code.own.variables)
        automaton.clocks.push_back(clock.name);
    automaton.locations.reserve(graph.locations.size());
    for (LocationId id = 0; id < graph.locations.size(); ++id)
        automaton.locations.push_back({graph.locations[id], constraintIn(code.invariant(id))});
    automaton.edges.reserve(graph.edges.size());
    for (EdgeId id = 0; id < graph.edges.size(); ++id) {
        const EdgeCode& edge = code.edge(id);
        automaton.edges.push_back(
            {graph.edges[id], constraintIn(edge.guard), resetsIn(edge.update), locationGuardIn(edge.guard)});
    }
    return automaton;
}

Instantiation codeOf(const Automaton& automaton)
{
    Instantiation code{.name = "P", .own = storageFor(automaton.clocks, {.kind = Type::Kind::Clock})};
    if (std::ranges::any_of(automaton.locations, &Location::initial))
        code.start = automaton.initialLocation();
    code.invariants.reserve(automaton.locations.size());
    for (const TimedLocation& location : automaton.locations)
        code.invariants.push_back(asCondition(location.invariant));
    code.edges.reserve(automaton.edges.size());
    for (const TimedEdge& edge : automaton.edges) {
        code.edges.push_back({.guard = asCondition(edge.guard),
                              .channel = Term::number(static_cast<Datum>(edge.group)),
                              .update = asUpdate(edge.resets)});
        code.edges.back().guard.data = asLocationGuard(edge.needs);
    }
    return code;
}

Storage channelsOf(const Model& model)
{
    if (model.isNet())
        return {};
    return storageFor(model.groups, {.kind = Type::Kind::Channel, .channel = ChannelKind::Lossy});
}

} // namespace slotwise
