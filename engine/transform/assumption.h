#pragma once

#include "engine/model/query.h"

namespace slotwise {

/// A transformation may leave part of a target to be settled outside the network that it makes. It then writes a
/// numbered *assumption* into the target, under no negation. The search takes it to be true, and reports the
/// assumptions on which it has met the target.
using AssumptionId = std::uint32_t;

inline Formula assumption(AssumptionId id)
{
    return {Term{.op = Term::Op::Atom, .value = static_cast<Datum>(id)}};
}

/// Nothing if `formula` is anything else.
inline std::optional<AssumptionId> assumptionIn(const Formula& formula)
{
    const auto* term = std::get_if<Term>(&formula.node);
    if (!term || term->op != Term::Op::Atom)
        return std::nullopt;
    return static_cast<AssumptionId>(term->value);
}

} // namespace slotwise
