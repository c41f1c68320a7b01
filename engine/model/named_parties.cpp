#include "engine/model/named_parties.h"

#include <set>
#include <variant>

namespace slotwise {
namespace {

void collect(const Formula& formula, std::set<ProcessId>& processes, std::set<std::uint32_t>& observers)
{
    if (const auto* named = std::get_if<NamedAtom>(&formula.node))
        (named->owner == NamedAtom::Owner::Process ? processes : observers).insert(named->index);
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

} // namespace slotwise
