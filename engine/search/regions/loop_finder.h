#pragma once

#include "engine/search/regions/layer_sweep.h"

namespace slotwise {

/// Finds where the layers repeat while keeping only one of them (Brent, 1980). The loop has the least length, but
/// may begin later than it could.
class LoopFinder {
public:
    explicit LoopFinder(std::size_t width) : saved_(width) {}

    /// Call with each layer in turn.
    std::optional<Lasso> closedBy(const Layer& layer)
    {
        if (!isInstant(layer.slot))
            return std::nullopt;
        if (layer.slot > 0 && layer.states.equals(saved_))
            return Lasso{savedSlot_, layer.slot - savedSlot_};
        if (layer.slot >= 2 * savedSlot_) {
            saved_ = layer.states.list();
            savedSlot_ = layer.slot;
        }
        return std::nullopt;
    }

private:
    StateList saved_;
    Slot savedSlot_ = 0;
};

} // namespace slotwise
