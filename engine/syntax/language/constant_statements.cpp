// The `const` statements of a network or a template may stand in any order, and may use what its `declare`
// statements declare, which may in turn use them. So each is worked out when it is first needed, with the names of
// its own scope, whatever function or quantifier needs it.
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/type_checker.h"

#include <utility>

namespace slotwise {

void TypeChecker::declareConstant(const Syntax& name, Syntax definition)
{
    // Those that need not wait do not, since a long chain of them would nest too deeply.
    const bool isReady = usesOnlyOwnValues(definition);
    define(name, {.type = integerType(), .term = Term::number(1)}); // this stays after a fault, and stops it there
    scopes_.back().unsettled.emplace(name.word, UnsettledConstant{name, std::move(definition)});
    if (isReady)
        settleConstant(name);
}

/// Then nothing that is declared later can change its meaning.
bool TypeChecker::usesOnlyOwnValues(const Syntax& definition) const
{
    const Scope& scope = scopes_.back();
    if (definition.kind == Syntax::Kind::Name || definition.kind == Syntax::Kind::Type)
        return scope.symbols->contains(definition.word) && !scope.unsettled.contains(definition.word);
    return std::ranges::all_of(definition.parts, [this](const Syntax& part) { return usesOnlyOwnValues(part); });
}

std::vector<Syntax> TypeChecker::unsettledConstants() const
{
    std::vector<Syntax> names;
    names.reserve(scopes_.back().unsettled.size());
    for (const auto& [word, constant] : scopes_.back().unsettled)
        names.push_back(constant.name);
    std::ranges::sort(names, {}, [](const Syntax& name) { return name.span.begin; });
    return names;
}

void TypeChecker::settleConstant(const Syntax& name)
{
    Scope& scope = scopes_.back();
    UnsettledConstant& constant = scope.unsettled.at(name.word);
    const bool wasUsed = constant.state == UnsettledConstant::State::Provisional;
    Term value;
    try {
        value = Term::number(evaluate(innermostScope(), constant));
    } catch (const InputError&) {
        scope.unsettled.erase(name.word);
        throw;
    }
    scope.unsettled.erase(name.word);
    const Term used = std::exchange(scope.growing->find(name.word)->second.term, value);
    if (wasUsed && used != value) // a later declaration hides a name that it has used
        throw InputError(
            name.span,
            Message::tr("'%1' is needed before all that its value rests on is declared.").arg(excerpt(name.word)));
}

void TypeChecker::requireValue(ScopeId scope, std::string_view name)
{
    const auto found = scopes_[scope].unsettled.find(name);
    if (found == scopes_[scope].unsettled.end() || found->second.state == UnsettledConstant::State::Provisional)
        return;
    scopes_[scope].growing->find(name)->second.term = Term::number(evaluate(scope, found->second));
}

Datum TypeChecker::evaluate(ScopeId scope, UnsettledConstant& constant)
{
    using enum UnsettledConstant::State;
    const std::string_view word = constant.name.word;
    if (constant.state == InWork || constantDepth_ + constant.definition.depth > maxDepth)
        throw InputError(constant.name.span,
                         Message::tr("The value of '%1' rests on a circular definition.").arg(word));
    const Scoped ownScope(*this, scope);
    // As in any declaration, the second N of `const N = N + 1` is the one that the first hides.
    if (const std::optional<ScopeId> outer = scopeOf(word, scopes_[scope].outer)) {
        scopes_.back().own.insert(*scopes_[*outer].symbols->find(word));
        scopes_.back().prefix = scopes_[*outer].prefix.value();
    }
    const int outerDepth = std::exchange(constantDepth_, constantDepth_ + constant.definition.depth + 2);
    constant.state = InWork;
    try {
        const Datum value = this->constant(constant.definition);
        constant.state = Provisional;
        constantDepth_ = outerDepth;
        return value;
    } catch (const InputError&) {
        constant.state = Unknown;
        constantDepth_ = outerDepth;
        throw;
    }
}

} // namespace slotwise
