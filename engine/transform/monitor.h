#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"

namespace slotwise {

/// Adds to `model` an observer of the processes that `formula` names, and returns a target that it can reach
/// exactly when the computation so far refutes the formula. Throws Interrupted.
Formula addMonitor(const Temporal& formula, Model& model, Budget& budget);

} // namespace slotwise
