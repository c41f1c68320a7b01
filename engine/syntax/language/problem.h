#pragma once

#include "engine/base/message.h"

#include <cstdint>
#include <string_view>

namespace slotwise {

inline constexpr int maxNesting = 200;

/// A range of bytes in UTF-8 text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
    bool empty() const { return begin == end; }
    bool operator==(const Span&) const = default;
};

/// Both count from 1, and columns count characters.
struct TextPosition {
    std::size_t line = 1;
    std::size_t column = 1;

    bool operator==(const TextPosition&) const = default;
};

TextPosition positionOf(std::string_view text, std::size_t offset);

enum class Severity : std::uint8_t {
    Warning,
    QueryError, ///< spoils one query, and leaves the model and the other queries usable
    Error,
};

struct Problem {
    Severity severity = Severity::Error;
    Span span;
    Message message;
    bool isUndeclared = false; ///< the span is a name, and declaring it would mend this
};

/// A fault at a place in the text being read.
class InputError : public Error {
public:
    InputError(Span span, Message message) : Error(std::move(message)), span_(span) {}

    static InputError undeclared(Span name, Message message)
    {
        InputError error(name, std::move(message));
        error.isUndeclared_ = true;
        return error;
    }

    Span span() const { return span_; }
    bool isUndeclared() const { return isUndeclared_; }
    /// To where that place came from.
    void moveTo(Span span) { span_ = span; }

private:
    Span span_;
    bool isUndeclared_ = false;
};

/// The refusal, by name, of something that is understood and cannot be analysed.
class UnsupportedConstruct : public InputError {
public:
    UnsupportedConstruct(Span span, Message construct)
        : InputError(span, Message::tr("Not supported: %1.").arg(std::move(construct)))
    {}
};

InputError fractionalConstant(Span span);
/// Past `maxConstant`.
InputError constantTooLarge(Span span);

/// "FILE:LINE:COLUMN: message"
Message located(std::string_view file, TextPosition position, Message message);

} // namespace slotwise
