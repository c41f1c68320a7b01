#include "engine/syntax/dtn/general_spelling.h"

#include "engine/syntax/dtn/scope.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

/// With a space on either side.
std::string signBefore(const Expression& operand)
{
    switch (operand.before) {
    case Operator::Plus:
        return " + ";
    case Operator::Minus:
        return " - ";
    case Operator::Times:
        return " * ";
    case Operator::Divide:
        return " / ";
    case Operator::Unequal:
        return " != ";
    default:
        return spelling(relationBefore(operand));
    }
}

std::string enclosedIf(bool needed, const std::string& text)
{
    return needed ? "(" + text + ")" : text;
}

std::string printedInARow(std::span<const Expression> operands, const char* joiner,
                          const std::function<std::string(const Expression&)>& print)
{
    return absl::StrJoin(operands, joiner, [&](std::string* out, const Expression& each) { *out += print(each); });
}

} // namespace

GeneralSpelling::GeneralSpelling(std::string_view text, const Model& model) : text_(text)
{
    for (const Location& location : model.locations)
        locations_.insert(location.name);
    names_ = locations_;
    names_.insert(model.clocks.begin(), model.clocks.end());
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

std::string GeneralSpelling::arithmetic(const Expression& expression) const
{
    using enum Expression::Kind;
    if (expression.kind == Number || expression.kind == Name)
        return textOf(expression);
    std::string text = expression.kind == Negative ? "-" : "";
    for (const Expression& operand : expression.operands) {
        const bool bindsTighter = operand.operands.empty() || (expression.kind == Sum && operand.kind == Product);
        if (&operand != expression.operands.data())
            text += signBefore(operand);
        text += enclosedIf(!bindsTighter, arithmetic(operand));
    }
    return text;
}

bool GeneralSpelling::isQuantity(const Expression& expression) const
{
    using enum Expression::Kind;
    return expression.kind == Member || expression.kind == Call ||
           (expression.kind == Name && isKeyword(textOf(expression), "time"));
}

std::string GeneralSpelling::quantity(const Expression& expression) const
{
    return expression.kind == Expression::Kind::Name ? unhidden("time") : textOf(expression);
}

/// Pair by pair. In a query, one side of each is a quantity: the left if it can be.
std::string GeneralSpelling::comparisons(const Expression& chain, bool isOfQuery) const
{
    std::string text;
    for (std::size_t i = 1; i < chain.operands.size(); ++i) {
        const Expression& left = chain.operands[i - 1];
        const Expression& right = chain.operands[i];
        const bool leftIsQuantity = isOfQuery && isQuantity(left);
        const bool rightIsQuantity = isOfQuery && !leftIsQuantity;
        text += i > 1 ? " && " : "";
        text += leftIsQuantity ? quantity(left) : arithmetic(left);
        text += signBefore(right);
        text += rightIsQuantity ? quantity(right) : arithmetic(right);
    }
    return text;
}

std::string GeneralSpelling::constraint(const Expression& expression) const
{
    if (expression.kind == Expression::Kind::And)
        return printedInARow(expression.operands, " && ",
                             [this](const Expression& each) { return constraint(each); });
    return expression.kind == Expression::Kind::Comparison ? comparisons(expression, false) : unhidden("true");
}

std::string GeneralSpelling::resets(const Expression& expression) const
{
    std::vector<std::string> clocks;
    for (const Expression& reset : expression.partsOf(Expression::Kind::List))
        if (std::string clock = textOf(reset.partsOf(Expression::Kind::Comparison)[0]);
            std::ranges::count(clocks, clock) == 0)
            clocks.push_back(std::move(clock));
    return absl::StrJoin(clocks, ", ");
}

std::string GeneralSpelling::condition(const Expression& expression) const
{
    using enum Expression::Kind;
    const auto operand = [&](const Expression& part) {
        const bool isLoose = part.kind == And || part.kind == Or || part.kind == Arrow ||
                             (part.kind == Comparison && expression.kind == Not);
        return enclosedIf(isLoose, condition(part));
    };
    switch (expression.kind) {
    case And:
        return printedInARow(expression.operands, " && ", operand);
    case Or:
        return printedInARow(expression.operands, " || ", operand);
    case Arrow:
        return printedInARow(expression.operands, " imply ", operand);
    case Not:
        return "!" + operand(expression.operands[0]);
    case Comparison:
        return comparisons(expression, true);
    case Name: {
        const std::string name = textOf(expression);
        return locations_.contains(name) ? "P." + name : unhidden(absl::AsciiStrToLower(name));
    }
    default:
        return textOf(expression);
    }
}

} // namespace slotwise
