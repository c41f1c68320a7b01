#pragma once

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

/// Reads "3", "11/2" or "5.5", in any locale. Nothing negative is a time.
std::optional<Rational> parseTime(std::string_view text);

} // namespace slotwise
