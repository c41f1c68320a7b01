#pragma once

#include <map>
#include <set>
#include <string>

namespace slotwise {

/// The names of a net's places here, by the ways in which TAPAAL's queries write them.
using TapaalPlaces = std::map<std::string, std::set<std::string>>;

/// From the syntax of TAPAAL, or the one of 2009, to that of a model file. `nodes` are the names of all places and
/// transitions there. Throws InputError.
std::string tapaalQuery(const std::string& query, const TapaalPlaces& places, const std::set<std::string>& nodes);

} // namespace slotwise
