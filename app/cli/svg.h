#pragma once

#include "engine/model/model.h"

namespace slotwise::cli {

/// Laid out and drawn by Graphviz. Throws Error if the automaton is too large for that.
std::string toSvg(const Automaton& automaton);

} // namespace slotwise::cli
