#pragma once

#include "engine/base/message.h"
#include "engine/model/model.h"

namespace slotwise {

/// `limit`, followed by the clocks and constants that have likely made the work, if some stand out: a short cycle
/// beside a long time-out, or cycles that seldom fall into step.
Message withItsCause(Message limit, const Model& model);

} // namespace slotwise
