#include "engine/model/temporal.h"

#include <algorithm>

namespace slotwise {

std::string Interval::text() const
{
    return (isOpenBelow ? "(" : "[") + std::to_string(low) + "," + (high ? std::to_string(*high) : "inf") +
           (isOpenAbove ? ")" : "]");
}

bool Temporal::isPropositional() const
{
    return kind != Kind::Until && std::ranges::all_of(operands, &Temporal::isPropositional);
}

std::set<InstanceId> Temporal::processes() const
{
    std::set<InstanceId> all;
    if (event.by)
        all.insert(*event.by);
    for (const Temporal& operand : operands)
        all.merge(operand.processes());
    return all;
}

} // namespace slotwise
