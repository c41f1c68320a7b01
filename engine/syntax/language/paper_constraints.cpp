// The type checker's rules for the paper's dialect, which has only clocks and constants. Its arithmetic is exact: a
// division leaves no remainder, and nothing wraps. Each comparison is brought to the form `x ~ n` or `x - y ~ n`,
// by adding up both sides as a constant plus clocks with coefficients, so all that comes out is in the paper's
// class.
#include "engine/model/paper_terms.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/type_checker.h"

#include <absl/container/inlined_vector.h>

#include <charconv>

namespace slotwise {
namespace {

InputError notAClockAtom(Span span)
{
    return {span,
            Message::tr("Compare a clock, or the difference of two clocks, with a constant: x <= 3, x - y > 1.")};
}

Constant withinTheLimit(std::int64_t value, Span span)
{
    if (value > maxConstant || value < -maxConstant)
        throw constantTooLarge(span);
    return static_cast<Constant>(value);
}

Constant wholeNumberIn(const Syntax& number)
{
    if (number.word.find('.') != std::string_view::npos) // even before zeros: "1.000" may be a German thousand
        throw fractionalConstant(number.span);
    std::int64_t value = 0;
    if (std::from_chars(number.word.data(), number.word.data() + number.word.size(), value).ec != std::errc())
        throw constantTooLarge(number.span);
    return withinTheLimit(value, number.span);
}

/// Waiting never changes a difference of clocks, so each diagonal but an equation will do for an invariant.
bool isUpperBound(const ClockAtom& atom)
{
    return atom.minus ? atom.relation != Relation::Equal : !boundsBelow(atom.relation);
}

} // namespace

/// A constant plus clocks with coefficients.
struct TypeChecker::LinearForm {
    struct Summand {
        ClockId clock = 0;
        std::int64_t coefficient = 0;
    };

    std::int64_t constant = 0; ///< never the least, so it can be negated
    absl::InlinedVector<Summand, 2> clocks = {};

