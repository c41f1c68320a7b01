#pragma once

#include "engine/base/budget.h"
#include "engine/time/timetable.h"

namespace slotwise {

enum class Engine : std::uint8_t { Auto, Regions, Zones };

/// Never Auto.
Engine engineFor(const Model& model, Engine wanted);

/// Throws Interrupted.
Timetable timetableOf(const Model& model, Engine wanted, Budget& budget);

} // namespace slotwise
