#pragma once

#include <cstdint>

namespace slotwise {

/// An upper bound `< n` as 2n, or `<= n` as 2n + 1, so that a tighter bound is a smaller number. It has 64 bits
/// because a chain of 64 clocks, each 100,000,000 ahead of the next, does not fit in 32.
using Bound = std::int64_t;

inline constexpr Bound unbounded = Bound{1} << 61;

constexpr Bound lessThan(std::int64_t value)
{
    return 2 * value;
}

constexpr Bound atMost(std::int64_t value)
{
    return 2 * value + 1;
}

constexpr std::int64_t valueOf(Bound bound)
{
    return bound >> 1;
}

constexpr bool isStrict(Bound bound)
{
    return (bound & 1) == 0;
}

constexpr Bound sum(Bound a, Bound b)
{
    return a == unbounded || b == unbounded ? unbounded : a + b - ((a | b) & 1);
}

/// `x - y` fails `bound` exactly if `y - x` meets this.
constexpr Bound complement(Bound bound)
{
    return 1 - bound;
}

} // namespace slotwise
