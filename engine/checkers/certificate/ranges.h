#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace slotwise::proof {

/// A set of integers: the values of a cell, or slots of time.
class Ranges {
public:
    using Value = std::int64_t;
    static constexpr Value most = Value{1} << 60;

    struct Part {
        Value low = 0;
        Value high = 0; ///< included

        bool operator==(const Part&) const = default;
    };

    Ranges() = default;
    Ranges(Value low, Value high) { add(low, high); }
    static Ranges only(Value value) { return {value, value}; }

    /// They rise, with gaps between them.
    const std::vector<Part>& parts() const { return parts_; }
    std::span<const Part> overlapping(Value low, Value high) const;
    bool empty() const { return parts_.empty(); }
    Value size() const;
    /// These three require a set that is not empty.
    Value least() const { return parts_.front().low; }
    Value greatest() const { return parts_.back().high; }
    /// In rising order, from 0. Requires an index below size().
    Value at(Value index) const;
    bool contains(Value value) const { return !overlapping(value, value).empty(); }
    bool includes(const Ranges& other) const;

    void add(Value low, Value high);
    Ranges& operator|=(const Ranges& other);
    Ranges operator&(const Ranges& other) const;
    Ranges operator-(const Ranges& other) const;
    Ranges shifted(Value amount) const;
    bool operator==(const Ranges&) const = default;

private:
    std::vector<Part> parts_;
};

} // namespace slotwise::proof
