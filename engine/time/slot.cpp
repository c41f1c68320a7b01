#include "engine/time/slot.h"

namespace slotwise {

std::string toString(SlotRange range)
{
    return (isInstant(range.first) ? "[" : "(") + std::to_string(wholeTime(range.first)) + "," +
           std::to_string(wholeTime(range.last + 1)) + (isInstant(range.last) ? "]" : ")");
}

} // namespace slotwise
