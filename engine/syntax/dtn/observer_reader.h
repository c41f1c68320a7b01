#pragma once

#include "engine/syntax/dtn/sections.h"

namespace slotwise {

/// Adds them to a model that is otherwise finished. Faults become problems of `file`.
void readObservers(ModelFile& file, Model& model, const std::vector<Section>& sections,
                   std::vector<Mention>* mentions);

} // namespace slotwise
