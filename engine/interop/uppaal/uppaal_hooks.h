#pragma once

#include "engine/interop/common/sketch.h"
#include "engine/interop/uppaal/uppaal_file.h"

namespace slotwise {

/// Tells `sketch` of each function in `code` that UPPAAL calls on its own, before a query or around each step.
void reportHooks(const UppaalFile::Code& code, ModelSketch& sketch);

} // namespace slotwise
