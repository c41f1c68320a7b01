#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// For Graphviz, with the constraints in the labels.
std::string toDot(const Automaton& automaton);

} // namespace slotwise
