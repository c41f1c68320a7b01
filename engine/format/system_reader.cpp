#include "engine/format/system_reader.h"

#include "engine/language/names.h"

#include <ranges>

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

void SystemReader::list(const Syntax& name)
{
    const std::span<const Syntax> parameters = parametersOf(name);
    if (!listed_.insert(name.word).second)
        throw InputError(name.span, Message::tr("'%1' is listed twice.").arg(excerpt(name.word)));
    std::vector<Symbol> arguments;
    std::int64_t processes = 1;
    for (const Syntax& parameter : parameters) {
        const Type type = checker_.typeOf(parameter.parts[0], &parameter.parts[1]);
        if (parameter.parts[1].marks.isReference || !type.isSimple())
            throw InputError(
                name.span,
                Message::tr("'%1' needs arguments. In 'system { ... }', write First = %1(...); system First;")
                    .arg(excerpt(name.word)));
        const Range range = checker_.boundedRange(parameter.parts[0], type);
        processes *= range.size();
        if (processes + recipes_.size() > maxProcesses)
            throw InputError(
                name.span,
                Message::tr("A network of this size passes the limit of %1 processes.").arg(maxProcesses));
        arguments.push_back({.type = type, .term = Term::number(range.low)});
    }
    for (std::int64_t i = 0; i < processes; ++i) {
        std::string values;
        std::int64_t rest = i;
        for (Symbol& argument : arguments | std::views::reverse) {
            const Range range = argument.type.range;
            argument.term = Term::number(static_cast<Datum>(range.low + rest % range.size()));
            values.insert(0, std::to_string(argument.term.value) + (values.empty() ? "" : ","));
            rest /= range.size();
        }
        add(std::string(name.word) + (values.empty() ? "" : "(" + values + ")"), name, arguments);
    }
}

void SystemReader::add(const std::string& process, const Syntax& name, std::vector<Symbol> arguments)
{
    const Syntax* target = &name;
    for (auto instance = instances_.find(name.word); instance != instances_.end();
         instance = instances_.find(target->word)) {
        const std::vector<Syntax>& parts = instance->second.parts;
        const TypeChecker::Scoped scope(checker_);
        for (std::size_t i = 0; i < arguments.size(); ++i)
            checker_.define(parts[i + 2].parts[1].parts[0], std::move(arguments[i]));
        arguments.clear();
        target = parts[1].parts.data();
        for (const Syntax& parameter : parametersOf(*target))
            arguments.push_back(checker_.argumentFor(parameter, parts[1].parts[arguments.size() + 1]));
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
