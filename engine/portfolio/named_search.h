#pragma once

#include "engine/model/named_parties.h"
#include "engine/model/target.h"
#include "engine/portfolio/layers/layer_engine.h"

namespace slotwise {

/// For all sizes, a target that names processes or observers: reachability in a copy of the compact summary for
/// each named process. The engine gives the times of the partners, and the helpers of a witness. Throws
/// Interrupted.
Outcome reachByCopies(const Model& model, const Formula& target, Engine engine, Budget& budget);

/// Adds the helpers to a computation of copies of the summary, which stand for the named processes in their order,
/// and has the others meet `goal`. `lasso`, if known, is that of the engine's timetable. The result is a proposal
/// until the checker has passed it. Throws Interrupted.
std::optional<Witness> withPartners(const Model& model, const Witness& computation, const NamedParties& parties,
                                    const Goal& goal, Engine engine, std::optional<Lasso> lasso, Budget& budget);

} // namespace slotwise
