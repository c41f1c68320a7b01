#pragma once

#include "engine/regions/layers.h"

namespace slotwise {

/// Which slots of a summary are drawn state by state, and which stand folded into one node. It keeps the picture
/// small enough to lay out and to read, however large the summary is.
class Folding {
public:
    struct Section {
        SlotRange range;
        bool open = false; ///< only ever a single slot
    };

    static constexpr std::size_t mostStatesOpen = 160;

    Folding() = default;
    /// Opens what fits comfortably. `layers` must outlive this.
    explicit Folding(const Layers& layers);

    const std::vector<Section>& sections() const { return sections_; }
    std::size_t sectionOf(Slot slot) const;
    std::size_t statesIn(SlotRange range) const;

    /// A range splits into smaller ones; a slot opens, and folds the farthest others if it needs their room.
    /// Returns false if it is a slot with too many states.
    bool unfold(std::size_t section);
    /// Unfolds down to `slot`.
    bool reveal(Slot slot);
    void fold(Slot slot) { sections_[sectionOf(slot)].open = false; }
    void foldAll();

private:
    static std::vector<Section> split(SlotRange range, Slot mostParts);

    const Layers* layers_ = nullptr;
    std::vector<Section> sections_;
};

} // namespace slotwise
