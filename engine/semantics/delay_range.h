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

    void restrict(Relation relation, const Rational& bound);
    DelayRange operator&(const DelayRange& other) const;
    bool empty() const;
    bool contains(const Rational& delay) const;
    /// The least delay if there is one, else a simple one near it. Requires a range that is not empty.
    Rational soonest() const;
    /// "[0, 3/2)"
    std::string toString() const;
};

} // namespace slotwise
