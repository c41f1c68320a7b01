#pragma once

#include "engine/portfolio/layers/layer_engine.h"

namespace slotwise {

/// At a given time the copies of the summary are independent, unless an observer ties them together. So a local
/// target on named processes asks only that each of their *roles* can be filled at one time, and no product is
/// needed: a role becomes a location that a process enters for an instant when it fits.
///
/// Requires a local target without observers. It refuses one with too many roles. Throws Interrupted.
Outcome reachByRoles(const Model& model, const Formula& target, Engine engine, Budget& budget);

/// The same for a net, whose tokens have no names: a checked computation at whose end `rest` holds, and some token
/// is in `place` with `clocks` true.
std::optional<Witness> reachWithToken(const Model& net, LocationId place, const Constraint& clocks,
                                      const Formula& rest, Engine engine, Budget& budget);

} // namespace slotwise
