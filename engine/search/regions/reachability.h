#pragma once

#include "engine/search/regions/layers.h"
#include "engine/search/trace/witness_search.h"

namespace slotwise {

/// Holds two layers at a time. Only once the target is met does it sweep again, up to there, to build a witness.
/// Requires a model of one of the paper's kinds, and a target that names no process. Throws Interrupted.
Outcome reachByRegions(const Model& model, const Formula& target, Budget& budget);

/// A checked computation that ends in `slot` with some process in one state of its layer. There may be none if the
/// model can timelock. Throws Interrupted.
std::optional<Witness> reachState(const Layers& layers, Slot slot, StateId state, Budget& budget);

} // namespace slotwise
