#include "engine/interop/importers.h"
#include "engine/interop/uppaal_scope.h"
#include "engine/language/names.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <deque>
#include <map>
#include <memory>
#include <set>
#include <utility>

namespace slotwise {
namespace {

using Symbol = UppaalScope::Symbol;

std::string nameOf(pugi::xml_node element)
{
    return std::string(absl::StripAsciiWhitespace(Xml::textOf(element.child("name")).text));
}

pugi::xml_node labelOf(pugi::xml_node element, const char* kind)
{
    return element.find_child_by_attribute("label", "kind", kind);
}

std::optional<Point> pointOf(pugi::xml_node element)
{
    return slotwise::pointOf(element.attribute("x").value(), element.attribute("y").value());
}

/// A template, and the processes that the system makes of it.
struct Template {
    pugi::xml_node element;
    std::size_t processes = 0;                          ///< 2 stands for several
    std::vector<std::vector<CodeWords>> arguments = {}; ///< of each instance that names them
    std::unique_ptr<UppaalScope> scope = {};
    std::map<std::string, std::string> byId = {}; ///< the locations' new names
    std::map<std::string, std::string, std::less<>> byName = {};
    std::set<std::string> urgent = {};
};

struct Transition {
    Line line;
    std::vector<Point> nails;
    Span place;
    Symbol channel;
    bool sends = false;
    std::string guard;
};

class UppaalImporter {
public:
    UppaalImporter(const Xml& xml, ModelSketch& sketch) : xml_(xml), sketch_(sketch), global_(sketch, nullptr) {}

    void run()
    {
        for (const pugi::xml_node element : xml_.root().children("template"))
            templates_.emplace(nameOf(element), Template{element});
        for (const char* section : {"declaration", "instantiation", "system"})
            for (const pugi::xml_node element : xml_.root().children(section))
                readSection(sections_.emplace_back(xml_, element));
        for (const pugi::xml_node element : xml_.root().children("template"))
            if (Template& each = templates_.at(nameOf(element)); each.processes > 0 && each.element == element)
                running_.push_back(&each);
        if (running_.empty())
            throw InputError(Xml::placeOf(xml_.root()), Message::tr("The system has no process."));
        for (Template* each : running_)
            declareLocals(*each);
        for (Template* each : running_)
            countClockUsers(*each);
        countChannels();
        for (Template* each : running_)
            read(*each);
        addChoiceOfTemplate();
        for (const pugi::xml_node query : xml_.root().child("queries").children("query"))
            readQuery(query);
    }

private:
    struct Instance {
        Template* of = nullptr;
        std::vector<CodeWords> arguments = {};
        bool isFamily = false; ///< it has parameters of its own
    };

    void readSection(const Code& code)
    {
        for (const CodeWords statement : UppaalScope::statementsOf(code.all())) {
            const std::size_t sign = statement.size() > 1 && statement[1].is({"("}) ? after(statement, 1) : 1;
            if (statement[0].is({"system"}))
                readSystem(code, statement.subspan(1));
            else if (sign + 3 < statement.size() && statement[sign].is({"=", ":="}) &&
                     statement[sign + 2].is({"("}))
                instances_[std::string(statement[0].text)] = {
                    instanceNamed(code, statement[sign + 1]).of,
                    split(statement.subspan(sign + 3, statement.size() - sign - 4), {","}),
                    sign > 3 || !templates_.contains(statement[sign + 1].text)};
            else
                global_.declare(code, statement);
        }
    }

    Instance instanceNamed(const Code& code, const CodeWord& name)
    {
        if (const auto instance = instances_.find(name.text); instance != instances_.end())
            return instance->second;
        const auto found = templates_.find(name.text);
        if (found == templates_.end())
            throw InputError(code.placeOf(name),
                             Message::tr("There is no template or process called '%1'.").arg(excerpt(name.text)));
        return {&found->second, {}, !Code(xml_, found->second.element.child("parameter")).all().empty()};
    }

    void readSystem(const Code& code, CodeWords list)
    {
        if (const auto priority = std::ranges::find(list, "<", &CodeWord::text); priority != list.end())
            sketch_.unsupported(code.placeOf(*priority), Message::tr("process priorities"),
                                Message::tr("They are dropped."));
        for (const CodeWords name : split(list, {",", "<"})) {
            const Instance instance = instances_[std::string(name[0].text)] = instanceNamed(code, name[0]);
            if (instance.of->processes == 0)
                sketch_.change([&] { return code.placeOf(name[0]); },
                               Message::tr("The network has any number of processes of the template '%1'.")
                                   .arg(nameOf(instance.of->element)));
            instance.of->processes += instance.isFamily ? 2 : 1;
            instance.of->arguments.push_back(instance.isFamily ? std::vector<CodeWords>() : instance.arguments);
        }
    }

