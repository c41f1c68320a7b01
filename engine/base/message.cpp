#include "engine/base/message.h"

namespace slotwise {

Message Message::tr(const char* pattern)
{
    Message message;
    message.pattern_ = pattern;
    return message;
}

Message Message::verbatim(std::string_view text)
{
    Message message;
    message.verbatim_ = text;
    return message;
}

Message Message::verbatim(std::string_view text, std::string_view friendly)
{
    return verbatim(text).arg(friendly);
}

Message Message::arg(Message argument) &&
{
    arguments_.push_back(std::move(argument));
    return std::move(*this);
}

std::string Message::text(const Translator& translate) const
{
    if (!pattern_)
        return translate && !arguments_.empty() ? arguments_[0].verbatim_ : verbatim_;
    const std::string pattern = translate ? translate(pattern_) : pattern_;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && index < arguments_.size()) {
            result += arguments_[index].text(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace slotwise
