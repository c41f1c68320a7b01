#include "engine/time/timetable.h"

#include <algorithm>

namespace slotwise {

Message Timelock::describe(const Model& model) const
{
    return Message::tr("A process in '%1' with %2 at a time in %3 cannot let time pass without help.")
        .arg(model.locations[location].name)
        .arg(clocks)
        .arg(slotName(slot));
}

Timetable Timetable::emptyFor(const Automaton& model)
{
    const std::vector<SlotSet> byEdge(model.edges.size());
    return {{}, std::vector<SlotSet>(model.locations.size()), byEdge, byEdge, {}};
}

SlotSet Timetable::partnerTimes(const Edge& edge) const
{
    SlotSet times;
    if (edge.needsNobody())
        times.insert({0, lasso.end() - 1});
    for (const LocationId location : edge.needs)
        times = times.united(occupied[location]);
    return times;
}

} // namespace slotwise
