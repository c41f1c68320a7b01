#include "engine/interop/common/foreign_code.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

namespace slotwise {

std::vector<std::string> commentsIn(std::string_view gap)
{
    std::vector<std::string> comments;
    for (std::size_t at = 0; (at = gap.find('/', at)) != std::string_view::npos && at + 2 <= gap.size();) {
        const bool isLong = gap[at + 1] == '*';
        const std::size_t end = std::min(gap.find(isLong ? "*/" : "\n", at + 2), gap.size());
        comments.emplace_back(gap.substr(at + 2, end - at - 2));
        at = end + (isLong ? 2 : 0);
    }
    return comments;
}

std::string oneLine(std::string text)
{
    std::ranges::replace_if(text, [](char c) { return c >= 0 && c < ' '; }, ' ');
    absl::RemoveExtraAsciiWhitespace(&text);
    return text;
}

std::string flattened(std::string_view code, bool withComments)
{
    std::string line;
    std::size_t done = 0;
    for (const Lexeme& lexeme : lexemesOf(code, {0, code.size()}, Script::Foreign)) {
        const std::string_view gap = Span{done, lexeme.span.begin}.in(code);
        for (const std::string& comment : withComments ? commentsIn(gap) : std::vector<std::string>())
            line.append(" /* ").append(absl::StrReplaceAll(comment, {{"*/", "* /"}})).append(" */");
        line.append(gap.empty() ? "" : " ").append(lexeme.text);
        done = lexeme.span.end;
    }
    return oneLine(std::move(line));
}

std::string freeSpelling(std::string_view word, const std::set<std::string>& taken)
{
    for (std::size_t capitals = 0; capitals < std::size_t{1} << word.size(); ++capitals) {
        std::string spelling(word);
        for (std::size_t i = 0; i < word.size(); ++i)
            if ((capitals >> i & 1U) != 0)
                spelling[i] = absl::ascii_toupper(static_cast<unsigned char>(word[i]));
        if (!taken.contains(spelling))
            return spelling;
    }
    throw InputError({}, Message::tr("'%1' is already declared.").arg(word));
}

std::string evenlySpaced(std::string_view text, Span span, Patches patches)
{
    Lexeme before{.span = {span.begin, span.begin}};
    for (const Lexeme& lexeme : lexemesOf(text, span, Script::Foreign)) {
        const bool isLast = lexeme.kind == Lexeme::Kind::End;
        const bool clings = before.text.empty() || before.text == "(" || before.text == "!" || lexeme.text == ")";
        patches.replace({before.span.end, isLast ? span.end : lexeme.span.begin}, clings || isLast ? "" : " ");
        if (!isLast)
            patches.replace(lexeme.span, std::string(lexeme.text));
        before = lexeme;
    }
    return patches.applyTo(text, span);
}

} // namespace slotwise
