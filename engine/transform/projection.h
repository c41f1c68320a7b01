#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/model/time/timetable.h"

namespace slotwise {

// What a run of a network of one of the paper's automaton kinds means for its named processes alone.

/// A LivenessAtom that their part of a divergent run meets, if the whole run meets `target`. Without named ones,
/// it is about one process.
Formula projected(const Formula& target, const Model& model);

/// The compact summary on the model's own locations: a guard on the time in place of each partner. Throws
/// Interrupted if the times are too late for that.
Model withPartnersTimes(const Model& model, const Timetable& timetable);

/// An edge that some process may take endlessly often in bounded time, for all that the cycles say.
std::optional<EdgeId> edgeOfAZenoCycle(const Automaton& automaton, const Timetable& timetable, Budget& budget);

} // namespace slotwise
