#include "engine/interop/uppaal/copied_scope.h"

#include "engine/syntax/dtn/declaration_reader.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <utility>

namespace slotwise {
namespace {

using Meaning = CopiedSymbol::Kind;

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

void CopiedScope::declare(const Syntax& declaration)
{
    if (declaration.kind == Syntax::Kind::Function) {
        declareOther(declaration.name().word, Message::tr("the function '%1'"));
        return;
    }
    const Syntax& type = declaration.type();
    for (const Syntax& declarator : declaration.declarators()) {
        const std::string_view name = declarator.name().word;
        const bool isChannel = type.word == "chan";
        const bool isGiven = declarator.initialiser().kind != Syntax::Kind::Empty;
        if (declaration.kind == Syntax::Kind::Typedef) {
            const std::optional<Range> range = declarator.dimensions().empty() ? rangeOf(type) : std::nullopt;
            const bool isOfTruths = isBoolean(type);
            declareOther(name, Message::tr("the type '%1'"));
            find(name)->isBoolean = isOfTruths;
            find(name)->kind = range ? Meaning::Type : Meaning::Other;
            find(name)->values = range.value_or(Range());
        } else if (!declarator.dimensions().empty()) {
            declareOther(name, isChannel ? Message::tr("the channel array '%1'") : Message::tr("the array '%1'"));
        } else if (isChannel && outer_) {
            declareOther(name, Message::tr("the local channel '%1'"));
        } else if ((type.word == "clock" && !isGiven) || isChannel) {
            declare(name, std::make_shared<CopiedSymbol>(
                              CopiedSymbol{.kind = isChannel ? Meaning::Channel : Meaning::Clock,
                                           .name = std::string(name),
                                           .isGlobal = !outer_,
                                           .isBroadcast = type.marks.broadcast,
                                           .isUrgent = type.marks.urgent}));
        } else if (type.marks.isConst && type.word != "double" && isGiven) {
            declareConstant(name, type, declarator.initialiser(), *this);
        } else {
            declareOther(name, Message::tr("the variable '%1'"));
        }
    }
}

void CopiedScope::declareOther(std::string_view name, Message construct)
{
    declare(name, std::make_shared<CopiedSymbol>(
                      CopiedSymbol{.name = std::string(name), .construct = std::move(construct).arg(name)}));
}

void CopiedScope::declareConstant(std::string_view name, const Syntax& type, const Syntax& definition,
                                  CopiedScope& where)
{
    std::optional<Constant> value = where.valueOf(definition);
    if (!value) {
        declareOther(name, Message::tr("the constant '%1', which is no plain arithmetic up to 100,000,000"));
        return;
    }
    // Here a division must be exact, and a comparison is no number.
    const std::string text = where.translated(definition);
    bool keepsDefinition = text.find_first_of("/<>=") == std::string::npos;
    if (isBoolean(type) && *value != 0 && *value != 1) {
        value = 1;
        keepsDefinition = false;
    }
    const std::string spelling =
        sketch_.addConstant(std::string(name), *value, keepsDefinition ? text : std::to_string(*value));
    declare(name, std::make_shared<CopiedSymbol>(CopiedSymbol{.kind = Meaning::Constant,
                                                              .name = std::string(name),
                                                              .spelling = spelling,
                                                              .values = {*value, *value}}));
}

CopiedScope::Symbol CopiedScope::find(std::string_view name) const
{
    const auto own = symbols_.find(name);
    if (own != symbols_.end())
        return own->second;
    return outer_ ? outer_->find(name) : nullptr;
}

bool CopiedScope::isBoolean(const Syntax& type) const
{
    const Symbol named = find(type.word);
    return type.word == "bool" || (named && named->isBoolean);
}

std::optional<Constant> CopiedScope::inexactQuotient(const Syntax& syntax) const
{
    const std::optional<Constant> value = syntax.is(Syntax::Kind::Binary, "/") ? valueOf(syntax) : std::nullopt;
    return value && *value * valueOf(syntax.right()).value() != valueOf(syntax.left()) ? value : std::nullopt;
}

std::optional<Constant> CopiedScope::valueOf(const Syntax& syntax) const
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
        const std::optional<Constant> left = syntax.kind == Syntax::Kind::Binary ? valueOf(syntax.left()) : 0;
        const std::optional<Constant> right = left ? valueOf(syntax.parts.back()) : std::nullopt;
        value = left && right ? calculated(syntax.word, *left, *right) : std::nullopt;
    }
    return value && std::abs(*value) <= maxConstant ? std::optional(static_cast<Constant>(*value)) : std::nullopt;
}

