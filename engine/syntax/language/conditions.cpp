#include "engine/model/effects.h"
#include "engine/model/model.h"
#include "engine/model/terms.h"
#include "engine/syntax/language/type_checker.h"

#include <utility>

namespace slotwise {
namespace {

/// Clocks and numbers, each added or taken away.
struct LinearSum {
    std::vector<Term> added;
    std::vector<Term> taken;
    std::optional<Term> rest; ///< the numbers, with their signs turned

    void collect(Term term, bool positive)
    {
        using enum Term::Op;
        if (term.op == ClockValue) {
            (positive ? added : taken).push_back(std::move(term.operands[0]));
        } else if (isTimed(term)) {
            collect(std::move(term.operands[0]), positive);
            collect(std::move(term.operands[1]), positive == (term.op == Add));
        } else if (!positive && !rest) {
            rest = std::move(term);
        } else {
            rest = combined(positive ? Subtract : Add, std::move(rest).value_or(Term::number(0)), std::move(term));
        }
    }
};

/// Makes a Condition of a term with clocks in it. Zones are convex, so clocks may stand in one alternative at most.
class Splitter {
public:
    explicit Splitter(Span span) : span_(span) {}

    Condition conditionOf(const Term& term)
    {
        Term data = split(term, true, Term::number(1));
        return {.data = std::move(data), .clocks = std::move(tests_)};
    }

private:
    /// Returns what the data must meet. The tests that it adds count only where `when` holds.
    Term split(const Term& term, bool positive, const Term& when)
    {
        using enum Term::Op;
        if (!isTimed(term))
            return positive ? term : combined(Not, term);
        if (term.op == Not)
            return split(term.operands[0], !positive, when);
        if (term.op == Compare) {
            const auto written = static_cast<Relation>(term.value);
            const std::optional<Relation> relation = positive ? written : negated(written);
            if (!relation)
                throw notConvex();
            when.forEach([this](const Term&) { ++copied_; });
            if (copied_ > maxCopied)
                throw InputError(
                    span_, Message::tr("Spelt out, the model passes the limit of %1 operations.").arg(maxCopied));
            tests_.push_back({.clock = term.operands[0],
                              .minus = term.operands.size() > 2 ? std::optional(term.operands[2]) : std::nullopt,
                              .relation = *relation,
                              .bound = term.operands[1],
                              .when = when});
            return Term::number(1);
        }
        const bool all = (term.op == And) == positive;
        std::vector<Term> parts;
        const Term* timed = nullptr;
        for (const Term& operand : term.operands) {
            if (all || !isTimed(operand))
                parts.push_back(split(operand, positive, when));
            else if (std::exchange(timed, &operand))
                throw notConvex();
        }
        if (all)
            return combined(And, std::move(parts));
        Term otherwise = combined(Or, std::move(parts));
        Term own = split(*timed, positive, combined(And, when, combined(Not, otherwise)));
        return own.isTrue() ? own : combined(Or, std::move(otherwise), std::move(own));
    }

    InputError notConvex() const
    {
        return {
            span_,
            Message::tr("Clock constraints are joined by &&. For alternatives among clocks, draw several edges.")};
    }

    static constexpr std::size_t maxCopied = 1'000'000;

    Span span_;
    std::size_t copied_ = 0;
    std::vector<ClockTest> tests_;
};

} // namespace

Typed TypeChecker::comparison(Term::Op op, Term left, Term right, Span span) const
{
    LinearSum sum;
    sum.collect(std::move(left), true);
    sum.collect(std::move(right), false);
    if (sum.added.size() > 1 || sum.taken.size() > 1)
        throw InputError(
            span,
            Message::tr("Compare a clock, or the difference of two clocks, with a number: x <= n, x - y > 1."));
    auto relation = op == Term::Op::Unequal ? Relation::Equal : relationOf(op);
    Term bound = std::move(sum.rest).value_or(Term::number(0));
    if (sum.added.empty()) {
        std::swap(sum.added, sum.taken);
        relation = mirrored(relation);
        bound = combined(Term::Op::Negate, std::move(bound));
    }
    if (bound.isNumber() && std::abs(std::int64_t{bound.value}) > maxConstant)
        throw constantTooLarge(span);
    std::vector<Term> operands = std::move(sum.added);
    operands.push_back(std::move(bound));
    std::ranges::move(sum.taken, std::back_inserter(operands));
    Term term = combined(Term::Op::Compare, std::move(operands), static_cast<Datum>(relation));
    return {.term = op == Term::Op::Unequal ? combined(Term::Op::Not, std::move(term)) : std::move(term),
            .type = booleanType(),
            .timed = true};
}

void TypeChecker::requirePure(const Term& term, Span span) const
{
    if (EffectFinder(program_, code_ ? &code_->own : nullptr).of(term).changesState())
        throw InputError(span, Message::tr("This would change a variable, which only an update ('do') may."));
}

void TypeChecker::requireRepeatable(const Term& term, Span span) const
{
    using enum Term::Op;
    EffectFinder finder(program_, code_ ? &code_->own : nullptr);
    bool changes = finder.of(term).changesState();
    term.forEach([&](const Term& part) { // a function's own variables are no part of the state
        changes = changes || part.op == Store || part.op == Modify || part.op == Increment ||
                  (part.op == Call && finder.of(program_.functions[part.value].body).writesThroughReference);
    });
    if (changes)
        throw InputError(span, Message::tr("This changes a variable, and here it would be worked out twice. Put "
                                           "its value in a variable first."));
}

Condition TypeChecker::condition(const Syntax& expression)
{
    if (isPaper_)
        return paperCondition(expression, Bounds::Any);
    if (expression.is(Syntax::Kind::Chain, ","))
        throw InputError(expression.span, Message::tr("Join the parts of a constraint with &&, not with a comma."));
    const Term term = number(expression, true);
    requirePure(term, expression.span);
    return Splitter(expression.span).conditionOf(term);
}

Condition TypeChecker::invariant(const Syntax& expression)
{
    return isPaper_ ? paperCondition(expression, Bounds::UpperOnly) : condition(expression);
}

std::vector<Term> TypeChecker::resets(const Syntax& list)
{
    if (isPaper_)
        return paperResets(list);
    std::vector<Term> settings;
    for (const Syntax& reset : list.joinedBy(",")) {
        const bool assigns = reset.is(Syntax::Kind::Assignment, "=");
        const Syntax& place = assigns ? reset.place() : reset;
        Typed clock = check(place);
        if (clock.type.kind != Type::Kind::Clock || !clock.isPlace)
            throw InputError(place.span, Message::tr("Only a clock can be reset. Change a variable under 'do'."));
        settings.push_back(assigns ? effect(reset)
                                   : combined(Term::Op::SetClock, std::move(clock.term), Term::number(0)));
    }
    return settings;
}

} // namespace slotwise
