#include "engine/interop/uppaal/uppaal_scope.h"

#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <ranges>
#include <utility>

namespace slotwise {
namespace {

using Meaning = UppaalSymbol::Kind;

std::optional<std::int64_t> calculated(std::string_view sign, std::int64_t left, std::int64_t right)
{
    const std::map<std::string_view, std::int64_t> results{
        {"+", left + right},   {"-", left - right},   {"*", left * right},
        {"<", left < right},   {"<=", left <= right}, {">", left > right},
        {">=", left >= right}, {"==", left == right}, {"!=", left != right}};
    if (sign == "/" && right != 0)
        return left / right;
    return results.contains(sign) ? std::optional(results.at(sign)) : std::nullopt;
}

} // namespace

std::span<const Syntax> itemsOf(const Syntax& list)
{
    return list.is(Syntax::Kind::Chain, ",") ? std::span(list.parts) : std::span(&list, 1);
}

void UppaalScope::declare(const Syntax& declaration)
{
    if (declaration.kind == Syntax::Kind::Function) {
        declareOther(declaration.parts[1].word, Message::tr("the function '%1'"));
        return;
    }
    const Syntax& type = declaration.parts[0];
    for (const Syntax& declarator : declaration.parts | std::views::drop(1)) {
        const std::string_view name = declarator.parts[0].word;
        const bool isChannel = type.word == "chan";
        const bool isGiven = declarator.parts[1].kind != Syntax::Kind::Empty;
        if (declaration.kind == Syntax::Kind::Typedef) {
            const std::optional<Range> range = declarator.parts.size() == 2 ? rangeOf(type) : std::nullopt;
            declareOther(name, Message::tr("the type '%1'"));
            find(name)->kind = range ? Meaning::Type : Meaning::Other;
            find(name)->values = range.value_or(Range());
        } else if (declarator.parts.size() > 2) {
            declareOther(name, isChannel ? Message::tr("the channel array '%1'") : Message::tr("the array '%1'"));
        } else if (isChannel && outer_) {
            declareOther(name, Message::tr("the local channel '%1'"));
        } else if ((type.word == "clock" && !isGiven) || isChannel) {
            declare(name, std::make_shared<UppaalSymbol>(
                              UppaalSymbol{.kind = isChannel ? Meaning::Channel : Meaning::Clock,
                                           .name = std::string(name),
                                           .isGlobal = !outer_,
                                           .isBroadcast = type.marks.broadcast,
                                           .isUrgent = type.marks.urgent}));
        } else if (type.marks.isConst && type.word != "double" && isGiven) {
            declareConstant(name, declarator.parts[1], *this);
        } else {
            declareOther(name, Message::tr("the variable '%1'"));
        }
    }
}

void UppaalScope::declareOther(std::string_view name, Message construct)
{
    declare(name, std::make_shared<UppaalSymbol>(
                      UppaalSymbol{.name = std::string(name), .construct = std::move(construct).arg(name)}));
}

void UppaalScope::declareConstant(std::string_view name, const Syntax& definition, UppaalScope& where)
{
    const std::optional<Constant> value = where.valueOf(definition);
    if (!value) {
        declareOther(name, Message::tr("the constant '%1', which is no plain arithmetic up to 100,000,000"));
        return;
    }
    // Here a division must be exact, and a comparison is no number.
    const std::string text = where.translated(definition);
    const std::string spelling = sketch_.addConstant(
        std::string(name), *value, text.find_first_of("/<>=") == std::string::npos ? text : std::to_string(*value));
    declare(name, std::make_shared<UppaalSymbol>(UppaalSymbol{.kind = Meaning::Constant,
                                                              .name = std::string(name),
                                                              .spelling = spelling,
                                                              .values = {*value, *value}}));
}

UppaalScope::Symbol UppaalScope::find(std::string_view name) const
{
    const auto own = symbols_.find(name);
    return own != symbols_.end() ? own->second : outer_ ? outer_->find(name) : nullptr;
}

std::optional<Constant> UppaalScope::valueOf(const Syntax& syntax) const
{
    std::optional<std::int64_t> value;
    if (std::int64_t number = 0; syntax.kind == Syntax::Kind::Number &&
                                 absl::SimpleAtoi({syntax.word.data(), syntax.word.size()}, &number)) {
        value = number;
    } else if (syntax.kind == Syntax::Kind::Name) {
        if (const Symbol symbol = find(syntax.word); symbol && symbol->kind == Meaning::Constant)
            value = symbol->values.low;
        else if (syntax.word == "true" || syntax.word == "false")
            value = syntax.word == "true";
    } else if (syntax.kind == Syntax::Kind::Binary || syntax.is(Syntax::Kind::Prefix, "-")) {
        const std::optional<Constant> left = syntax.parts.size() == 2 ? valueOf(syntax.parts[0]) : 0;
        const std::optional<Constant> right = left ? valueOf(syntax.parts.back()) : std::nullopt;
        value = left && right ? calculated(syntax.word, *left, *right) : std::nullopt;
    }
    return value && std::abs(*value) <= maxConstant ? std::optional(static_cast<Constant>(*value)) : std::nullopt;
}

std::optional<Range> UppaalScope::rangeOf(const Syntax& type) const
{
    if (const Symbol named = find(type.word); named && named->kind == Meaning::Type)
        return named->values;
    if (type.word == "struct" || type.parts.empty())
        return std::nullopt;
    const std::optional<Constant> low = type.word == "int" ? valueOf(type.parts[0]) : 0;
    const std::optional<Constant> high = valueOf(type.parts.back());
    return low && high ? std::optional(Range{*low, type.word == "int" ? *high : *high - 1}) : std::nullopt;
}

const std::string& UppaalScope::spellingOf(UppaalSymbol& clock, Span place)
{
    UppaalScope* global = this;
    while (global->outer_)
        global = global->outer_;
    std::string& spelling = clock.isGlobal ? clock.spelling : global->localClocks_[clock.name];
    if (spelling.empty())
        spelling = sketch_.addClock(clock.name, place);
    return clock.spelling = spelling;
}

void UppaalScope::reword(const Syntax& syntax, Patches& words)
{
    if (const Symbol symbol = syntax.kind == Syntax::Kind::Name ? find(syntax.word) : nullptr)
        words.replace(syntax.span,
                      symbol->kind == Meaning::Clock ? spellingOf(*symbol, syntax.span) : symbol->spelling);
    else if (syntax.kind == Syntax::Kind::Name)
        words.replace(syntax.span, syntax.word == "true" ? "1" : "0");
    for (const Syntax& part : syntax.parts)
        reword(part, words);
    if (const auto value = syntax.is(Syntax::Kind::Binary, "/") ? valueOf(syntax) : std::nullopt;
        value && *value * valueOf(syntax.parts[1]).value() != valueOf(syntax.parts[0]))
        words.replace(syntax.span, std::to_string(*value));
}

/// Requires that its names are clocks and constants.
std::string UppaalScope::translated(const Syntax& syntax)
{
    Patches words;
    reword(syntax, words);
    return evenlySpaced(text_, syntax.span, std::move(words));
}

void UppaalScope::drop(Span at, const Syntax& part, const Message& construct)
{
    sketch_.unsupported(at, construct,
                        Message::tr("'%1' is dropped.").arg(excerpt(flattened(part.span.in(text_), false))));
}

bool UppaalScope::isSupported(const Syntax& syntax, const Syntax& part)
{
    if (syntax.kind == Syntax::Kind::Quantifier) {
        drop(syntax.span, part, Message::tr("the quantifier '%1'").arg(syntax.word));
        return false;
    }
    if (const auto value = syntax.is(Syntax::Kind::Binary, "/") ? valueOf(syntax) : std::nullopt;
        value && *value * valueOf(syntax.parts[1]).value() != valueOf(syntax.parts[0]))
        sketch_.unsupported(syntax.span, Message::tr("a division with a remainder"),
                            Message::tr("It is replaced by %1.").arg(*value));
    if (syntax.kind != Syntax::Kind::Name || syntax.word == "true" || syntax.word == "false")
        return std::ranges::all_of(syntax.parts, [&](const Syntax& inner) { return isSupported(inner, part); });
    const Symbol symbol = find(syntax.word);
    if (!symbol || symbol->kind == Meaning::Other || symbol->kind == Meaning::Type) {
        drop(syntax.span, part,
             symbol ? symbol->construct : Message::tr("'%1', which is not declared in this file").arg(syntax.word));
        return false;
    }
    if (symbol->kind != Meaning::Clock || !symbol->spelling.empty())
        return true;
    if (symbol->isGlobal && symbol->isReset && symbol->users > 1)
        sketch_.unsupported(syntax.span, Message::tr("the clock '%1', which processes share").arg(symbol->name),
                            Message::tr("Each process gets its own."));
    else if (symbol->isGlobal)
        sketch_.change(
            syntax.span,
            (symbol->isReset
                 ? Message::tr(
                       "The global clock '%1', which only one process uses, becomes a clock of each process.")
                 : Message::tr("The global clock '%1', which nobody resets, becomes a clock of each process."))
                .arg(symbol->name));
    spellingOf(*symbol, syntax.span);
    return true;
}

bool UppaalScope::isConstraint(const std::string& text, bool isInvariant) const
{
    const Model& model = sketch_.declared();
    Program constants = programOf(model.constants);
    Instantiation process;
    TypeChecker checker(constants, {}, Script::Paper);
    const TypeChecker::Scoped scope(checker, process, "P");
    try {
        for (const std::string& clock : model.clocks)
            checker.declareClock({.kind = Syntax::Kind::Name, .word = clock});
        const Syntax syntax = Parser(text, {0, text.size()}, Script::Paper).condition();
        // A chain of comparisons means something else in C.
        return syntax.parts.size() == 2 &&
               (isInvariant ? checker.invariant(syntax) : checker.condition(syntax)).clocks.size() == 1;
    } catch (const InputError&) {
        return false;
    }
}

/// In old versions, the word `not` reaches over what follows, so then there is only one.
void UppaalScope::addConjuncts(const Syntax& syntax, std::vector<const Syntax*>& conjuncts) const
{
    const auto isNot = [&](const Syntax& part) {
        return part.kind == Syntax::Kind::Prefix && part.span.in(text_).starts_with("not");
    };
    if (!syntax.is(Syntax::Kind::Chain, "&&") || std::ranges::any_of(syntax.parts, isNot))
        conjuncts.push_back(&syntax);
    else
        for (const Syntax& part : syntax.parts)
            addConjuncts(part, conjuncts);
}

std::optional<std::string> UppaalScope::constraint(const Syntax& whole, bool isInvariant)
{
    std::vector<const Syntax*> conjuncts;
    addConjuncts(whole, conjuncts);
    std::string text;
    bool possible = true;
    for (const Syntax* conjunct : conjuncts) {
        if (!isSupported(*conjunct, *conjunct))
            continue;
        if (const std::string own = translated(*conjunct);
            conjunct->kind == Syntax::Kind::Binary && isConstraint(own, isInvariant))
            text += (text.empty() ? "" : " && ") + own;
        else if (const std::optional<Constant> value = valueOf(*conjunct))
            possible = possible && *value != 0;
        else
            drop(conjunct->span, *conjunct,
                 isInvariant ? Message::tr("an invariant that is no upper bound on a clock")
                             : Message::tr("a guard that is no conjunction of bounds on clocks"));
    }
    return possible ? std::optional(text) : std::nullopt;
}

std::vector<std::string> UppaalScope::resets(const Syntax& whole)
{
    std::vector<std::string> clocks;
    for (const Syntax& part : itemsOf(whole)) {
        if (!isSupported(part, part))
            continue;
        const Symbol clock = part.is(Syntax::Kind::Assignment, "=") ? find(part.parts[0].word) : nullptr;
        if (clock && clock->kind == Meaning::Clock && valueOf(part.parts[1]) == 0)
            clocks.push_back(spellingOf(*clock, part.span));
        else
            drop(part.span, part, Message::tr("an assignment that does not reset a clock to 0"));
    }
    return clocks;
}

UppaalScope::Symbol UppaalScope::channel(const Syntax& synchronisation)
{
    if (!isSupported(synchronisation, synchronisation))
        return nullptr;
    Symbol symbol = find(synchronisation.parts[0].word);
    if (!symbol || symbol->kind != Meaning::Channel)
        throw InputError(synchronisation.span, Message::tr("A synchronisation is a channel, followed by ! or ?."));
    if (std::exchange(symbol->isUrgent, false))
        sketch_.unsupported(synchronisation.span, Message::tr("the urgent channel '%1'").arg(symbol->name),
                            Message::tr("It is no longer urgent."));
    return symbol;
}

} // namespace slotwise
