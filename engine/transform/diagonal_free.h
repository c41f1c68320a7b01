#pragma once

#include "engine/base/budget.h"
#include "engine/model/witness.h"

namespace slotwise {

/// As asGeneral(), but a variable of each process tells the truth of each diagonal, so that guards and invariants
/// compare only single clocks. The diagonals stay if some edge would have too many cases. Throws Interrupted.
Model asDiagonalFreeGeneral(Automaton automaton, Budget& budget);
/// Makes a trace of that network one of the model.
void dropSelections(Witness& trace);

} // namespace slotwise
