#pragma once

#include "engine/syntax/language/problem.h"

#include <optional>

namespace slotwise {

/// Data is whatever a general network declares, its templates and their locations included.
enum class SymbolKind : std::uint8_t { Location, Clock, Constant, Label, Observer, Data };

/// A place where a name is declared or used.
struct Mention {
    SymbolKind kind = SymbolKind::Location;
    Span span;
    std::optional<std::uint32_t> observer = {}; ///< whose location or clock it is; unset for the model's names
    std::string key = {};                       ///< of Data: the same for all mentions of one symbol
};

} // namespace slotwise
