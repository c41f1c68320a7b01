#pragma once

#include "engine/syntax/dtn/outline.h"
#include "engine/syntax/dtn/sections.h"

namespace slotwise {

/// Reads the places, transitions and arcs of `section` into `net`, as one template, and returns its code. Faults
/// become problems of `file`.
Instantiation readNet(ModelFile& file, Model& net, const Section& section, Outline& outline, TypeChecker& checker);

} // namespace slotwise
