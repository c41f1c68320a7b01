#pragma once

#include "engine/model/query.h"
#include "engine/model/witness.h"

#include <optional>

namespace slotwise {

// All of these are for the paper's kinds. Locations, edges and clocks keep their numbers.

/// Without any test of the other clocks, which only adds behaviour.
Model withOnlyClocks(const Model& model, const std::set<ClockId>& kept);

/// With every partner always there, which only adds behaviour too. Requires one that is no net.
Model withoutPartners(const Model& model);

/// Those of the processes that it compares.
std::set<ClockId> clocksOf(const Formula& target);

/// Of the clocks outside `kept` whose tests the trace fails, the one with the greatest constant in them.
std::optional<ClockId> clockThatForbids(const Witness& trace, const Automaton& automaton,
                                        const std::set<ClockId>& kept);

/// Those that have not fired, whichever way the target is met.
std::set<std::string> labelsRuledOut(const Formula& target);

/// Edges with those labels can never be taken.
Model withoutLabels(const Model& model, const std::set<std::string>& labels);
Formula withoutLabels(Formula target, const std::set<std::string>& labels);

} // namespace slotwise
