#pragma once

#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

/// An unmarked net as an automaton with rules, for asGeneral(). A network of n processes has the computations of
/// the net in which the tokens that exist before a step, and those that it makes, are at most n together.
/// Places and arcs keep their numbers and their weights.
Automaton withTokenPool(Automaton net);
/// The same for a target.
Formula onceTokensArePlaced(Formula target, const Automaton& net);
/// A trace of that network which meets such a target, as one of the net.
Witness withoutTokenPool(Witness trace, const Automaton& net);

} // namespace slotwise
