#pragma once

#include "engine/syntax/dtn/sections.h"

namespace slotwise {

/// Reads the templates and the data of a general network into `model`. Faults become problems of `file`.
void readGeneralNetwork(ModelFile& file, Model& model, const Section& top, const std::vector<Section>& templates,
                        std::vector<Mention>* mentions);

} // namespace slotwise
