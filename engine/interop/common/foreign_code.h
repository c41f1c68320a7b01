#pragma once

#include "engine/syntax/language/lexemes.h"
#include "engine/syntax/language/patches.h"

#include <set>

namespace slotwise {

/// The comments in what lies between two lexemes, without their marks.
std::vector<std::string> commentsIn(std::string_view gap);

/// On one line, with single blanks and no control characters.
std::string oneLine(std::string text);

/// On one line. Its comments stay, as /* */, if `withComments`.
std::string flattened(std::string_view code, bool withComments = true);

/// `word` in a mix of cases that is none of `taken`. A query takes `deadlock` or `true` in any case, but a name
/// that is spelt just so goes first. Throws InputError if all are taken.
std::string freeSpelling(std::string_view word, const std::set<std::string>& taken);

/// The part `span` of `text` with one blank between its lexemes, and with `patches`, which replace whole lexemes.
std::string evenlySpaced(std::string_view text, Span span, Patches patches = {});

} // namespace slotwise
