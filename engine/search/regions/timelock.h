#pragma once

#include "engine/model/time/timetable.h"
#include "engine/search/regions/layer_sweep.h"

namespace slotwise {

/// A state that cannot reach the next slot on edges that need nobody. The layers are closed under those edges, so
/// if no layer has such a state, every state can pass slot after slot for ever: the model is timelock-free.
std::optional<Timelock> findTimelock(const RegionSpace& space, const Layer& layer, Budget& budget);

} // namespace slotwise
