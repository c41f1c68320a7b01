#include "engine/model/effects.h"
#include "engine/model/interpreter.h"
#include "engine/model/terms.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/type_checker.h"

#include <charconv>

namespace slotwise {
namespace {

/// With each instance of a system, and each value of a quantifier that is spelt out.
constexpr std::size_t maxTerms = 3'000'000;

Term::Op operatorOf(std::string_view sign)
{
    using enum Term::Op;
    static const std::map<std::string_view, Term::Op> bySign{
        {"+", Add},    {"-", Subtract},   {"*", Multiply},    {"/", Divide},   {"%", Remainder},
        {"**", Power}, {"<<", ShiftLeft}, {">>", ShiftRight}, {"&", BitAnd},   {"|", BitOr},
        {"^", BitXor}, {"<?", Minimum},   {">?", Maximum},    {"<", Less},     {"<=", AtMost},
        {"==", Equal}, {">=", AtLeast},   {">", Greater},     {"!=", Unequal}, {"xor", Unequal}};
    return bySign.at(sign);
}

InputError mismatch(Span span, const Type& wanted, const Type& found)
{
    return {span, Message::tr("Expected %1 here, not %2.").arg(describe(wanted)).arg(describe(found))};
}

/// Among UPPAAL's own functions and constants.
bool isOfFloatingPoint(std::string_view name)
{
    constexpr std::string_view all =
        " acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 expm1 fabs fdim "
        "fint "
        "floor fma fmax fmin fmod fpclassify hypot ilogb isfinite isinf isnan isnormal isunordered ldexp lgamma ln "
        "log "
        "log10 log1p log2 logb nextafter pow random random_arcsine random_beta random_gamma random_normal "
        "random_poisson random_tri random_weibull round signbit sin sinh sqrt tan tanh tgamma trunc M_E M_PI "
        "M_PI_2 "
        "M_PI_4 M_LN2 M_LN10 M_SQRT2 DBL_MIN DBL_MAX FLT_MIN FLT_MAX ";
    return all.find(" " + std::string(name) + " ") != std::string_view::npos;
}

/// The `b` of `a < b < c`, which the parser has put into both comparisons; else null.
const Syntax* sharedOperand(const Syntax& first, const Syntax& second)
{
    const bool isShared = first.kind == Syntax::Kind::Binary && second.kind == Syntax::Kind::Binary &&
                          first.right().span == second.left().span;
    return isShared ? &second.left() : nullptr;
}

Typed truth(Term term, bool timed = false)
{
    return {.term = std::move(term), .type = booleanType(), .timed = timed};
}

} // namespace

std::optional<TypeChecker::ScopeId> TypeChecker::scopeOf(std::string_view name, ScopeId from) const
{
    for (ScopeId id = from;; id = scopes_[id].outer) {
        if (scopes_[id].symbols->contains(name))
            return id;
        if (id == 0)
            return std::nullopt;
    }
}

const Symbol* TypeChecker::find(std::string_view name) const
{
    const std::optional<ScopeId> id = scopeOf(name, innermostScope());
    return id ? &scopes_[*id].symbols->find(name)->second : nullptr;
}

void TypeChecker::mentionUse(const Syntax& name) const
{
    const ScopeId id = scopeOf(name.word, innermostScope()).value();
    const Scope& scope = scopes_[id];
    const Symbol& symbol = scope.symbols->find(name.word)->second;
    if (host_.mention)
        host_.mention(scope.keyOf(name.word), name.span, symbol);
    const bool isVariable =
        symbol.kind == Symbol::Kind::Place &&
        (!symbol.term.isNumber() || program_.global.cells[symbol.term.value].life != Variable::Life::Constant);
    if (isVariable && id < constantFrom_)
        throw InputError(name.span,
                         Message::tr("Expected a constant here, and '%1' is a variable.").arg(excerpt(name.word)));
}

InputError TypeChecker::unknown(const Syntax& name) const
{
    if (!isPaper_ && isOfFloatingPoint(name.word))
        return UnsupportedConstruct(name.span, Message::tr("floating point, as in '%1'").arg(name.word));
    NearestName nearest(name.word);
    for (ScopeId id = innermostScope(); id >= sharedScope; id = scopes_[id].outer)
        for (const auto& [known, symbol] : *scopes_[id].symbols)
            nearest.consider(known);
    if (host_.suggest)
        host_.suggest([&](std::string_view known) { nearest.consider(known); });
    return InputError::undeclared(name.span,
                                  nearest.appendedTo(Message::tr("'%1' is not declared.").arg(excerpt(name.word))));
}

Typed TypeChecker::use(const Symbol& symbol, const Syntax& name)
{
    if (symbol.kind == Symbol::Kind::Type || symbol.kind == Symbol::Kind::Function)
        throw InputError(name.span,
                         (symbol.kind == Symbol::Kind::Type ? Message::tr("'%1' is a type, and has no value.")
                                                            : Message::tr("'%1' is a function. Call it: %1(...)."))
                             .arg(excerpt(name.word)));
    return {.term = symbol.term,
            .type = symbol.type,
            .isPlace = symbol.kind == Symbol::Kind::Place,
            .writable = symbol.writable};
}

Typed TypeChecker::name(const Syntax& syntax)
{
    if (const std::optional<ScopeId> scope = scopeOf(syntax.word, innermostScope())) {
        mentionUse(syntax);
        requireValue(*scope, syntax.word);
        return use(scopes_[*scope].symbols->find(syntax.word)->second, syntax);
    }
    if (auto resolved = host_.resolve(syntax))
        return std::move(*resolved);
    if (isKeyword(syntax.word, "true") || isKeyword(syntax.word, "false"))
        return truth(Term::number(isKeyword(syntax.word, "true")));
    const Type process{.kind = Type::Kind::Process};
    if (isKeyword(syntax.word, "none"))
        return {.term = Term::number(0), .type = process};
    if (growing_ && (isKeyword(syntax.word, "self") || isKeyword(syntax.word, "peer")))
        return {.term = {.op = isKeyword(syntax.word, "self") ? Term::Op::Self : Term::Op::Peer}, .type = process};
    throw unknown(syntax);
}

Typed TypeChecker::literal(const Syntax& syntax) const
{
    const char* end = syntax.word.data() + syntax.word.size();
    Datum value = 0;
    const auto [stop, error] = std::from_chars(end - syntax.word.size(), end, value);
    if (stop != end && *stop == '.')
        throw fractionalConstant(syntax.span);
    if (stop != end)
        throw InputError(syntax.span,
                         Message::tr("'%1' is neither a number nor a name.").arg(excerpt(syntax.word)));
    if (error != std::errc())
        throw InputError(syntax.span, Message::tr("%1 does not fit in 32 bits.").arg(excerpt(syntax.word)));
    return {.term = Term::number(value), .type = integerType()};
}

Term TypeChecker::valueOf(Typed typed) const
{
    if (!typed.isPlace)
        return std::move(typed.term);
    if (typed.term.isNumber() && program_.global.cells[typed.term.value].life == Variable::Life::Constant)
        return Term::number(program_.global.cells[typed.term.value].initial);
    // A variable that is given no value starts at 0, wherever its range lies.
    Range range = typed.type.range.hull({0, 0});
    if (const Term& root = rootOf(typed.term);
        root.isNumber() && program_.global.cells[root.value].life == Variable::Life::Constant) {
        const Variable& table = program_.global.variableAt(root.value);
        range = {0, 0};
        for (Address i = 0; i < table.type.size; ++i)
            range = range.hull(Term::number(program_.global.cells[table.first + i].initial).range);
        terms_ += static_cast<std::size_t>(table.type.size) / 64;
    }
    Term load = combined(Term::Op::Load, std::move(typed.term));
    load.range = range;
    return load;
}

Term TypeChecker::numberOf(Typed typed, Span span, bool timed) const
{
    if ((typed.timed || typed.type.kind == Type::Kind::Clock) && !timed)
        throw InputError(span, Message::tr("A clock is no number. It can be compared in a guard, an invariant or a "
                                           "query, as in x <= 3 or x - y > n."));
    if (typed.type.kind == Type::Kind::Clock)
        return typed.isPlace ? combined(Term::Op::ClockValue, std::move(typed.term)) : std::move(typed.term);
    if (!typed.type.isNumber())
        throw mismatch(span, integerType(), typed.type);
    return valueOf(std::move(typed));
}

Term TypeChecker::number(const Syntax& expression, bool timed)
{
    Typed typed = check(expression);
    const bool isClock = typed.type.kind == Type::Kind::Clock;
    return numberOf(std::move(typed), expression.span, timed && !isClock);
}

Term TypeChecker::effect(const Syntax& expression)
{
    Typed typed = check(expression);
    return typed.timed ? numberOf(std::move(typed), expression.span) : std::move(typed.term);
}

Term TypeChecker::fitted(const Type& type, const Syntax& expression)
{
    return fitted(type, check(expression), expression.span);
}

Term TypeChecker::fitted(const Type& type, Typed typed, Span span) const
{
    if (type.isNumber())
        return numberOf(std::move(typed), span);
    if (!canCopy(type, typed.type))
        throw mismatch(span, type, typed.type);
    return type.isAggregate() ? std::move(typed.term) : valueOf(std::move(typed));
}

Term TypeChecker::stored(Term place, const Type& type, const Syntax& expression)
{
    Term value = fitted(type, expression);
    if (type.isAggregate())
        return combined(Term::Op::Copy, std::move(place), std::move(value), type.size);
    Term store = combined(Term::Op::Store, std::move(place), std::move(value));
    store.range = type.range;
    return store;
}

std::vector<Datum> TypeChecker::constantOf(const Type& type, const Syntax& expression)
{
    const std::size_t outer = std::exchange(constantFrom_, scopes_.size());
    Term term;
    try {
        term = fitted(type, expression);
    } catch (const InputError&) {
        constantFrom_ = outer;
        throw;
    }
    constantFrom_ = outer;
    if (term.isNumber() && !type.isAggregate())
        return {term.value};
    const Effects effects = EffectFinder(program_, code_ ? &code_->own : nullptr).of(term);
    if (effects.changesState() || effects.looksOutside() || effects.touchesProcess || isTimed(term))
        throw InputError(expression.span, Message::tr("Expected a constant here, and this depends on the state."));
    for (std::size_t cell = memory_.size(); cell < program_.global.cells.size(); ++cell)
        memory_.push_back(program_.global.cells[cell].initial);
    try {
        const Datum value = Interpreter(program_, memory_, budget_).evaluate(term);
        return type.isAggregate() ? std::vector(memory_.begin() + value, memory_.begin() + value + type.size)
                                  : std::vector{value};
    } catch (const DataFault& fault) {
        throw InputError(expression.span, fault.message());
    } catch (const Interrupted&) {
        throw InputError(expression.span, Message::tr("Working out this constant does not end."));
    }
}

Datum TypeChecker::constant(const Syntax& expression)
{
    return isPaper_ ? exactConstant(expression) : constantOf(integerType(), expression)[0];
}

Typed TypeChecker::writablePlace(const Syntax& syntax)
{
    Typed place = check(syntax);
    if (!place.isPlace || !place.writable)
        throw InputError(syntax.span, Message::tr("This is not a variable, so it cannot be changed."));
    return place;
}

Typed TypeChecker::prefix(const Syntax& syntax)
{
    const Syntax& operand = syntax.operand();
    if (syntax.word == "++" || syntax.word == "--") {
        Typed place = writablePlace(operand);
        if (!place.type.isNumber())
            throw mismatch(operand.span, integerType(), place.type);
        const Datum step = syntax.word == "++" ? 1 : -1;
        Term term = syntax.kind == Syntax::Kind::Postfix
                        ? combined(Term::Op::Increment, std::move(place.term), step)
                        : combined(Term::Op::Modify, std::move(place.term), Term::number(step),
                                   static_cast<Datum>(Term::Op::Add));
        return {.term = std::move(term), .type = integerType()};
    }
    if (syntax.word == "-" && operand.is(Syntax::Kind::Number, "2147483648"))
        return {.term = Term::number(Range::widest().low), .type = integerType()};
    if (syntax.word == "!") {
        Term term = combined(Term::Op::Not, number(operand, true));
        const bool timed = isTimed(term);
        return truth(std::move(term), timed);
    }
    Term term = number(operand);
    return {.term = syntax.word == "-" ? combined(Term::Op::Negate, std::move(term)) : std::move(term),
            .type = integerType()};
}

Typed TypeChecker::binary(const Syntax& syntax)
{
    using enum Term::Op;
    const Term::Op op = operatorOf(syntax.word);
    Typed left = check(syntax.left());
    const auto isClock = [](const Typed& typed) { return typed.type.kind == Type::Kind::Clock; };
    if ((op == Equal || op == Unequal) && !left.type.isNumber() && !isClock(left)) {
        const Type type = left.type;
        Term right = fitted(type, syntax.right());
        Term same = type.isAggregate() ? combined(Same, std::move(left.term), std::move(right), type.size)
                                       : combined(Equal, valueOf(std::move(left)), std::move(right));
        return truth(op == Equal ? std::move(same) : combined(Not, std::move(same)));
    }
    Typed right = check(syntax.right());
    const bool compares = op >= Less && syntax.word != "xor";
    const bool onClocks = (isClock(left) || isClock(right)) && (compares || op == Add || op == Subtract);
    const auto operand = [&](Typed typed, const Syntax& part) {
        const bool allowed = onClocks && isClock(typed);
        Term term = numberOf(std::move(typed), part.span, allowed);
        return syntax.word == "xor" ? combined(Not, std::move(term)) : std::move(term);
    };
    Term first = operand(std::move(left), syntax.left());
    Term second = operand(std::move(right), syntax.right());
    if (onClocks && compares)
        return comparison(op, std::move(first), std::move(second), syntax.span);
    return {.term = combined(op, std::move(first), std::move(second)),
            .type = onClocks     ? Type{.kind = Type::Kind::Clock}
                    : op >= Less ? booleanType()
                                 : integerType(),
            .timed = onClocks};
}

Typed TypeChecker::chain(const Syntax& syntax)
{
    std::vector<Term> operands;
    operands.reserve(syntax.parts.size());
    for (const Syntax& part : syntax.parts)
        operands.push_back(syntax.word == "," ? effect(part) : number(part, true));
    for (std::size_t i = 1; i < syntax.parts.size(); ++i)
        if (const Syntax* middle = sharedOperand(syntax.parts[i - 1], syntax.parts[i]))
            requireRepeatable(check(*middle).term, middle->span);
    if (syntax.word == ",")
        return {.term = combined(Term::Op::Sequence, std::move(operands)), .type = {}};
    Term term = combined(syntax.word == "&&" ? Term::Op::And : Term::Op::Or, std::move(operands));
    const bool timed = isTimed(term);
    return truth(std::move(term), timed);
}

Typed TypeChecker::conditional(const Syntax& syntax)
{
    std::vector<Term> operands;
    operands.push_back(number(syntax.condition()));
    Typed then = check(syntax.then());
    const Type type = then.type.isNumber() ? integerType() : then.type;
    if (type.kind == Type::Kind::Void) {
        operands.push_back(std::move(then.term));
        operands.push_back(effect(syntax.otherwise()));
    } else if (type.isSimple()) {
        operands.push_back(type.isNumber() ? numberOf(std::move(then), syntax.then().span)
                                           : valueOf(std::move(then)));
        operands.push_back(fitted(type, syntax.otherwise()));
    } else {
        throw InputError(syntax.then().span,
                         Message::tr("'? :' chooses between single values, and this is %1.").arg(describe(type)));
    }
    return {.term = combined(Term::Op::Choose, std::move(operands)), .type = type};
}

Typed TypeChecker::assignment(const Syntax& syntax)
{
    Typed place = writablePlace(syntax.place());
    const Syntax& value = syntax.value();
    if (place.type.kind == Type::Kind::Clock && syntax.word == "=") {
        Term given = number(value);
        const Range range = given.range;
        Term term = combined(Term::Op::SetClock, std::move(place.term), std::move(given));
        term.range = range;
        return {.term = std::move(term), .type = integerType()};
    }
    if (syntax.word == "=" ? !canCopy(place.type, place.type) : !place.type.isNumber())
        throw InputError(syntax.place().span,
                         Message::tr("'%1' cannot be used on %2.").arg(syntax.word).arg(describe(place.type)));
    if (syntax.word == "=")
        return {.term = stored(std::move(place.term), place.type, value),
                .type = place.type,
                .isPlace = place.type.isAggregate()};
    const Term::Op op = operatorOf(syntax.word.substr(0, syntax.word.size() - 1));
    return {.term = combined(Term::Op::Modify, std::move(place.term), number(value), static_cast<Datum>(op)),
            .type = place.type};
}

Typed TypeChecker::element(const Syntax& syntax)
{
    Typed array = check(syntax.array());
    const Type type = array.type;
    if (type.kind != Type::Kind::Array)
        throw InputError(syntax.array().span, Message::tr("This is %1, not an array.").arg(describe(type)));
    Term index = fitted(type.set == 0 ? integerType()
                                      : Type{.kind = Type::Kind::Scalar, .range = type.range, .set = type.set},
                        syntax.index());
    array.type = type.element();
    if (index.isNumber() && type.range.contains(index.value)) {
        array.term = shiftedBy(std::move(array.term), (index.value - type.range.low) * array.type.size);
        return array;
    }
    std::vector<Term> operands(4);
    operands[0] = std::move(array.term);
    operands[1] = std::move(index);
    operands[2] = Term::number(type.range.low);
    operands[3] = Term::number(type.range.high);
    array.term = combined(Term::Op::Index, std::move(operands), array.type.size);
    return array;
}

Typed TypeChecker::member(const Syntax& syntax)
{
    Typed record = check(syntax.record());
    const Type type = record.type;
    const Syntax& name = syntax.field();
    if (type.kind != Type::Kind::Record)
        throw InputError(syntax.record().span, Message::tr("This is %1, not a record.").arg(describe(type)));
    NearestName nearest(name.word);
    for (const Type::Field& field : *type.fields) {
        if (field.name == name.word)
            return {.term = shiftedBy(std::move(record.term), field.offset),
                    .type = field.type,
                    .isPlace = true,
                    .writable = record.writable};
    }
    for (const Type::Field& field : *type.fields)
        nearest.consider(field.name);
    throw InputError(name.span,
                     nearest.appendedTo(Message::tr("The record has no field '%1'.").arg(excerpt(name.word))));
}

/// One over clocks is spelt out, value by value, and so is each in a query, where it may name processes.
Typed TypeChecker::quantifier(const Syntax& syntax)
{
    using enum Term::Op;
    const Syntax& binder = syntax.binder();
    const Term::Op op = syntax.word == "forall" ? Forall : syntax.word == "exists" ? Exists : Sum;
    const Type result = op == Sum ? integerType() : booleanType();
    if (growing_) {
        const Scoped scope(*this);
        const EdgeCode::Choice bound = bindChoice(binder);
        std::vector<Term> operands{Term::number(bound.range.low), Term::number(bound.range.high)};
        operands.push_back(number(syntax.body(), op != Sum));
        if (!isTimed(operands[2]))
            return {.term = combined(op, std::move(operands), bound.cell), .type = result};
    }
    const Type type = typeOf(binder.type());
    const Range range = boundedRange(binder.type(), type);
    std::vector<Term> cases;
    for (std::int64_t value = range.low; value <= range.high; ++value) {
        const Scoped scope(*this);
        define(binder.name(), {.type = type, .term = Term::number(static_cast<Datum>(value))});
        cases.push_back(number(syntax.body(), op != Sum));
    }
    for (std::size_t gap = 1; op == Sum && gap < cases.size(); gap *= 2) // as a balanced tree
        for (std::size_t i = 0; i + gap < cases.size(); i += 2 * gap)
            cases[i] = combined(Add, std::move(cases[i]), std::move(cases[i + gap]));
    Term term = op == Sum ? std::move(cases[0]) : combined(op == Forall ? And : Or, std::move(cases));
    const bool timed = isTimed(term);
    return {.term = std::move(term), .type = result, .timed = timed};
}

Typed TypeChecker::check(const Syntax& expression)
{
    using enum Syntax::Kind;
    if (++terms_ > maxTerms)
        throw InputError(expression.span,
                         Message::tr("Spelt out, the model passes the limit of %1 operations.").arg(maxTerms));
    if (expression.kind == Call || expression.kind == Member) {
        const Syntax& head = expression.kind == Call ? expression.callee() : expression.record();
        const Symbol* symbol = head.kind == Name ? find(head.word) : nullptr;
        if (expression.kind == Call && symbol && symbol->kind == Symbol::Kind::Function) {
            mentionUse(head);
            return call(*symbol, expression);
        }
        if (auto resolved = expression.kind == Member && symbol ? std::nullopt : host_.resolve(expression))
            return std::move(*resolved);
        if (expression.kind == Call && !symbol && head.is(Name, "abs") && expression.arguments().size() == 1) {
            const Term value = number(expression.arguments().front());
            requireRepeatable(value, expression.arguments().front().span);
            value.forEach([this](const Term&) { ++terms_; }); // it stands twice
            return {.term = combined(Term::Op::Maximum, value, combined(Term::Op::Negate, value)),
                    .type = integerType()};
        }
        if (expression.kind == Call)
            throw head.kind == Name && !symbol ? unknown(head)
                                               : InputError(head.span, Message::tr("This is not a function."));
        return member(expression);
    }
    switch (expression.kind) {
    case Number:
        return literal(expression);
    case Name:
        return name(expression);
    case Prefix:
    case Postfix:
        return prefix(expression);
    case Binary:
        return binary(expression);
    case Chain:
        return chain(expression);
    case Assignment:
        return assignment(expression);
    case Conditional:
        return conditional(expression);
    case Index:
        return element(expression);
    case Quantifier:
        return quantifier(expression);
    default:
        throw InputError(expression.span, Message::tr("Expected a value here."));
    }
}

} // namespace slotwise
