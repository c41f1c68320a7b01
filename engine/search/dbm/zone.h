#pragma once

#include "engine/model/constraint.h"
#include "engine/model/time/slot.h"
#include "engine/search/dbm/kernels.h"

namespace slotwise {

/// A row or column of a zone. Index 0 is the constant zero, so a model's clock c has index c + 1.
using ClockIndex = std::uint32_t;

/// `left - right` meets `bound`.
struct Difference {
    ClockIndex left = 0;
    ClockIndex right = 0;
    Bound bound = unbounded;
};

std::vector<Difference> differencesOf(const Constraint& constraint);

/// The largest constants that a clock can still be compared with, from below and from above; -1 for none.
struct LuBounds {
    std::int64_t lower = -1;
    std::int64_t upper = -1;

    bool active() const { return lower >= 0 || upper >= 0; }
    bool operator==(const LuBounds&) const = default;
};

/// A convex set of clock values, as a difference bound matrix (Dill, 1989) that is always closed. It keeps its
/// storage, so a zone that is used again and again allocates nothing.
class Zone {
public:
    /// All of `size - 1` clocks at 0.
    explicit Zone(std::size_t size = 1) { assignZero(size); }
    /// All values of `size - 1` clocks.
    static Zone everything(std::size_t size);

    static std::size_t strideOf(std::size_t size)
    {
        return (size + boundsPerVector - 1) / boundsPerVector * boundsPerVector;
    }

    std::size_t size() const { return size_; }
    std::span<const Bound> bounds() const { return bounds_; }
    Bound at(std::size_t left, std::size_t right) const { return bounds_[left * stride_ + right]; }

    void assignZero(std::size_t size);
    void assign(const Bound* bounds, std::size_t size);
    void assign(const std::byte* narrow, std::size_t size, const NarrowKernels& kernels);
    /// Clock i becomes what `sources[i]` is in `other`. This reorders, drops and (with index 0) resets at once.
    void gather(const Zone& other, std::span<const ClockIndex> sources);

    /// These return false if nothing is left, and then the zone must be assigned anew.
    bool constrain(Difference difference)
    {
        return difference.bound >= at(difference.left, difference.right) || tighten(difference);
    }
    bool constrain(std::span<const Difference> differences);
    bool constrain(ClockIndex clock, SlotRange range);
    bool intersect(const Zone& other);

    void reset(ClockIndex clock);
    /// Adds `amount` to all values of the clock, which must leave none negative.
    void shift(ClockIndex clock, std::int64_t amount);
    void free(ClockIndex clock);
    void up();
    /// For as long as `invariant` holds, which it must at first.
    void up(std::span<const Difference> invariant);
    void down();
    /// Extra+LU of Behrmann, Bouyer, Larsen and Pelánek (2006): adds only values that one already in it simulates.
    void extrapolate(std::span<const LuBounds> limits);

    /// The slots of the values of `clock`; they may end with `endOfTime`.
    SlotRange slotsOf(ClockIndex clock) const;
    bool includes(const Zone& other) const
    {
        return fastestKernels.includes(bounds_.data(), other.bounds_.data(), bounds_.size());
    }
    /// Whether no bound parts the two by more than nothing.
    bool touches(const Zone& other) const;
    /// Whether their union is convex.
    bool unitesWith(const Zone& other) const;
    /// Becomes the least zone that includes both.
    void convexUnion(const Zone& other);
    /// Appends zones that together are this one without `other`.
    void subtract(const Zone& other, std::vector<Zone>& rest) const;

    /// Whether it is closed and not empty, as every operation requires. It takes cubic time.
    bool isCanonical() const;

    /// Such as "1 < x <= 2, x - y = 1". `names` are those of the clocks from index 1.
    std::string describe(std::span<const std::string> names) const;

    /// What it says of the first so many clocks, without the bounds that no Constant holds.
    Constraint constraintOn(std::size_t clocks) const;

    auto operator<=>(const Zone&) const = default;

private:
    /// The bound on a difference, unless those on its two clocks imply it.
    Bound telling(std::size_t left, std::size_t right) const
    {
        return at(left, right) < sum(at(left, 0), at(0, right)) ? at(left, right) : unbounded;
    }
    bool tighten(Difference difference);
    Bound& entry(std::size_t left, std::size_t right) { return bounds_[left * stride_ + right]; }

    std::size_t size_ = 0;
    std::size_t stride_ = 0;
    std::vector<Bound> bounds_;
};

} // namespace slotwise
