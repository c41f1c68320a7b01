#include "engine/time/slot.h"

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

} // namespace slotwise
