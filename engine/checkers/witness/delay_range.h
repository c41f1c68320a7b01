#pragma once

#include "engine/base/rational.h"
#include "engine/model/constraint.h"

namespace slotwise {

/// An interval of delays.
struct DelayRange {
    Rational least = 0;
    bool leastIncluded = true;
    std::optional<Rational> most = {};
    bool mostIncluded = false;

    static DelayRange none() { return {.most = 0}; }
    static DelayRange only(const Rational& delay) { return {.least = delay, .most = delay, .mostIncluded = true}; }

    /// `value + slope * delay ~ bound`, where the slope is -1, 0 or 1.
    void require(const Rational& value, int slope, Relation relation, Constant bound);
    void restrict(Relation relation, const Rational& bound);
    void intersect(const DelayRange& other);
    DelayRange operator&(const DelayRange& other) const;
    /// Its part that lies past the end of `other`.
    DelayRange after(const DelayRange& other) const;
    /// Its beginning, for as long as that lies all inside `other` or all outside.
    DelayRange untilChangeOf(const DelayRange& other) const;
    bool empty() const;
    bool contains(const Rational& delay) const;
    /// The least delay if there is one, else a simple one near it. Requires a range that is not empty.
    Rational soonest() const;
    /// "[0, 3/2)"
    std::string toString() const;
    bool operator==(const DelayRange&) const = default;
};

} // namespace slotwise
