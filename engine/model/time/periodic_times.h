#pragma once

#include "engine/model/time/slot_set.h"

namespace slotwise {

/// Sets of times that repeat together, with the least period, and then the least prefix.
struct PeriodicTimes {
    std::int64_t prefix = 0;
    std::int64_t period = 1;
    std::vector<SlotSet> sets; ///< cut off before prefix + period

    PeriodicTimes() = default;
    /// `times` end with `lasso`.
    PeriodicTimes(const std::vector<SlotSet>& times, Lasso lasso);

    Lasso lasso() const { return {2 * prefix, 2 * period}; }
    /// Whether nothing changes after the prefix.
    bool settles() const;
};

} // namespace slotwise
