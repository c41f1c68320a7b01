#include "widgets/summary/folding.h"

#include <algorithm>

namespace slotwise {

std::vector<Folding::Section> Folding::sections() const
{
    // The loop's first slot stands apart, so that there is a node for its edge to come back to.
    const Lasso& lasso = layers_->lasso();
    std::set<Slot> starts{0, lasso.start, lasso.start + 1, lasso.end()};
    for (const Slot slot : open_)
        starts.insert({slot, slot + 1});
    std::vector<Section> all;
    for (auto start = starts.begin(); *start < lasso.end(); ++start)
        all.push_back({{*start, *std::next(start) - 1}, isOpen(*start)});
    return all;
}

std::size_t Folding::statesIn(SlotRange range) const
{
    std::size_t count = 0;
    for (Slot slot = range.first; slot <= range.last; ++slot)
        count += layers_->states(slot).size();
    return count;
}

bool Folding::unfold(Slot slot, std::size_t states)
{
    if (nodesIn(slot) > mostStatesOpen)
        return false;
    std::size_t opened = 0;
    for (Slot next = slot; next < layers_->lasso().end() && (next == slot || opened + nodesIn(next) <= states);
         ++next) {
        open_.insert(next);
        opened += nodesIn(next);
    }

    std::vector<Slot> byDistance(open_.begin(), open_.end());
    std::ranges::stable_sort(byDistance, {}, [&](Slot other) { return std::abs(other - slot); });
    std::size_t shown = 0;
    for (const Slot other : byDistance) {
        shown += nodesIn(other);
        if (shown > mostStatesOpen)
            fold(other);
    }
    return true;
}

} // namespace slotwise
