#pragma once

#include "engine/base/budget.h"
#include "engine/model/model.h"

namespace slotwise {

/// An observer stays put when no edge is enabled. This spells that out as loops: where a location has an edge for
/// an event, one of them is then enabled whatever the clocks are.
Observer withIdleLoops(Observer observer, Budget& budget);

} // namespace slotwise
