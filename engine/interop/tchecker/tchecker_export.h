#pragma once

#include "engine/interop/common/exporting.h"

namespace slotwise {

/// Of a general network. Each location carries its name as a label, so `tck-reach -l NAME` asks whether some
/// process gets there. Throws Error if the file would be too large.
Conversion toTChecker(const Population& population);

} // namespace slotwise
