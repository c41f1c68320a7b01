#include "engine/model/effects.h"
#include "engine/model/terms.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/type_checker.h"

namespace slotwise {
namespace {

/// Terms are evaluated on the call stack.
constexpr int maxCallDepth = 3 * maxDepth;

int depthOf(const Term& term, const Program& program)
{
    int deepest = term.op == Term::Op::Call ? program.functions[term.value].depth : 0;
    for (const Term& operand : term.operands)
        deepest = std::max(deepest, depthOf(operand, program));
    return deepest + 1;
}

/// Through a reference, a function must read only what the parameter's type allows.
bool canRefer(const Type& parameter, const Type& given)
{
    if (parameter.kind != given.kind || parameter.size != given.size || parameter.set != given.set)
        return false;
    if (!parameter.fields)
        return parameter.range.hull(given.range) == parameter.range;
    return std::ranges::equal(*parameter.fields, *given.fields, [](const Type::Field& a, const Type::Field& b) {
        return a.name == b.name && canRefer(a.type, b.type);
    });
}

InputError cannotRefer(Span span, const Type& parameter)
{
    return {span,
            Message::tr("This is passed by reference, so it must be a variable that is %1, with no wider range.")
                .arg(describe(parameter))};
}

/// A `const int &` may also be given a value that lies in no variable. So a second parameter follows it, which
/// the text does not show: a spare cell for that value.
bool hasSpareCell(const Function::Parameter& parameter)
{
    return parameter.isReference && !parameter.writable && parameter.type.isSimple();
}

/// Whether nothing can change it while a function runs: a constant, or the variable of a quantifier or a `select`.
bool isFixed(const Typed& place, const Program& program)
{
    const Term& root = rootOf(place.term);
    return !place.writable && root.isNumber() && program.global.cells[root.value].life != Variable::Life::State;
}

} // namespace

void TypeChecker::declareFunction(const Syntax& declaration)
{
    const Syntax& name = declaration.name();
    if (function_)
        throw InputError(name.span, Message::tr("A function cannot be declared inside another."));
    Function function{.name = std::string(name.word), .result = typeOf(declaration.type())};
    if (function.result.kind != Type::Kind::Void && !canCopy(function.result, function.result))
        throw InputError(declaration.type().span, Message::tr("A function cannot return a clock or a channel."));
    const auto number = static_cast<Datum>(program_.functions.size());
    // It is declared first, so that a fault in its body does not spread to its callers.
    growing_->functions.push_back(function);
    define(name, {.kind = Symbol::Kind::Function, .type = function.result, .term = Term::number(number)});

    const Scoped scope(*this);
    for (const Syntax& parameter : declaration.parameters()) {
        const Syntax& declarator = parameter.declarator();
        const Type type = typeOf(parameter.type(), &declarator);
        const bool writable = !parameter.type().marks.isConst;
        const bool isReference = declarator.marks.isReference;
        if (!isReference && !canCopy(type, type))
            throw InputError(
                declarator.span,
                Message::tr("A clock or a channel is passed by reference: write '&' before its name."));
        const Address first =
            allocate(declarator.name(), isReference ? integerType() : type, Variable::Life::Scratch);
        function.parameters.push_back(
            {.type = type, .first = first, .isReference = isReference, .writable = writable});
        if (hasSpareCell(function.parameters.back()))
            function.parameters.push_back({.type = type,
                                           .first = allocate(declarator.name(), type, Variable::Life::Scratch),
                                           .writable = false});
        define(declarator.name(),
               {.kind = Symbol::Kind::Place,
                .type = type,
                .term = isReference ? combined(Term::Op::Load, Term::number(first)) : Term::number(first),
                .writable = writable});
    }
    growing_->functions[number].parameters = function.parameters;
    if (function.result.kind != Type::Kind::Void)
        result_ = allocate(name, function.result, Variable::Life::Scratch);
    function_ = number;
    try {
        function.body = statement(declaration.body());
    } catch (const InputError&) {
        function_.reset();
        throw;
    }
    function_.reset();
    function.depth = depthOf(function.body, program_);
    if (function.depth > maxCallDepth)
        throw InputError(name.span,
                         Message::tr("The calls from '%1' are nested too deeply.").arg(excerpt(name.word)));
    growing_->functions[number] = std::move(function);
}

Term TypeChecker::locals(const Syntax& declaration)
{
    Term steps{.op = Term::Op::Sequence};
    const Syntax& type = declaration.type();
    const Type base = baseType(type);
    for (const Syntax& declarator : declaration.declarators()) {
        const Type checked = dimensioned(base, type, declarator);
        if (!canCopy(checked, checked))
            throw InputError(declarator.span, Message::tr("A function cannot have clocks or channels of its own."));
        const Term place = Term::number(allocate(declarator.name(), checked, Variable::Life::Scratch));
        if (declarator.initialiser().kind == Syntax::Kind::Empty)
            steps.operands.push_back(combined(Term::Op::Clear, place, checked.size));
        else
            forEachPart(checked, declarator.initialiser(), 0,
                        [&](const Type& part, const Syntax& value, Address offset) {
                            steps.operands.push_back(stored(shiftedBy(place, offset), part, value));
                        });
        const Term& last = steps.operands.back();
        if (type.marks.isConst && checked.kind == Type::Kind::Integer && last.op == Term::Op::Store &&
            last.operands[1].isNumber() && checked.range.contains(last.operands[1].value))
            define(declarator.name(), {.type = checked, .term = last.operands[1]}); // it may size an array
        else
            define(declarator.name(),
                   {.kind = Symbol::Kind::Place, .type = checked, .term = place, .writable = !type.marks.isConst});
    }
    return steps;
}

Term TypeChecker::returning(const Syntax& syntax)
{
    const Function& function = program_.functions[function_.value()];
    const Type result = function.result;
    if ((result.kind == Type::Kind::Void) != (syntax.value().kind == Syntax::Kind::Empty))
        throw InputError(syntax.span, Message::tr("'%1' returns %2.").arg(function.name).arg(describe(result)));
    return combined(Term::Op::Return, result.kind == Type::Kind::Void
                                          ? Term()
                                          : stored(Term::number(result_), result, syntax.value()));
}

Term TypeChecker::statement(const Syntax& syntax)
{
    using enum Syntax::Kind;
    std::vector<Term> steps;
    switch (syntax.kind) {
    case Empty:
        return {};
    case Variables:
        return locals(syntax);
    case Typedef:
    case Function:
        declare(syntax);
        return {};
    case Return:
        return returning(syntax);
    case Block: {
        const Scoped scope(*this);
        for (const Syntax& part : syntax.parts)
            steps.push_back(statement(part));
        return combined(Term::Op::Sequence, std::move(steps));
    }
    case If:
        steps.push_back(number(syntax.condition()));
        steps.push_back(statement(syntax.then()));
        steps.push_back(statement(syntax.otherwise()));
        return combined(Term::Op::Choose, std::move(steps));
    case While:
    case DoWhile:
        steps.push_back(number(syntax.condition()));
        steps.push_back(statement(syntax.body()));
        return combined(syntax.kind == While ? Term::Op::While : Term::Op::DoWhile, std::move(steps));
    case For: {
        Term start = statement(syntax.start());
        Term goesOn = syntax.condition().kind == Empty ? Term::number(1) : number(syntax.condition());
        Term step = statement(syntax.step());
        return combined(Term::Op::Sequence, std::move(start),
                        combined(Term::Op::While, std::move(goesOn),
                                 combined(Term::Op::Sequence, statement(syntax.body()), std::move(step))));
    }
    case ForEach: {
        const Scoped scope(*this);
        const EdgeCode::Choice bound = bindChoice(syntax.binder());
        steps = {Term::number(bound.range.low), Term::number(bound.range.high)};
        steps.push_back(statement(syntax.body()));
        return combined(Term::Op::Each, std::move(steps), bound.cell);
    }
    default:
        return effect(syntax);
    }
}

Term TypeChecker::argument(const Function::Parameter& parameter, const Syntax& given)
{
    if (!parameter.isReference)
        return fitted(parameter.type, given);
    Typed place = parameter.writable ? writablePlace(given) : check(given);
    if (!place.isPlace || isTimed(place.term) || !canRefer(parameter.type, place.type))
        throw cannotRefer(given.span, parameter.type);
    return std::move(place.term);
}

std::pair<Term, Term> TypeChecker::constantReference(const Function& called, const Function::Parameter& spare,
                                                     const Syntax& given)
{
    Typed typed = check(given);
    if (typed.isPlace && canRefer(spare.type, typed.type))
        return {std::move(typed.term), Term::number(spare.type.range.low)};
    const bool mayChange = typed.isPlace && !isFixed(typed, program_) &&
                           EffectFinder(program_, code_ ? &code_->own : nullptr).of(called.body).changesState();
    if (mayChange) // a copy would miss that
        throw cannotRefer(given.span, spare.type);
    return {Term::number(spare.first), fitted(spare.type, std::move(typed), given.span)};
}

Typed TypeChecker::call(const Symbol& function, const Syntax& call)
{
    const Function& called = program_.functions[function.term.value];
    if (function_ == function.term.value)
        throw InputError(call.span, Message::tr("A function cannot call itself."));
    const auto wanted = std::ssize(called.parameters) - std::ranges::count_if(called.parameters, hasSpareCell);
    if (std::ssize(call.arguments()) != wanted)
        throw InputError(call.span, Message::tr("The number of arguments of '%1' is %2, not %3.")
                                        .arg(called.name)
                                        .arg(wanted)
                                        .arg(call.arguments().size()));
    std::vector<Term> arguments;
    arguments.reserve(called.parameters.size());
    for (const Syntax& given : call.arguments()) {
        const Function::Parameter& parameter = called.parameters[arguments.size()];
        if (hasSpareCell(parameter)) {
            auto [address, value] = constantReference(called, called.parameters[arguments.size() + 1], given);
            arguments.push_back(std::move(address));
            arguments.push_back(std::move(value));
        } else {
            arguments.push_back(argument(parameter, given));
        }
    }
    Term term = combined(Term::Op::Call, std::move(arguments), function.term.value);
    const Type& result = function.type;
    if (!result.isAggregate()) {
        term.range = result.range;
        return {.term = std::move(term), .type = result};
    }
    // The next call would overwrite the result, so each place that calls has a copy of its own.
    const Address copy = allocate(call.callee(), result, Variable::Life::Scratch);
    return {.term = combined(Term::Op::Copy, Term::number(copy), std::move(term), result.size),
            .type = result,
            .isPlace = true};
}

} // namespace slotwise
