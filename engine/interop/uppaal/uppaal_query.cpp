// UPPAAL's queries: which sort one is, and its formula in the spelling of a model file. Its games and statistical
// queries have grammars of their own, so they are told by their first words and never parsed.
#include "engine/interop/uppaal/uppaal_query.h"

#include "engine/interop/common/foreign_code.h"
#include "engine/interop/import.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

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

/// The lexemes of a query.
struct QueryWords {
    explicit QueryWords(std::string_view text) : all(lexemesOf(text, {0, text.size()}, Script::Foreign))
    {
        for (const Lexeme& lexeme : all | std::views::take(3))
            start += lexeme.text;
    }

    /// Empty past the end.
    std::string_view at(std::size_t index) const { return index < all.size() ? all[index].text : ""; }
    auto find(std::string_view sign) const { return std::ranges::find(all, sign, &Lexeme::text); }
    bool has(std::string_view sign) const { return find(sign) != all.end(); }

    /// With one of `words`, and then one of `signs`.
    bool beginsWith(std::initializer_list<std::string_view> words, std::string_view signs) const
    {
        return std::ranges::count(words, at(0)) > 0 && at(1).size() == 1 &&
               signs.find(at(1)) != std::string_view::npos;
    }

    /// None of the words that begin a query is reserved, so what follows tells.
    bool beginsWithAName() const { return at(1) == "." || (all.size() > 2 && has("-->") && !has(":")); }

    bool isAboutAStrategy() const
    {
        const auto under = find("under");
        if (all.end() - under == 3 && under != all.begin() && under[-1].text != ".")
            return true;
        const bool beginsSo = at(0) == "control" || at(0) == "strategy" || start.starts_with("control_t*") ||
                              beginsWith({"minE", "maxE", "saveStrategy", "loadStrategy"}, "([{");
        const bool controlsLater =
            (start == "E<>" && at(3) == "control" && at(4) == ":") || (at(0) == "{" && has("control"));
        return !beginsWithAName() && (beginsSo || controlsLater);
    }

    bool isStatistical() const
    {
        const bool isEstimate = start.starts_with("E[") && (has("max") || has("min"));
        return !beginsWithAName() &&
               (at(0) == "simulate" || at(0) == "Pmax" || beginsWith({"Pr", "minPr", "maxPr"}, "[(") || isEstimate);
    }

    bool hasUntil() const { return beginsWith({"A", "E"}, "[") && at(2) != "]" && (has("U") || has("W")); }

    std::vector<Lexeme> all;
    std::string start; ///< the first three, such as "E<>"
};

} // namespace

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
                               .note = comments.empty() || isHeader ? "" : oneLine(comments.back()),
                               .place = lexeme.span});
        } else if (!gap.empty()) {
            queries.back().text += ' ';
        }
        queries.back().text += lexeme.span.in(text);
        done = lexeme.span.end;
    }
    return queries;
}

UppaalQuery::UppaalQuery(std::string_view text) : foreign_{.text = text}
{
    const QueryWords words(text);
    const std::string& start = words.start;
    const bool isReachability = start == "E<>" || start == "A[]";
    if (words.isAboutAStrategy())
        throw UnaskedQuery(Message::tr("It is about a strategy."));
    if (words.hasUntil() || (isReachability && words.at(3) == "*"))
        throw UnaskedQuery(
            Message::tr("Slotwise does not answer '%1' queries.").arg(words.hasUntil() ? "U" : start + "*"));
    if (nestsPathQuantifiers(words.all))
        throw UnaskedQuery(Message::tr("It has one path quantifier inside another."));

    if (words.all.size() > 3 && (isReachability || start == "A<>" || start == "E[]")) {
        if (isReachability)
            quantifier_ = start == "E<>" ? "E<>" : "A[]";
        parse({words.all[2].span.end, text.size()});
    } else if (words.beginsWith({"sup", "inf"}, ":{")) {
        parseBound(words.all);
    } else if (const auto arrow = words.find("-->"); arrow != words.all.end()) {
        parse({0, arrow->span.begin});
        parse({arrow->span.end, text.size()});
    } else if (words.isStatistical()) {
        throw UnaskedQuery(Message::tr("It is statistical."));
    } else if (words.at(0) == "bounds" || words.at(0) == "sat") {
        throw UnaskedQuery(Message::tr("Slotwise does not answer '%1' queries.").arg(words.at(0)));
    } else {
        throw InputError({}, Message::tr("A query begins with E<> (can happen) or A[] (always holds)."));
    }
    if (!foreign_.unsupported.empty())
        throw UnsupportedConstruct(foreign_.unsupported[0].span, foreign_.unsupported[0].what);
}

void UppaalQuery::parse(Span span)
{
    formulaSpan_ = span;
    formula_ = Parser(foreign_, span).condition();
}

/// `sup: e` or `sup{p}: e`
void UppaalQuery::parseBound(const std::vector<Lexeme>& all)
{
    const Lexeme& opening = all[1];
    auto colon = all.begin() + 1;
    if (opening.text == "{") {
        const auto closing = std::min(std::ranges::find(all, "}", &Lexeme::text), all.end() - 2);
        parse({opening.span.end, std::max(opening.span.end, closing->span.begin)});
        colon = closing + 1;
    }
    if (Parser(foreign_, {colon->span.end, foreign_.text.size()}).expression().is(Syntax::Kind::Chain, ","))
        throw UnaskedQuery(Message::tr("Ask for one bound in each query."));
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
