#pragma once

#include "engine/search/regions/layers.h"

namespace slotwise {

/// A location of the summary automaton.
struct SummaryState {
    Slot slot = 0;
    StateId state = 0;

    auto operator<=>(const SummaryState&) const = default;
};

struct SummaryEdge {
    SummaryState from;
    SummaryState to;
    EdgeId edge = delayEdge; ///< the model's, or a silent one that follows the passing of time

    bool loopsBack() const { return to.slot < from.slot; }
};

/// The summary automaton in region form: one timed automaton with the traces that a single process has in networks
/// of any size. It is read off the layers slot by slot, never built whole.
///
/// Unlike the paper's, it has a slot clock that is reset at each integer time, or it could pass through the slots
/// early or late; and it has invariants, or one copy could idle while another acts.
class Summary {
public:
    /// `layers` must outlive the summary.
    explicit Summary(const Layers& layers);

    /// The model's clocks, then the slot clock.
    const std::vector<std::string>& clocks() const { return clocks_; }

    /// All edges that leave states of `slot`, which lies before the lasso's end.
    std::vector<SummaryEdge> edgesFrom(Slot slot, Budget& budget) const;

    Constraint invariant(SummaryState state) const;
    Constraint guard(const SummaryEdge& edge) const;
    std::vector<ClockId> resets(const SummaryEdge& edge) const;

private:
    ClockId slotClock() const { return static_cast<ClockId>(clocks_.size() - 1); }

    const Layers& layers_;
    std::vector<std::string> clocks_;
};

} // namespace slotwise
