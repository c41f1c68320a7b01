#pragma once

#include "engine/syntax/dtn/source.h"

#include <map>

namespace slotwise {

/// Where a statement of an imported model comes from, and where the code of its attributes does. That of its head
/// has no key.
struct StatementOrigin {
    Span place;
    std::map<std::string, Span> code = {};
};

/// Leads from a place in an imported model to one in the text that it was made from.
struct Origins {
    Source model = {};
    std::string original = {};
    std::map<std::size_t, StatementOrigin> statements = {}; ///< by where they begin in the model

    Span of(Span span) const;
};

} // namespace slotwise