    /// A parameter is what it is given, if all processes are given the same.
    void declareLocals(Template& each)
    {
        each.scope = std::make_unique<UppaalScope>(sketch_, &global_);
        const Code parameters(xml_, each.element.child("parameter"));
        std::size_t index = 0;
        for (const CodeWords parameter : split(parameters.all(), {",", ";"})) {
            std::string_view name;
            for (std::size_t at = 0; at < parameter.size(); at = after(parameter, at))
                name = parameter[at].isName ? parameter[at].text : name;
            const auto isAsTheFirst = [&](const std::vector<CodeWords>& given) {
                return index < given.size() && std::ranges::equal(given[index], each.arguments[0][index], {},
                                                                  &CodeWord::text, &CodeWord::text);
            };
            const CodeWords argument =
                std::ranges::all_of(each.arguments, isAsTheFirst) ? each.arguments[0][index] : CodeWords();
            if (const Symbol symbol = argument.size() == 1 ? global_.find(argument[0].text) : nullptr;
                symbol && symbol->kind != UppaalSymbol::Kind::Constant)
                each.scope->declare(name, symbol);
            else if (!argument.empty() && parameter[0].is({"const"}))
                each.scope->declareConstant(name, argument, global_);
            else
                each.scope->declareOther(
                    name, argument.empty() ? Message::tr("the parameter '%1', which differs between processes")
                                           : Message::tr("the variable '%1'"));
            ++index;
        }
        const Code declarations(xml_, each.element.child("declaration"));
        for (const CodeWords statement : UppaalScope::statementsOf(declarations.all()))
            each.scope->declare(declarations, statement);
    }

    void countClockUsers(const Template& each)
    {
        std::set<Symbol> used;
        for (const pugi::xml_node element : each.element.children()) {
            for (const char* kind : {"invariant", "guard", "assignment"}) {
                const Code code(xml_, labelOf(element, kind));
                for (const CodeWord& lexeme : code.all()) {
                    if (const Symbol symbol = each.scope->find(lexeme.text)) {
                        symbol->users += used.insert(symbol).second ? each.processes : 0;
                        symbol->isReset = symbol->isReset || kind == std::string_view("assignment");
                    }
                }
            }
        }
    }

    /// The kind of network, and the rules, depend on all templates together.
    void countChannels()
    {
        NetworkKind& kind = sketch_.declared().kind;
        for (const Template* each : running_) {
            for (const pugi::xml_node transition : each->element.children("transition")) {
                const Code code(xml_, labelOf(transition, "synchronisation"));
                const Symbol channel = code.all().size() == 2 ? each->scope->find(code.all()[0].text) : nullptr;
                if (!channel || channel->kind != UppaalSymbol::Kind::Channel)
                    continue;
                kind = std::max(kind, channel->isBroadcast ? NetworkKind::Broadcast : NetworkKind::Synchronizing);
                ++(code.all()[1].is({"!"}) ? channels_[channel].senders : channels_[channel].receivers);
            }
        }
    }

    const std::string& urgencyClock(Span place)
    {
        return urgency_.empty() ? urgency_ = sketch_.addClock("urgency", place) : urgency_;
    }

    void read(Template& each)
    {
        sketch_.beginPart();
        const std::string initial = each.element.child("init").attribute("ref").value();
        for (const pugi::xml_node element : each.element.children())
            if (element.name() == std::string_view("location") || element.name() == std::string_view("branchpoint"))
                readLocation(each, element, running_.size() == 1 && element.attribute("id").value() == initial);
        if (!each.byId.contains(initial))
            throw InputError(Xml::placeOf(each.element),
                             Message::tr("The template '%1' has no initial location.").arg(nameOf(each.element)));
        for (const pugi::xml_node element : each.element.children("transition"))
            add(readTransition(each, element));
    }

