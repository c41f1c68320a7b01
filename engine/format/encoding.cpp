#include "engine/format/encoding.h"

#include "engine/base/message.h"

#include <iconv.h>

#include <cstdint>
#include <optional>

namespace slotwise {
namespace {

std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    // No character grows by more than three times, and UTF-8 does not grow.
    std::string text(bytes.size() * (std::string_view(encoding) == "UTF-8" ? 1 : 3), '\0');
    char* in = const_cast<char*>(bytes.data());
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    if (inLeft != 0)
        return std::nullopt;
    text.resize(text.size() - outLeft);
    return text;
}

bool looksLikeUtf16(std::string_view bytes)
{
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
           (bytes.size() >= 2 && (bytes[0] == 0 || bytes[1] == 0));
}

std::optional<std::string> detectAndConvert(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return toUtf8(bytes, "UTF-16");
    // Every file begins with an ASCII character, so without a mark a zero byte tells UTF-16 and its order.
    if (looksLikeUtf16(bytes))
        return toUtf8(bytes, bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE");
    auto text = toUtf8(bytes, "UTF-8");
    return text ? text : toUtf8(bytes, "WINDOWS-1252");
}

} // namespace

std::string decodeText(std::string_view bytes)
{
    if (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.remove_prefix(3);
    auto converted = detectAndConvert(bytes);
    if (!converted || converted->find('\0') != std::string::npos)
        throw Error(Message::tr("This is not a text file in UTF-8, UTF-16 or Windows-1252."));

    std::string& text = *converted;
    std::size_t length = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r')
            text[length++] = text[i];
        else if (text[i + 1] != '\n')
            text[length++] = '\n';
    }
    text.resize(length);
    return std::move(text);
}

Message withAssumedEncoding(Message fault, std::string_view bytes)
{
    if (looksLikeUtf16(bytes) || toUtf8(bytes, "UTF-8"))
        return fault;
    return Message::tr("%1 The file is not UTF-8, so it was read as Windows-1252. If it has another encoding, save "
                       "it as UTF-8.")
        .arg(std::move(fault));
}

} // namespace slotwise
