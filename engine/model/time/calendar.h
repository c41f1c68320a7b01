#pragma once

#include "engine/model/time/timetable.h"

namespace slotwise {

/// The times of the partners, told by one added clock. It runs through the prefix once, and then through the period
/// again and again. If nothing changes after the prefix, it is never reset, and there is only one phase.
class Calendar {
public:
    using SetId = std::size_t;
    using PhaseId = LocationId;

    /// For a model in which no edge needs anybody.
    Calendar() : phases_{{0, endOfTime}} {}
    /// `others` are more sets to keep, which end one turn after the timetable's lasso. Their ids count from 0.
    /// Throws Interrupted if the times are too late for a clock constraint.
    Calendar(const Automaton& automaton, const Timetable& timetable, std::vector<SlotSet> others = {});

    /// In global time, and the last one in its first turn.
    const std::vector<SlotRange>& phases() const { return phases_; }
    /// A location for each phase, and the edges between them.
    Automaton automaton() const;
    /// The times of the edge's partners; nothing if they are there whenever it is ready.
    std::optional<SetId> gateOf(EdgeId edge) const { return edge < gates_.size() ? gates_[edge] : std::nullopt; }
    /// As values of the added clock.
    const SlotSet& times(SetId set, PhaseId phase) const { return sets_[phase][set]; }

private:
    std::vector<SlotRange> phases_;
    std::vector<std::optional<SetId>> gates_;
    std::vector<std::vector<SlotSet>> sets_{1}; ///< by phase
};

} // namespace slotwise
