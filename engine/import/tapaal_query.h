#pragma once

#include <pugixml.hpp>

#include <map>
#include <string>

namespace slotwise {

/// From the syntax of TAPAAL, or the one of 2009, to that of a model file. `places` has their names here, by those
/// in queries. Throws InputError.
std::string tapaalQuery(const std::string& query, const std::map<std::string, std::string>& places);

/// In TAPAAL's syntax, of a <formula> as TAPAAL 4 saves it. What it does not know stays as an <element>.
std::string tapaalFormula(pugi::xml_node formula);

} // namespace slotwise
