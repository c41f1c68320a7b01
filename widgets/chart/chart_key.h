#pragma once

#include "widgets/support/legend.h"

namespace slotwise {

/// What a time chart draws.
enum class ChartSign : std::uint8_t {
    Interval,
    UpperBound,
    OpenEnd,
    Loop,
    Stay,
    Instant,
    Fold,
    Enables,
    Watches,
    Joins
};

Legend::Entry keyOf(ChartSign sign, const QString& text, const QString& explanation = {});

} // namespace slotwise
