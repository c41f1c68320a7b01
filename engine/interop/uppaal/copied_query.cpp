#include "engine/interop/uppaal/copied_query.h"

#include "engine/interop/uppaal/uppaal_query.h"
#include "engine/syntax/language/names.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr std::size_t longestSpeltOut = 1 << 16;

class QueryCopier {
public:
    QueryCopier(std::string_view text, const std::function<CopiedProcess(std::string_view)>& processNamed)
        : text_(text), processNamed_(processNamed)
    {}

    std::string textOf(const Syntax& formula, Span span, UppaalScope& scope)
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
    std::pair<std::string, CopiedProcess> ownerOf(const Syntax& member, const UppaalScope& scope)
    {
        const Syntax& owner = member.parts[0];
        const bool isCall = owner.kind == Syntax::Kind::Call;
        std::string name((isCall ? owner.parts[0] : owner).word);
        const CopiedProcess process = processNamed_(name);
        if (!process.scope)
            throw beyond(member);
        for (const Syntax& argument : owner.parts | std::views::drop(1)) {
            const std::optional<Constant> value = scope.valueOf(argument);
            if (!value)
                throw beyond(argument);
            name += "," + std::to_string(*value);
        }
        return {"P" + std::to_string(numbers_.emplace(name, numbers_.size() + 1).first->second), process};
    }

    void quantity(const Syntax& syntax, UppaalScope& scope, Patches& words)
    {
        const UppaalScope::Symbol symbol = syntax.kind == Syntax::Kind::Name ? scope.find(syntax.word) : nullptr;
        if (const std::optional<Constant> value = scope.valueOf(syntax)) {
            const bool keepsName = symbol && !symbol->spelling.empty() && !isKeyword(symbol->spelling, "time");
            words.replace(syntax.span, keepsName ? symbol->spelling : std::to_string(*value));
        } else if (symbol && symbol->kind == UppaalSymbol::Kind::Clock && !symbol->isReset) {
            words.replace(syntax.span, "time");
        } else if (syntax.kind == Syntax::Kind::Member) {
            const auto [name, process] = ownerOf(syntax, scope);
            const UppaalScope::Symbol own = process.scope->find(syntax.parts[1].word);
            if (!own || own->isGlobal ||
                (own->kind != UppaalSymbol::Kind::Clock && own->kind != UppaalSymbol::Kind::Constant))
                throw beyond(syntax);
            words.replace(syntax.span, own->kind == UppaalSymbol::Kind::Clock
                                           ? name + "." + process.scope->spellingOf(*own, {})
                                           : std::to_string(own->values.low));
        } else {
            throw beyond(syntax);
        }
    }

    std::string speltOut(const Syntax& quantifier, UppaalScope& outer)
    {
        const Syntax& binder = quantifier.parts[0];
        const std::optional<Range> range = outer.rangeOf(binder.parts[1]);
        if (!range || range->size() < 1 || quantifier.word == "sum")
            throw beyond(quantifier);
        std::string text;
        for (Constant value = range->low; value <= range->high; ++value) {
            UppaalScope scope(&outer);
            scope.declare(binder.parts[0].word,
                          std::make_shared<UppaalSymbol>(
                              UppaalSymbol{.kind = UppaalSymbol::Kind::Constant, .values = {value, value}}));
            text += text.empty() ? "(" : quantifier.word == "forall" ? " && (" : " || (";
            text += textOf(quantifier.parts[1], quantifier.parts[1].span, scope) + ")";
            if (text.size() > longestSpeltOut)
                throw beyond(quantifier);
        }
        return "(" + text + ")";
    }

    void condition(const Syntax& syntax, UppaalScope& scope, Patches& words)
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
            const auto location = process.locations->find(syntax.parts[1].word);
            if (location == process.locations->end())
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
    const std::function<CopiedProcess(std::string_view)>& processNamed_;
    std::map<std::string, std::size_t> numbers_;
};

} // namespace

std::string copiedQuery(const std::string& query, UppaalScope& global,
                        const std::function<CopiedProcess(std::string_view)>& processNamed)
{
    const std::string grouped = UppaalQuery(query).respelt(); // its parentheses are needed here too
    const UppaalQuery parsed(grouped);
    if (parsed.quantifier().empty())
        throw InputError({}, Message::tr("'%1' cannot be asked in the paper's class.").arg(excerpt(grouped)));
    return std::string(parsed.quantifier()) + " " +
           QueryCopier(grouped, processNamed).textOf(parsed.formula(), parsed.formulaSpan(), global);
}

} // namespace slotwise
