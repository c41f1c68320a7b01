#pragma once

#include "engine/model/model.h"

namespace slotwise {

/// A network of `processes` in TChecker's format, with a counter for each location that a guard needs. Each
/// location carries its name as a label, so `tck-reach -l NAME` asks whether some process gets there. Throws
/// Error for a net, and for rules that can be filled in too many ways.
std::string toTChecker(const Model& model, std::size_t processes);

} // namespace slotwise
