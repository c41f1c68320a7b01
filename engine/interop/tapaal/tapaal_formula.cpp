#include "engine/interop/tapaal/tapaal_formula.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

/// An element of a formula that is understood.
struct FormulaElement {
    enum class Sort : std::uint8_t {
        Whole,
        Control,
        PathQuantifier,
        PathOperator,
        Quantified, ///< both at once
        // These speak of one marking.
        Word,
        Text,
        Negation,
        Comparison,
        Chain,
    };

    Sort sort;
    const char* spelling = ""; ///< before its operand, or between them
};

std::vector<pugi::xml_node> operandsOf(pugi::xml_node element)
{
    std::vector<pugi::xml_node> operands;
    for (const pugi::xml_node child : element.children())
        if (child.type() == pugi::node_element)
            operands.push_back(child);
    return operands;
}

std::string contentOf(pugi::xml_node element)
{
    return std::string(absl::StripAsciiWhitespace(Xml::textOf(element)));
}

/// `place` or `component.place`. Any other text, such as `p-1`, would be read as a calculation.
bool isPlaceName(std::string_view text)
{
    const std::size_t dot = text.find('.');
    return isName(text.substr(0, dot)) && (dot == std::string_view::npos || isName(text.substr(dot + 1)));
}

/// Nothing if it is unknown, or has other operands than it takes.
std::optional<FormulaElement> understood(pugi::xml_node element)
{
    using enum FormulaElement::Sort;
    static const std::map<std::string_view, FormulaElement> byName{{"formula", {Whole}},
                                                                   {"control", {Control, "control: "}},
                                                                   {"exists-path", {PathQuantifier, "E"}},
                                                                   {"all-paths", {PathQuantifier, "A"}},
                                                                   {"finally", {PathOperator, "F "}},
                                                                   {"globally", {PathOperator, "G "}},
                                                                   {"possibility", {Quantified, "EF "}},
                                                                   {"invariant", {Quantified, "AG "}},
                                                                   {"impossibility", {Quantified, "AG !"}},
                                                                   {"true", {Word}},
                                                                   {"false", {Word}},
                                                                   {"deadlock", {Word}},
                                                                   {"place", {Text}},
                                                                   {"integer-constant", {Text}},
                                                                   {"negation", {Negation, "!"}},
                                                                   {"integer-eq", {Comparison, " = "}},
                                                                   {"integer-ne", {Comparison, " != "}},
                                                                   {"integer-lt", {Comparison, " < "}},
                                                                   {"integer-le", {Comparison, " <= "}},
                                                                   {"integer-gt", {Comparison, " > "}},
                                                                   {"integer-ge", {Comparison, " >= "}},
                                                                   {"conjunction", {Chain, " and "}},
                                                                   {"disjunction", {Chain, " or "}},
                                                                   {"integer-sum", {Chain, " + "}},
                                                                   {"tokens-count", {Chain, " + "}},
                                                                   {"integer-product", {Chain, " * "}},
                                                                   {"integer-difference", {Chain, " - "}}};
    const auto found = byName.find(element.name());
    if (found == byName.end() || (found->first == "place" && !isPlaceName(contentOf(element))))
        return std::nullopt;
    const std::size_t operands = operandsOf(element).size();
    bool fits = operands == 1;
    if (const FormulaElement::Sort sort = found->second.sort; sort == Word || sort == Text)
        fits = operands == 0;
    else if (sort == Comparison || sort == Chain)
        fits = sort == Comparison ? operands == 2 : operands > 0;
    return fits ? std::optional(found->second) : std::nullopt;
}

/// The one operand of an element of that sort; else null.
pugi::xml_node operandIf(FormulaElement::Sort sort, pugi::xml_node element)
{
    const std::optional<FormulaElement> known = understood(element);
    return known && known->sort == sort ? operandsOf(element).front() : pugi::xml_node();
}

bool speaksOfOneMarking(pugi::xml_node element)
{
    const std::optional<FormulaElement> known = understood(element);
    return known && known->sort >= FormulaElement::Sort::Word &&
           std::ranges::all_of(operandsOf(element), speaksOfOneMarking);
}

} // namespace

std::optional<Message> whyUnasked(pugi::xml_node formula)
{
    using enum FormulaElement::Sort;
    const pugi::xml_node root = operandIf(Whole, formula);
    if (operandIf(Control, root))
        return Message::tr("It is about a strategy.");
    pugi::xml_node condition = operandIf(Quantified, root);
    if (!condition)
        condition = operandIf(PathOperator, operandIf(PathQuantifier, root));
    if (!condition)
        return Message::tr("A query of TAPAAL's begins with EF, AG, EG or AF.");
    if (!speaksOfOneMarking(condition))
        return Message::tr("It asks what can fire, or has one path quantifier inside another.");
    return std::nullopt;
}

std::string tapaalFormula(pugi::xml_node formula)
{
    using enum FormulaElement::Sort;
    const std::optional<FormulaElement> known = understood(formula);
    if (!known)
        return "<" + std::string(formula.name()) + ">";
    if (known->sort == Word || known->sort == Text)
        return known->sort == Word ? formula.name() : contentOf(formula);
    const std::vector<pugi::xml_node> operands = operandsOf(formula);
    std::vector<std::string> parts(operands.size());
    std::ranges::transform(operands, parts.begin(), tapaalFormula);
    if (known->sort == Comparison || known->sort == Chain)
        return parts.size() == 1 ? parts[0] : "(" + absl::StrJoin(parts, known->spelling) + ")";
    const bool needsBlank = known->sort == PathQuantifier && !operandIf(PathOperator, operands[0]);
    return known->spelling + std::string(needsBlank ? " " : "") + parts[0];
}

} // namespace slotwise
