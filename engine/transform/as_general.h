#pragma once

#include "engine/model/query.h"

namespace slotwise {

/// A model of one of the paper's automaton kinds as a general network of one template. Locations, edges and
/// processes keep their numbers, so a witness of one is a witness of the other.
Model asGeneral(Model model);
/// The same for a formula about it.
Formula asGeneral(Formula formula);

} // namespace slotwise
