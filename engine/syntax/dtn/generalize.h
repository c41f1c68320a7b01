#pragma once

#include "engine/syntax/dtn/model_file.h"

namespace slotwise {

/// The text of a model of one of the paper's automaton kinds as a general network with the same meaning: one
/// template `P`, so that queries and observers read as before. Comments and positions stay, and so does each
/// value that means the same there. Throws Error if that cannot be done, as when a name is a word of the language
/// of data.
std::string generalized(const ModelFile& file);

} // namespace slotwise
