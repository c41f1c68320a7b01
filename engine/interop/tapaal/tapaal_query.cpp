#include "engine/interop/tapaal/tapaal_query.h"

#include "engine/interop/common/foreign_code.h"
#include "engine/interop/common/xml_file.h"
#include "engine/interop/import.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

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
        } else if (syntax.kind == Member && syntax.parts[0].kind == Name) {
            place(std::string(syntax.parts[0].word) + "." + std::string(syntax.parts[1].word), syntax.span);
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

bool followsANumber(const Lexeme& lexeme)
{
    static const std::set<std::string_view> signs{".", "<=", "=", "==", "!=", ">=", ">", "+", "-", "*"};
    if (lexeme.text != "<")
        return signs.contains(lexeme.text);
    return (&lexeme)[1].kind == Lexeme::Kind::Number; // else it may open an element that has no words
}

/// By an operator of CTL or LTL, or by an element that tapaalFormula() has no words for.
bool asksBeyondMarkings(std::span<const Lexeme> formula, const TapaalPlaces& places)
{
    static const std::set<std::string_view> operators{"EF", "AG", "EG", "AF", "EX", "AX",
                                                      "E",  "A",  "F",  "G",  "X",  "U"};
    std::string_view before = "(";
    for (const Lexeme& lexeme : formula) {
        const bool beginsOperand =
            before == "(" || before == "and" || before == "or" || before == "!" || before == "not";
        if (lexeme.text == "<" && beginsOperand)
            return true;
        if (operators.contains(lexeme.text) && before != "." && !followsANumber((&lexeme)[1]) &&
            !places.contains(std::string(lexeme.text)))
            return true;
        before = lexeme.text;
    }
    return false;
}

/// `place` or `component.place`. Any other text, such as `p-1`, would be read as a calculation.
bool isPlaceName(std::string_view text)
{
    const std::size_t dot = text.find('.');
    return isName(text.substr(0, dot)) && (dot == std::string_view::npos || isName(text.substr(dot + 1)));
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
        if (asksBeyondMarkings(std::span(&lexeme + 1, all.data() + all.size()), places))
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
    if (all[0].kind == Lexeme::Kind::Word && !isAFormula && !asksBeyondMarkings(all, places) &&
        !places.contains(std::string(all[0].text)) && all[1].text != ".")
        throw InputError(all[0].span, std::move(why));
    throw UnaskedQuery(std::move(why)); // it may begin with any operator of CTL or LTL
}

std::string tapaalFormula(pugi::xml_node formula)
{
    static const std::map<std::string_view, std::string> before{
        {"formula", ""},           {"exists-path", "E"},    {"all-paths", "A"},     {"finally", "F "},
        {"globally", "G "},        {"negation", "!"},       {"possibility", "EF "}, {"invariant", "AG "},
        {"impossibility", "AG !"}, {"control", "control: "}};
    static const std::map<std::string_view, std::string> between{
        {"conjunction", " and "}, {"disjunction", " or "},    {"integer-eq", " = "},
        {"integer-ne", " != "},   {"integer-lt", " < "},      {"integer-le", " <= "},
        {"integer-gt", " > "},    {"integer-ge", " >= "},     {"integer-sum", " + "},
        {"tokens-count", " + "},  {"integer-product", " * "}, {"integer-difference", " - "}};
    const std::string_view name = formula.name();
    std::vector<std::string> parts;
    for (const pugi::xml_node child : formula.children())
        if (child.type() == pugi::node_element)
            parts.push_back(tapaalFormula(child));
    std::string text(absl::StripAsciiWhitespace(Xml::textOf(formula)));
    if (parts.empty() && (name == "integer-constant" || (name == "place" && isPlaceName(text))))
        return text;
    if (parts.empty() && (name == "true" || name == "false" || name == "deadlock"))
        return std::string(name);
    if (parts.size() == 1 && (name == "exists-path" || name == "all-paths") && !parts[0].starts_with("F ") &&
        !parts[0].starts_with("G "))
        return before.at(name) + " " + parts[0];
    if (parts.size() == 1 && before.contains(name))
        return before.at(name) + parts[0];
    const bool compares = name.size() == std::string_view("integer-eq").size() && name.starts_with("integer");
    if (!parts.empty() && between.contains(name) && (!compares || parts.size() == 2))
        return parts.size() == 1 ? parts[0] : "(" + absl::StrJoin(parts, between.at(name)) + ")";
    return "<" + std::string(name) + ">";
}

} // namespace slotwise
