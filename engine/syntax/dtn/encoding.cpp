#include "engine/syntax/dtn/encoding.h"

#include "engine/base/message.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace slotwise {
namespace {

struct Conversion {
    std::string text; ///< as far as it went
    bool isWhole = false;
};

/// Nothing if the system does not know the encoding.
std::optional<Conversion> convert(std::string_view bytes, const char* encoding)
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
    iconv(converter, nullptr, nullptr, &out, &outLeft); // a last letter may have waited for an accent
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return Conversion{std::move(text), inLeft == 0};
}

std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding)
{
    std::optional<Conversion> conversion = convert(bytes, encoding);
    return conversion && conversion->isWhole ? std::optional(std::move(conversion->text)) : std::nullopt;
}

/// What `<?xml ... encoding="..."?>` names, in capitals. Programs write UTF-8, UTF-16 and ASCII there whatever the
/// bytes are, and those tell more, so then it is empty too.
std::string declaredEncoding(std::string_view bytes)
{
    bytes.remove_prefix(std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size()));
    if (!bytes.starts_with("<?xml"))
        return {};
    const std::string_view declaration = bytes.substr(0, bytes.find('>'));
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == std::string_view::npos)
        return {};
    const std::string_view rest = declaration.substr(quote + 1);
    std::string name = absl::AsciiStrToUpper(std::string(rest.substr(0, rest.find(declaration[quote]))));
    for (const std::string_view plain : {"UTF-8", "UTF8", "UTF-16", "UTF-16LE", "UTF-16BE", "ASCII", "US-ASCII"})
        if (name == plain)
            return {};
    return name;
}

std::string fromDeclared(std::string_view bytes, const std::string& name)
{
    // The Shift_JIS of iconv turns \ and ~ into other signs. Windows' code page, which such files are in, does not.
    const bool isJapanese = name == "SHIFT_JIS" || name == "SHIFT-JIS" || name == "SJIS" || name == "MS932";
    const bool isPlainName = name.find_first_of("/,") == std::string::npos; // iconv takes options there
    std::optional<Conversion> conversion =
        isPlainName ? convert(bytes, isJapanese ? "CP932" : name.c_str()) : std::nullopt;
    if (!conversion)
        throw Error(Message::tr("The file declares the encoding '%1', which is not known. Save it as UTF-8.")
                        .arg(excerpt(toUtf8(name, "ISO-8859-1").value_or(""))));
    if (!conversion->isWhole || conversion->text.find("<?xml") == std::string::npos)
        throw Error(Message::tr("Line %1 is not in the encoding '%2', which the file declares.")
                        .arg(std::ranges::count(conversion->text, '\n') + 1)
                        .arg(excerpt(name)));
    return std::move(conversion->text);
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
    const std::string declared = declaredEncoding(bytes); // none if a byte-order mark comes first, which wins
    if (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.remove_prefix(3);
    auto converted = declared.empty() ? detectAndConvert(bytes) : fromDeclared(bytes, declared);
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
    if (looksLikeUtf16(bytes) || !declaredEncoding(bytes).empty() || toUtf8(bytes, "UTF-8"))
        return fault;
    return Message::tr("%1 The file is not UTF-8, so it was read as Windows-1252. If it has another encoding, save "
                       "it as UTF-8.")
        .arg(std::move(fault));
}

} // namespace slotwise
