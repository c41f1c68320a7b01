// Orders the clocks of a zone by what it says of each, for symmetry reduction. A key does not depend on the places
// of the other clocks, so zones that differ only in the order of their processes mostly sort alike. No verdict
// depends on the keys.

#include "engine/search/fixed_size/clock_keys.h"

#include "engine/base/budget.h"
#include "engine/base/thresholds.h"

#include <cassert>

namespace slotwise {

void ClockKeys::beginWith(const Zone& zone)
{
    zone_ = &zone;
    keys_.assign(zone.size(), std::nullopt);
}

// The first part puts older clocks first, which helps inclusion too.
const ClockKeys::Key& ClockKeys::keyOf(ClockIndex clock)
{
    std::optional<Key>& key = keys_[clock];
    if (key)
        return *key;
    const Zone& zone = *zone_;
    Bound younger = 0;
    std::uint64_t rowSum = 0;
    std::uint64_t columnSum = 0;
    for (std::size_t other = 0; other < zone.size(); ++other) {
        younger += zone.at(other, clock) <= atMost(0) ? 1 : 0;
        rowSum += static_cast<std::uint64_t>(zone.at(clock, other));
        columnSum += static_cast<std::uint64_t>(zone.at(other, clock));
    }
    const auto digest = static_cast<Bound>(rowSum * 1021 - columnSum);
    return key.emplace(Key{-younger, zone.at(0, clock), zone.at(clock, 0), digest});
}

bool ClockKeys::isBefore(ClockIndex a, ClockIndex b, ClockIndex count)
{
    for (ClockIndex i = 0; i < count; ++i)
        if (const std::strong_ordering order = keyOf(a + i) <=> keyOf(b + i); order != 0)
            return order < 0;
    return false;
}

bool isSymmetric(const Zone& zone, ClockIndex a, ClockIndex b, ClockIndex count)
{
    assert(a + count <= b && b + count <= zone.size());
    const auto swapped = [&](ClockIndex i) {
        if (i - a < count)
            return i + (b - a);
        return i - b < count ? i - (b - a) : i;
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
