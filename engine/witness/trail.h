#pragma once

#include "engine/model/model.h"
#include "engine/time/slot.h"

namespace slotwise {

/// A handle on the way of one process to some state.
struct Trail {
    std::uint32_t last = 0;
    Slot shift = 0; ///< how much later than recorded it happens, in whole turns of the loop
};

struct TrailStep {
    EdgeId edge = 0;
    Slot slot = 0;
    /// Among the steps at one instant, a process's earlier steps and all of its partner's have lower numbers.
    std::uint32_t order = 0;
    Trail partner; ///< brings another process to a needed location in this slot, if the edge needs one
};

/// What a witness is built from. An engine offers it for the states that it found.
class TrailSource {
public:
    virtual ~TrailSource() = default;

    virtual std::vector<TrailStep> steps(Trail trail) const = 0;
};

} // namespace slotwise
