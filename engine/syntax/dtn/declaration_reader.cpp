#include "engine/syntax/dtn/declaration_reader.h"

#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

/// `const name = value`
struct Definition {
    Syntax name;
    Syntax value;
};

std::optional<Definition> definitionIn(const StatementReader& reader)
{
    std::optional<Definition> definition;
    reader.allow({});
    reader.code({}, [&](Parser& parser) {
        Syntax whole = parser.number();
        const bool isEquation = whole.is(Syntax::Kind::Assignment, "=") || whole.is(Syntax::Kind::Binary, "==");
        if (!isEquation || whole.parts.front().kind != Syntax::Kind::Name)
            throw InputError(whole.span, Message::tr("A constant is defined as 'const NAME = VALUE'."));
        definition = {std::move(whole.parts.front()), std::move(whole.parts.back())};
    });
    return definition;
}

void forEachNameIn(const Syntax& syntax, absl::FunctionRef<void(std::string_view)> visit)
{
    if (syntax.kind == Syntax::Kind::Name)
        visit(syntax.word);
    for (const Syntax& part : syntax.parts)
        forEachNameIn(part, visit);
}

struct OrderOfUse {
    std::vector<std::size_t> sorted; ///< each after those that it names
    std::vector<std::size_t> rest;   ///< those that repeat a name or rest on a cycle
};

/// This is Kahn's order, since a chain of definitions may be longer than the call stack is deep.
OrderOfUse orderOfUse(const std::vector<Definition>& definitions)
{
    std::map<std::string_view, std::size_t> firstWithName;
    std::vector<std::size_t> awaited(definitions.size());
    for (std::size_t i = 0; i < definitions.size(); ++i)
        if (!firstWithName.emplace(definitions[i].name.word, i).second)
            awaited[i] = 1; // for ever, so that it is the one that is refused
    std::vector<std::vector<std::size_t>> users(definitions.size());
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < definitions.size(); ++i) {
        forEachNameIn(definitions[i].value, [&](std::string_view name) {
            if (const auto used = firstWithName.find(name); used != firstWithName.end()) {
                users[used->second].push_back(i);
                ++awaited[i];
            }
        });
        if (awaited[i] == 0)
            order.push_back(i);
    }
    for (std::size_t done = 0; done < order.size(); ++done)
        for (const std::size_t user : users[order[done]])
            if (--awaited[user] == 0)
                order.push_back(user);
    std::vector<std::size_t> rest;
    for (std::size_t i = 0; i < definitions.size(); ++i)
        if (awaited[i] > 0)
            rest.push_back(i);
    return {std::move(order), std::move(rest)};
}

void readClocks(const StatementReader& reader, TypeChecker& checker, Script script)
{
    reader.code({}, [&](Parser& parser) {
        const Syntax clocks = parser.expression();
        for (const Syntax& name : clocks.joinedBy(",")) {
            if (name.kind != Syntax::Kind::Name)
                throw InputError(
                    name.span,
                    script == Script::Paper
                        ? notAName(name.span.in(reader.text()))
                        : Message::tr(
                              "Expected the name of a clock. An array of them is declared as 'clock x[3];'."));
            reader.guarded([&] { checker.declareClock(name); });
        }
    });
}

void readCode(const StatementReader& reader, TypeChecker& checker)
{
    reader.code({}, [&](Parser& parser) {
        parser.declarations(
            [&](const Syntax& declaration) { reader.guarded([&] { checker.declare(declaration); }); });
    });
}

} // namespace

// The constants come first, so that all else can use them. One that needs what is declared later is settled last.
void readDeclarations(ModelFile& file, std::span<const StatementId> statements, Script script, TypeChecker& checker)
{
    const auto forEach = [&](Keyword keyword, absl::FunctionRef<void(const StatementReader&)> read) {
        for (const StatementId id : statements)
            if (file.source.statements[id].keyword == keyword)
                read({file, id, script});
    };
    const StatementReader anywhere(file, 0);
    std::vector<Definition> definitions;
    forEach(Keyword::Const, [&](const StatementReader& reader) {
        if (std::optional<Definition> definition = definitionIn(reader))
            definitions.push_back(std::move(*definition));
    });
    const auto declareConstant = [&](std::size_t i) {
        anywhere.guarded([&] { checker.declareConstant(definitions[i].name, std::move(definitions[i].value)); });
    };
    const auto settleConstants = [&] {
        for (const Syntax& name : checker.unsettledConstants())
            anywhere.guarded([&] { checker.settleConstant(name); });
    };
    const OrderOfUse order = orderOfUse(definitions);
    for (const std::size_t i : order.sorted) {
        declareConstant(i);
        if (script == Script::Paper) // there is no other declaration to wait for
            settleConstants();
    }
    std::ranges::for_each(order.rest, declareConstant);
    for (const Keyword keyword : {Keyword::Clocks, Keyword::Declare}) {
        forEach(keyword, [&](const StatementReader& reader) {
            reader.allow({});
            if (reader.statement().head.span.empty())
                return;
            if (keyword == Keyword::Clocks)
                readClocks(reader, checker, script);
            else
                readCode(reader, checker);
        });
    }
    settleConstants();
}

std::map<std::string, Constant, std::less<>> constantsOf(const Program& program)
{
    std::map<std::string, Constant, std::less<>> constants;
    for (const auto& [name, symbol] : program.symbols)
        if (symbol.kind == Symbol::Kind::Value && symbol.type.isNumber() &&
            std::abs(std::int64_t{symbol.term.value}) <= maxConstant)
            constants.emplace(name, symbol.term.value);
    return constants;
}

Program programOf(const std::map<std::string, Constant, std::less<>>& constants)
{
    Program program;
    for (const auto& [name, value] : constants)
        program.symbols.emplace(name, Symbol{.type = integerType(), .term = Term::number(value)});
    return program;
}

} // namespace slotwise
