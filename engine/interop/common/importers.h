#pragma once

#include "engine/interop/common/sketch.h"
#include "engine/interop/common/xml_file.h"
#include "engine/interop/uppaal/uppaal_file.h"

namespace slotwise {

/// All throw InputError. Places are those of the UppaalFile's text.
Import uppaalAsWritten(UppaalFile& file, ModelSketch sketch);
/// Any number of each template that is instantiated.
Import uppaalAsCopies(UppaalFile& file, ModelSketch sketch);

/// The editor's dialect, the engine's, and that of 2009.
Import importTapaal(const Xml& xml, ModelSketch sketch);

bool isTChecker(std::string_view text);
Import importTChecker(std::string_view text, ModelSketch sketch);

} // namespace slotwise
