#pragma once

#include "engine/regions/region_space.h"
#include "engine/witness/recruiter.h"

namespace slotwise {

/// A CarryOn by search of the regions. In a timelock-free model it always succeeds.
std::optional<std::vector<Waypoint>> carryOnByRegions(const RegionSpace& space, const Standing& from,
                                                      const Rational& end, Budget& budget);

} // namespace slotwise
