#pragma once

#include "engine/check/engine_choice.h"

namespace slotwise {

/// At a given time the copies of the summary are independent, unless an observer ties them together. So a local
/// target on named processes asks only that each of their *roles* can be filled at one time, and no product is
/// needed: a role becomes a location that a process enters for an instant when it fits.
///
/// Returns nothing if the target is not of that sort, or has too many roles. Throws Interrupted.
std::optional<Reachability> reachByRoles(const Model& model, const Formula& target, Engine engine, Budget& budget);

/// The same for a net, whose tokens have no names: a checked computation at whose end `rest` holds, and some token
/// is in `place` with `clocks` true.
std::optional<Witness> reachWithToken(const Model& net, LocationId place, const Constraint& clocks,
                                      const Formula& rest, Engine engine, Budget& budget);

} // namespace slotwise
