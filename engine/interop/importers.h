#pragma once

#include "engine/interop/sketch.h"
#include "engine/interop/xml.h"

namespace slotwise {

/// Any number of each template that is instantiated.
void sketchUppaal(const Xml& xml, ModelSketch& sketch);
/// The editor's dialect, the engine's, and that of 2009.
void sketchTapaal(const Xml& xml, ModelSketch& sketch);

} // namespace slotwise
