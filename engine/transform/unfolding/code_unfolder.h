#pragma once

#include "engine/model/population.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {

/// For a channel that cannot be worked out from a process's own variables.
inline constexpr Address anyChannel = -1;

/// A location of the general network, with a value for each of the process's own cells.
struct UnfoldedLocation {
    LocationId origin = 0;
    std::vector<Datum> cells;
    Constraint invariant;
};

/// An edge from one unfolded location, before it is joined with those that it fires with.
struct UnfoldedEdge {
    TimedEdge edge; ///< its `needs` are still the general network's locations
    EdgeId origin = 0;
    std::uint32_t selection = 0;
    Address channel = 0;
};

/// One instantiation. Its locations count from 0, which is the initial one.
struct UnfoldedCode {
    std::vector<UnfoldedLocation> locations;
    std::vector<UnfoldedEdge> edges;
};

/// Notes in `into` which variables and clocks it keeps, and what it relaxes. Throws Interrupted.
UnfoldedCode unfoldCode(const Population& population, InstantiationId id, Unfolding& into, Budget& budget);

} // namespace slotwise
