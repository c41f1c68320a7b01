#pragma once

#include "engine/model/type.h"

#include <absl/container/inlined_vector.h>

namespace slotwise {

/// A set of values of one cell, as ranges, so that a wide one costs no more than a narrow one.
class Values {
public:
    Values() = default;
    explicit Values(Datum only) : ranges_{{only, only}} {}
    /// From `low` to `high`, both included, as far as a Datum can hold them. Empty if `low` is the greater.
    Values(std::int64_t low, std::int64_t high);
    explicit Values(Range range) : Values(range.low, range.high) {}

    bool empty() const { return ranges_.empty(); }
    std::int64_t size() const;
    /// These two require a set that is not empty.
    Datum least() const;
    Datum greatest() const;
    /// In rising order, from 0. Requires an index below size().
    Datum at(std::int64_t index) const;
    const auto& ranges() const { return ranges_; }

    bool contains(std::int64_t value) const
    {
        return std::ranges::any_of(ranges_, [&](Range range) { return range.contains(value); });
    }
    bool includes(const Values& other) const;
    bool meets(const Values& other) const { return !(*this & other).empty(); }

    Values operator&(const Values& other) const;
    Values operator|(const Values& other) const;
    Values operator-(const Values& other) const;
    /// Adds `amount` to each value. Those that a Datum then cannot hold are dropped.
    Values shifted(std::int64_t amount) const;

    bool operator==(const Values&) const = default;

private:
    /// Requires that the range begins no earlier than the last one does.
    void append(std::int64_t low, std::int64_t high);

    absl::InlinedVector<Range, 2> ranges_; ///< rising, with gaps between them
};

} // namespace slotwise
