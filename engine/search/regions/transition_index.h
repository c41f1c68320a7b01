#pragma once

#include "engine/search/regions/layer_sweep.h"

namespace slotwise {

/// A layer's transitions, chained by their source or by their target.
class TransitionIndex {
public:
    TransitionIndex(const Layer& layer, StateId Transition::* end)
        : transitions_(layer.transitions), first_(layer.states.size(), none), next_(transitions_.size())
    {
        for (auto i = static_cast<std::uint32_t>(transitions_.size()); i-- > 0;) {
            next_[i] = first_[transitions_[i].*end];
            first_[transitions_[i].*end] = i;
        }
    }

    void forEachAt(StateId state, const auto& visit) const
    {
        for (std::uint32_t i = first_[state]; i != none; i = next_[i])
            visit(transitions_[i]);
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    const std::vector<Transition>& transitions_;
    std::vector<std::uint32_t> first_;
    std::vector<std::uint32_t> next_;
};

} // namespace slotwise
