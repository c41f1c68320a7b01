#pragma once

#include "engine/search/dbm/zone.h"

namespace slotwise {

/// What a zone says of each clock, in terms that do not depend on the order of the clocks. Processes that are alike
/// are sorted by it (after Hendriks, Behrmann, Larsen, Niebert and Vaandrager, 2003).
class ClockKeys {
public:
    /// For the clocks from `first` on.
    void compute(const Zone& zone, ClockIndex first);
    /// Of two runs of `count` clocks.
    bool isBefore(ClockIndex a, ClockIndex b, ClockIndex count) const
    {
        return std::ranges::lexicographical_compare(std::span(keys_).subspan(a, count),
                                                    std::span(keys_).subspan(b, count));
    }

private:
    std::vector<std::array<Bound, 4>> keys_;
};

/// Whether the zone stays the same if two runs of `count` clocks, `a` before `b`, change places.
bool isSymmetric(const Zone& zone, ClockIndex a, ClockIndex b, ClockIndex count);

/// Throws Interrupted if a zone would have too many.
void requireFewClocks(std::size_t clocks);

} // namespace slotwise
