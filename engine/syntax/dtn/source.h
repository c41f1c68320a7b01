#pragma once

#include "engine/syntax/language/problem.h"

#include <optional>
#include <string>
#include <vector>

namespace slotwise {

/// In the order in which the program writes statements.
enum class Keyword : std::uint8_t {
    Slotwise,
    Network,
    Clocks,
    Const,
    Declare,
    Location,
    Place,
    Transition,
    Edge,
    Arc,
    Note,
    Template,
    System,
    Observer,
    End,
    Query,
};

std::string_view spelling(Keyword keyword);

/// How many such statements a file may have.
std::size_t limitOf(Keyword keyword);

struct Value {
    Span span; ///< without the quotes
    bool quoted = false;

    Span withQuotes() const { return quoted ? Span{span.begin - 1, span.end + 1} : span; }
};

struct Attribute {
    Span key;
    std::optional<Value> value;

    Span span() const { return {key.begin, value ? value->withQuotes().end : key.end}; }
};

using StatementId = std::size_t;

/// `keyword head { key: value; ... }`. The head of `declare { code }` and `system { code }` is their code.
struct Statement {
    Keyword keyword = Keyword::Slotwise;
    Span span;
    Value head;
    std::optional<Span> block; ///< with its braces
    std::vector<Attribute> attributes;
};

/// More problems than this are not listed.
inline constexpr std::size_t maxProblems = 200;

/// A model file's text, split into statements that point into it. Edits change the text, so whatever they do not
/// touch (comments, order, spelling) stays as it was.
struct Source {
    std::string text;
    std::vector<Statement> statements;
    bool isWhole = true; ///< false, and with no statements, if there were too many of one sort

    const Attribute* attribute(StatementId statement, std::string_view key) const;
    /// With the escapes of a quoted value resolved.
    std::string textOf(const Value& value) const;
    /// Empty if the attribute is absent.
    std::string attributeText(StatementId statement, std::string_view key) const;
    std::optional<StatementId> statementAt(std::size_t offset) const;
};

/// Whether `code` may stand between braces: its own match, and it ends in no comment that is still open.
bool fitsInBraces(std::string_view code);

/// A statement that cannot be parsed is left out, and adds to `problems`.
Source parseSource(std::string text, std::vector<Problem>& problems);

} // namespace slotwise
