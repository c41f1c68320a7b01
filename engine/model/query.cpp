#include "engine/model/query.h"

#include <algorithm>

namespace slotwise {

bool Formula::namesProcesses() const
{
    return std::holds_alternative<NamedAtom>(node) || std::ranges::any_of(operands, &Formula::namesProcesses);
}

Formula Query::target() const
{
    return quantifier == Quantifier::Possibly ? formula : Formula{Formula::Connective::Not, {formula}};
}

} // namespace slotwise
