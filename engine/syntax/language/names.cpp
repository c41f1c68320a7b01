#include "engine/syntax/language/names.h"

#include <utf8proc.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace slotwise {
namespace {

char lowered(char c)
{
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

utf8proc_category_t categoryOf(char32_t character)
{
    return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

std::size_t editDistance(std::string_view a, std::string_view b)
{
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (lowered(c) == lowered(b[j - 1]) ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

constexpr std::size_t longestQuoted = 60;

} // namespace

bool startsName(char32_t character)
{
    if (character < 0x80)
        return character == '_' || (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    const auto category = categoryOf(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool continuesName(char32_t character)
{
    if (character < 0x80)
        return startsName(character) || (character >= '0' && character <= '9');
    // Letters, then the marks that many scripts write vowels with, then digits and subscripts.
    const auto category = categoryOf(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

bool isName(std::string_view text)
{
    for (std::size_t at = 0; at < text.size();) {
        utf8proc_int32_t character = 0;
        const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data() + at),
                                             static_cast<utf8proc_ssize_t>(text.size() - at), &character);
        if (length <= 0 || !(at == 0 ? startsName : continuesName)(static_cast<char32_t>(character)))
            return false;
        at += static_cast<std::size_t>(length);
    }
    return !text.empty();
}

Message notAName(std::string_view text)
{
    return Message::tr("'%1' is not a name. A name is a letter or '_', followed by letters, digits and '_'.")
        .arg(excerpt(text));
}

bool isKeyword(std::string_view text, std::string_view keyword)
{
    return std::ranges::equal(text, keyword, {}, lowered);
}

std::string excerpt(std::string_view text)
{
    if (text.size() <= longestQuoted)
        return std::string(text);
    std::size_t cut = longestQuoted;
    while (cut > 0 && (text[cut] & 0xC0) == 0x80)
        --cut;
    return std::string(text.substr(0, cut)) + "…";
}

void NearestName::consider(std::string_view known)
{
    const auto [shorter, longer] = std::minmax({known.size(), typed_.size()});
    if (longer > longestQuoted || longer - shorter > distance_)
        return;
    // Ties go to the first in the alphabet, so that the order of a hash table does not show.
    const std::size_t distance = editDistance(typed_, known);
    if (distance < distance_ || (distance == distance_ && known < nearest_)) {
        distance_ = distance;
        nearest_ = known;
    }
}

Message NearestName::appendedTo(Message message) const
{
    return nearest_.empty() ? message : Message::tr("%1 Did you mean '%2'?").arg(std::move(message)).arg(nearest_);
}

std::string toName(std::string_view text)
{
    std::string name;
    for (utf8proc_int32_t character = 0; !text.empty();) {
        const auto length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &character);
        const bool fits = length > 0 && continuesName(static_cast<char32_t>(character));
        const auto bytes = static_cast<std::size_t>(std::max<utf8proc_ssize_t>(length, 1));
        if (fits && name.empty() && !startsName(static_cast<char32_t>(character)))
            name = "_";
        name += fits ? text.substr(0, bytes) : "_";
        text.remove_prefix(bytes);
    }
    return name.empty() ? "_" : name;
}

std::string toAsciiName(std::string_view name)
{
    std::vector<utf8proc_int32_t> characters(4 * name.size() + 1);
    const auto count = utf8proc_decompose(reinterpret_cast<const utf8proc_uint8_t*>(name.data()), std::ssize(name),
                                          characters.data(), std::ssize(characters),
                                          static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK));
    characters.resize(static_cast<std::size_t>(std::clamp<utf8proc_ssize_t>(count, 0, std::ssize(characters))));
    std::string plain;
    for (const utf8proc_int32_t character : characters)
        plain +=
            character < 128 ? std::string(1, static_cast<char>(character)) : "u" + std::to_string(character) + "_";
    return plain.empty() || plain[0] == '_' ? "n" + plain : plain;
}

} // namespace slotwise
