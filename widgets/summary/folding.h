#pragma once

#include "engine/search/regions/layers.h"

#include <set>

namespace slotwise {

/// Which slots of a summary are drawn state by state. Each run of the others stands folded into one node, so the
/// picture stays small enough to lay out and to read, however large the summary is.
class Folding {
public:
    struct Section {
        SlotRange range;
        bool open = false; ///< only ever a single slot
    };

    /// How many states are drawn: at first sight, by one unfolding, and at most.
    static constexpr std::size_t glance = 4;
    static constexpr std::size_t handful = 24;
    static constexpr std::size_t mostStatesOpen = 160;

    Folding() = default;
    /// `layers` must outlive this.
    explicit Folding(const Layers& layers) : layers_(&layers) {}

    std::vector<Section> sections() const;
    bool isOpen(Slot slot) const { return open_.contains(slot); }
    std::size_t statesIn(SlotRange range) const;

    /// Opens `slot` and as many after it as keep within `states`. The farthest others fold if their room is needed.
    /// Returns false if `slot` alone has too many states to draw.
    bool unfold(Slot slot, std::size_t states);
    void fold(Slot slot) { open_.erase(slot); }
    void foldAll() { open_.clear(); }

private:
    /// An empty layer still takes a node.
    std::size_t nodesIn(Slot slot) const { return std::max<std::size_t>(layers_->states(slot).size(), 1); }

    const Layers* layers_ = nullptr;
    std::set<Slot> open_;
};

} // namespace slotwise
