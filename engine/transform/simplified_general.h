#pragma once

#include "engine/base/budget.h"
#include "engine/model/model.h"

namespace slotwise {

/// As asDiagonalFreeGeneral(), and without the comparisons of clocks that cannot matter. Throws Interrupted.
Model asSimplifiedGeneral(Automaton automaton, Budget& budget);

} // namespace slotwise