    void add(const LinearForm& other, int sign, Span span)
    {
        if (__builtin_add_overflow(constant, sign * other.constant, &constant) || constant == INT64_MIN)
            throw constantTooLarge(span);
        for (const auto& [clock, coefficient] : other.clocks) {
            if (const auto known = std::ranges::find(clocks, clock, &Summand::clock); known != clocks.end())
                known->coefficient += sign * coefficient;
            else
                clocks.push_back({clock, sign * coefficient});
        }
    }
};

Relation relationIn(const Syntax& comparison)
{
    using enum Relation;
    for (const auto& [sign, relation] :
         {std::pair("<", Less), {"<=", AtMost}, {"==", Equal}, {">=", AtLeast}, {">", Greater}})
        if (comparison.is(Syntax::Kind::Binary, sign))
            return relation;
    throw InputError(comparison.parts.empty() ? comparison.span : comparison.parts.back().span,
                     Message::tr("Compare with one of < <= == >= > here."));
}

void TypeChecker::mentionAllIn(const Syntax& expression) const
{
    if (!host_.mention)
        return;
    if (expression.kind == Syntax::Kind::Name && find(expression.word))
        mentionUse(expression);
    for (const Syntax& part : expression.parts)
        mentionAllIn(part);
}

std::int64_t TypeChecker::exactProduct(const Syntax& product)
{
    std::int64_t result = 1;
    for (const Syntax& part : product.parts) {
        const bool divides = part.is(Syntax::Kind::Prefix, "/");
        const Syntax& written = divides ? part.operand() : part;
        const LinearForm factor = linearForm(written);
        if (!factor.clocks.empty())
            throw InputError(written.span, Message::tr("A clock cannot be multiplied or divided."));
        if (!divides) {
            if (__builtin_mul_overflow(result, factor.constant, &result) || result == INT64_MIN)
                throw constantTooLarge(product.span);
        } else if (factor.constant == 0) {
            throw InputError(written.span, Message::tr("This divides by zero."));
        } else if (result % factor.constant != 0) {
            throw fractionalConstant(product.span);
        } else {
            result /= factor.constant;
        }
    }
    return result;
}

TypeChecker::LinearForm TypeChecker::linearForm(const Syntax& expression)
{
    if (expression.kind == Syntax::Kind::Number)
        return {wholeNumberIn(expression)};
    if (expression.kind == Syntax::Kind::Name) {
        const std::optional<ScopeId> scope = scopeOf(expression.word, innermostScope());
        if (!scope)
            throw unknown(expression);
        requireValue(*scope, expression.word);
        const Symbol& symbol = scopes_[*scope].symbols->find(expression.word)->second;
        if (symbol.type.kind == Type::Kind::Clock)
            return {.clocks = {{static_cast<ClockId>(symbol.term.value), 1}}};
        return {symbol.term.value};
    }
    if (expression.is(Syntax::Kind::Chain, "*"))
        return {exactProduct(expression)};
    const bool isNegation = expression.is(Syntax::Kind::Prefix, "-");
    if (!isNegation && !expression.is(Syntax::Kind::Chain, "+"))
        throw InputError(expression.span, Message::tr("Expected a whole number here."));
    LinearForm sum;
    for (const Syntax& part : expression.parts)
        sum.add(linearForm(part), isNegation ? -1 : 1, expression.span);
    return sum;
}

Constant TypeChecker::exactConstant(const Syntax& expression)
{
    mentionAllIn(expression);
    const LinearForm form = linearForm(expression);
    if (!form.clocks.empty())
        throw InputError(expression.span, Message::tr("Expected a constant here, not a clock."));
    return withinTheLimit(form.constant, expression.span);
}

ClockAtom TypeChecker::clockAtom(const Syntax& comparison)
{
    const Relation relation = relationIn(comparison);
    const Span span{comparison.left().span.begin, comparison.right().span.end};
    LinearForm difference = linearForm(comparison.left()); // of the two sides, which is compared with 0
    difference.add(linearForm(comparison.right()), -1, span);
    std::optional<ClockId> plus;
    std::optional<ClockId> minus;
    for (const auto& [clock, coefficient] : difference.clocks) {
        std::optional<ClockId>& role = coefficient > 0 ? plus : minus;
        if (role || std::abs(coefficient) != 1)
            throw notAClockAtom(span);
        role = clock;
    }
    const Constant offset = withinTheLimit(difference.constant, span);
    if (plus)
        return {.clock = *plus, .minus = minus, .relation = relation, .bound = -offset};
    if (minus)
        return {.clock = *minus, .minus = std::nullopt, .relation = mirrored(relation), .bound = offset};
    throw notAClockAtom(span);
}

void TypeChecker::addAtoms(const Syntax& expression, Bounds bounds, Constraint& atoms)
{
    using enum Syntax::Kind;
    if (expression.is(Chain, "&&")) {
        for (const Syntax& part : expression.parts)
            addAtoms(part, bounds, atoms);
    } else if (expression.kind == Binary || expression.kind == Assignment) {
        atoms.push_back(clockAtom(expression));
        if (bounds == Bounds::UpperOnly && !isUpperBound(atoms.back()))
            throw InputError(expression.span, Message::tr("An invariant takes upper bounds only (< or <=). Put a "
                                                          "lower bound in the guards of the incoming edges."));
    } else if (expression.is(Chain, "||") || expression.is(Prefix, "!")) {
        throw InputError(
            expression.span,
            Message::tr("A clock constraint is a conjunction (&&). For alternatives, draw several edges."));
    } else if (expression.is(Chain, ",")) {
        throw InputError(expression.span, Message::tr("Join the parts of a constraint with &&, not with a comma."));
    } else if (expression.kind != Name || !isKeyword(expression.word, "true")) {
        throw notAClockAtom(expression.span);
    }
}

Condition TypeChecker::paperCondition(const Syntax& expression, Bounds bounds)
{
    mentionAllIn(expression);
    Constraint atoms;
    addAtoms(expression, bounds, atoms);
    return asCondition(atoms);
}

/// Each is `x`, `x := 0` or `x = 0`.
std::vector<Term> TypeChecker::paperResets(const Syntax& list)
{
    mentionAllIn(list);
    std::vector<ClockId> clocks;
    for (const Syntax& reset : list.joinedBy(",")) {
        const bool assigns = reset.kind == Syntax::Kind::Assignment || reset.is(Syntax::Kind::Binary, "==");
        const Syntax& name = assigns ? reset.parts.front() : reset;
        const LinearForm clock = name.kind == Syntax::Kind::Name ? linearForm(name) : LinearForm();
        if (clock.clocks.empty())
            throw InputError(name.span, Message::tr("Only a clock can be reset."));
        if (assigns && exactConstant(reset.parts.back()) != 0)
            throw InputError(reset.parts.back().span, Message::tr("A clock can only be reset to 0."));
        if (std::ranges::count(clocks, clock.clocks[0].clock) == 0)
            clocks.push_back(clock.clocks[0].clock);
    }
    return asUpdate(clocks).operands;
}

} // namespace slotwise
