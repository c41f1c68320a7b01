#include "engine/model/time/slot.h"

namespace slotwise {

SlotRange slotsWhere(Relation relation, std::int64_t bound)
{
    const Slot margin = isStrict(relation) ? 1 : 0;
    return {boundsBelow(relation) ? std::max<Slot>(2 * bound + margin, 0) : 0,
            boundsAbove(relation) ? std::max<Slot>(2 * bound - margin, -1) : endOfTime};
}

std::string toString(SlotRange range)
{
    return (isInstant(range.first) ? "[" : "(") + std::to_string(wholeTime(range.first)) + "," +
           std::to_string(wholeTime(range.last + 1)) + (isInstant(range.last) ? "]" : ")");
}

Constraint atomsOf(ClockId clock, SlotRange range)
{
    const auto atom = [&](Relation relation, Slot slot) {
        return ClockAtom{
            .clock = clock, .minus = {}, .relation = relation, .bound = static_cast<Constant>(wholeTime(slot))};
    };
    if (range.first == range.last && isInstant(range.first))
        return {atom(Relation::Equal, range.first)};
    Constraint atoms;
    if (range.first > 0)
        atoms.push_back(atom(isInstant(range.first) ? Relation::AtLeast : Relation::Greater, range.first));
    if (range.last < endOfTime)
        atoms.push_back(atom(isInstant(range.last) ? Relation::AtMost : Relation::Less, range.last + 1));
    return atoms;
}

} // namespace slotwise
