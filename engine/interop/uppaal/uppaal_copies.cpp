#include "engine/interop/uppaal/copied_query.h"
#include "engine/interop/uppaal/uppaal_hooks.h"
#include "engine/interop/uppaal/uppaal_import.h"
#include "engine/interop/uppaal/uppaal_query.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <memory>
#include <ranges>
#include <set>
#include <utility>

namespace slotwise {
namespace {

/// A template, and the processes that the system makes of it.
struct Copied {
    const UppaalFile::Template* source = nullptr;
    std::size_t processes = 0;                           ///< 2 stands for several
    std::vector<std::span<const Syntax>> arguments = {}; ///< of each instance that names them
    std::unique_ptr<UppaalScope> scope = {};
    std::map<std::string, std::string> byId = {}; ///< the locations' new names
    std::map<std::string, std::string, std::less<>> byName = {};
    std::set<std::string> urgent = {};
};

struct CopiedEdge {
    Line line;
    std::vector<Point> nails;
    Span place;
    UppaalScope::Symbol channel;
    bool sends = false;
    std::string guard;
};

void forEachName(const Syntax& syntax, const std::function<void(std::string_view)>& visit)
{
    if (syntax.kind == Syntax::Kind::Name)
        visit(syntax.word);
    for (const Syntax& part : syntax.parts)
        forEachName(part, visit);
}

class CopyImporter {
public:
    CopyImporter(const UppaalFile& file, ModelSketch& sketch)
        : file_(file), sketch_(sketch), global_(sketch, file.text())
    {}

    void run()
    {
        for (const UppaalFile::Template& each : file_.templates)
            if (!templates_.emplace(each.name, Copied{&each}).second)
                throw InputError(each.place, Message::tr("'%1' is already declared.").arg(excerpt(each.name)));
        for (const UppaalFile::Chart& chart : file_.charts)
            sketch_.unsupported(chart.place, Message::tr("the sequence chart '%1'").arg(excerpt(chart.name)),
                                Message::tr("It is dropped."));
        for (const UppaalFile::Code& section : file_.sections) {
            reportHooks(section, sketch_);
            for (const Syntax& statement : section.parts)
                readStatement(statement);
        }
        for (const UppaalFile::Template& each : file_.templates)
            if (templates_.at(each.name).processes > 0)
                running_.push_back(&templates_.at(each.name));
        if (running_.empty())
            throw InputError({}, Message::tr("The system has no process."));
        for (Copied* each : running_)
            declareLocals(*each);
        for (Copied* each : running_)
            countClockUsers(*each);
        countChannels();
        for (Copied* each : running_)
            read(*each);
        addChoiceOfTemplate();
        const auto processNamed = [this](std::string_view name) {
            const auto instance = instances_.find(name);
            return instance == instances_.end()
                       ? CopiedProcess()
                       : CopiedProcess{instance->second.of->scope.get(), &instance->second.of->byName};
        };
        sketch_.noteQueriesWith(UppaalQuery::notesOn);
        // With several templates P1 may have picked another, and then is in none of this one's locations.
        sketch_.addQueries(
            file_.queries, [&](const std::string& query) { return copiedQuery(query, global_, processNamed); },
            running_.size() > 1);
    }

private:
    using Symbol = UppaalScope::Symbol;

    struct Instance {
        Copied* of = nullptr;
        std::span<const Syntax> arguments = {};
        bool isFamily = false; ///< it has parameters of its own
    };

    void readStatement(const Syntax& statement)
    {
        using enum Syntax::Kind;
        if (statement.kind == System || statement.kind == Directive)
            for (const auto& [span, construct] : file_.foreign.unsupported)
                if (statement.span.begin <= span.begin && span.begin < statement.span.end)
                    sketch_.unsupported(span, construct, Message::tr("They are dropped."));
        if (statement.kind == System)
            std::ranges::for_each(statement.parts, [this](const Syntax& name) { list(name); });
        else if (statement.kind == Syntax::Kind::Instance)
            readInstance(statement);
        else if (statement.kind != Directive)
            global_.declare(statement);
        else if (!statement.parts.empty())
            sketch_.unsupported(statement.span, Message::verbatim(statement.word), Message::tr("It is dropped."));
    }

