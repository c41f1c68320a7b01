#include "engine/syntax/dtn/system_reader.h"

#include "engine/syntax/language/names.h"

#include <deque>

namespace slotwise {

std::span<const Syntax> SystemReader::parametersOf(const Syntax& name)
{
    if (const auto instance = instances_.find(name.word); instance != instances_.end())
        return instance->second.parameters();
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
    const Syntax& name = syntax.name();
    const Syntax& call = syntax.call();
    if (call.kind != Syntax::Kind::Call || call.callee().kind != Syntax::Kind::Name)
        throw InputError(call.span,
                         Message::tr("Expected a template with its arguments here, such as Door(1, open)."));
    if (const std::size_t wanted = parametersOf(call.callee()).size(); wanted != call.arguments().size())
        throw InputError(call.span, Message::tr("The number of arguments of '%1' is %2, not %3.")
                                        .arg(call.callee().word)
                                        .arg(wanted)
                                        .arg(call.arguments().size()));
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
            const Syntax& ofType = parameters[arguments.size()].type();
            const Syntax& declarator = parameters[arguments.size()].declarator();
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
    for (std::vector<Symbol>& arguments : allArgumentsOf(name, parameters))
        add(name, std::move(arguments));
}

/// An argument sees the parameters of the instance. The type that it must have sees those before it instead.
std::vector<Symbol> SystemReader::argumentsPassedOn(const Syntax& instance, std::vector<Symbol> given)
{
    const TypeChecker::Scoped ofCaller(checker_, TypeChecker::sharedScope);
    const TypeChecker::ScopeId caller = checker_.innermostScope();
    const std::span<const Syntax> ownParameters = instance.parameters();
    for (std::size_t i = 0; i < given.size(); ++i) {
        const Syntax& declarator = ownParameters[i].declarator();
        checker_.define(declarator.name(), std::move(given[i]));
    }
    const Syntax& call = instance.call();
    const Syntax& callee = call.callee();
    const TypeChecker::Scoped ofCallee(checker_, TypeChecker::sharedScope, ownerOfParameters(callee));
    std::vector<Symbol> arguments;
    for (const Syntax& parameter : parametersOf(callee)) {
        const Type type = checker_.typeOf(parameter.type(), &parameter.declarator());
        {
            const TypeChecker::Scoped atTheCall(checker_, caller);
            arguments.push_back(checker_.argumentFor(parameter, type, call.arguments()[arguments.size()]));
        }
        checker_.announce(parameter, arguments.back());
    }
    return arguments;
}

void SystemReader::add(const Syntax& name, std::vector<Symbol> arguments)
{
    std::vector<Datum> values;
    values.reserve(arguments.size());
    for (const Symbol& argument : arguments)
        values.push_back(argument.term.value);
    const Syntax* target = &name;
    for (auto instance = instances_.find(name.word); instance != instances_.end();
         instance = instances_.find(target->word)) {
        arguments = argumentsPassedOn(instance->second, std::move(arguments));
        target = &instance->second.call().callee();
    }
    const TemplateId owner = outline_.findTemplate(target->word).value();
    if (headers_[owner].hasCount && target != &name)
        throw InputError(
            target->span,
            Message::tr("'%1' has a count, so the system lists it by its own name.").arg(target->word));
    recipes_.push_back({.name = nameOfAnInstance(name.word, values),
                        .stem = std::string(values.empty() ? "" : name.word),
                        .owner = owner,
                        .arguments = std::move(arguments),
                        .isCounted = headers_[owner].hasCount});
}

} // namespace slotwise
