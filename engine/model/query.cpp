#include "engine/model/query.h"

#include <algorithm>

namespace slotwise {

bool Formula::namesProcesses() const
{
    return std::holds_alternative<NamedAtom>(node) || std::ranges::any_of(operands, &Formula::namesProcesses);
}

std::vector<FiredAtom> Formula::events() const
{
    std::vector<FiredAtom> all;
    for (std::vector open{this}; !open.empty();) {
        const Formula& formula = *open.back();
        open.pop_back();
        if (const auto* event = std::get_if<FiredAtom>(&formula.node);
            event && std::ranges::count(all, *event) == 0)
            all.push_back(*event);
        for (const Formula& operand : formula.operands)
            open.push_back(&operand);
    }
    return all;
}

Formula Query::target() const
{
    return quantifier == Quantifier::Possibly ? formula : Formula{Formula::Connective::Not, {formula}};
}

} // namespace slotwise
