#include "engine/search/fixed_size/clock_keys.h"

#include "engine/base/budget.h"
#include "engine/base/thresholds.h"

namespace slotwise {

// The first part puts older clocks first, which helps inclusion too.
void ClockKeys::compute(const Zone& zone, ClockIndex first)
{
    keys_.resize(zone.size());
    for (ClockIndex clock = first; clock < zone.size(); ++clock) {
        Bound younger = 0;
        std::uint64_t mixed = 0;
        for (ClockIndex other = 0; other < zone.size(); ++other) {
            younger += zone.at(other, clock) <= atMost(0) ? 1 : 0;
            mixed += static_cast<std::uint64_t>(zone.at(clock, other)) * 1021 -
                     static_cast<std::uint64_t>(zone.at(other, clock));
        }
        keys_[clock] = {-younger, zone.at(0, clock), zone.at(clock, 0), static_cast<Bound>(mixed)};
    }
}

bool isSymmetric(const Zone& zone, ClockIndex a, ClockIndex b, ClockIndex count)
{
    const auto swapped = [&](ClockIndex i) {
        return i - a < count ? i + (b - a) : i - b < count ? i - (b - a) : i;
    };
    for (ClockIndex own = a; own < a + count; ++own)
        for (ClockIndex other = 0; other < zone.size(); ++other)
            if (zone.at(own, other) != zone.at(own + (b - a), swapped(other)) ||
                zone.at(other, own) != zone.at(swapped(other), own + (b - a)))
                return false;
    return true;
}

void requireFewClocks(std::size_t clocks)
{
    if (clocks > threshold::mostClocksInAZone)
        throw Interrupted(Message::tr("The processes have more than the limit of %1 clocks in use at once.")
                              .arg(threshold::mostClocksInAZone.value()));
}

} // namespace slotwise
