#pragma once

#include "engine/portfolio/layers/layer_engine.h"

#include <memory>

namespace slotwise {

class Layers;

enum class SummaryForm : std::uint8_t { Regions, Compact };

/// A summary automaton as a model of its own: disjunctive, with no `needs`, and with the original's labels and
/// observers. Each process of it has the traces that one process has in the original's networks.
struct SummaryModel {
    Model model;
    std::vector<LocationId> locations; ///< the original's, by location
    std::vector<SlotRange> phases =
        {}; ///< of the compact form, by location: the times of its copy, in the first turn
    std::vector<std::optional<EdgeId>>
        edges; ///< the original's, by edge; none for those that follow the time, or never fire
    std::optional<Message> timelock = {}; ///< with one, it may have more traces
    std::optional<Message> caveat = {};   ///< set if it is that of a relaxation
};

/// A location for each state of each layer. Requires that the model is no net. Throws Interrupted.
SummaryModel regionSummary(const Layers& layers, Budget& budget);

/// The model itself, with a guard on global time in place of each partner: a copy of the locations for the prefix,
/// and one for the period. One copy is enough if the partners no longer come and go. For a net it is only fit to be
/// drawn. Throws Interrupted.
SummaryModel compactSummary(const Model& model, const Timetable& timetable, Budget& budget);

/// Of any model; for a net, that of its synchronizing form. Throws Interrupted.
SummaryModel summaryOf(std::shared_ptr<const Model> model, SummaryForm form, Engine engine, Budget& budget);

} // namespace slotwise
