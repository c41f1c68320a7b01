#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/regions/layers.h"
#include "engine/witness/witness.h"

namespace slotwise {

/// With neither member, no network of any size reaches the target.
struct Reachability {
    std::optional<Witness> witness = {}; ///< passed by the checker
    std::optional<Message> doubt = {};   ///< why a target that the layers allow has no witness
};

/// Holds two layers at a time. Only once the target is met does it sweep again, up to there, to build a witness.
/// Throws Interrupted.
Reachability reachByRegions(const Model& model, const Formula& target, Budget& budget);

/// A computation that ends in `slot` with some process in one state of its layer. Throws Interrupted.
Reachability reachState(const Layers& layers, Slot slot, StateId state, Budget& budget);

} // namespace slotwise
