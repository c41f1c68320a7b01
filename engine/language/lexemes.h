#pragma once

#include "engine/language/problem.h"

#include <vector>

namespace slotwise {

struct Lexeme {
    enum class Kind : std::uint8_t { Word, Number, Sign, End };

    Kind kind = Kind::End;
    Span span;
    std::string_view text = {}; ///< a sign has its plain spelling, so `≤` is "<="
};

/// Splits the part `span` of `text`, and leaves out its comments. The last one is End. In a `quoted` value, a
/// backslash and an n end a line. Throws InputError.
std::vector<Lexeme> lexemesOf(std::string_view text, Span span, bool quoted);

} // namespace slotwise
