#include "engine/time/timetable.h"

#include <algorithm>

namespace slotwise {
namespace {

// The periods of a cyclic word are the multiples of the least, so dividing out one prime at a time finds it.
std::int64_t leastPeriod(const Timetable& timetable)
{
    const Slot start = timetable.lasso.start;
    std::int64_t period = wholeTime(timetable.lasso.length);
    const auto repeatsAfter = [&](std::int64_t shorter) {
        return std::ranges::all_of(timetable.occupied, [&](const SlotSet& times) {
            return times.window(start, start + 2 * (period - shorter)) ==
                   times.window(start + 2 * shorter, start + 2 * period);
        });
    };
    std::int64_t unfactored = period;
    for (std::int64_t factor = 2; unfactored > 1; ++factor) {
        if (factor > unfactored / factor)
            factor = unfactored;
        for (; unfactored % factor == 0; unfactored /= factor)
            if (repeatsAfter(period / factor))
                period /= factor;
    }
    return period;
}

} // namespace

Message Timelock::describe(const Model& model) const
{
    return Message::tr("A process in '%1' with %2 at a time in %3 cannot let time pass without help.")
        .arg(model.locations[location].name)
        .arg(clocks)
        .arg(slotName(slot));
}

Timetable Timetable::emptyFor(const Model& model)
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

Occupancy occupancyOf(const Timetable& timetable)
{
    Occupancy occupancy{0, leastPeriod(timetable), {}};
    const Slot start = timetable.lasso.start;
    const Slot shift = 2 * occupancy.period;
    for (const SlotSet& times : timetable.occupied)
        if (const auto last = times.window(0, start).lastDifference(times.window(shift, start + shift)))
            occupancy.prefix = std::max(occupancy.prefix, wholeTime(*last) + 1);
    for (const SlotSet& times : timetable.occupied)
        occupancy.locations.push_back(times.window(0, 2 * occupancy.prefix + shift));
    return occupancy;
}

} // namespace slotwise
