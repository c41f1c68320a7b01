#pragma once

#include "engine/syntax/language/foreign_text.h"

#include <map>

namespace slotwise {

/// One line of a .tck file: `kind:field:field{key:value : key:value}`.
struct TCheckerLine {
    Span kind;
    std::vector<Span> fields = {};
    std::multimap<std::string_view, std::pair<Span, Span>> attributes = {}; ///< the key and the value
};

/// Throws InputError.
std::vector<TCheckerLine> linesOfTChecker(std::string_view text);

/// The statements of a `do`, whose respelling goes to `foreign`. Returns whether they are more than assignments:
/// then they are the body of a function, and else an update. Throws InputError.
bool parseTCheckerStatements(ForeignText& foreign, Span span);

} // namespace slotwise
