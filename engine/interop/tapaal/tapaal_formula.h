#pragma once

#include "engine/interop/common/xml_file.h"

namespace slotwise {

/// Of a <formula>, as TAPAAL 4 saves it. Nothing if it is EF, AG, EG or AF of a condition on markings.
std::optional<Message> whyUnasked(pugi::xml_node formula);

/// In TAPAAL's syntax. What that has no words for is shown as an <element>, and has a whyUnasked().
std::string tapaalFormula(pugi::xml_node formula);

} // namespace slotwise
