#include "engine/syntax/dtn/scope.h"

#include "engine/model/named_parties.h"
#include "engine/syntax/language/names.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace slotwise {
namespace {

using Kind = Expression::Kind;

InputError tooLarge(Span span)
{
    return {span, Message::tr("This is beyond the limit of 100,000,000 for constants.")};
}

InputError fractional(Span span)
{
    return {span,
            Message::tr("Constants must be whole numbers. Scale the time unit: multiply every constant by the "
                        "same factor.")};
}

InputError notAnAtom(Span span)
{
    return {span,
            Message::tr("Compare a clock, or the difference of two clocks, with a constant: x <= 3, x - y > 1.")};
}

Constant checked(std::int64_t value, Span span)
{
    if (value > maxConstant || value < -maxConstant)
        throw tooLarge(span);
    return static_cast<Constant>(value);
}

/// "0,5" parses as a list of two.
void refuseDecimalComma(const Expression& list, std::string_view text)
{
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const std::size_t comma = list.operands[0].span.end;
    if (text[comma] == ',' && isDigit(text[comma - 1]) && isDigit(text[comma + 1]))
        throw fractional({comma - 1, comma + 2});
}

} // namespace

struct Scope::Tables {
    // The keys point into the text or the model, which outlive the scope.
    std::array<absl::flat_hash_map<std::string_view, std::uint32_t, std::hash<std::string_view>>, 6> byKind;
};

/// A constant plus clocks with coefficients.
struct Scope::Linear {
    std::int64_t constant = 0;
    std::map<ClockId, std::int64_t> clocks = {};

    void add(const Linear& other, std::int64_t sign, Span span)
    {
        const bool overflow = sign > 0 ? __builtin_add_overflow(constant, other.constant, &constant)
                                       : __builtin_sub_overflow(constant, other.constant, &constant);
        if (overflow || constant == INT64_MIN)
            throw tooLarge(span);
        for (const auto& [clock, coefficient] : other.clocks)
            clocks[clock] += sign * coefficient;
    }
};

Scope::Scope(std::string_view text, const Model& model, const Automaton& owner, std::vector<Mention>* mentions)
    : text_(text), model_(model), owner_(owner), mentions_(mentions), tables_(std::make_unique<Tables>())
{}

Scope::Scope(Scope&&) noexcept = default;
Scope::~Scope() = default;

std::string_view Scope::name(const Expression& expression) const
{
    if (expression.kind != Kind::Name)
        throw InputError(expression.span, notAName(textOf(expression)));
    return textOf(expression);
}

void Scope::declare(SymbolKind kind, std::string_view name, std::uint32_t id)
{
    tables_->byKind[static_cast<std::size_t>(kind)].emplace(name, id);
}

