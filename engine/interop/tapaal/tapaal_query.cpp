#include "engine/interop/tapaal/tapaal_query.h"

#include "engine/interop/common/foreign_code.h"
#include "engine/interop/import.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

#include <ranges>

namespace slotwise {
namespace {

/// A name is a place where a number is due, and TAPAAL's own word where a condition is.
struct QueryRewording {
    std::string_view text;
    const TapaalPlaces& places;
    const std::set<std::string>& nodes;
    Patches& words;

    void condition(const Syntax& syntax) const
    {
        if (syntax.kind == Syntax::Kind::Chain || syntax.is(Syntax::Kind::Prefix, "!")) {
            for (const Syntax& part : syntax.parts)
                condition(part);
            return;
        }
        for (const char* word : {"true", "false", "deadlock"}) {
            if (syntax.kind == Syntax::Kind::Name && isKeyword(syntax.word, word)) {
                words.replace(syntax.span, freeSpelling(word, nodes));
                return;
            }
        }
        number(syntax);
    }

    void number(const Syntax& syntax) const
    {
        using enum Syntax::Kind;
        if (syntax.kind == Name) {
            place(std::string(syntax.word), syntax.span);
        } else if (syntax.kind == Member && syntax.record().kind == Name) {
            place(std::string(syntax.record().word) + "." + std::string(syntax.field().word), syntax.span);
        } else if (syntax.kind == Number || syntax.kind == Prefix || syntax.kind == Binary ||
                   syntax.kind == Chain) {
            for (const Syntax& part : syntax.parts)
                number(part);
        } else {
            throw InputError(syntax.span,
                             Message::tr("Did not expect '%1' here.").arg(excerpt(syntax.span.in(text))));
        }
    }

    void place(const std::string& name, Span span) const
    {
        const auto found = places.find(name);
        if (found == places.end())
            throw InputError(span, Message::tr("The net has no place '%1'.").arg(excerpt(name)));
        if (found->second.size() > 1)
            throw InputError(span,
                             Message::tr("Several places are called '%1'. Put the component and a dot before it.")
                                 .arg(excerpt(name)));
        words.replace(span, "count(" + *found->second.begin() + ")");
    }
};

/// Whether an operator of CTL or LTL stands in it. None of their names is reserved, so what is around one tells.
bool hasPathOperator(std::span<const Lexeme> formula, const TapaalPlaces& places)
{
    static const std::set<std::string_view> operators{"EF", "AG", "EG", "AF", "EX", "AX",
                                                      "E",  "A",  "F",  "G",  "X",  "U"};
    static const std::set<std::string_view> afterAPlace{".", "<=", "=", "==", "!=", ">=", ">", "+", "-", "*"};
    for (std::size_t i = 0; i + 1 < formula.size(); ++i) {
        const std::string_view word = formula[i].text;
        const std::string_view next = formula[i + 1].text;
        const bool isLess = next == "<" && formula[i + 2].text != ">"; // and not `E<>`
        const bool isPlace = (i > 0 && formula[i - 1].text == ".") || afterAPlace.contains(next) || isLess ||
                             places.contains(std::string(word));
        if (operators.contains(word) && !isPlace)
            return true;
    }
    return false;
}

} // namespace

std::string tapaalQuery(const std::string& query, const TapaalPlaces& places, const std::set<std::string>& nodes)
{
    static const std::map<std::string, std::string> quantifiers{{"EF", "E<>"},  {"AG", "A[]"},  {"EG", "E[]"},
                                                                {"AF", "A<>"},  {"E<>", "E<>"}, {"A[]", "A[]"},
                                                                {"E[]", "E[]"}, {"A<>", "A<>"}};
    const std::vector<Lexeme> all = lexemesOf(query, {0, query.size()}, Script::Foreign);
    Patches words;
    for (const Lexeme& lexeme : all)
        if (lexeme.text == "=")
            words.replace(lexeme.span, "==");
    std::string start;
    for (const Lexeme& lexeme : all | std::views::take(3)) {
        start += lexeme.text;
        if (!quantifiers.contains(start))
            continue;
        const Span rest{lexeme.span.end, query.size()};
        if (hasPathOperator(std::span(&lexeme + 1, all.data() + all.size()), places))
            throw UnaskedQuery(Message::tr("It asks what can fire, or has one path quantifier inside another."));
        QueryRewording{query, places, nodes, words}.condition(Parser(query, rest).condition());
        return quantifiers.at(start) + " " + evenlySpaced(query, rest, std::move(words));
    }
    if (all[0].text == "control")
        throw UnaskedQuery(Message::tr("It is about a strategy."));
    if (all[0].text == "PF" || all[0].text == "PG" || all[0].text == "P")
        throw UnaskedQuery(Message::tr("It is statistical."));
    Message why = Message::tr("A query of TAPAAL's begins with EF, AG, EG or AF.");
    const bool isAFormula = all[0].text == "deadlock" || all[0].text == "true" || all[0].text == "false";
    if (all[0].kind == Lexeme::Kind::Word && !isAFormula && !hasPathOperator(all, places) &&
        !places.contains(std::string(all[0].text)) && all[1].text != ".")
        throw InputError(all[0].span, std::move(why));
    throw UnaskedQuery(std::move(why)); // it may begin with any operator of CTL or LTL
}

} // namespace slotwise
