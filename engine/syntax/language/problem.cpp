#include "engine/syntax/language/problem.h"

#include <algorithm>

namespace slotwise {

TextPosition positionOf(std::string_view text, std::size_t offset)
{
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto startsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
    return {static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
            static_cast<std::size_t>(std::ranges::count_if(line, startsCharacter)) + 1};
}

InputError fractionalConstant(Span span)
{
    return {span,
            Message::tr("Constants must be whole numbers. Scale the time unit: multiply every constant by the "
                        "same factor.")};
}

InputError constantTooLarge(Span span)
{
    return {span, Message::tr("This is beyond the limit of 100,000,000 for constants.")};
}

Message located(std::string_view file, TextPosition position, Message message)
{
    return Message::tr("%1:%2:%3: %4").arg(file).arg(position.line).arg(position.column).arg(std::move(message));
}

} // namespace slotwise
