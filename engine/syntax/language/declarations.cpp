#include "engine/model/model.h"
#include "engine/model/terms.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/type_checker.h"

#include <ranges>
#include <set>
#include <utility>

namespace slotwise {
namespace {

constexpr Range plainInteger{-32'768, 32'767};
/// For all constant expressions of one file.
constexpr std::uint64_t workForConstants = 3'000'000;

/// What UPPAAL declares before every file.
const Symbols& predefined()
{
    static const Symbols symbols = [] {
        Symbols all;
        using Named = std::pair<std::string, Range>;
        for (const auto& [bits, range] : {Named{"8", {-128, 127}}, {"16", plainInteger}, {"32", Range::widest()}}) {
            const auto addConstant = [&](const std::string& name, Datum value) {
                all[name] = {.type = integerType(), .term = Term::number(value)};
            };
            all["int" + bits + "_t"] = {.kind = Symbol::Kind::Type, .type = integerType(range)};
            addConstant("INT" + bits + "_MIN", range.low);
            addConstant("INT" + bits + "_MAX", range.high);
            if (range == Range::widest())
                continue;
            all["uint" + bits + "_t"] = {.kind = Symbol::Kind::Type, .type = integerType({0, 2 * range.high + 1})};
            addConstant("UINT" + bits + "_MAX", 2 * range.high + 1);
        }
        return all;
    }();
    return symbols;
}

/// As in UPPAAL, a channel may be passed for one that allows less. It stays what it is.
bool mayPassFor(const Type& parameter, const Type& given)
{
    return parameter.channel == given.channel ||
           (parameter.channel != ChannelKind::Lossy && given.channel != ChannelKind::Lossy &&
            (parameter.urgent || given.channel == ChannelKind::Handshake));
}

bool hasSameShape(const Type& a, const Type& b)
{
    return a.kind == b.kind && a.size == b.size && a.set == b.set && mayPassFor(a, b) &&
           (!a.fields || std::ranges::equal(*a.fields, *b.fields, [](const Type::Field& x, const Type::Field& y) {
               return x.name == y.name && hasSameShape(x.type, y.type);
           }));
}

/// What a reference parameter sees: the cells that it is given, under its own indices. Both have the same shape.
Type indexedLike(const Type& parameter, Type given)
{
    if (!given.fields)
        return given;
    std::vector<Type::Field> fields = *given.fields;
    for (std::size_t i = 0; i < fields.size(); ++i)
        fields[i].type = indexedLike((*parameter.fields)[i].type, fields[i].type);
    given.fields = std::make_shared<std::vector<Type::Field>>(std::move(fields));
    given.range = parameter.range;
    return given;
}

InputError tooManyCells(Span span)
{
    return {span, Message::tr("This passes the limit of %1 values in one array or record.").arg(maxVariableCells)};
}

} // namespace

Type integerType(Range range)
{
    return {.kind = Type::Kind::Integer, .range = range};
}

Type booleanType()
{
    return {.kind = Type::Kind::Boolean, .range = {0, 1}};
}

Message describe(const Type& type)
{
    switch (type.kind) {
    case Type::Kind::Void:
        return Message::tr("nothing");
    case Type::Kind::Integer:
        return Message::tr("an integer");
    case Type::Kind::Boolean:
        return Message::tr("a boolean");
    case Type::Kind::Scalar:
        return Message::tr("a scalar of a set of %1").arg(type.range.size());
    case Type::Kind::Process:
        return Message::tr("a process");
    case Type::Kind::Clock:
        return Message::tr("a clock");
    case Type::Kind::Channel:
        return type.channel == ChannelKind::Handshake   ? Message::tr("a channel")
               : type.channel == ChannelKind::Broadcast ? Message::tr("a broadcast channel")
                                                        : Message::tr("a lossy channel");
    case Type::Kind::Array:
        return Message::tr("an array of %1, each %2").arg(type.range.size()).arg(describe(type.element()));
    case Type::Kind::Record:
        break;
    }
    return Message::tr("a record that begins with '%1'").arg(type.fields->front().name);
}

bool canCopy(const Type& to, const Type& from)
{
    if (!to.isAggregate())
        return (to.isNumber() && from.isNumber()) || (to.isSimple() && to.kind == from.kind && to.set == from.set);
    return to.kind == from.kind && to.size == from.size &&
           std::ranges::equal(*to.fields, *from.fields, [](const Type::Field& a, const Type::Field& b) {
               return a.name == b.name && canCopy(a.type, b.type);
           });
}

TypeChecker::TypeChecker(const Program& program, Host host, Script script)
    : program_(program), host_(std::move(host)), isPaper_(script == Script::Paper),
      budget_(Budget().withinWork(workForConstants))
{
    static const Symbols none;
    scopes_.push_back({.symbols = isPaper_ ? &none : &predefined(), .prefix = "!"});
    scopes_.push_back({.symbols = &program.symbols, .prefix = ""});
}

TypeChecker::TypeChecker(Program& program, Host host, Script script)
    : TypeChecker(std::as_const(program), std::move(host), script)
{
    growing_ = &program;
    scopes_.back().growing = &program.symbols;
}

TypeChecker::Scoped::Scoped(TypeChecker& checker) : Scoped(checker, checker.innermostScope()) {}

TypeChecker::Scoped::Scoped(TypeChecker& checker, Instantiation& code, std::string_view owner)
    : Scoped(checker, sharedScope, owner)
{
    checker.code_ = &code;
    Scope& scope = checker.scopes_.back();
    scope.symbols = scope.growing = &code.symbols;
}

TypeChecker::Scoped::Scoped(TypeChecker& checker, ScopeId outer, std::optional<std::string_view> owner)
    : checker_(checker), outer_(checker.code_)
{
    Scope& scope = checker.scopes_.emplace_back();
    scope.outer = outer;
    scope.symbols = scope.growing = &scope.own;
    if (owner)
        scope.prefix = std::string(*owner) + ".";
}

TypeChecker::Scoped::~Scoped()
{
    checker_.scopes_.pop_back();
    checker_.code_ = outer_;
}

void TypeChecker::define(const Syntax& name, Symbol symbol)
{
    Scope& scope = scopes_.back();
    const auto [entry, isNew] = scope.growing->emplace(name.word, std::move(symbol));
    if (!isNew)
        throw InputError(name.span, Message::tr("'%1' is already declared.").arg(excerpt(name.word)));
    if (!scope.prefix)
        scope.declaredAt[name.word] = name.span.begin;
    if (host_.mention)
        host_.mention(scope.keyOf(name.word), name.span, entry->second);
}

std::string TypeChecker::Scope::keyOf(std::string_view name) const
{
    return prefix ? *prefix + std::string(name) : "@" + std::to_string(declaredAt.at(name));
}

Address TypeChecker::allocate(const Syntax& name, const Type& type, Variable::Life life, Storage* storage)
{
    if (!growing_)
        throw InputError(name.span,
                         Message::tr("A query cannot call a function that returns an array or a record."));
    cells_ += static_cast<std::size_t>(type.size);
    if (cells_ > maxStateCells)
        throw InputError(name.span,
                         Message::tr("This passes the limit of %1 values in a state.").arg(maxStateCells));
    Storage& into = storage ? *storage : growing_->global;
    into.variables.push_back({.name = std::string(name.word), .type = type, .first = into.size(), .life = life});
    for (Address offset = 0; offset < type.size; ++offset)
        into.cells.push_back({.kind = type.at(offset).kind, .life = life, .range = type.at(offset).range});
    return into.variables.back().first;
}

Type TypeChecker::recordType(const Syntax& type)
{
    std::vector<Type::Field> fields;
    std::set<std::string_view> names;
    Address size = 0;
    for (const Syntax& line : type.parts) {
        const Type base = baseType(line.type());
        for (const Syntax& declarator : line.declarators()) {
            const Syntax& name = declarator.name();
            if (!names.insert(name.word).second)
                throw InputError(name.span, Message::tr("'%1' is already declared.").arg(excerpt(name.word)));
            if (declarator.initialiser().kind != Syntax::Kind::Empty)
                throw InputError(declarator.initialiser().span,
                                 Message::tr("A field gets its value where a variable of the record is declared."));
            fields.push_back({.name = std::string(name.word),
                              .type = dimensioned(base, line.type(), declarator),
                              .offset = size});
            size += fields.back().type.size;
            if (size > maxVariableCells)
                throw tooManyCells(name.span);
        }
    }
    return {.kind = Type::Kind::Record,
            .size = size,
            .fields = std::make_shared<std::vector<Type::Field>>(std::move(fields))};
}

Type TypeChecker::baseType(const Syntax& type)
{
    const std::string_view word = type.word;
    if ((type.marks.urgent || type.marks.broadcast || type.marks.lossy) && word != "chan")
        throw InputError(type.span, Message::tr("Only a channel can be urgent, broadcast or lossy."));
    if (word == "int" && type.parts.empty())
        return integerType(type.marks.isConst ? Range::widest() : plainInteger);
    if (word == "int" || word == "scalar") {
        const Datum lowOrSize = constant(type.parts.front());
        const Range range =
            word == "int" ? Range{lowOrSize, constant(type.parts.back())} : Range{0, std::max(lowOrSize, 0) - 1};
        if (range.size() < 1)
            throw InputError(type.span, Message::tr("The range [%1,%2] is empty.").arg(range.low).arg(range.high));
        return word == "int" ? integerType(range)
                             : Type{.kind = Type::Kind::Scalar, .range = range, .set = ++scalarSets_};
    }
    if (word == "struct")
        return recordType(type);
    if (word == "bool")
        return booleanType();
    if (word == "chan")
        return {.kind = Type::Kind::Channel,
                .channel = type.marks.lossy       ? ChannelKind::Lossy
                           : type.marks.broadcast ? ChannelKind::Broadcast
                                                  : ChannelKind::Handshake,
                .urgent = type.marks.urgent};
    if (word == "clock" || word == "void")
        return {.kind = word == "clock" ? Type::Kind::Clock : Type::Kind::Void};
    const Symbol* symbol = find(word);
    if (word == "process" && (!symbol || symbol->kind != Symbol::Kind::Type))
        return {.kind = Type::Kind::Process, .range = {0, Range::widest().high}};
    if (!symbol || symbol->kind != Symbol::Kind::Type) {
        NearestName nearest(word);
        for (const std::string_view known : {"int", "bool", "clock", "chan", "process", "void", "const", "typedef"})
            nearest.consider(known);
        throw InputError(type.span, nearest.appendedTo(Message::tr("'%1' is not a type.").arg(excerpt(word))));
    }
    mentionUse(type);
    return symbol->type;
}

Range TypeChecker::boundedRange(const Syntax& type, const Type& checked) const
{
    if ((!checked.isNumber() && checked.kind != Type::Kind::Scalar) || checked.range == plainInteger ||
        checked.range.size() > maxVariableCells)
        throw InputError(type.span,
                         Message::tr("Expected a type with a range here, such as int[0,3], of at most %1 values.")
                             .arg(maxVariableCells));
    return checked.range;
}

Type TypeChecker::arrayOf(Type element, const Syntax& dimension)
{
    const Symbol* named = dimension.kind == Syntax::Kind::Name ? find(dimension.word) : nullptr;
    Type array{.kind = Type::Kind::Array};
    if (dimension.kind == Syntax::Kind::Type || (named && named->kind == Symbol::Kind::Type)) {
        const Type indices = baseType(dimension);
        array.range = boundedRange(dimension, indices);
        array.set = indices.set;
    } else if (const Datum size = constant(dimension); size < 1) {
        throw InputError(dimension.span, Message::tr("An array needs at least one element, not %1.").arg(size));
    } else {
        array.range = {0, size - 1};
    }
    if (array.range.size() * element.size > maxVariableCells)
        throw tooManyCells(dimension.span);
    array.size = static_cast<Address>(array.range.size() * element.size);
    array.fields =
        std::make_shared<std::vector<Type::Field>>(1, Type::Field{.name = {}, .type = std::move(element)});
    return array;
}

Type TypeChecker::typeOf(const Syntax& type, const Syntax* declarator)
{
    return declarator ? dimensioned(baseType(type), type, *declarator) : baseType(type);
}

Type TypeChecker::dimensioned(Type base, const Syntax& type, const Syntax& declarator)
{
    if (base.kind == Type::Kind::Void)
        throw InputError(type.span, Message::tr("Only a function can be 'void'."));
    Type whole = std::move(base);
    for (const Syntax& dimension : declarator.dimensions() | std::views::reverse)
        whole = arrayOf(std::move(whole), dimension);
    if (whole.depth() > maxNesting)
        throw InputError(declarator.span,
                         Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
    return whole;
}

/// Takes an initialiser apart as far as it has braces.
void TypeChecker::forEachPart(const Type& type, const Syntax& initialiser, Address offset,
                              const std::function<void(const Type&, const Syntax&, Address)>& visit)
{
    if (initialiser.kind != Syntax::Kind::Braces) {
        visit(type, initialiser, offset);
        return;
    }
    const bool isArray = type.kind == Type::Kind::Array;
    if (!type.isAggregate() ||
        std::ssize(initialiser.parts) != (isArray ? type.range.size() : std::ssize(*type.fields)))
        throw InputError(
            initialiser.span,
            Message::tr("A list of %1 does not fit %2.").arg(initialiser.parts.size()).arg(describe(type)));
    for (std::size_t i = 0; i < initialiser.parts.size(); ++i) {
        const Type::Field& field = (*type.fields)[isArray ? 0 : i];
        forEachPart(field.type, initialiser.parts[i],
                    offset + (isArray ? static_cast<Address>(i) * field.type.size : field.offset), visit);
    }
}

std::vector<Datum> TypeChecker::initialValues(const Type& type, const Syntax& initialiser)
{
    std::vector<Datum> values(static_cast<std::size_t>(type.size));
    forEachPart(type, initialiser, 0, [&](const Type& part, const Syntax& syntax, Address offset) {
        const std::vector<Datum> given = constantOf(part, syntax);
        for (Address i = 0; i < part.size; ++i) {
            const Type& cell = part.at(i);
            values[offset + i] = cell.kind == Type::Kind::Boolean ? given[i] != 0 : given[i];
            if (!cell.range.contains(values[offset + i]))
                throw InputError(syntax.span, Message::tr("%1 lies outside the range [%2,%3].")
                                                  .arg(given[i])
                                                  .arg(cell.range.low)
                                                  .arg(cell.range.high));
        }
    });
    return values;
}

void TypeChecker::declareVariable(const Syntax& name, const Type& type, bool isConst,
                                  const std::vector<Datum>& values)
{
    if (isConst && type.isSimple()) {
        define(name, {.type = type, .term = Term::number(values[0])});
        return;
    }
    Storage& storage = code_ && !isConst ? code_->own : growing_->global;
    const Address first =
        allocate(name, type, isConst ? Variable::Life::Constant : Variable::Life::State, &storage);
    for (std::size_t i = 0; i < values.size(); ++i)
        storage.cells[first + i].initial = values[i];
    define(name,
           {.kind = Symbol::Kind::Place,
            .type = type,
            .term = &storage == &growing_->global ? Term::number(first) : Term{.op = Term::Op::Own, .value = first},
            .writable = !isConst});
}

void TypeChecker::declare(const Syntax& declaration)
{
    if (declaration.kind == Syntax::Kind::Function) {
        declareFunction(declaration);
        return;
    }
    if (declaration.kind != Syntax::Kind::Variables && declaration.kind != Syntax::Kind::Typedef)
        throw InputError(
            declaration.span,
            Message::tr(
                "Expected a declaration such as 'int[0,3] turn;'. Processes are listed in 'system { ... }'."));
    const Syntax& type = declaration.type();
    const Type base = baseType(type); // once, before one of the new names can hide one that it uses
    for (const Syntax& declarator : declaration.declarators()) {
        const Syntax& name = declarator.name();
        const Syntax& initialiser = declarator.initialiser();
        const Type checked = dimensioned(base, type, declarator);
        const bool isGiven = initialiser.kind != Syntax::Kind::Empty;
        if (declaration.kind == Syntax::Kind::Typedef && !isGiven) {
            define(name, {.kind = Symbol::Kind::Type, .type = checked});
            continue;
        }
        if (isGiven && (declaration.kind == Syntax::Kind::Typedef || checked.holds(Type::Kind::Clock) ||
                        checked.holds(Type::Kind::Channel)))
            throw InputError(initialiser.span,
                             Message::tr("A type, a clock or a channel cannot be given a value."));
        if (type.marks.isConst && !isGiven)
            throw InputError(name.span, Message::tr("The constant '%1' needs a value.").arg(excerpt(name.word)));
        declareVariable(name, checked, type.marks.isConst,
                        isGiven ? initialValues(checked, initialiser) : std::vector<Datum>());
        for (Address i = 0; i < checked.size && !isGiven && host_.warn; ++i) {
            if (!checked.at(i).range.contains(0)) {
                host_.warn(
                    name.span,
                    Message::tr("'%1' starts at 0, outside its range. Give it a value.").arg(excerpt(name.word)));
                break;
            }
        }
    }
}

void TypeChecker::declareClock(const Syntax& name)
{
    if (isPaper_ && code_ && code_->own.cells.size() == maxClocks)
        throw InputError(name.span, Message::tr("This passes the limit of %1 clocks.").arg(maxClocks));
    const Symbol* hidden = find(name.word);
    const bool hidesAConstant = hidden && hidden->kind == Symbol::Kind::Value;
    if (scopes_.back().symbols->contains(name.word))
        throw InputError(name.span, Message::tr("'%1' is already declared.").arg(excerpt(name.word)));
    declareVariable(name, {.kind = Type::Kind::Clock}, false, {});
    if (isPaper_ && hidesAConstant) // it is declared all the same, so that the fault does not spread
        throw InputError(name.span,
                         Message::tr("There is already a clock or constant called '%1'.").arg(name.word));
}

Symbol TypeChecker::argumentFor(const Syntax& parameter, const Type& type, const Syntax& argument)
{
    const Syntax& declarator = parameter.declarator();
    const bool isConst = parameter.type().marks.isConst;
    if (!declarator.marks.isReference || (isConst && !check(argument).isPlace)) {
        if (!canCopy(type, type))
            throw InputError(
                declarator.span,
                Message::tr("A clock or a channel is passed by reference: write '&' before its name."));
        const std::vector<Datum> values = initialValues(type, argument);
        if (type.isSimple())
            return {.type = type, .term = Term::number(values[0])};
        const Address first = allocate(declarator.name(), type, Variable::Life::Constant);
        for (Address i = 0; i < type.size; ++i)
            growing_->global.cells[first + i].initial = values[i];
        return {.kind = Symbol::Kind::Place, .type = type, .term = Term::number(first)};
    }
    Typed given = check(argument);
    if (!hasSameShape(type, given.type))
        throw InputError(argument.span,
                         Message::tr("Expected %1 here, not %2.").arg(describe(type)).arg(describe(given.type)));
    if (!given.isPlace || !given.term.isNumber() || (!isConst && !given.writable))
        throw InputError(
            argument.span,
            Message::tr("A reference needs a shared variable, with constant indices within its bounds."));
    return {.kind = Symbol::Kind::Place,
            .type = indexedLike(type, given.type),
            .term = given.term,
            .writable = !isConst};
}

void TypeChecker::announce(const Syntax& parameter, Symbol argument)
{
    const Syntax& declarator = parameter.declarator();
    const bool isOwnVariable = !declarator.marks.isReference && !parameter.type().marks.isConst;
    if (isOwnVariable) // no type may use it, so its address does not matter
        argument = {.kind = Symbol::Kind::Place, .type = argument.type, .term = {.op = Term::Op::Own}};
    define(declarator.name(), std::move(argument));
}

Symbol TypeChecker::placeholderFor(const Syntax& parameter)
{
    const Syntax& declarator = parameter.declarator();
    const Type type = typeOf(parameter.type(), &declarator);
    if (type.isSimple() && !declarator.marks.isReference)
        return {.type = type,
                .term = Term::number(
                    type.kind == Type::Kind::Process ? 0 : std::clamp(1, type.range.low, type.range.high))};
    return {.kind = Symbol::Kind::Place,
            .type = type,
            .term = Term::number(allocate(declarator.name(), type, Variable::Life::Scratch)),
            .writable = !parameter.type().marks.isConst};
}

void TypeChecker::bind(const Syntax& parameter, Symbol argument)
{
    const Syntax& declarator = parameter.declarator();
    if (declarator.marks.isReference || parameter.type().marks.isConst) {
        define(declarator.name(), std::move(argument));
        return;
    }
    std::vector<Datum> values;
    values.reserve(argument.type.size);
    for (Address i = 0; i < argument.type.size; ++i)
        values.push_back(argument.kind == Symbol::Kind::Value
                             ? argument.term.value
                             : program_.global.cells[argument.term.value + i].initial);
    declareVariable(declarator.name(), argument.type, false, values);
}

EdgeCode::Choice TypeChecker::bindChoice(const Syntax& binder)
{
    const Type type = typeOf(binder.type());
    const Range range = boundedRange(binder.type(), type);
    const Address cell = allocate(binder.name(), type, Variable::Life::Scratch);
    define(binder.name(), {.kind = Symbol::Kind::Place, .type = type, .term = Term::number(cell)});
    return {.name = std::string(binder.name().word), .cell = cell, .range = range};
}

} // namespace slotwise