std::optional<Range> CopiedScope::rangeOf(const Syntax& type) const
{
    if (const Symbol named = find(type.word); named && named->kind == Meaning::Type)
        return named->values;
    if (type.word == "struct" || type.parts.empty())
        return std::nullopt;
    if (type.word != "int") { // a scalar set
        const std::optional<Constant> size = valueOf(type.parts.front());
        return size ? std::optional(Range{0, *size - 1}) : std::nullopt;
    }
    const std::optional<Constant> low = valueOf(type.parts.front());
    const std::optional<Constant> high = valueOf(type.parts.back());
    return low && high ? std::optional(Range{*low, *high}) : std::nullopt;
}

const std::string& CopiedScope::spellingOf(CopiedSymbol& clock, Span place)
{
    CopiedScope* global = this;
    while (global->outer_)
        global = global->outer_;
    std::string& spelling = clock.isGlobal ? clock.spelling : global->localClocks_[clock.name];
    if (spelling.empty())
        spelling = sketch_.addClock(clock.name, place);
    return clock.spelling = spelling;
}

void CopiedScope::reword(const Syntax& syntax, Patches& words)
{
    if (const Symbol symbol = syntax.kind == Syntax::Kind::Name ? find(syntax.word) : nullptr)
        words.replace(syntax.span,
                      symbol->kind == Meaning::Clock ? spellingOf(*symbol, syntax.span) : symbol->spelling);
    else if (syntax.kind == Syntax::Kind::Name)
        words.replace(syntax.span, syntax.word == "true" ? "1" : "0");
    for (const Syntax& part : syntax.parts)
        reword(part, words);
    if (const std::optional<Constant> value = inexactQuotient(syntax))
        words.replace(syntax.span, std::to_string(*value));
}

/// Requires that its names are clocks and constants.
std::string CopiedScope::translated(const Syntax& syntax)
{
    Patches words;
    reword(syntax, words);
    return evenlySpaced(text_, syntax.span, std::move(words));
}

void CopiedScope::drop(Span at, const Syntax& part, const Message& construct)
{
    sketch_.unsupported(at, construct,
                        Message::tr("'%1' is dropped.").arg(excerpt(flattened(part.span.in(text_), false))));
}

bool CopiedScope::isSupported(const Syntax& syntax, const Syntax& part)
{
    if (syntax.kind == Syntax::Kind::Quantifier) {
        drop(syntax.span, part, Message::tr("the quantifier '%1'").arg(syntax.word));
        return false;
    }
    if (const std::optional<Constant> value = inexactQuotient(syntax))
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

bool CopiedScope::isConstraint(const std::string& text, bool isInvariant) const
{
    const ModelSketch::Declared& declared = sketch_.declared();
    Program constants = programOf(declared.constants);
    Instantiation process;
    TypeChecker checker(constants, {}, Script::Paper);
    const TypeChecker::Scoped scope(checker, process, "P");
    try {
        for (const std::string& clock : declared.clocks)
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
void CopiedScope::addConjuncts(const Syntax& syntax, std::vector<const Syntax*>& conjuncts) const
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

std::optional<std::string> CopiedScope::constraint(const Syntax& whole, bool isInvariant)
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

std::vector<std::string> CopiedScope::resets(const Syntax& whole)
{
    std::vector<std::string> clocks;
    for (const Syntax& part : whole.joinedBy(",")) {
        if (!isSupported(part, part))
            continue;
        const Symbol clock = part.is(Syntax::Kind::Assignment, "=") ? find(part.place().word) : nullptr;
        if (clock && clock->kind == Meaning::Clock && valueOf(part.value()) == 0)
            clocks.push_back(spellingOf(*clock, part.span));
        else
            drop(part.span, part, Message::tr("an assignment that does not reset a clock to 0"));
    }
    return clocks;
}

CopiedScope::Symbol CopiedScope::channel(const Syntax& synchronisation)
{
    if (!isSupported(synchronisation, synchronisation))
        return nullptr;
    Symbol symbol = find(synchronisation.operand().word);
    if (!symbol || symbol->kind != Meaning::Channel)
        throw InputError(synchronisation.span, Message::tr("A synchronisation is a channel, followed by ! or ?."));
    if (std::exchange(symbol->isUrgent, false))
        sketch_.unsupported(synchronisation.span, Message::tr("the urgent channel '%1'").arg(symbol->name),
                            Message::tr("It is no longer urgent."));
    return symbol;
}

} // namespace slotwise
