#include "engine/interop/uppaal/copied_query.h"

#include "engine/interop/uppaal/uppaal_query.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

constexpr std::size_t longestSpeltOut = 1 << 16;

class QueryCopier {
public:
    QueryCopier(std::string_view text, const CopiedSystem& system) : text_(text), system_(system) {}

    std::string textOf(const Syntax& formula, Span span, CopiedScope& scope)
    {
        Patches words;
        condition(formula, scope, words);
        return evenlySpaced(text_, span, std::move(words));
    }

private:
    InputError beyond(const Syntax& syntax) const
    {
        return {syntax.span,
                Message::tr("'%1' cannot be asked in the paper's class.").arg(excerpt(syntax.span.in(text_)))};
    }

    /// "P1", and what it is.
    std::pair<std::string, const CopiedTemplate*> ownerOf(const Syntax& member, const CopiedScope& scope)
    {
        const Syntax& owner = member.record();
        const bool isCall = owner.kind == Syntax::Kind::Call;
        std::string name((isCall ? owner.callee() : owner).word);
        const CopiedTemplate* process = system_.templateOf(name);
        if (!process)
            throw beyond(member);
        for (const Syntax& argument : isCall ? owner.arguments() : std::span<const Syntax>()) {
            const std::optional<Constant> value = scope.valueOf(argument);
            if (!value)
                throw beyond(argument);
            name += "," + std::to_string(*value);
        }
        return {"P" + std::to_string(numbers_.emplace(name, numbers_.size() + 1).first->second), process};
    }

    void quantity(const Syntax& syntax, CopiedScope& scope, Patches& words)
    {
        const CopiedScope::Symbol symbol = syntax.kind == Syntax::Kind::Name ? scope.find(syntax.word) : nullptr;
        if (const std::optional<Constant> value = scope.valueOf(syntax)) {
            const bool keepsName = symbol && !symbol->spelling.empty() && !isKeyword(symbol->spelling, "time");
            words.replace(syntax.span, keepsName ? symbol->spelling : std::to_string(*value));
        } else if (symbol && symbol->kind == CopiedSymbol::Kind::Clock && !symbol->isReset) {
            words.replace(syntax.span, "time");
        } else if (syntax.kind == Syntax::Kind::Member) {
            const auto [name, process] = ownerOf(syntax, scope);
            const CopiedScope::Symbol own = process->scope->find(syntax.field().word);
            if (!own || own->isGlobal ||
                (own->kind != CopiedSymbol::Kind::Clock && own->kind != CopiedSymbol::Kind::Constant))
                throw beyond(syntax);
            words.replace(syntax.span, own->kind == CopiedSymbol::Kind::Clock
                                           ? name + "." + process->scope->spellingOf(*own, {})
                                           : std::to_string(own->values.low));
        } else {
            throw beyond(syntax);
        }
    }

    std::string speltOut(const Syntax& quantifier, CopiedScope& outer)
    {
        const Syntax& binder = quantifier.binder();
        const std::optional<Range> range = outer.rangeOf(binder.type());
        if (!range || range->size() < 1 || quantifier.word == "sum")
            throw beyond(quantifier);
        const char* joiner = quantifier.word == "forall" ? " && (" : " || (";
        std::string text;
        for (Constant value = range->low; value <= range->high; ++value) {
            CopiedScope scope(&outer);
            scope.declare(binder.name().word, std::make_shared<CopiedSymbol>(CopiedSymbol{
                                                  .kind = CopiedSymbol::Kind::Constant, .values = {value, value}}));
            text += text.empty() ? "(" : joiner;
            text += textOf(quantifier.body(), quantifier.body().span, scope) + ")";
            if (text.size() > longestSpeltOut)
                throw beyond(quantifier);
        }
        return "(" + text + ")";
    }

    void condition(const Syntax& syntax, CopiedScope& scope, Patches& words)
    {
        using enum Syntax::Kind;
        if (const std::optional<Constant> value = scope.valueOf(syntax)) {
            words.replace(syntax.span, *value != 0 ? "true" : "false");
        } else if (syntax.is(Prefix, "!") || syntax.is(Chain, "&&") || syntax.is(Chain, "||")) {
            for (const Syntax& part : syntax.parts)
                condition(part, scope, words);
        } else if (syntax.kind == Quantifier) {
            words.replace(syntax.span, speltOut(syntax, scope));
        } else if (syntax.kind == Member) {
            const auto [name, process] = ownerOf(syntax, scope);
            const auto location = process->byName.find(syntax.field().word);
            if (location == process->byName.end())
                throw beyond(syntax);
            words.replace(syntax.span, name + "." + location->second);
        } else if (syntax.kind == Binary && syntax.word.find_first_not_of("<>=!") == std::string_view::npos) {
            for (const Syntax& part : syntax.parts)
                quantity(part, scope, words);
        } else {
            throw beyond(syntax);
        }
    }

    std::string_view text_;
    const CopiedSystem& system_;
    std::map<std::string, std::size_t> numbers_;
};

} // namespace

std::string copiedQuery(const std::string& query, CopiedSystem& system)
{
    const std::string grouped = UppaalQuery(query).respelt(); // its parentheses are needed here too
    const UppaalQuery parsed(grouped);
    if (parsed.quantifier().empty())
        throw InputError({}, Message::tr("'%1' cannot be asked in the paper's class.").arg(excerpt(grouped)));
    return std::string(parsed.quantifier()) + " " +
           QueryCopier(grouped, system).textOf(parsed.formula(), parsed.formulaSpan(), system.global());
}

} // namespace slotwise
