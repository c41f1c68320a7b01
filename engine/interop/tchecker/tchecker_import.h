#pragma once

#include "engine/interop/common/sketch.h"

namespace slotwise {

bool isTChecker(std::string_view text);
/// Throws InputError.
Import importTChecker(std::string_view text, ModelSketch sketch);

} // namespace slotwise
