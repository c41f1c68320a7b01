#include "engine/syntax/dtn/system_reader.h"

#include "engine/syntax/language/names.h"

#include <deque>

namespace slotwise {

std::span<const Syntax> SystemReader::parametersOf(const Syntax& name)
{
    if (const auto instance = instances_.find(name.word); instance != instances_.end())
        return std::span(instance->second.parts).subspan(2);
    const auto id = outline_.findTemplate(name.word);
    if (!id)
        throw InputError(name.span, Message::tr("There is no template '%1'.").arg(excerpt(name.word)));
    outline_.mentionTemplate(*id, name.span.begin);
    used_.insert(*id);
    return headers_[*id].parameters;
}

void SystemReader::read(const Syntax& syntax)
{
    if (syntax.kind == Syntax::Kind::System) {
        for (const Syntax& name : syntax.parts)
            list(name);
        return;
    }
    const Syntax& name = syntax.parts[0];
    const Syntax& call = syntax.parts[1];
    if (call.kind != Syntax::Kind::Call || call.parts[0].kind != Syntax::Kind::Name)
        throw InputError(call.span,
                         Message::tr("Expected a template with its arguments here, such as Door(1, open)."));
    if (const std::size_t wanted = parametersOf(call.parts[0]).size(); wanted != call.parts.size() - 1)
        throw InputError(call.span, Message::tr("The number of arguments of '%1' is %2, not %3.")
                                        .arg(call.parts[0].word)
                                        .arg(wanted)
                                        .arg(call.parts.size() - 1));
    if (outline_.findTemplate(name.word) || checker_.find(name.word) ||
        !instances_.emplace(name.word, syntax).second)
        throw InputError(name.span, Message::tr("'%1' is already declared.").arg(excerpt(name.word)));
}

std::optional<std::string_view> SystemReader::ownerOfParameters(const Syntax& name) const
{
    return instances_.contains(name.word) ? std::nullopt : std::optional(name.word);
}

/// They count up like the digits of a number, but the range of one may depend on those before it.
std::vector<std::vector<Symbol>> SystemReader::allArgumentsOf(const Syntax& name,
                                                              std::span<const Syntax> parameters)
{
    std::vector<Symbol> arguments;
    std::deque<TypeChecker::Scoped> scopes; // one for each argument
    const auto push = [&](const Type& type, Datum value) {
        arguments.push_back({.type = type, .term = Term::number(value)});
        scopes.emplace_back(checker_, checker_.innermostScope(), ownerOfParameters(name));
        checker_.announce(parameters[arguments.size() - 1], arguments.back());
    };
    const auto pop = [&] {
        Symbol last = std::move(arguments.back());
        arguments.pop_back();
        scopes.pop_back();
        return last;
    };
    for (std::vector<std::vector<Symbol>> all;;) {
        while (arguments.size() < parameters.size()) {
            const Syntax& ofType = parameters[arguments.size()].parts[0];
            const Syntax& declarator = parameters[arguments.size()].parts[1];
            const Type type = checker_.typeOf(ofType, &declarator);
            if (declarator.marks.isReference || !type.isSimple())
                throw InputError(
                    name.span,
                    Message::tr("'%1' needs arguments. In 'system { ... }', write First = %1(...); system First;")
                        .arg(excerpt(name.word)));
            push(type, checker_.boundedRange(ofType, type).low);
        }
        all.push_back(arguments);
        if (all.size() + recipes_.size() > maxProcesses)
            throw InputError(
                name.span,
                Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
        while (!arguments.empty() && arguments.back().term.value == arguments.back().type.range.high)
            pop();
        if (arguments.empty())
            return all;
        const Symbol last = pop();
        push(last.type, last.term.value + 1);
    }
}

void SystemReader::list(const Syntax& name)
{
    const std::span<const Syntax> parameters = parametersOf(name);
    if (!listed_.insert(name.word).second)
        throw InputError(name.span, Message::tr("'%1' is listed twice.").arg(excerpt(name.word)));
    for (std::vector<Symbol>& arguments : allArgumentsOf(name, parameters)) {
        std::string values;
        for (const Symbol& argument : arguments)
            values += (values.empty() ? "" : ",") + std::to_string(argument.term.value);
        add(std::string(name.word) + (values.empty() ? "" : "(" + values + ")"), name, std::move(arguments));
    }
}

/// An argument sees the parameters of the instance. The type that it must have sees those before it instead.
std::vector<Symbol> SystemReader::argumentsPassedOn(const Syntax& instance, std::vector<Symbol> given)
{
    const TypeChecker::Scoped ofCaller(checker_, TypeChecker::sharedScope);
    const TypeChecker::ScopeId caller = checker_.innermostScope();
    const std::span<const Syntax> ownParameters = std::span(instance.parts).subspan(2);
    for (std::size_t i = 0; i < given.size(); ++i) {
        const Syntax& declarator = ownParameters[i].parts[1];
        checker_.define(declarator.parts[0], std::move(given[i]));
    }
    const Syntax& call = instance.parts[1];
    const Syntax& callee = call.parts[0];
    const TypeChecker::Scoped ofCallee(checker_, TypeChecker::sharedScope, ownerOfParameters(callee));
    std::vector<Symbol> arguments;
    for (const Syntax& parameter : parametersOf(callee)) {
        const Type type = checker_.typeOf(parameter.parts[0], &parameter.parts[1]);
        {
            const TypeChecker::Scoped atTheCall(checker_, caller);
            arguments.push_back(checker_.argumentFor(parameter, type, call.parts[arguments.size() + 1]));
        }
        checker_.announce(parameter, arguments.back());
    }
    return arguments;
}

void SystemReader::add(const std::string& process, const Syntax& name, std::vector<Symbol> arguments)
{
    const Syntax* target = &name;
    for (auto instance = instances_.find(name.word); instance != instances_.end();
         instance = instances_.find(target->word)) {
        arguments = argumentsPassedOn(instance->second, std::move(arguments));
        const Syntax& call = instance->second.parts[1];
        target = call.parts.data();
    }
    const TemplateId owner = outline_.findTemplate(target->word).value();
    if (headers_[owner].hasCount && target != &name)
        throw InputError(
            target->span,
            Message::tr("'%1' has a count, so the system lists it by its own name.").arg(target->word));
    recipes_.push_back({.name = process,
                        .owner = owner,
                        .arguments = std::move(arguments),
                        .isCounted = headers_[owner].hasCount});
}

} // namespace slotwise
