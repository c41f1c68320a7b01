#include "engine/syntax/dtn/constants.h"

namespace slotwise {
namespace {

using Index = std::map<std::string_view, std::size_t>;

void collectUses(const Expression& expression, const Scope& scope, const Index& index,
                 std::vector<std::size_t>& uses)
{
    if (expression.kind == Expression::Kind::Name)
        if (const auto used = index.find(scope.textOf(expression)); used != index.end())
            uses.push_back(used->second);
    for (const Expression& operand : expression.operands)
        collectUses(operand, scope, index, uses);
}

} // namespace

void defineConstants(std::string_view text, const std::vector<Definition>& definitions, const Scope& scope,
                     Model& model, const std::function<void(const InputError&)>& report)
{
    Index index;
    for (std::size_t i = 0; i < definitions.size(); ++i) {
        const Span name = definitions[i].name;
        if (scope.find(SymbolKind::Clock, name.in(text)) || !index.emplace(name.in(text), i).second)
            report({name, Message::tr("There is already a clock or constant called '%1'.").arg(name.in(text))});
        else
            model.constants.emplace(name.in(text),
                                    0); // known even if its value fails, so that faults do not spread
        scope.mention(SymbolKind::Constant, name);
    }

    // Kahn's order, for a chain of definitions may be longer than the call stack is deep.
    std::vector<std::vector<std::size_t>> users(definitions.size());
    std::vector<std::size_t> awaited(definitions.size());
    std::vector<std::size_t> ready;
    for (const auto& [name, i] : index) {
        scope.mentionValues(definitions[i].value);
        std::vector<std::size_t> uses;
        collectUses(definitions[i].value, scope, index, uses);
        for (const std::size_t used : uses)
            users[used].push_back(i);
        awaited[i] = uses.size();
        if (uses.empty())
            ready.push_back(i);
    }
    while (!ready.empty()) {
        const std::size_t i = ready.back();
        ready.pop_back();
        try {
            model.constants.find(definitions[i].name.in(text))->second = scope.constant(definitions[i].value);
        } catch (const InputError& error) {
            report(error);
        }
        for (const std::size_t user : users[i])
            if (--awaited[user] == 0)
                ready.push_back(user);
    }
    for (const auto& [name, i] : index)
        if (awaited[i] > 0)
            report(
                {definitions[i].name, Message::tr("The value of '%1' rests on a circular definition.").arg(name)});
}

} // namespace slotwise
