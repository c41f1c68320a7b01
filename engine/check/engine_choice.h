#pragma once

#include "engine/base/budget.h"
#include "engine/model/query.h"
#include "engine/search/reachability.h"
#include "engine/time/timetable.h"

namespace slotwise {

enum class Engine : std::uint8_t { Auto, Regions, Zones };

/// Never Auto.
Engine engineFor(const Model& model, Engine wanted);

/// For all sizes, a target that names no process. Throws Interrupted.
Reachability reachInLayers(const Model& model, const Formula& target, Engine wanted, Budget& budget);

/// Throws Interrupted.
Timetable timetableOf(const Model& model, Engine wanted, Budget& budget);

} // namespace slotwise
