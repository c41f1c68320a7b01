#pragma once

#include "engine/syntax/dtn/sections.h"

namespace slotwise {

/// Reads the constants and the one template of one of the paper's kinds into `model`. Faults become problems of
/// `file`.
void readPaperNetwork(ModelFile& file, Model& model, const Section& top, std::vector<Mention>* mentions);

} // namespace slotwise