    void readInstance(const Syntax& statement)
    {
        const Syntax& call = statement.parts[1];
        if (call.kind != Syntax::Kind::Call)
            throw InputError(call.span,
                             Message::tr("Expected a template with its arguments here, such as Door(1, open)."));
        if (std::ranges::count(file_.charts, call.parts[0].word, &UppaalFile::Chart::name) == 0)
            instances_[std::string(statement.parts[0].word)] = {
                instanceNamed(call.parts[0]).of, std::span(call.parts).subspan(1),
                statement.parts.size() > 2 || !templates_.contains(call.parts[0].word)};
    }

    Instance instanceNamed(const Syntax& name)
    {
        if (const auto instance = instances_.find(name.word); instance != instances_.end())
            return instance->second;
        const auto found = templates_.find(name.word);
        if (found == templates_.end())
            throw InputError(name.span,
                             Message::tr("There is no template or process called '%1'.").arg(excerpt(name.word)));
        return {&found->second, {}, !found->second.source->parameters.parts.empty()};
    }

    void list(const Syntax& name)
    {
        const Instance instance = instances_[std::string(name.word)] = instanceNamed(name);
        if (instance.of->source->fault)
            std::rethrow_exception(instance.of->source->fault);
        if (instance.of->processes == 0)
            sketch_.change(name.span, Message::tr("The network has any number of processes of the template '%1'.")
                                          .arg(instance.of->source->name));
        instance.of->processes += instance.isFamily ? 2 : 1;
        instance.of->arguments.push_back(instance.isFamily ? std::span<const Syntax>() : instance.arguments);
        system_ = name.span;
    }

    /// A parameter is what it is given, if all processes are given the same.
    void declareLocals(Copied& each)
    {
        each.scope = std::make_unique<UppaalScope>(&global_);
        const auto spelling = [this](const Syntax& argument) { return evenlySpaced(file_.text(), argument.span); };
        std::size_t index = 0;
        for (const Syntax& parameter : each.source->parameters.parts) {
            const std::string_view name = parameter.parts[1].parts[0].word;
            const auto isAsTheFirst = [&](std::span<const Syntax> given) {
                return index < given.size() && spelling(given[index]) == spelling(each.arguments[0][index]);
            };
            const Syntax* argument =
                std::ranges::all_of(each.arguments, isAsTheFirst) ? &each.arguments[0][index] : nullptr;
            if (const Symbol symbol =
                    argument && argument->kind == Syntax::Kind::Name ? global_.find(argument->word) : nullptr;
                symbol && symbol->kind != UppaalSymbol::Kind::Constant)
                each.scope->declare(name, symbol);
            else if (argument && parameter.parts[0].marks.isConst)
                each.scope->declareConstant(name, *argument, global_);
            else
                each.scope->declareOther(
                    name, argument ? Message::tr("the variable '%1'")
                                   : Message::tr("the parameter '%1', which differs between processes"));
            ++index;
        }
        reportHooks(each.source->declarations, sketch_);
        for (const Syntax& declaration : each.source->declarations.parts)
            each.scope->declare(declaration);
    }

