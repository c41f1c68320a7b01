#include "engine/syntax/dtn/patterns.h"

#include "engine/base/fresh_names.h"
#include "engine/syntax/dtn/rewrite.h"

namespace slotwise {
namespace {

/// Writes an observer with one clock.
class Draft {
public:
    Draft(const Model& model, const std::string& name, std::initializer_list<const char*> locations)
        : name_(freeName(name, model.observerNames())), clock_(model.unusedClockName("w")),
          text_(name_ + "\nclocks " + clock_ + "\n")
    {
        for (const char* location : locations)
            text_ +=
                std::string("location ") + location + (location == *locations.begin() ? " { initial }\n" : "\n");
    }

    const std::string& clock() const { return clock_; }
    std::string member(const std::string& name) const { return name_ + "." + name; }

    void edge(const std::string& ends, const std::string& event, const std::string& guard = {}, bool resets = false)
    {
        text_ += "edge " + ends + " { on: " + event + (guard.empty() ? "" : "; guard: " + guard) +
                 (resets ? "; reset: " + clock_ : "") + " }\n";
    }

    PatternText with(const std::string& query) const { return {text_ + "end", query}; }

private:
    std::string name_;
    std::string clock_;
    std::string text_;
};

struct TimeBound {
    std::string text;
    Constant value = 0;
};

TimeBound boundOf(const std::string& typed, const Model& model)
{
    const std::string text = expressionValue(typed);
    if (text.empty())
        throw Error(Message::tr("Give the time as a whole number or a constant."));
    const Constant value = paperFormulaReader(text, model, nullptr, nullptr)->constant({0, text.size()});
    if (value < 0)
        throw Error(Message::tr("A time cannot be negative."));
    return {text, value};
}

/// It times the oldest request that is still open, which is the first to be late.
Draft stopwatch(const Model& model, const std::string& request, const std::string& answer)
{
    Draft draft(model, "response", {"calm", "waiting"});
    draft.edge("calm -> waiting", request, {}, true);
    draft.edge(request == answer ? "waiting -> waiting" : "waiting -> calm", answer, {}, request == answer);
    return draft;
}

PatternText response(const Model& model, const std::string& request, const std::string& answer,
                     const TimeBound& bound)
{
    if (bound.value > 0)
        return {{}, "mitl G (" + request + " imply F[0," + bound.text + "] " + answer + ")"};
    const Draft draft = stopwatch(model, request, answer); // MITL has no single points
    return draft.with("A[] !(" + draft.member("waiting") + " && " + draft.member(draft.clock()) + " > " +
                      bound.text + ")");
}

PatternText duration(const Model& model, const std::string& request, const std::string& answer)
{
    const Draft draft = stopwatch(model, request, answer);
    return draft.with("sup{" + draft.member("waiting") + "}: " + draft.member(draft.clock()));
}

PatternText separation(const std::string& first, const std::string& second, const TimeBound& bound)
{
    if (bound.value == 0)
        throw Error(Message::tr("That always holds. Give a time above 0."));
    return {{}, "mitl G (" + first + " imply G[0," + bound.text + ") !" + second + ")"};
}

PatternText precedence(const std::string& first, const std::string& second)
{
    if (first == second)
        throw Error(Message::tr("An event cannot come before itself. Choose two different ones."));
    return {{}, "mitl !(!" + first + " U " + second + ")"};
}

/// Of one process, if the places are those of one sort; else of any.
PatternText leadsTo(const Model& model, const Pattern& pattern)
{
    if (pattern.first == pattern.second)
        throw Error(Message::tr("That always holds. Choose two different ones."));
    const bool isOfOneProcess =
        !model.isNet() && pattern.firstOf == pattern.secondOf && pattern.firstOf < model.counts().size();
    const std::vector<PatternChoice> places = placesOf(model);
    const auto ofTheFirst = [&](const std::string& place, InstantiationId of) {
        const auto known = std::ranges::find(places, place, &PatternChoice::name);
        if (!isOfOneProcess || known == places.end())
            return place;
        return model.nameOf(instanceId(of, 0)) + "." + model.locations[known->location].name;
    };
    return {{},
            ofTheFirst(pattern.first, pattern.firstOf) + " --> " + ofTheFirst(pattern.second, pattern.secondOf)};
}

PatternText absence(const Model& model, const Pattern& pattern, const std::string& event)
{
    const TimeBound from = boundOf(pattern.from, model);
    const TimeBound to = boundOf(pattern.to, model);
    if (to.value < from.value)
        throw Error(Message::tr("The window ends before it begins."));
    const auto within = [&](const std::string& clock) {
        return clock + " >= " + from.text + " && " + clock + " <= " + to.text;
    };
    if (pattern.firstIsLocation)
        return {{}, "A[] !(" + pattern.first + " && " + within("time") + ")"};
    if (from.value < to.value)
        return {{}, "mitl G[" + from.text + "," + to.text + "] !" + event};
    Draft draft(model, "window", {"quiet", "seen"});
    draft.edge("quiet -> seen", event, within(draft.clock()));
    return draft.with("A[] !" + draft.member("seen"));
}

} // namespace

std::vector<PatternChoice> placesOf(const Model& model)
{
    std::vector<PatternChoice> places;
    for (LocationId id = 0; id < model.locations.size(); ++id) {
        const Location& location = model.locations[id];
        InstantiationId of = 0;
        while (of < model.program.instantiations.size() && model.program.instantiations[of].owner != location.owner)
            ++of;
        if (!location.isTransition)
            places.push_back(
                {.name = (model.isGeneral() ? model.templates[location.owner].name + "." : "") + location.name,
                 .of = of,
                 .shown = model.fullName(id),
                 .location = id});
    }
    return places;
}

std::vector<PatternChoice> eventsOf(const Model& model)
{
    std::vector<PatternChoice> events;
    const std::size_t sorts = model.counts().size();
    for (InstantiationId of = 0; of < sorts; ++of) {
        const Instantiation* code = model.isGeneral() ? &model.program.instantiations[of] : nullptr;
        std::set<std::string> labels = code ? std::set<std::string>() : model.labels();
        for (std::size_t i = 0; code && i < code->edges.size(); ++i)
            labels.insert(model.edges[code->firstEdge + i].label);
        for (const std::string& label : labels)
            if (!label.empty())
                events.push_back({label, of, (code && sorts > 1 ? code->name + "." : "") + label});
    }
    return events;
}

PatternText textOf(const Pattern& pattern, const Model& model)
{
    using enum Pattern::Kind;
    if (pattern.first.empty())
        throw Error(model.locations.empty() ? Message::tr("There are no locations yet.")
                                            : Message::tr("This speaks of labels, and no edge has one yet."));
    if (pattern.kind == LeadsTo)
        return leadsTo(model, pattern);
    if ((model.isNet() || model.isGeneral()) && pattern.kind == MutualExclusion)
        return {{},
                pattern.first == pattern.second ? "A[] count(" + pattern.first + ") < 2"
                                                : "A[] !(" + pattern.first + " && " + pattern.second + ")"};
    if (model.isNet() && pattern.kind != Never && !pattern.firstIsLocation)
        throw Error(Message::tr("This speaks of one process, and the tokens of a net have no names."));
    if (model.counts().empty())
        throw Error(Message::tr("A network has at least one process."));
    if (pattern.firstIsLocation && pattern.kind != MutualExclusion)
        return pattern.kind == Never ? PatternText{{}, "A[] !" + pattern.first} : absence(model, pattern, {});
    const bool isSecond = pattern.byAnother && pattern.secondOf == pattern.firstOf;
    const std::string actor = model.nameOf(instanceId(pattern.firstOf, 0));
    if (isSecond && model.counts()[pattern.firstOf] == 1)
        throw Error(Message::tr("There is no other process like %1.").arg(actor));
    const std::string first = actor + "." + pattern.first;
    const std::string second = model.nameOf(instanceId(pattern.secondOf, isSecond ? 1 : 0)) + "." + pattern.second;
    switch (pattern.kind) {
    case Never:
        return {{}, "A[] !fired(" + (model.counts().size() > 1 ? first : pattern.first) + ")"};
    case MutualExclusion:
        return {{}, "A[] !(" + first + " && P2." + pattern.second + ")"};
    case Response:
        return response(model, first, second, boundOf(pattern.to, model));
    case Separation:
        return separation(first, second, boundOf(pattern.to, model));
    case Precedence:
        return precedence(first, second);
    case Duration:
        return duration(model, first, second);
    case Absence:
    case LeadsTo:
        break;
    }
    return absence(model, pattern, first);
}

} // namespace slotwise
