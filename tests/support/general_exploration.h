#pragma once

#include "engine/model/population.h"

namespace slotwise::testing {

/// A clock's cell holds its value in halves.
struct GridState {
    std::vector<LocationId> locations;
    std::vector<Datum> memory;

    auto operator<=>(const GridState&) const = default;
};

/// The first states, up to `most`, of a general network that moves only at multiples of 1/2 and waits no longer
/// than `horizon` since any reset. It tries every way to put a step together, and uses of the engine only the
/// interpreter of terms.
std::vector<GridState> exploreGeneralOnGrid(const Population& population, int horizon, std::size_t most);

} // namespace slotwise::testing
