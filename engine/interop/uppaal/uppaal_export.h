#pragma once

#include "engine/interop/common/exporting.h"

namespace slotwise {

/// `population` is of the exhibit's model as a general network.
Conversion toUppaal(const Population& population, const Exhibit& exhibit);

} // namespace slotwise
