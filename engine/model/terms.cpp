#include "engine/model/terms.h"

#include "engine/model/interpreter.h"

namespace slotwise {
namespace {

Range clipped(std::int64_t low, std::int64_t high)
{
    const auto clip = [](std::int64_t value) {
        return static_cast<Datum>(std::clamp<std::int64_t>(value, Range::widest().low, Range::widest().high));
    };
    return {clip(low), clip(high)};
}

/// Clock bounds rest on this, so it must hold every value.
Range rangeOf(const Term& term)
{
    using enum Term::Op;
    if (term.op == Not || (term.op >= Less && term.op <= Or) || term.op == Same || term.op == Forall ||
        term.op == Exists || term.op == At)
        return {0, 1};
    if (term.op == Choose)
        return term.operands[1].range.hull(term.operands[2].range);
    if (term.op == Within)
        return term.operands[1].range;
    if (term.op < Negate || term.op > Maximum)
        return Range::widest();
    const std::int64_t low = term.operands[0].range.low;
    const std::int64_t high = term.operands[0].range.high;
    const Range right = term.operands.back().range;
    const std::int64_t largest = std::max(-low, high);
    switch (term.op) {
    case Negate:
        return clipped(-high, -low);
    case Add:
        return clipped(low + right.low, high + right.high);
    case Subtract:
        return clipped(low - right.high, high - right.low);
    case Multiply: {
        const auto [least, most] =
            std::minmax({low * right.low, low * right.high, high * right.low, high * right.high});
        return clipped(least, most);
    }
    case Remainder: {
        const std::int64_t most = std::min(largest, std::max(-std::int64_t{right.low}, std::int64_t{right.high}));
        return clipped(low < 0 ? -most : 0, most);
    }
    case Divide:
    case ShiftRight:
        return clipped(low < 0 || right.low < 0 ? -largest : 0, largest);
    case Power:
    case ShiftLeft: {
        const std::int64_t base = term.op == Power ? std::max<std::int64_t>(largest, 1) : 2;
        std::int64_t most = term.op == Power ? 1 : largest;
        for (Datum i = 0; i < std::min(right.high, 32) && most <= Range::widest().high; ++i)
            most *= base;
        return clipped(low < 0 ? -most : 0, most);
    }
    case Minimum:
        return clipped(std::min<std::int64_t>(low, right.low), std::min<std::int64_t>(high, right.high));
    case Maximum:
        return clipped(std::max<std::int64_t>(low, right.low), std::max<std::int64_t>(high, right.high));
    default:
        return low < 0 || right.low < 0 ? Range::widest() : clipped(0, high + right.high);
    }
}

/// Leaves out what cannot change the result, and all after an operand that settles it.
Term connected(Term::Op op, std::vector<Term> operands)
{
    const bool settling = op == Term::Op::Or;
    Term whole{.op = op, .range = {0, 1}};
    for (Term& operand : operands) {
        if (operand.isNumber() && operand.isTrue() != settling)
            continue;
        if (operand.isNumber() && whole.operands.empty())
            return Term::number(settling);
        if (operand.op == op)
            std::ranges::move(operand.operands, std::back_inserter(whole.operands));
        else
            whole.operands.push_back(std::move(operand));
        if (whole.operands.back().isNumber())
            break;
    }
    if (whole.operands.empty())
        return Term::number(!settling);
    return whole.operands.size() == 1 && whole.operands[0].range == Range{0, 1} ? std::move(whole.operands[0])
                                                                                : whole;
}

} // namespace

Term combined(Term::Op op, std::vector<Term> operands, Datum value)
{
    using enum Term::Op;
    if (op == And || op == Or)
        return connected(op, std::move(operands));
    if (op == Choose && operands[0].isNumber())
        return std::move(operands[operands[0].isTrue() ? 1 : 2]);
    if (op >= Negate && op <= Unequal && std::ranges::all_of(operands, &Term::isNumber)) {
        try {
            return Term::number(applyOperator(op, operands[0].value, operands.back().value));
        } catch (const DataFault&) { // NOLINT(bugprone-empty-catch): it is a fault only if it ever runs
        }
    }
    Term term{.op = op, .value = value, .operands = std::move(operands)};
    term.range = op == Compare ? Range{0, 1} : rangeOf(term);
    return term;
}

Term combined(Term::Op op, Term operand, Datum value)
{
    std::vector<Term> operands;
    operands.push_back(std::move(operand));
    return combined(op, std::move(operands), value);
}

Term combined(Term::Op op, Term left, Term right, Datum value)
{
    std::vector<Term> operands;
    operands.reserve(2);
    operands.push_back(std::move(left));
    operands.push_back(std::move(right));
    return combined(op, std::move(operands), value);
}

Term shiftedBy(Term place, Address cells)
{
    if (place.isNumber())
        return Term::number(place.value + cells);
    if (place.op == Term::Op::Own || place.op == Term::Op::Field)
        place.value += cells;
    else if (place.op == Term::Op::Within)
        place.operands[1] = shiftedBy(std::move(place.operands[1]), cells);
    else if (cells != 0)
        return combined(Term::Op::Field, std::move(place), cells);
    return place;
}

bool isTimed(const Term& term)
{
    return term.op >= Term::Op::ClockValue || std::ranges::any_of(term.operands, isTimed);
}

} // namespace slotwise
