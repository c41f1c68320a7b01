#include "engine/interop/uppaal_scope.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <utility>

namespace slotwise {
namespace {

using Kind = UppaalSymbol::Kind;

bool beginsDeclarator(CodeWords rest)
{
    const auto skipsBrackets = [&](std::size_t at) {
        while (at < rest.size() && rest[at].is({"["}))
            at = after(rest, at);
        return at;
    };
    return rest[0].isName && (skipsBrackets(1) == rest.size() || rest[skipsBrackets(1)].is({"=", ":=", ",", "("}));
}

/// A conjunction's parts. Under an operator that binds more loosely there is only one.
void addConjuncts(CodeWords lexemes, std::vector<CodeWords>& conjuncts)
{
    while (lexemes.size() > 2 && lexemes[0].is({"("}) && after(lexemes, 0) == lexemes.size())
        lexemes = lexemes.subspan(1, lexemes.size() - 2);
    const std::vector<CodeWords> loose = split(lexemes, {"||", "or", "xor", "imply", "?", ":", "not"});
    const std::vector<CodeWords> parts = split(lexemes, {"&&", "and", ","}); // old files join with commas
    if (parts.size() > 1 && loose.size() == 1 && loose[0].size() == lexemes.size())
        for (const CodeWords part : parts)
            addConjuncts(part, conjuncts);
    else if (!lexemes.empty())
        conjuncts.push_back(lexemes);
}

/// As C computes it. Nothing for what is no arithmetic, or leaves the range of constants.
std::optional<std::int64_t> evaluate(const Expression& expression, std::string_view text, const Model& model)
{
    using enum Expression::Kind;
    const std::string_view word = expression.span.in(text);
    std::int64_t result = expression.kind == Product ? 1 : 0;
    if (expression.kind == Number)
        return absl::SimpleAtoi({word.data(), word.size()}, &result) && result <= maxConstant
                   ? std::optional(result)
                   : std::nullopt;
    if (expression.kind == Name)
        return model.constants.contains(word) ? std::optional<std::int64_t>(model.constants.find(word)->second)
                                              : std::nullopt;
    if (expression.kind != Sum && expression.kind != Product && expression.kind != Negative &&
        (expression.kind != Comparison || expression.operands.size() != 2))
        return std::nullopt;
    for (const Expression& operand : expression.operands) {
        const std::optional<std::int64_t> value = evaluate(operand, text, model);
        if (!value || (operand.before == Operator::Divide && *value == 0) || operand.before == Operator::Assign)
            return std::nullopt;
        if (expression.kind == Comparison && operand.before != Operator::None)
            result = (operand.before == Operator::Unequal ? result != *value
                                                          : holds(result, relationBefore(operand), *value))
                         ? 1
                         : 0;
        else if (expression.kind == Product)
            result = operand.before == Operator::Divide ? result / *value : result * *value;
        else
            result += expression.kind == Negative || operand.before == Operator::Minus ? -*value : *value;
        if (std::abs(result) > maxConstant)
            return std::nullopt;
    }
    return result;
}

} // namespace

std::vector<CodeWords> UppaalScope::statementsOf(CodeWords lexemes)
{
    std::vector<CodeWords> statements;
    for (CodeWords rest : split(lexemes, {";"})) {
        for (std::size_t at = 0; at < rest.size();) {
            const bool isBody = at > 0 && rest[at].is({"{"}) && rest[at - 1].is({")"});
            at = after(rest, at);
            if (isBody || at == rest.size()) {
                statements.push_back(rest.first(at));
                rest = rest.subspan(std::exchange(at, 0));
            }
        }
    }
    return statements;
}

void UppaalScope::declare(const Code& code, CodeWords statement)
{
    if (statement.size() > 1 && statement[0].is({"chan"}) && statement[1].is({"priority"})) {
        drop(code, statement[0], statement, Message::tr("channel priorities"));
        return;
    }
    std::size_t first = after(statement, 0);
    while (first < statement.size() && !beginsDeclarator(statement.subspan(first)))
        first = after(statement, first);
    const CodeWords type = statement.first(first);
    const auto has = [&](std::string_view word) { return std::ranges::count(type, word, &CodeWord::text) > 0; };
    const bool isClock = has("clock");
    const bool isChannel = has("chan");
    const bool isConstant = has("const") && !has("double");
    for (const CodeWords declarator : split(statement.subspan(first), {","})) {
        const std::string_view name = declarator[0].text;
        const auto follows = [&](std::initializer_list<std::string_view> signs) {
            return declarator.size() > 1 && declarator[1].is(signs);
        };
        if (follows({"("}))
            declareOther(name, Message::tr("the function '%1'"));
        else if (follows({"["}))
            declareOther(name, isChannel ? Message::tr("the channel array '%1'") : Message::tr("the array '%1'"));
        else if (isChannel && outer_)
            declareOther(name, Message::tr("the local channel '%1'"));
        else if ((isClock && declarator.size() == 1) || isChannel)
            declare(name, std::make_shared<UppaalSymbol>(UppaalSymbol{.kind = isClock ? Kind::Clock : Kind::Channel,
                                                                      .name = std::string(name),
                                                                      .place = {},
                                                                      .construct = {},
                                                                      .spelling = {},
                                                                      .value = 0,
                                                                      .isGlobal = !outer_,
                                                                      .isBroadcast = has("broadcast"),
                                                                      .isUrgent = has("urgent")}));
        else if (isConstant && declarator.size() > 1)
            declareConstant(name, declarator.subspan(follows({"=", ":="}) ? 2 : 1), *this);
        else
            declareOther(name, Message::tr("the variable '%1'"));
    }
}

void UppaalScope::declareOther(std::string_view name, Message construct)
{
    declare(name, std::make_shared<UppaalSymbol>(UppaalSymbol{.kind = Kind::Other,
                                                              .name = std::string(name),
                                                              .place = {},
                                                              .construct = std::move(construct).arg(name)}));
}

void UppaalScope::declareConstant(std::string_view name, CodeWords definition, UppaalScope& where)
{
    const std::optional<std::int64_t> value = where.valueOf(definition);
    if (!value) {
        declareOther(name, Message::tr("the constant '%1', which is no plain arithmetic up to 100,000,000"));
        return;
    }
    // Here a division must be exact, and a comparison is no number.
    const std::string text = where.translated(definition).value();
    const auto constant = static_cast<Constant>(*value);
    const std::string spelling =
        sketch_.addConstant(std::string(name), constant,
                            text.find_first_of("/<>=") == std::string::npos ? text : std::to_string(constant));
    declare(name, std::make_shared<UppaalSymbol>(UppaalSymbol{.kind = Kind::Constant,
                                                              .name = std::string(name),
                                                              .place = {},
                                                              .construct = {},
                                                              .spelling = spelling,
                                                              .value = constant}));
}

UppaalScope::Symbol UppaalScope::find(std::string_view name) const
{
    const auto own = symbols_.find(name);
    return own != symbols_.end() ? own->second : outer_ ? outer_->find(name) : nullptr;
}

const std::string& UppaalScope::spellingOf(UppaalSymbol& clock)
{
    UppaalScope* global = this;
    while (global->outer_)
        global = global->outer_;
    std::string& spelling = clock.isGlobal ? clock.spelling : global->localClocks_[clock.name];
    if (spelling.empty())
        spelling = sketch_.addClock(clock.name, clock.place);
    return clock.spelling = spelling;
}

/// Nothing if it has a name that is no clock and no constant.
std::optional<std::string> UppaalScope::translated(CodeWords lexemes)
{
    std::string text;
    for (const CodeWord& lexeme : lexemes) {
        const Symbol symbol = lexeme.isName ? find(lexeme.text) : nullptr;
        if (lexeme.isName && !lexeme.is({"true", "false"}) &&
            (!symbol || (symbol->kind != Kind::Clock && symbol->kind != Kind::Constant)))
            return std::nullopt;
        appendWord(text, symbol ? (symbol->kind == Kind::Clock ? spellingOf(*symbol) : symbol->spelling)
                         : lexeme.is({"true"})  ? "1"
                         : lexeme.is({"false"}) ? "0"
                                                : std::string(lexeme.text));
    }
    return text;
}

std::optional<std::int64_t> UppaalScope::valueOf(CodeWords lexemes)
{
    const std::optional<std::string> text = translated(lexemes);
    try {
        return text && text->find(';') == std::string::npos
                   ? evaluate(parseExpression(*text, {0, text->size()}), *text, sketch_.declared())
                   : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void UppaalScope::drop(const Code& code, const CodeWord& at, CodeWords part, const Message& construct)
{
    sketch_.unsupported([&] { return code.placeOf(at); }, construct,
                        Message::tr("'%1' is dropped.").arg(quote(part)));
}

bool UppaalScope::isSupported(const Code& code, CodeWords part)
{
    for (const CodeWord& lexeme : part) {
        if (!lexeme.isName || lexeme.is({"true", "false", "and", "or", "not", "xor", "imply"}))
            continue;
        const Symbol symbol = find(lexeme.text);
        if (!symbol || symbol->kind == Kind::Other) {
            drop(code, lexeme, part,
                 symbol ? symbol->construct
                        : Message::tr("'%1', which is not declared in this file").arg(lexeme.text));
            return false;
        }
        if (symbol->kind != Kind::Clock || !symbol->spelling.empty())
            continue;
        const auto place = [&] { return code.placeOf(lexeme); };
        symbol->place = place();
        if (symbol->isGlobal && symbol->isReset && symbol->users > 1)
            sketch_.unsupported(place, Message::tr("the clock '%1', which processes share").arg(symbol->name),
                                Message::tr("Each process gets its own."));
        else if (symbol->isGlobal && symbol->isReset)
            sketch_.change(
                place,
                Message::tr("The global clock '%1', which only one process uses, becomes a clock of each process.")
                    .arg(symbol->name));
        else if (symbol->isGlobal)
            sketch_.change(
                place, Message::tr("The global clock '%1', which nobody resets, becomes a clock of each process.")
                           .arg(symbol->name));
        spellingOf(*symbol);
    }
    return true;
}

bool UppaalScope::isConstraint(const std::string& text, bool isInvariant) const
{
    const Model& model = sketch_.declared();
    Scope scope(text, model, model, nullptr);
    for (ClockId clock = 0; clock < model.clocks.size(); ++clock)
        scope.declare(SymbolKind::Clock, model.clocks[clock], clock);
    try {
        const Expression expression = parseExpression(text, {0, text.size()});
        // A chain of comparisons means something else in C.
        return expression.operands.size() == 2 &&
               (isInvariant ? scope.invariant(expression) : scope.constraint(expression)).size() == 1;
    } catch (const InputError&) {
        return false;
    }
}

std::optional<std::string> UppaalScope::constraint(const Code& code, bool isInvariant)
{
    std::vector<CodeWords> conjuncts;
    addConjuncts(code.all(), conjuncts);
    std::string text;
    bool possible = true;
    for (const CodeWords conjunct : conjuncts) {
        if (!isSupported(code, conjunct))
            continue;
        const std::optional<std::string> own = translated(conjunct);
        if (own && own->find(';') == std::string::npos && isConstraint(*own, isInvariant))
            text += (text.empty() ? "" : " && ") + *own;
        else if (const std::optional<std::int64_t> value = valueOf(conjunct))
            possible = possible && *value != 0;
        else
            drop(code, conjunct[0], conjunct,
                 isInvariant ? Message::tr("an invariant that is no upper bound on a clock")
                             : Message::tr("a guard that is no conjunction of bounds on clocks"));
    }
    return possible ? std::optional(text) : std::nullopt;
}

std::vector<std::string> UppaalScope::resets(const Code& code)
{
    std::vector<std::string> clocks;
    for (const CodeWords part : split(code.all(), {",", ";"})) {
        if (!isSupported(code, part))
            continue;
        const Symbol clock = find(part[0].text);
        if (clock && clock->kind == Kind::Clock && part.size() > 2 && part[1].is({"=", ":="}) &&
            valueOf(part.subspan(2)) == 0)
            clocks.push_back(spellingOf(*clock));
        else
            drop(code, part[0], part, Message::tr("an assignment that does not reset a clock to 0"));
    }
    return clocks;
}

UppaalScope::Symbol UppaalScope::channel(const Code& code)
{
    const CodeWords all = code.all();
    if (all.empty() || !isSupported(code, all))
        return nullptr;
    Symbol symbol = find(all[0].text);
    if (!symbol || symbol->kind != Kind::Channel || all.size() != 2 || !all[1].is({"!", "?"}))
        throw InputError(code.placeOf(all[0]), Message::tr("A synchronisation is a channel, followed by ! or ?."));
    if (std::exchange(symbol->isUrgent, false))
        sketch_.unsupported(code.placeOf(all[0]), Message::tr("the urgent channel '%1'").arg(symbol->name),
                            Message::tr("It is no longer urgent."));
    return symbol;
}

} // namespace slotwise
