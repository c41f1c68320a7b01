#pragma once

#include "engine/base/message.h"

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string_view>

namespace slotwise {

/// An exact time or clock value.
using Rational = mpq_class;

std::int64_t floorOf(const Rational& value);
Rational fractionOf(const Rational& value);

/// The number with the least denominator strictly between `low` and `high`, where 0 <= low < high.
Rational simplestBetween(const Rational& low, const Rational& high);

/// Still exact, but as most people would write it: 200.5 for 401/2, and 200+1/3 for 601/3.
std::string friendlyText(const Rational& value);
/// A fraction for scripts, and friendlyText() in the window.
Message timeMessage(const Rational& time);

/// Reads "3", "11/2", "5.5" or "5+1/2", in any locale. Nothing negative is a time.
std::optional<Rational> parseTime(std::string_view text);

} // namespace slotwise
