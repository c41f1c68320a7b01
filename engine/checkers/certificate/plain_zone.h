#pragma once

#include "engine/model/constraint.h"

namespace slotwise::proof {

using Clock = std::int32_t;
/// Stands for the number 0 in a difference.
inline constexpr Clock zero = -1;

/// `left - right <= bound`, or `<`.
struct Difference {
    Clock left = zero;
    Clock right = zero;
    std::int64_t bound = 0;
    bool isStrict = false;

    Difference opposite() const { return {right, left, -bound, !isStrict}; }
    auto operator<=>(const Difference&) const = default;
};

using Differences = std::vector<Difference>;

/// Adds `clock - minus ~ bound`.
void addComparison(Differences& to, Clock clock, Clock minus, Relation relation, std::int64_t bound);
/// Of an automaton whose clocks count from `first`.
Differences differencesOf(std::span<const ClockAtom> constraint, Clock first);

/// A convex set of clock values, which is never empty. It has *met* the clocks that have a row in its matrix. Any
/// other clock may have any value. What meets a clock throws Interrupted if they become too many.
class Zone {
public:
    /// It has met the clocks from 0 up to `clocks`.
    explicit Zone(Clock clocks = 0);

    /// These return false, and leave it of no use, if nothing is left.
    bool constrain(Difference difference);
    bool constrain(std::span<const Difference> differences);
    /// Becomes the values that lead into it when the clock is set to `value`, which must not be negative.
    bool beforeSetting(Clock clock, std::int64_t value);
    /// Requires a value that is not negative.
    void set(Clock clock, std::int64_t value);
    void free(Clock clock);
    /// Lets any time pass. Requires that it has met all clocks.
    void up();
    /// Lets any time run back.
    void down();

    /// Nothing if the difference has no bound.
    std::optional<Difference> tightest(Clock left, Clock right) const;
    bool implies(Difference difference) const;
    bool constrains(Clock clock) const;
    /// Requires that both have met the same clocks, in one order.
    bool includes(const Zone& other) const;
    /// Constraints whose conjunction it is, without most of those that the others imply.
    Differences differences() const;
    /// The disjoint parts of it in which one of `differences` fails.
    std::vector<Zone> outside(std::span<const Difference> differences) const;
    /// What an operation costs, for a budget.
    std::size_t work() const { return 2 + bounds_.size() / 8; }

    bool operator==(const Zone&) const = default;

private:
    /// Twice the number, and one more if it may be attained.
    using Bound = std::int64_t;

    std::size_t find(Clock clock) const;
    std::size_t meet(Clock clock);
    Bound boundOn(Clock left, Clock right) const;
    Bound& at(std::size_t row, std::size_t column) { return bounds_[row * clocks_.size() + column]; }

    std::vector<Clock> clocks_;
    std::vector<Bound> bounds_;
};

} // namespace slotwise::proof
