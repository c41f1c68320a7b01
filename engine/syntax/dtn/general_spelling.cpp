#include "engine/syntax/dtn/general_spelling.h"

#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

std::string enclosedIf(bool needed, const std::string& text)
{
    return needed ? "(" + text + ")" : text;
}

std::string printedInARow(std::span<const Syntax> operands, const char* joiner,
                          const std::function<std::string(const Syntax&)>& print)
{
    return absl::StrJoin(operands, joiner, [&](std::string* out, const Syntax& each) { *out += print(each); });
}

} // namespace

GeneralSpelling::GeneralSpelling(std::string_view text, const Model& model) : text_(text)
{
    for (const Location& location : model.locations)
        locations_.insert(location.name);
    names_ = locations_;
    names_.insert(model.automaton().clocks.begin(), model.automaton().clocks.end());
    names_.insert(model.groups.begin(), model.groups.end());
    for (const auto& [name, value] : model.constants)
        names_.insert(name);
}

std::string GeneralSpelling::unhidden(std::string word) const
{
    for (char& letter : word)
        if (names_.contains(word))
            letter = absl::ascii_toupper(static_cast<unsigned char>(letter));
    return word;
}

std::string GeneralSpelling::arithmetic(const Syntax& expression) const
{
    using enum Syntax::Kind;
    if (expression.kind == Number || expression.kind == Name)
        return textOf(expression);
    const auto operand = [&](const Syntax& part) {
        const bool bindsTighter = part.parts.empty() || (expression.word == "+" && part.is(Chain, "*"));
        return enclosedIf(!bindsTighter, arithmetic(part));
    };
    if (expression.kind == Prefix)
        return "-" + operand(expression.operand());
    const std::string inverse = expression.word == "+" ? "-" : "/";
    std::string text = operand(expression.parts.front());
    for (const Syntax& part : std::span(expression.parts).subspan(1))
        text += part.is(Prefix, inverse) ? " " + inverse + " " + operand(part.operand())
                                         : " " + std::string(expression.word) + " " + operand(part);
    return text;
}

bool GeneralSpelling::isQuantity(const Syntax& expression) const
{
    using enum Syntax::Kind;
    return expression.kind == Member || expression.kind == Call ||
           (expression.kind == Name && isKeyword(textOf(expression), "time"));
}

std::string GeneralSpelling::quantity(const Syntax& expression) const
{
    return expression.kind == Syntax::Kind::Name ? unhidden("time") : textOf(expression);
}

/// In a query, one side is a quantity: the left if it can be.
std::string GeneralSpelling::comparison(const Syntax& expression, bool isOfQuery) const
{
    const Syntax& left = expression.left();
    const Syntax& right = expression.right();
    const bool leftIsQuantity = isOfQuery && isQuantity(left);
    const bool rightIsQuantity = isOfQuery && !leftIsQuantity;
    return (leftIsQuantity ? quantity(left) : arithmetic(left)) + " " + std::string(expression.word) + " " +
           (rightIsQuantity ? quantity(right) : arithmetic(right));
}

std::string GeneralSpelling::constraint(const Syntax& expression) const
{
    if (expression.is(Syntax::Kind::Chain, "&&"))
        return printedInARow(expression.parts, " && ", [this](const Syntax& each) { return constraint(each); });
    return expression.kind == Syntax::Kind::Binary ? comparison(expression, false) : unhidden("true");
}

std::string GeneralSpelling::resets(const Syntax& expression) const
{
    std::vector<std::string> clocks;
    for (const Syntax& reset : expression.joinedBy(","))
        if (std::string clock = textOf(reset.parts.empty() ? reset : reset.parts.front());
            std::ranges::count(clocks, clock) == 0)
            clocks.push_back(std::move(clock));
    return absl::StrJoin(clocks, ", ");
}

std::string GeneralSpelling::condition(const Syntax& expression) const
{
    using enum Syntax::Kind;
    const auto operand = [&](const Syntax& part) {
        const bool isLoose = part.kind == Chain || (part.kind == Binary && expression.kind == Prefix);
        return enclosedIf(isLoose, condition(part));
    };
    if (expression.is(Chain, "->"))
        return printedInARow(expression.parts, " imply ", operand);
    if (expression.is(Chain, "&&") || expression.is(Chain, "||"))
        return printedInARow(expression.parts, expression.word == "&&" ? " && " : " || ", operand);
    if (expression.is(Prefix, "!"))
        return "!" + operand(expression.operand());
    if (expression.kind == Binary)
        return comparison(expression, true);
    if (expression.kind != Name)
        return textOf(expression);
    const std::string name = textOf(expression);
    return locations_.contains(name) ? "P." + name : unhidden(absl::AsciiStrToLower(name));
}

} // namespace slotwise
