#pragma once

#include "engine/search/dbm/zone.h"

namespace slotwise {

/// What a zone says of each clock, in terms that do not depend on the order of the clocks. Processes that are alike
/// are sorted by it (after Hendriks, Behrmann, Larsen, Niebert and Vaandrager, 2003).
class ClockKeys {
public:
    /// Forgets those of the last zone. `zone` must stay as it is while they are asked for.
    void beginWith(const Zone& zone);
    /// Of two runs of `count` clocks.
    bool isBefore(ClockIndex a, ClockIndex b, ClockIndex count);

private:
    using Key = std::array<Bound, 4>;

    const Key& keyOf(ClockIndex clock);

    const Zone* zone_ = nullptr;
    std::vector<std::optional<Key>> keys_;
};

/// Whether the zone stays the same if two runs of `count` clocks, `a` before `b`, change places.
bool isSymmetric(const Zone& zone, ClockIndex a, ClockIndex b, ClockIndex count);

/// Throws Interrupted if a zone would have too many.
void requireFewClocks(std::size_t clocks);

} // namespace slotwise
