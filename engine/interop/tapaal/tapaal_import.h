#pragma once

#include "engine/interop/common/sketch.h"
#include "engine/interop/common/xml_file.h"

namespace slotwise {

/// The editor's dialect, the engine's, and that of 2009. Throws InputError.
Import importTapaal(const Xml& xml, ModelSketch sketch);

} // namespace slotwise