    void readLocation(Template& each, pugi::xml_node element, bool isInitial)
    {
        const Span place = Xml::placeOf(element);
        const std::string id = element.attribute("id").value();
        const std::string given = nameOf(element);
        const std::string name = locations_.claim(
            toName((running_.size() > 1 ? nameOf(each.element) + "_" : "") + (given.empty() ? id : given)));
        if (!each.byId.emplace(id, name).second)
            throw InputError(place, Message::tr("The id '%1' stands twice.").arg(excerpt(id)));
        each.byName[given] = name;

        const std::optional<std::string> bound =
            each.scope->constraint(Code(xml_, labelOf(element, "invariant")), true);
        std::string invariant = bound ? *bound : urgencyClock(place) + " < 0";
        const bool isBranch = element.name() == std::string_view("branchpoint");
        if (isBranch)
            sketch_.unsupported(place, Message::tr("probabilities"),
                                Message::tr("The branch point becomes an urgent location."));
        if (element.child("committed"))
            sketch_.change(place, Message::tr("The committed location '%1' becomes urgent: no time passes there, "
                                              "but other processes may move.")
                                      .arg(name));
        else if (element.child("urgent"))
            sketch_.change(place,
                           Message::tr("The urgent location '%1' gets the invariant %2 <= 0, on an added clock.")
                               .arg(name)
                               .arg(urgencyClock(place)));
        if (isBranch || element.child("committed") || element.child("urgent")) {
            invariant += (invariant.empty() ? "" : " && ") + urgencyClock(place) + " <= 0";
            each.urgent.insert(id);
        }
        if (labelOf(element, "exponentialrate"))
            sketch_.change(
                place, Message::tr("The rate of '%1' is left out, since only statistical model checking uses it.")
                           .arg(name));
        sketch_.addNode(Line(Keyword::Location, name)
                            .flag("initial", isInitial)
                            .with("invariant", invariant)
                            .withText("note", Xml::textOf(labelOf(element, "comments")).text),
                        name, pointOf(element), place);
    }

    Transition readTransition(const Template& each, pugi::xml_node element)
    {
        const Span place = Xml::placeOf(element);
        const auto end = [&](const char* which) {
            const auto found = each.byId.find(element.child(which).attribute("ref").value());
            if (found == each.byId.end())
                throw InputError(place, Message::tr("An end of this transition is no location of its template."));
            return found;
        };
        UppaalScope scope(sketch_, each.scope.get());
        const Code select(xml_, labelOf(element, "select"));
        for (const CodeWords choice : split(select.all(), {","})) {
            sketch_.unsupported([&] { return select.placeOf(choice[0]); }, Message::tr("select"),
                                Message::tr("'%1' is dropped.").arg(quote(choice)));
            scope.declareOther(choice[0].text, Message::tr("the selected value '%1'"));
        }
        if (labelOf(element, "probability"))
            sketch_.unsupported(Xml::placeOf(labelOf(element, "probability")), Message::tr("probabilities"),
                                Message::tr("They are dropped."));
        if (!element.attribute("controllable").as_bool(true))
            sketch_.unsupported(place, Message::tr("games"),
                                Message::tr("It no longer matters who takes this transition."));

        const std::optional<std::string> guard = scope.constraint(Code(xml_, labelOf(element, "guard")), false);
        const Code synchronisation(xml_, labelOf(element, "synchronisation"));
        const Symbol channel = scope.channel(synchronisation);
        std::vector<std::string> resets = scope.resets(Code(xml_, labelOf(element, "assignment")));
        if (each.urgent.contains(end("target")->first))
            resets.push_back(urgency_);
        Transition transition{.line = Line(Keyword::Edge, end("source")->second + " -> " + end("target")->second),
                              .nails = {},
                              .place = place,
                              .channel = channel,
                              .sends = channel && synchronisation.all()[1].is({"!"}),
                              .guard = guard ? *guard : urgencyClock(place) + " < 0"};
        transition.line.with("reset", absl::StrJoin(resets, ", "))
            .withText("note", Xml::textOf(labelOf(element, "comments")).text);
        for (const pugi::xml_node nail : element.children("nail"))
            if (const std::optional<Point> point = pointOf(nail))
                transition.nails.push_back(*point);
        return transition;
    }

