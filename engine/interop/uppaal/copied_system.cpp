#include "engine/interop/uppaal/copied_system.h"

#include "engine/interop/uppaal/uppaal_hooks.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

void forEachName(const Syntax& syntax, const std::function<void(std::string_view)>& visit)
{
    if (syntax.kind == Syntax::Kind::Name)
        visit(syntax.word);
    for (const Syntax& part : syntax.parts)
        forEachName(part, visit);
}

/// A global clock can become a clock of each process if only one uses it, or nobody resets it.
void countClockUsers(const CopiedTemplate& each)
{
    std::set<CopiedScope::Symbol> used;
    const auto count = [&](const UppaalFile::Code& code, bool resets) {
        for (const Syntax& whole : code.parts) {
            forEachName(whole, [&](std::string_view name) {
                if (const CopiedScope::Symbol symbol = each.scope->find(name)) {
                    symbol->users += used.insert(symbol).second ? each.processes : 0;
                    symbol->isReset = symbol->isReset || resets;
                }
            });
        }
    };
    for (const UppaalFile::Location& location : each.source->locations)
        count(location.invariant, false);
    for (const UppaalFile::Transition& transition : each.source->transitions) {
        count(transition.guard, false);
        count(transition.assignment, true);
    }
}

} // namespace

CopiedSystem::CopiedSystem(const UppaalFile& file, ModelSketch& sketch)
    : file_(file), sketch_(sketch), global_(sketch, file.text())
{
    for (const UppaalFile::Template& each : file.templates)
        if (!templates_.emplace(each.name, CopiedTemplate{&each}).second)
            throw InputError(each.place, Message::tr("'%1' is already declared.").arg(excerpt(each.name)));
    for (const UppaalFile::Chart& chart : file.charts)
        sketch.unsupported(chart.place, Message::tr("the sequence chart '%1'").arg(excerpt(chart.name)),
                           Message::tr("It is dropped."));
    for (const UppaalFile::Code& section : file.sections) {
        reportHooks(section, sketch);
        for (const Syntax& statement : section.parts)
            readStatement(statement);
    }
    for (const UppaalFile::Template& each : file.templates)
        if (templates_.at(each.name).processes > 0)
            running_.push_back(&templates_.at(each.name));
    if (running_.empty())
        throw InputError({}, Message::tr("The system has no process."));
    for (CopiedTemplate* each : running_)
        declareLocals(*each);
    for (const CopiedTemplate* each : running_)
        countClockUsers(*each);
}

const CopiedTemplate* CopiedSystem::templateOf(std::string_view process) const
{
    const auto instance = instances_.find(process);
    return instance != instances_.end() && instance->second.of->processes > 0 ? instance->second.of : nullptr;
}

void CopiedSystem::readStatement(const Syntax& statement)
{
    using Kind = Syntax::Kind;
    if (statement.kind == Kind::System || statement.kind == Kind::Directive)
        for (const auto& [span, construct] : file_.foreign.unsupported)
            if (statement.span.begin <= span.begin && span.begin < statement.span.end)
                sketch_.unsupported(span, construct, Message::tr("They are dropped."));
    if (statement.kind == Kind::System)
        std::ranges::for_each(statement.parts, [this](const Syntax& name) { list(name); });
    else if (statement.kind == Kind::Instance)
        readInstance(statement);
    else if (statement.kind != Kind::Directive)
        global_.declare(statement);
    else if (!statement.parts.empty())
        sketch_.unsupported(statement.span, Message::verbatim(statement.word), Message::tr("It is dropped."));
}

void CopiedSystem::readInstance(const Syntax& statement)
{
    const Syntax& call = statement.call();
    if (call.kind != Syntax::Kind::Call)
        throw InputError(call.span,
                         Message::tr("Expected a template with its arguments here, such as Door(1, open)."));
    const Syntax& callee = call.callee();
    if (std::ranges::count(file_.charts, callee.word, &UppaalFile::Chart::name) > 0)
        return;
    const bool isFamily = !statement.parameters().empty() || !templates_.contains(callee.word);
    instances_[std::string(statement.name().word)] = {instanceNamed(callee).of, call.arguments(), isFamily};
}

CopiedSystem::Instance CopiedSystem::instanceNamed(const Syntax& name)
{
    if (const auto instance = instances_.find(name.word); instance != instances_.end())
        return instance->second;
    const auto found = templates_.find(name.word);
    if (found == templates_.end())
        throw InputError(name.span,
                         Message::tr("There is no template or process called '%1'.").arg(excerpt(name.word)));
    return {&found->second, {}, !found->second.source->parameters.parts.empty()};
}

void CopiedSystem::list(const Syntax& name)
{
    const Instance instance = instances_[std::string(name.word)] = instanceNamed(name);
    if (instance.of->source->fault)
        std::rethrow_exception(instance.of->source->fault);
    if (instance.of->processes == 0)
        sketch_.change(name.span, Message::tr("The network has any number of processes of the template '%1'.")
                                      .arg(instance.of->source->name));
    instance.of->processes += instance.isFamily ? 2 : 1;
    instance.of->arguments.push_back(instance.isFamily ? std::span<const Syntax>() : instance.arguments);
    place_ = name.span;
}

/// Null unless all its processes are given the same.
const Syntax* CopiedSystem::commonArgument(const CopiedTemplate& each, std::size_t index) const
{
    const auto lacksIt = [index](std::span<const Syntax> given) { return index >= given.size(); };
    if (std::ranges::any_of(each.arguments, lacksIt))
        return nullptr;
    const Syntax& first = each.arguments.front()[index];
    const auto isAlike = [&](std::span<const Syntax> given) {
        return evenlySpaced(file_.text(), given[index].span) == evenlySpaced(file_.text(), first.span);
    };
    return std::ranges::all_of(each.arguments, isAlike) ? &first : nullptr;
}

/// A parameter is what it is given, if all processes are given the same.
void CopiedSystem::declareLocals(CopiedTemplate& each)
{
    each.scope = std::make_unique<CopiedScope>(&global_);
    std::size_t index = 0;
    for (const Syntax& parameter : each.source->parameters.parts) {
        const std::string_view name = parameter.declarator().name().word;
        const Syntax* argument = commonArgument(each, index++);
        if (!argument) {
            each.scope->declareOther(name, Message::tr("the parameter '%1', which differs between processes"));
            continue;
        }
        const CopiedScope::Symbol named =
            argument->kind == Syntax::Kind::Name ? global_.find(argument->word) : nullptr;
        if (named && named->kind != CopiedSymbol::Kind::Constant)
            each.scope->declare(name, named);
        else if (parameter.type().marks.isConst)
            each.scope->declareConstant(name, parameter.type(), *argument, global_);
        else
            each.scope->declareOther(name, Message::tr("the variable '%1'"));
    }
    reportHooks(each.source->declarations, sketch_);
    for (const Syntax& declaration : each.source->declarations.parts)
        each.scope->declare(declaration);
}

} // namespace slotwise
