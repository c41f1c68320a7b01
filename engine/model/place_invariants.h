#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// The processes in these locations, each with its weight, never add up to more.
struct PlaceInvariant {
    std::map<LocationId, std::int64_t> weights;
    std::int64_t most = 0;
};

/// Those of a marked net that no transition changes. There may be exponentially many, so some may be missing.
std::vector<PlaceInvariant> placeInvariantsOf(const Model& net);

} // namespace slotwise
