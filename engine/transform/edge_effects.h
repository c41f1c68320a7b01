#pragma once

#include "engine/model/automaton.h"
#include "engine/model/time/slot.h"

namespace slotwise {

constexpr SlotRange allClockValues{0, endOfTime};

/// The values that a clock can have when the edge is taken, as far as its guard and the invariants at its ends
/// compare that clock alone.
SlotRange valuesBefore(const Automaton& automaton, const TimedEdge& edge, ClockId clock);

bool resetsEither(const TimedEdge& edge, const ClockAtom& diagonal);

/// A diagonal of which an edge resets one clock holds afterwards exactly if the other has one of these values.
struct OtherClock {
    ClockId clock = 0;
    SlotRange values;
};

/// Nothing if the edge resets both clocks or neither. The values have no end that the edge itself keeps the clock
/// from passing, so they add no needless constant.
std::optional<OtherClock> otherClockOf(const Automaton& automaton, const TimedEdge& edge,
                                       const ClockAtom& diagonal);

} // namespace slotwise
