#include "engine/interop/common/foreign_code.h"

#include "engine/interop/import.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// The comments in what lies between two lexemes, without their marks.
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

std::string squeezed(std::string text)
{
    std::ranges::replace_if(text, absl::ascii_isspace, ' ');
    absl::RemoveExtraAsciiWhitespace(&text);
    return text;
}

/// Whether the comments and blanks in `gap` end a line of a `.q` file.
bool endsLine(std::string_view gap)
{
    for (std::size_t at = 0; at < gap.size(); ++at) {
        if (gap[at] == '\n' || gap.substr(at, 2) == "//")
            return true;
        if (gap[at] == '\\' || gap.substr(at, 2) == "/*")
            at = gap[at] == '/' ? gap.find("*/", at + 2) + 1 : std::min(gap.find('\n', at), gap.size());
    }
    return false;
}

/// As in `A[] (p imply A<> q)`.
bool nestsPathQuantifiers(const std::vector<Lexeme>& all)
{
    for (std::size_t i = 3; i + 2 < all.size(); ++i)
        if (const std::string three = std::string(all[i].text).append(all[i + 1].text).append(all[i + 2].text);
            three == "A<>" || three == "E<>" || three == "A[]" || three == "E[]")
            return true;
    return false;
}

} // namespace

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
    return squeezed(std::move(line));
}

std::vector<ForeignQuery> queriesIn(std::string_view text)
{
    std::vector<ForeignQuery> queries;
    std::size_t done = 0;
    for (const Lexeme& lexeme : lexemesOf(text, {0, text.size()}, Script::Foreign)) {
        const std::string_view gap = Span{done, lexeme.span.begin}.in(text);
        if (lexeme.kind == Lexeme::Kind::End)
            break;
        if (queries.empty() || endsLine(gap)) {
            const std::vector<std::string> comments = commentsIn(gap);
            const bool isHeader = comments.size() == 1 && comments[0].starts_with("This file was generated");
            queries.push_back({.text = {},
                               .note = comments.empty() || isHeader ? "" : squeezed(comments.back()),
                               .place = lexeme.span});
        } else if (!gap.empty()) {
            queries.back().text += ' ';
        }
        queries.back().text += lexeme.span.in(text);
        done = lexeme.span.end;
    }
    return queries;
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

UppaalQuery::UppaalQuery(std::string_view text) : foreign_{.text = text}
{
    const std::vector<Lexeme> all = lexemesOf(text, {0, text.size()}, Script::Foreign);
    const auto find = [&](std::string_view sign) { return std::ranges::find(all, sign, &Lexeme::text); };
    const auto parse = [&](std::size_t begin, std::size_t end) {
        formulaSpan_ = {begin, end};
        formula_ = Parser(foreign_, formulaSpan_).condition();
    };
    std::string start;
    for (const Lexeme& lexeme : all | std::views::take(3))
        start += lexeme.text;
    const bool isBound =
        (all[0].text == "sup" || all[0].text == "inf") && (all[1].text == ":" || all[1].text == "{");

    const auto beginsWith = [&](std::initializer_list<std::string_view> words, std::string_view signs) {
        return std::ranges::count(words, all[0].text) > 0 && all[1].text.size() == 1 &&
               signs.find(all[1].text) != std::string_view::npos;
    };
    // None of these words is reserved, so what follows tells.
    const bool isName =
        all.size() > 2 && (all[1].text == "." || (find("-->") != all.end() && find(":") == all.end()));
    const bool isAboutAStrategy =
        !isName && (all[0].text == "control" || all[0].text == "strategy" || start.starts_with("control_t*") ||
                    beginsWith({"minE", "maxE", "saveStrategy", "loadStrategy"}, "([{") ||
                    (start == "E<>" && all.size() > 5 && all[3].text == "control" && all[4].text == ":") ||
                    (all[0].text == "{" && find("control") != all.end()));
    const bool isStatistical =
        !isName &&
        (all[0].text == "simulate" || all[0].text == "Pmax" || beginsWith({"Pr", "minPr", "maxPr"}, "[(") ||
         (start.starts_with("E[") && (find("max") != all.end() || find("min") != all.end())));

    const auto under = find("under");
    if (isAboutAStrategy || (all.end() - under == 3 && under != all.begin() && under[-1].text != "."))
        throw UnaskedQuery(Message::tr("It is about a strategy."));
    const bool hasUntil =
        beginsWith({"A", "E"}, "[") && all[2].text != "]" && (find("U") != all.end() || find("W") != all.end());
    if (hasUntil || ((start == "A[]" || start == "E<>") && all[3].text == "*"))
        throw UnaskedQuery(Message::tr("Slotwise does not answer '%1' queries.").arg(hasUntil ? "U" : start + "*"));
    if (nestsPathQuantifiers(all))
        throw UnaskedQuery(Message::tr("It has one path quantifier inside another."));
    if (all.size() > 3 && (start == "E<>" || start == "A[]" || start == "A<>" || start == "E[]")) {
        quantifier_ = start == "E<>" ? "E<>" : start == "A[]" ? "A[]" : "";
        parse(all[2].span.end, text.size());
    } else if (isBound) {
        const auto colon = all[1].text == ":" ? all.begin() + 1 : std::min(find("}"), all.end() - 2) + 1;
        if (all[1].text == "{")
            parse(all[1].span.end, std::max(all[1].span.end, colon[-1].span.begin));
        if (Parser(foreign_, {colon->span.end, text.size()}).expression().is(Syntax::Kind::Chain, ","))
            throw UnaskedQuery(Message::tr("Ask for one bound in each query."));
    } else if (const auto arrow = find("-->"); arrow != all.end()) {
        parse(0, arrow->span.begin);
        parse(arrow->span.end, text.size());
    } else if (isStatistical) {
        throw UnaskedQuery(Message::tr("It is statistical."));
    } else if (all[0].text == "bounds" || all[0].text == "sat") {
        throw UnaskedQuery(Message::tr("Slotwise does not answer '%1' queries.").arg(all[0].text));
    } else {
        throw InputError({}, Message::tr("A query begins with E<> (can happen) or A[] (always holds)."));
    }
    if (!foreign_.unsupported.empty())
        throw UnsupportedConstruct(foreign_.unsupported[0].span, foreign_.unsupported[0].what);
}

std::string UppaalQuery::respelt(std::string_view deadlock) const
{
    Patches patches = foreign_.respelling;
    const Span whole{0, foreign_.text.size()};
    const std::vector<Lexeme> all = lexemesOf(foreign_.text, whole, Script::Foreign);
    for (std::size_t i = 0; i + 1 < all.size(); ++i) {
        const std::string_view next = all[i + 1].text;
        const bool isUsedAsName = (i > 0 && all[i - 1].text == ".") || next == "." || next == "[" || next == "(";
        if (all[i].text == "deadlock" && !isUsedAsName)
            patches.replace(all[i].span, std::string(deadlock));
    }
    return flattened(patches.applyTo(foreign_.text, whole), false);
}

std::vector<Message> UppaalQuery::notesOn(const std::string& text)
{
    try {
        const UppaalQuery query(text);
        std::vector<Message> notes;
        std::ranges::transform(query.foreign_.notes, std::back_inserter(notes), &ForeignText::Remark::what);
        return notes;
    } catch (const InputError&) { // its translation says what is wrong
        return {};
    }
}

} // namespace slotwise
