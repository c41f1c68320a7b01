// Writes an automaton of the paper's kinds as a general network, edge for edge. Its clocks become each process's
// own, a location guard becomes a count of the other processes, and a broadcast becomes a lossy channel. Rules stay
// as they are.

#include "engine/transform/as_general.h"

#include "engine/base/assertion.h"
#include "engine/model/terms.h"

#include <utility>

namespace slotwise {
namespace {

Term ownClock(ClockId clock)
{
    return {.op = Term::Op::Own, .value = static_cast<Datum>(clock)};
}

ClockTest testOf(const ClockAtom& atom, const std::function<Term(ClockId)>& clock)
{
    return {.clock = clock(atom.clock),
            .minus = atom.minus ? std::optional(clock(*atom.minus)) : std::nullopt,
            .relation = atom.relation,
            .bound = Term::number(atom.bound)};
}

Condition conditionOf(const Constraint& constraint)
{
    Condition condition;
    condition.clocks.reserve(constraint.size());
    for (const ClockAtom& atom : constraint)
        condition.clocks.push_back(testOf(atom, ownClock));
    return condition;
}

Storage storageOf(const std::vector<std::string>& names, const Type& type)
{
    Storage storage;
    for (const std::string& name : names) {
        storage.variables.push_back({.name = name, .type = type, .first = storage.size()});
        storage.cells.push_back({.kind = type.kind});
    }
    return storage;
}

} // namespace

Model asGeneral(Model model)
{
    ASSERT(model.isInThePapersClass());
    Instantiation code{.name = model.templates[0].name,
                       .own = storageOf(std::exchange(model.clocks, {}), {.kind = Type::Kind::Clock}),
                       .start = model.initialLocation()};
    code.invariants.reserve(model.locations.size());
    code.edges.reserve(model.edges.size());
    for (Location& location : model.locations)
        code.invariants.push_back(conditionOf(std::exchange(location.invariant, {})));
    for (Edge& edge : model.edges) {
        EdgeCode& own = code.edges.emplace_back(EdgeCode{.guard = conditionOf(std::exchange(edge.guard, {})),
                                                         .channel = Term::number(static_cast<Datum>(edge.group))});
        std::vector<Term> partners;
        for (const LocationId location : std::exchange(edge.needs, {}))
            partners.push_back(combined(Term::Op::AtLeast,
                                        {.op = Term::Op::Count, .value = static_cast<Datum>(location)},
                                        Term::number(1)));
        if (!partners.empty())
            own.guard.data = combined(Term::Op::Or, std::move(partners));
        for (const ClockId clock : std::exchange(edge.resets, {}))
            own.update.operands.push_back(combined(Term::Op::SetClock, ownClock(clock), Term::number(0)));
    }
    Program& program = model.program.emplace();
    program.global = storageOf(model.groups, {.kind = Type::Kind::Channel, .channel = ChannelKind::Lossy});
    program.instantiations.push_back(std::move(code));
    model.kind = NetworkKind::General;
    return model;
}

Formula asGeneral(Formula formula)
{
    for (Formula& operand : formula.operands)
        operand = asGeneral(std::move(operand));
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    if (named && named->owner == NamedAtom::Owner::Process && std::holds_alternative<ClockAtom>(named->condition)) {
        const Term process{.op = Term::Op::Instance, .value = static_cast<Datum>(named->index)};
        formula.node = testOf(std::get<ClockAtom>(named->condition),
                              [&](ClockId clock) { return combined(Term::Op::Within, process, ownClock(clock)); });
    }
    return formula;
}

} // namespace slotwise
