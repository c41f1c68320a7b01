#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// The text with other values for some of the network's constants. Throws Error for a name that is none.
std::string withConstants(const ModelFile& file, const std::map<std::string, Constant>& values);

} // namespace slotwise
