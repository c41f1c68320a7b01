#pragma once

#include "engine/interop/common/exporting.h"

namespace slotwise {

/// In the editor's dialect. Throws Error unless it is a net that TAPAAL can hold, which has at most one clock.
Conversion toTapaal(const Exhibit& exhibit);

} // namespace slotwise
