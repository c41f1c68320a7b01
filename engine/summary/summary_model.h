#pragma once

#include "engine/base/budget.h"
#include "engine/time/timetable.h"

namespace slotwise {

class Layers;

/// A summary automaton as a model of its own: disjunctive, with no `needs`, and with the original's labels and
/// observers. Each process of it has the traces that one process has in the original's networks.
struct SummaryModel {
    Model model;
    std::vector<LocationId> locations; ///< the original's, by location
    std::vector<SlotRange> phases =
        {}; ///< of the compact form, by location: the times of its copy, in the first turn
    std::vector<std::optional<EdgeId>>
        edges; ///< the original's, by edge; none for those that follow the time, or never fire
};

/// A location for each state of each layer. Throws Interrupted.
SummaryModel regionSummary(const Layers& layers, Budget& budget);

/// The model itself, with a guard on global time in place of each partner: a copy of the locations for the prefix,
/// and one for the period. One copy is enough if the partners no longer come and go. Throws Interrupted.
SummaryModel compactSummary(const Model& model, const Timetable& timetable, Budget& budget);

} // namespace slotwise
