#pragma once

#include "engine/model/type.h"

#include <absl/container/inlined_vector.h>

namespace slotwise {

/// A set of values of one cell, as ranges, so that a wide one costs no more than a narrow one.
class Values {
public:
    Values() = default;
    explicit Values(Datum only) : ranges_{{only, only}} {}
    /// What a Datum can hold of these, both included.
    Values(std::int64_t low, std::int64_t high);
    explicit Values(Range range) : Values(range.low, range.high) {}

    bool empty() const { return ranges_.empty(); }
    std::int64_t size() const;
    /// These three require some.
    Datum least() const { return ranges_.front().low; }
    Datum greatest() const { return ranges_.back().high; }
    /// In rising order.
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
    Values shifted(std::int64_t amount) const;

    bool operator==(const Values&) const = default;

private:
    /// Requires that it begins no earlier than the last.
    void append(std::int64_t low, std::int64_t high);

    absl::InlinedVector<Range, 2> ranges_; ///< rising, with gaps between them
};

} // namespace slotwise
