#pragma once

#include "engine/model/witness.h"

namespace slotwise {

/// Whether time is certain to stop after `computation`, which the checker has passed, whatever the processes do.
/// False leaves it open. Requires one of the paper's kinds or a net.
bool endsStuck(const Model& model, const Witness& computation);

} // namespace slotwise
