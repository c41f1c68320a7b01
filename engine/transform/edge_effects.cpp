#include "engine/transform/edge_effects.h"

namespace slotwise {

SlotRange valuesBefore(const Automaton& automaton, const TimedEdge& edge, ClockId clock)
{
    SlotRange values = allClockValues;
    const auto narrow = [&](const Constraint& constraint) {
        for (const ClockAtom& atom : constraint)
            if (atom.clock == clock && !atom.minus)
                values = values & slotsWhere(atom.relation, atom.bound);
    };
    narrow(edge.guard);
    narrow(automaton.locations[edge.source].invariant);
    if (!edge.resetsClock(clock))
        narrow(automaton.locations[edge.target].invariant);
    return values;
}

bool resetsEither(const TimedEdge& edge, const ClockAtom& diagonal)
{
    return edge.resetsClock(diagonal.clock) || edge.resetsClock(diagonal.minus);
}

std::optional<OtherClock> otherClockOf(const Automaton& automaton, const TimedEdge& edge, const ClockAtom& diagonal)
{
    const bool resetsFirst = edge.resetsClock(diagonal.clock);
    if (resetsFirst == edge.resetsClock(diagonal.minus))
        return std::nullopt;
    const ClockId clock = resetsFirst ? diagonal.minus.value() : diagonal.clock;
    const SlotRange possible = valuesBefore(automaton, edge, clock);
    SlotRange values = possible & (resetsFirst ? slotsWhere(mirrored(diagonal.relation), -diagonal.bound)
                                               : slotsWhere(diagonal.relation, diagonal.bound));
    if (!values.empty())
        values = {values.first == possible.first ? 0 : values.first,
                  values.last == possible.last ? endOfTime : values.last};
    return OtherClock{clock, values};
}

} // namespace slotwise
