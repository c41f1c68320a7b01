// Reduces sets of times with a lasso to their least period, and then their least prefix. The sets stay the same, so
// two engines that close different loops give the same result. The prefix ends after the last slot that differs
// from the one a period later.
#include "engine/model/time/periodic_times.h"

#include "engine/base/assertion.h"

#include <algorithm>

namespace slotwise {
namespace {

// The periods of a cyclic word are the multiples of the least, so dividing out one prime at a time finds it.
std::int64_t leastPeriod(const std::vector<SlotSet>& sets, Lasso lasso)
{
    ASSERT(lasso.length > 0 && isInstant(lasso.length));
    const Slot start = lasso.start;
    std::int64_t period = wholeTime(lasso.length);
    const auto repeatsAfter = [&](std::int64_t shorter) {
        return std::ranges::all_of(sets, [&](const SlotSet& times) {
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

PeriodicTimes::PeriodicTimes(const std::vector<SlotSet>& times, Lasso lasso) : period(leastPeriod(times, lasso))
{
    const Slot shift = 2 * period;
    for (const SlotSet& set : times)
        if (const auto last = set.window(0, lasso.start).lastDifference(set.window(shift, lasso.start + shift)))
            prefix = std::max(prefix, wholeTime(*last) + 1);
    for (const SlotSet& set : times)
        sets.push_back(set.window(0, 2 * prefix + shift));
}

bool PeriodicTimes::settles() const
{
    const SlotRange loop{lasso().start, lasso().end() - 1};
    return std::ranges::all_of(
        sets, [&](const SlotSet& set) { return set.covers(loop) || set.overlapping(loop).empty(); });
}

} // namespace slotwise