std::optional<std::uint32_t> Scope::find(SymbolKind kind, std::string_view name) const
{
    const auto& table = tables_->byKind[static_cast<std::size_t>(kind)];
    const auto found = table.find(name);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

std::uint32_t Scope::resolve(SymbolKind kind, const Expression& expression) const
{
    const auto id = find(kind, name(expression));
    if (!id)
        throw unknown(kind, expression);
    mention(kind, expression.span);
    return *id;
}

InputError Scope::unknown(SymbolKind kind, const Expression& expression) const
{
    NearestName nearest(textOf(expression));
    const SymbolKind listed = kind == SymbolKind::Constant ? SymbolKind::Clock : kind;
    for (const auto& entry : tables_->byKind[static_cast<std::size_t>(listed)])
        nearest.consider(entry.first);
    if (kind == SymbolKind::Constant)
        for (const auto& entry : model_.constants)
            nearest.consider(entry.first);
    const std::array messages{model_.isNet() ? Message::tr("Unknown place or transition '%1'.")
                                             : Message::tr("Unknown location '%1'."),
                              Message::tr("Unknown clock '%1'."), Message::tr("Unknown clock or constant '%1'."),
                              Message::tr("No edge has the label '%1'."),
                              Message::tr("'%1' is neither an observer nor a process such as P1.")};
    Message message =
        nearest.appendedTo(Message(messages[static_cast<std::size_t>(kind)]).arg(excerpt(textOf(expression))));
    return listed == SymbolKind::Clock ? InputError::undeclared(expression.span, std::move(message))
                                       : InputError(expression.span, std::move(message));
}

void Scope::mention(SymbolKind kind, Span span) const
{
    if (mentions_)
        mentions_->push_back({kind, kind == SymbolKind::Constant ? &model_ : &owner_, span});
}

void Scope::mentionValues(const Expression& expression) const
{
    if (!mentions_)
        return;
    if (expression.kind == Kind::Name) {
        if (find(SymbolKind::Clock, textOf(expression)))
            mention(SymbolKind::Clock, expression.span);
        else if (model_.constants.contains(textOf(expression)))
            mention(SymbolKind::Constant, expression.span);
    }
    for (const Expression& operand : expression.operands)
        mentionValues(operand);
}

std::int64_t Scope::number(const Expression& expression) const
{
    const std::string_view digits = textOf(expression);
    const std::size_t point = digits.find('.');
    // "1.000" may be a German thousand, so no point is taken, even before zeros.
    if (point != std::string_view::npos)
        throw fractional(expression.span);
    std::int64_t value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
        throw tooLarge(expression.span);
    return checked(value, expression.span);
}

Scope::Linear Scope::product(const Expression& expression) const
{
    Linear result{1};
    for (const Expression& operand : expression.operands) {
        const Linear factor = linear(operand);
        if (!factor.clocks.empty())
            throw InputError(operand.span, Message::tr("A clock cannot be multiplied or divided."));
        if (operand.before != Operator::Divide) {
            if (__builtin_mul_overflow(result.constant, factor.constant, &result.constant) ||
                result.constant == INT64_MIN)
                throw tooLarge(expression.span);
        } else if (factor.constant == 0) {
            throw InputError(operand.span, Message::tr("This divides by zero."));
        } else if (result.constant % factor.constant != 0) {
            throw fractional(expression.span);
        } else {
            result.constant /= factor.constant;
        }
    }
    return result;
}

Scope::Linear Scope::linear(const Expression& expression) const
{
    switch (expression.kind) {
    case Kind::Number:
        return {number(expression)};
    case Kind::Name:
        if (const auto clock = find(SymbolKind::Clock, textOf(expression)))
            return {0, {{*clock, 1}}};
        if (const auto constant = model_.constants.find(textOf(expression)); constant != model_.constants.end())
            return {constant->second};
        throw unknown(SymbolKind::Constant, expression);
    case Kind::Negative:
    case Kind::Sum: {
        Linear sum;
        for (const Expression& operand : expression.operands) {
            const bool subtracted = expression.kind == Kind::Negative || operand.before == Operator::Minus;
            sum.add(linear(operand), subtracted ? -1 : 1, expression.span);
        }
        return sum;
    }
    case Kind::Product:
        return product(expression);
    default:
        if (expression.kind == Kind::List)
            refuseDecimalComma(expression, text_);
        throw InputError(expression.span, Message::tr("Expected a whole number here."));
    }
}

Constant Scope::constant(const Expression& expression) const
{
    const Linear value = linear(expression);
    if (!value.clocks.empty())
        throw InputError(expression.span, Message::tr("Expected a constant here, not a clock."));
    return checked(value.constant, expression.span);
}

ClockAtom Scope::atom(const Expression& left, const Expression& right) const
{
    const Span span{left.span.begin, right.span.end};
    const Relation relation = relationBefore(right);
    Linear difference = linear(left);
    difference.add(linear(right), -1, span);
    std::optional<ClockId> plus;
    std::optional<ClockId> minus;
    for (const auto& [clock, coefficient] : difference.clocks) {
        auto& role = coefficient > 0 ? plus : minus;
        if (role || std::abs(coefficient) != 1)
            throw notAnAtom(span);
        role = clock;
    }
    const Constant offset = checked(difference.constant, span);
    if (plus)
        return {.clock = *plus, .minus = minus, .relation = relation, .bound = -offset};
    if (minus)
        return {.clock = *minus, .minus = std::nullopt, .relation = mirrored(relation), .bound = offset};
    throw notAnAtom(span);
}

void Scope::addAtoms(const Expression& expression, bool upperBoundsOnly, Constraint& atoms) const
{
    switch (expression.kind) {
    case Kind::And:
        for (const Expression& operand : expression.operands)
            addAtoms(operand, upperBoundsOnly, atoms);
        return;
    case Kind::Comparison:
        for (std::size_t i = 1; i < expression.operands.size(); ++i) {
            atoms.push_back(atom(expression.operands[i - 1], expression.operands[i]));
            // Waiting never changes a difference of clocks, so every diagonal but an equation bounds one from
            // above.
            const Relation relation = atoms.back().relation;
            if (upperBoundsOnly && (atoms.back().minus ? relation == Relation::Equal : boundsBelow(relation)))
                throw InputError(expression.span,
                                 Message::tr("An invariant takes upper bounds only (< or <=). Put a "
                                             "lower bound in the guards of the incoming edges."));
        }
        return;
    case Kind::Or:
    case Kind::Not:
        throw InputError(
            expression.span,
            Message::tr("A clock constraint is a conjunction (&&). For alternatives, draw several edges."));
    case Kind::List:
        refuseDecimalComma(expression, text_);
        throw InputError(expression.span, Message::tr("Join the parts of a constraint with &&, not with a comma."));
    default:
        if (!isKeyword(textOf(expression), "true"))
            throw notAnAtom(expression.span);
    }
}

Constraint Scope::constraint(const Expression& expression) const
{
    mentionValues(expression);
    Constraint atoms;
    addAtoms(expression, false, atoms);
    return atoms;
}

Constraint Scope::invariant(const Expression& expression) const
{
    mentionValues(expression);
    Constraint atoms;
    addAtoms(expression, true, atoms);
    return atoms;
}

std::vector<ClockId> Scope::resets(const Expression& expression) const
{
    mentionValues(expression);
    std::vector<ClockId> clocks;
    for (const Expression& part : expression.partsOf(Kind::List)) {
        const auto sides = part.partsOf(Kind::Comparison);
        const bool assigns =
            sides.size() == 2 && (sides[1].before == Operator::Assign || sides[1].before == Operator::Equal);
        const ClockId clock = resolve(SymbolKind::Clock, assigns ? sides[0] : part);
        if (assigns && constant(sides[1]) != 0)
            throw InputError(sides[1].span, Message::tr("A clock can only be reset to 0."));
        if (std::ranges::find(clocks, clock) == clocks.end())
            clocks.push_back(clock);
    }
    return clocks;
}

Relation relationBefore(const Expression& right)
{
    switch (right.before) {
    case Operator::Less:
        return Relation::Less;
    case Operator::AtMost:
        return Relation::AtMost;
    case Operator::Equal:
        return Relation::Equal;
    case Operator::AtLeast:
        return Relation::AtLeast;
    case Operator::Greater:
        return Relation::Greater;
    default:
        throw InputError(right.span, Message::tr("Compare with one of < <= == >= > here."));
    }
}

} // namespace slotwise
