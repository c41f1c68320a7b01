// Reads an UPPAAL file as any number of copies of its templates, in the paper's class. That is another question
// than the file's, so each change is listed. With several templates a process picks one at time 0. Urgency becomes
// an invariant on an added clock, a broadcast becomes lossy, and a binary channel becomes rules.
//
// It starts from the file's syntax, and not from the model as written. It must keep the timing of files that have
// no such model, as with clock rates, and the names of constants in guards, which `--set` needs.
#include "engine/interop/uppaal/copied_query.h"
#include "engine/interop/uppaal/uppaal_import.h"
#include "engine/interop/uppaal/uppaal_query.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

#include <utility>

namespace slotwise {
namespace {

struct CopiedEdge {
    Line line;
    std::vector<Point> nails;
    Span place;
    CopiedScope::Symbol channel;
    bool sends = false;
    std::string guard;
};

Message changeOfChannel(bool isBroadcast, bool asRules)
{
    if (!isBroadcast)
        return Message::tr("The binary channel '%1' becomes a rule for each pair of a sender and a receiver.");
    if (asRules)
        return Message::tr("The broadcast channel '%1' becomes lossy, and rules: a sender goes "
                           "alone, or with one receiver.");
    return Message::tr("The broadcast channel '%1' becomes lossy: a receiver may miss it.");
}

class CopyImporter {
public:
    CopyImporter(const UppaalFile& file, ModelSketch& sketch)
        : file_(file), sketch_(sketch), system_(file, sketch), running_(system_.running())
    {}

    void run()
    {
        countChannels();
        for (CopiedTemplate* each : running_)
            read(*each);
        addChoiceOfTemplate();
        sketch_.noteQueriesWith(UppaalQuery::notesOn);
        // With several templates P1 may have picked another, and then is in none of this one's locations.
        sketch_.addQueries(
            file_.queries, [&](const std::string& query) { return copiedQuery(query, system_); },
            running_.size() > 1);
    }

private:
    using Symbol = CopiedScope::Symbol;

    /// The kind of network, and the rules, depend on all templates together.
    void countChannels()
    {
        NetworkKind& kind = sketch_.declared().kind;
        for (const CopiedTemplate* each : running_) {
            for (const UppaalFile::Transition& transition : each->source->transitions) {
                const Symbol channel =
                    transition.channel() ? each->scope->find(transition.channel()->word) : nullptr;
                if (!channel || channel->kind != CopiedSymbol::Kind::Channel)
                    continue;
                kind = std::max(kind, channel->isBroadcast ? NetworkKind::Broadcast : NetworkKind::Synchronizing);
                ++(transition.sends() ? channels_[channel].senders : channels_[channel].receivers);
            }
        }
    }

    const std::string& urgencyClock(Span place)
    {
        return urgency_.empty() ? urgency_ = sketch_.addClock("urgency", place) : urgency_;
    }

    std::string constraintOf(const UppaalFile::Code& code, CopiedScope& scope, bool isInvariant)
    {
        const std::optional<std::string> bounds =
            code.parts.empty() ? "" : scope.constraint(code.parts.front(), isInvariant);
        return bounds ? *bounds : urgencyClock(code.span) + " < 0";
    }

    void read(CopiedTemplate& each)
    {
        sketch_.beginPart();
        for (const UppaalFile::Location& location : each.source->locations)
            readLocation(each, location);
        for (const UppaalFile::Transition& transition : each.source->transitions)
            add(readTransition(each, transition));
    }

    void readLocation(CopiedTemplate& each, const UppaalFile::Location& location)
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

    CopiedEdge readTransition(const CopiedTemplate& each, const UppaalFile::Transition& transition)
    {
        CopiedScope scope(each.scope.get());
        for (const Syntax& choice : transition.select.parts) {
            sketch_.unsupported(
                choice.span, Message::tr("select"),
                Message::tr("'%1' is dropped.").arg(excerpt(flattened(choice.span.in(file_.text()), false))));
            scope.declareOther(choice.name().word, Message::tr("the selected value '%1'"));
        }
        if (transition.probability)
            sketch_.unsupported(*transition.probability, Message::tr("probabilities"),
                                Message::tr("They are dropped."));
        if (!transition.isControllable)
            sketch_.unsupported(transition.place, Message::tr("games"),
                                Message::tr("It no longer matters who takes this transition."));
        std::string guard = constraintOf(transition.guard, scope, false);
        const Symbol channel =
            transition.channel() ? scope.channel(transition.synchronisation.parts.front()) : nullptr;
        std::vector<std::string> resets;
        if (!transition.assignment.parts.empty())
            resets = scope.resets(transition.assignment.parts.front());
        if (each.urgent.contains(transition.target))
            resets.push_back(urgency_);
        return {.line =
                    Line(Keyword::Edge, each.byId.at(transition.source) + " -> " + each.byId.at(transition.target))
                        .with("reset", absl::StrJoin(resets, ", "))
                        .withText("note", transition.comment),
                .nails = transition.nails,
                .place = transition.place,
                .channel = channel,
                .sends = channel && transition.sends(),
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
            sketch_.change(transition.place, changeOfChannel(isBroadcast, asRules).arg(transition.channel->name));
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
        const Span place = system_.place();
        const std::string start = locations_.claim("start");
        const bool isDrawn = running_.back()->source->locations[0].at.has_value();
        sketch_.change(
            place, Message::tr("Each process picks one of the templates at time 0, from the added location '%1'.")
                       .arg(start));
        sketch_.beginPart();
        sketch_.addNode(
            Line(Keyword::Location, start).flag("initial", true).with("invariant", urgencyClock(place) + " <= 0"),
            start, {.at = isDrawn ? std::optional(Point()) : std::nullopt}, {place});
        for (const CopiedTemplate* each : running_)
            sketch_.addLink(Line(Keyword::Edge, start + " -> " + each->byId.at(each->source->initial)), {},
                            {place});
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
    CopiedSystem system_;
    const std::vector<CopiedTemplate*>& running_;
    std::map<Symbol, Channel> channels_;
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
