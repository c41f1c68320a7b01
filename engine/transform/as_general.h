#pragma once

#include "engine/model/query.h"

namespace slotwise {

/// A general network of one template, for a transformation that goes on to change its code. Locations, edges and
/// processes keep their numbers, so a witness of one is a witness of the other.
Model asGeneral(Automaton automaton);
/// With terms for the clocks of named processes, as the searches of general networks take them.
Formula asGeneral(Formula formula);

} // namespace slotwise
