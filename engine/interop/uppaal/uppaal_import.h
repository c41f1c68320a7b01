#pragma once

#include "engine/interop/common/sketch.h"
#include "engine/interop/common/xml_file.h"
#include "engine/interop/uppaal/uppaal_file.h"

namespace slotwise {

bool isXta(std::string_view text);

/// In the reading of `sketch`. All here throw InputError.
Import importUppaalXml(const Xml& xml, ModelSketch sketch);
Import importXta(std::string_view text, ModelSketch sketch);

/// The two readings. Their places are those of the UppaalFile's text.
Import uppaalAsWritten(UppaalFile& file, ModelSketch sketch);
/// Any number of each template that is instantiated.
Import uppaalAsCopies(UppaalFile& file, ModelSketch sketch);

} // namespace slotwise