    /// In a synchronizing network, once for each edge at the channel's other end.
    void add(Transition transition)
    {
        const auto write = [&](const std::string& guard, const char* key, const std::string& group) {
            sketch_.addLink(Line(transition.line).with("guard", guard).with(key, group),
                            std::exchange(transition.nails, {}), transition.place);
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
            sketch_.setTitle(nameOf(running_[0]->element));
            return;
        }
        const Span place = Xml::placeOf(xml_.root().child("system"));
        const std::string start = locations_.claim("start");
        const bool isDrawn = pointOf(running_.back()->element.child("location")).has_value();
        sketch_.change(
            place, Message::tr("Each process picks one of the templates at time 0, from the added location '%1'.")
                       .arg(start));
        sketch_.beginPart();
        sketch_.addNode(
            Line(Keyword::Location, start).flag("initial", true).with("invariant", urgencyClock(place) + " <= 0"),
            start, isDrawn ? std::optional(Point{-400, 0}) : std::nullopt, place);
        for (const Template* each : running_)
            sketch_.addLink(
                Line(Keyword::Edge,
                     start + " -> " + each->byId.at(each->element.child("init").attribute("ref").value())),
                {}, place);
    }

    /// The processes that it names become P1, P2 and so on.
    std::optional<std::string> translated(CodeWords all) const
    {
        if (all.size() < 3 || !((all[0].is({"E"}) && all[1].is({"<>"})) ||
                                (all[0].is({"A"}) && all[1].is({"["}) && all[2].is({"]"}))))
            return std::nullopt;
        std::string text = all[0].is({"E"}) ? "E<>" : "A[]";
        std::map<std::string, std::size_t> numbers;
        for (std::size_t at = all[0].is({"E"}) ? 2 : 3; at < all.size(); ++at) {
            const Symbol symbol = global_.find(all[at].text);
            const auto instance = instances_.find(all[at].text);
            const std::size_t dot = at + 1 < all.size() && all[at + 1].is({"("}) ? after(all, at + 1) : at + 1;
            if (instance != instances_.end() && instance->second.of->scope && dot + 1 < all.size() &&
                all[dot].is({"."})) {
                const Template& of = *instance->second.of;
                const Symbol clock = of.scope->find(all[dot + 1].text);
                const auto location = of.byName.find(all[dot + 1].text);
                if (location == of.byName.end() && (!clock || clock->kind != UppaalSymbol::Kind::Clock))
                    return std::nullopt;
                const std::size_t number =
                    numbers
                        .emplace(absl::StrJoin(all.subspan(at, dot - at), "",
                                               [](std::string* out, const CodeWord& part) { *out += part.text; }),
                                 numbers.size() + 1)
                        .first->second;
                appendWord(text, "P" + std::to_string(number) + "." +
                                     (location != of.byName.end() ? location->second : clock->spelling));
                at = dot + 1;
            } else if (symbol && symbol->kind == UppaalSymbol::Kind::Constant) {
                appendWord(text, symbol->spelling);
            } else if (symbol && symbol->kind == UppaalSymbol::Kind::Clock && !symbol->isReset) {
                appendWord(text, "time");
            } else if (!all[at].isName || all[at].is({"and", "or", "not", "imply", "true", "false"})) {
                appendWord(text, all[at].text);
            } else {
                return std::nullopt;
            }
        }
        return text;
    }

    void readQuery(pugi::xml_node query)
    {
        const Passage formula = Xml::textOf(query.child("formula"));
        std::optional<std::string> text;
        try {
            const Code code(xml_, formula);
            if (code.all().empty())
                return;
            text = translated(code.all());
        } catch (const InputError&) { // a query never keeps a model from opening
            text.reset();
        }
        // With several templates P1 may have picked another, and then is in none of this one's locations.
        sketch_.addQuery(formula.text, text, Xml::textOf(query.child("comment")).text, xml_.placeOf(formula, 0),
                         running_.size() > 1);
    }

    struct Channel {
        std::size_t senders = 0;
        std::size_t receivers = 0;
        std::size_t sendersSeen = 0;
        std::size_t receiversSeen = 0;
        std::string name;
        std::map<std::pair<std::size_t, std::size_t>, std::string> rules;
    };

    const Xml& xml_;
    ModelSketch& sketch_;
    UppaalScope global_;
    std::deque<Code> sections_; ///< the instances' arguments point into them
    std::map<std::string, Template, std::less<>> templates_;
    std::map<std::string, Instance, std::less<>> instances_;
    std::vector<Template*> running_;
    std::map<Symbol, Channel> channels_;
    Names locations_;
    Names groups_;
    std::string urgency_;
};

} // namespace

void sketchUppaal(const Xml& xml, ModelSketch& sketch)
{
    UppaalImporter(xml, sketch).run();
}

} // namespace slotwise
