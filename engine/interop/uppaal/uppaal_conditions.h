#pragma once

#include "engine/interop/uppaal/uppaal_network.h"

namespace slotwise {

/// How many other processes are in `place`, which is `q` or `T.q`, for one that is `at` a location. Nothing if it
/// names no location.
std::optional<std::string> othersIn(UppaalNetwork& network, const Syntax& place, std::optional<LocationId> at);

/// Puts counters for each `count(...)`.
UppaalCode::Special counting(UppaalNetwork& network, std::optional<LocationId> at);

/// The formula of a query about a general network, from its text. Throws Inexpressible.
std::string translatedFormula(UppaalNetwork& network, const std::string& text);

} // namespace slotwise
