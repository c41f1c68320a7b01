#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

namespace slotwise {

enum class Size : std::uint8_t { Free, Fixed };

/// Takes out of a witness the processes and the steps that it can do without. Each cut is replayed. The
/// work is bounded, so a witness of thousands of steps, or with very large ones, may keep some; an interruption
/// only ends it early.
void trim(Witness& witness, const Model& model, const Formula& target, Size size, const Budget& budget);

} // namespace slotwise