    static void countClockUsers(const Copied& each)
    {
        std::set<Symbol> used;
        const auto count = [&](const UppaalFile::Code& code, bool resets) {
            for (const Syntax& whole : code.parts) {
                forEachName(whole, [&](std::string_view name) {
                    if (const Symbol symbol = each.scope->find(name)) {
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

    /// The kind of network, and the rules, depend on all templates together.
    void countChannels()
    {
        NetworkKind& kind = sketch_.declared().kind;
        for (const Copied* each : running_) {
            for (const UppaalFile::Transition& transition : each->source->transitions) {
                const std::vector<Syntax>& sync = transition.synchronisation.parts;
                const Symbol channel = sync.empty() ? nullptr : each->scope->find(sync[0].parts[0].word);
                if (!channel || channel->kind != UppaalSymbol::Kind::Channel)
                    continue;
                kind = std::max(kind, channel->isBroadcast ? NetworkKind::Broadcast : NetworkKind::Synchronizing);
                ++(sync[0].word == "!" ? channels_[channel].senders : channels_[channel].receivers);
            }
        }
    }

    const std::string& urgencyClock(Span place)
    {
        return urgency_.empty() ? urgency_ = sketch_.addClock("urgency", place) : urgency_;
    }

    std::string constraintOf(const UppaalFile::Code& code, UppaalScope& scope, bool isInvariant)
    {
        const std::optional<std::string> bounds =
            code.parts.empty() ? "" : scope.constraint(code.parts[0], isInvariant);
        return bounds ? *bounds : urgencyClock(code.span) + " < 0";
    }

    void read(Copied& each)
    {
        sketch_.beginPart();
        for (const UppaalFile::Location& location : each.source->locations)
            readLocation(each, location);
        for (const UppaalFile::Transition& transition : each.source->transitions)
            add(readTransition(each, transition));
    }

    void readLocation(Copied& each, const UppaalFile::Location& location)
    {
        using enum Location::Urgency;
        const Span place = location.place;
        const std::string name = locations_.claim(toName((running_.size() > 1 ? each.source->name + "_" : "") +
                                                         (location.name.empty() ? location.id : location.name)));
        each.byId[location.id] = each.byName[location.name] = name;
        std::string invariant = constraintOf(location.invariant, *each.scope, true);
        if (location.isBranch)
            sketch_.unsupported(place, Message::tr("probabilities"),
                                Message::tr("The branch point becomes an urgent location."));
        if (location.urgency == Committed)
            sketch_.change(place, Message::tr("The committed location '%1' becomes urgent: no time passes there, "
                                              "but other processes may move.")
                                      .arg(name));
        else if (location.urgency == Urgent)
            sketch_.change(place,
                           Message::tr("The urgent location '%1' gets the invariant %2 <= 0, on an added clock.")
                               .arg(name)
                               .arg(urgencyClock(place)));
        if (location.isBranch || location.urgency != None) {
            invariant += (invariant.empty() ? "" : " && ") + urgencyClock(place) + " <= 0";
            each.urgent.insert(location.id);
        }
        if (location.hasRate)
            sketch_.change(
                place, Message::tr("The rate of '%1' is left out, since only statistical model checking uses it.")
                           .arg(name));
        sketch_.addNode(Line(Keyword::Location, name)
                            .flag("initial", running_.size() == 1 && location.id == each.source->initial)
                            .with("invariant", invariant)
                            .withText("note", location.comment),
                        name, {.at = location.at}, {place});
    }

    CopiedEdge readTransition(const Copied& each, const UppaalFile::Transition& transition)
    {
        UppaalScope scope(each.scope.get());
        for (const Syntax& choice : transition.select.parts) {
            sketch_.unsupported(
                choice.span, Message::tr("select"),
                Message::tr("'%1' is dropped.").arg(excerpt(flattened(choice.span.in(file_.text()), false))));
            scope.declareOther(choice.parts[0].word, Message::tr("the selected value '%1'"));
        }
        if (transition.probability)
            sketch_.unsupported(*transition.probability, Message::tr("probabilities"),
                                Message::tr("They are dropped."));
        if (!transition.isControllable)
            sketch_.unsupported(transition.place, Message::tr("games"),
                                Message::tr("It no longer matters who takes this transition."));
        std::string guard = constraintOf(transition.guard, scope, false);
        const std::vector<Syntax>& sync = transition.synchronisation.parts;
        const Symbol channel = sync.empty() ? nullptr : scope.channel(sync[0]);
        std::vector<std::string> resets;
        if (!transition.assignment.parts.empty())
            resets = scope.resets(transition.assignment.parts[0]);
        if (each.urgent.contains(transition.target))
            resets.push_back(urgency_);
        return {.line =
                    Line(Keyword::Edge, each.byId.at(transition.source) + " -> " + each.byId.at(transition.target))
                        .with("reset", absl::StrJoin(resets, ", "))
                        .withText("note", transition.comment),
                .nails = transition.nails,
                .place = transition.place,
                .channel = channel,
                .sends = channel && sync[0].word == "!",
                .guard = std::move(guard)};
    }

    /// In a synchronizing network, once for each edge at the channel's other end.
    void add(CopiedEdge transition)
    {
        const auto write = [&](const std::string& guard, const char* key, const std::string& group) {
            sketch_.addLink(Line(transition.line).with("guard", guard).with(key, group),
                            {.bends = std::exchange(transition.nails, {})}, {transition.place});
        };
        if (!transition.channel) {
            write(transition.guard, "", "");
            return;
        }
        Channel& channel = channels_[transition.channel];
        const bool isBroadcast = transition.channel->isBroadcast;
        const bool asRules = sketch_.declared().kind == NetworkKind::Synchronizing;
        if (channel.name.empty()) {
            channel.name = groups_.claim(toName(transition.channel->name));
            sketch_.change(
                transition.place,
                (!isBroadcast
                     ? Message::tr(
                           "The binary channel '%1' becomes a rule for each pair of a sender and a receiver.")
                 : asRules ? Message::tr("The broadcast channel '%1' becomes lossy, and rules: a sender goes "
                                         "alone, or with one receiver.")
                           : Message::tr("The broadcast channel '%1' becomes lossy: a receiver may miss it."))
                    .arg(transition.channel->name));
        }
        const std::size_t own = transition.sends ? channel.sendersSeen++ : channel.receiversSeen++;
        const std::size_t others = transition.sends ? channel.receivers : channel.senders;
        if (!asRules)
            write(transition.guard, transition.sends ? "send" : "receive", channel.name);
        else if (isBroadcast && transition.sends)
            write(transition.guard, "", "");
        else if (others == 0) // it stays in the drawing, but can never fire
            write((transition.guard.empty() ? "" : transition.guard + " && ") + urgencyClock(transition.place) +
                      " < 0",
                  "", "");
        for (std::size_t other = 0; other < others && asRules; ++other) {
            std::string& rule = channel.rules[transition.sends ? std::pair(own, other) : std::pair(other, own)];
            if (rule.empty())
                rule = channel.rules.size() == 1 ? channel.name : groups_.claim(channel.name);
            write(transition.guard, "rule", rule);
        }
    }

    void addChoiceOfTemplate()
    {
        if (running_.size() == 1) {
            sketch_.setTitle(running_[0]->source->name);
            return;
        }
        const std::string start = locations_.claim("start");
        const bool isDrawn = running_.back()->source->locations[0].at.has_value();
        sketch_.change(
            system_, Message::tr("Each process picks one of the templates at time 0, from the added location '%1'.")
                         .arg(start));
        sketch_.beginPart();
        sketch_.addNode(
            Line(Keyword::Location, start).flag("initial", true).with("invariant", urgencyClock(system_) + " <= 0"),
            start, {.at = isDrawn ? std::optional(Point()) : std::nullopt}, {system_});
        for (const Copied* each : running_)
            sketch_.addLink(Line(Keyword::Edge, start + " -> " + each->byId.at(each->source->initial)), {},
                            {system_});
    }

    struct Channel {
        std::size_t senders = 0;
        std::size_t receivers = 0;
        std::size_t sendersSeen = 0;
        std::size_t receiversSeen = 0;
        std::string name;
        std::map<std::pair<std::size_t, std::size_t>, std::string> rules;
    };

    const UppaalFile& file_;
    ModelSketch& sketch_;
    UppaalScope global_;
    std::map<std::string, Copied, std::less<>> templates_;
    std::map<std::string, Instance, std::less<>> instances_;
    std::vector<Copied*> running_;
    std::map<Symbol, Channel> channels_;
    Span system_;
    Names locations_;
    Names groups_;
    std::string urgency_;
};

} // namespace

Import uppaalAsCopies(UppaalFile& file, ModelSketch sketch)
{
    CopyImporter(file, sketch).run();
    return sketch.finish();
}

} // namespace slotwise
