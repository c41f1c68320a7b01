#pragma once

#include "engine/syntax/language/problem.h"

#include <vector>

namespace slotwise {

struct Lexeme {
    enum class Kind : std::uint8_t { Word, Number, Sign, Text, End };

    Kind kind = Kind::End;
    Span span;
    std::string_view text = {}; ///< a sign has its plain spelling, so `≤` is "<="
};

enum class Script : std::uint8_t {
    Plain,
    Quoted,  ///< a value in quotes, in which a backslash and an n end a line
    Foreign, ///< another tool's: `#` begins no comment, and what makes no sense is left for the parser to refuse
    /// As format version 1 has it: the values of the paper's kinds and of observers, and all names and positions.
    /// It has no comments, and only the signs of arithmetic, comparison and logic.
    Paper,
};

/// Splits the part `span` of `text`, and leaves out its comments. The last one is End. Throws InputError.
std::vector<Lexeme> lexemesOf(std::string_view text, Span span, Script script = Script::Plain);

} // namespace slotwise
