#include "engine/model/time/timetable.h"

#include <algorithm>

namespace slotwise {

Message Timelock::describe(const Model& model) const
{
    return (model.isNet()
                ? Message::tr("A token in '%1' with %2 at a time in %3 cannot let time pass without other tokens.")
                : Message::tr("A process in '%1' with %2 at a time in %3 cannot let time pass without help."))
        .arg(model.fullName(location))
        .arg(clocks)
        .arg(slotName(slot));
}

Timetable Timetable::emptyFor(std::size_t locations, std::size_t edges)
{
    const std::vector<SlotSet> byEdge(edges);
    return {
        .lasso = {}, .occupied = std::vector<SlotSet>(locations), .ready = byEdge, .fired = byEdge, .timelock = {}};
}

SlotSet Timetable::partnerTimes(const Partners& partners, EdgeId edge, bool whole) const
{
    const std::optional<GateId> id = partners.gateOf(edge);
    SlotSet times;
    if (!id || partners.gates()[*id].needsAll)
        times.insert({0, lasso.end() - 1});
    if (!id)
        return times;
    const Partners::Gate& gate = partners.gates()[*id];
    for (const LocationId location : gate.locations)
        times = times.united(occupied[location]);
    for (const EdgeId other : gate.edges)
        if (other != edge || whole)
            times = gate.needsAll ? times.intersected(ready[other]) : times.united(ready[other]);
    return times;
}

std::vector<SlotSet> Timetable::activity(const Model& model) const
{
    std::vector<SlotSet> times = occupied;
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        const Edge& edge = model.edges[id];
        // In a net, the group of an arc is the location of its transition.
        const bool isAnArc = edge.role == Edge::Role::Member && edge.group < times.size() &&
                             model.locations[edge.group].isTransition;
        if (isAnArc)
            times[edge.group] = fired[id];
    }
    return times;
}

} // namespace slotwise
