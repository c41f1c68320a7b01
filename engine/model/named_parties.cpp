#include "engine/model/named_parties.h"

#include <set>
#include <variant>

namespace slotwise {
namespace {

void collect(const Formula& formula, std::set<ProcessId>& processes, std::set<std::uint32_t>& observers)
{
    if (const auto* named = std::get_if<NamedAtom>(&formula.node))
        (named->owner == NamedAtom::Owner::Process ? processes : observers).insert(named->index);
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node); fired && fired->by)
        processes.insert(*fired->by);
    if (const auto* refuted = std::get_if<RefutedAtom>(&formula.node))
        processes.merge(refuted->formula.processes());
    const auto note = [&](const Term& term) {
        if (term.op == Term::Op::Instance)
            processes.insert(static_cast<InstanceId>(term.value));
    };
    if (const auto* term = std::get_if<Term>(&formula.node))
        term->forEach(note);
    if (const auto* test = std::get_if<ClockTest>(&formula.node))
        for (const Term* term : {&test->clock, test->minus ? &*test->minus : &test->clock, &test->bound})
            term->forEach(note);
    for (const Formula& operand : formula.operands)
        collect(operand, processes, observers);
}

} // namespace

NamedParties::NamedParties(const Model& model, const Formula& formula)
{
    std::set<ProcessId> named;
    std::set<std::uint32_t> watching;
    collect(formula, named, watching);
    for (const std::uint32_t observer : watching)
        named.insert(model.observers[observer].watched.begin(), model.observers[observer].watched.end());
    if (named.empty() && !watching.empty()) // an observer without edges still needs a network
        named.insert(0);
    processes.assign(named.begin(), named.end());
    observers.assign(watching.begin(), watching.end());
}

Sizes NamedParties::leastSizes(const Model& model) const
{
    Sizes sizes;
    for (const std::optional<std::uint32_t> count : model.counts())
        sizes.push_back(count.value_or(1));
    for (const InstanceId instance : processes)
        sizes[instantiationIn(instance)] = std::max(sizes[instantiationIn(instance)], indexIn(instance) + 1);
    return sizes;
}

} // namespace slotwise
