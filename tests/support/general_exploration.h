#pragma once

#include "engine/model/population.h"

#include <random>

namespace slotwise::testing {

/// A clock's cell holds its value in parts of a unit: in halves, unless a function is told otherwise.
struct GridState {
    std::vector<LocationId> locations;
    std::vector<Datum> memory;

    auto operator<=>(const GridState&) const = default;
};

struct PlainSteps {
    std::vector<GridState> targets;
    bool isUrgent = false;
};

PlainSteps plainStepsFrom(const Population& population, const GridState& state, int unit);
bool meetsInvariants(const Population& population, GridState state, int unit);

/// The first states, up to `most`, of a general network that moves only at multiples of 1/2 and waits no longer
/// than `horizon` since any reset. It tries every way to put a step together, and uses of the engine only the
/// interpreter of terms.
std::vector<GridState> exploreGeneralOnGrid(const Population& population, int horizon, std::size_t most);

/// Some of what holds in `state`, as a query says it.
std::string someFactsOf(const Population& population, const GridState& state, std::mt19937& random);

/// With so many processes of the first template, and one of each other.
Population populationOf(const Model& model, std::uint32_t size);

} // namespace slotwise::testing
