#pragma once

#include "engine/model/witness.h"
#include "engine/time/slot.h"

namespace slotwise {

/// What a search has found. With neither a witness nor `allowedAt`, no network reaches the target.
struct Reachability {
    std::optional<Witness> witness = {}; ///< passed by the checker
    std::optional<Slot> allowedAt = {};  ///< a slot in which the layers allow the target
    Slot notBefore = 0;                  ///< no network reaches it in an earlier slot
};

} // namespace slotwise
