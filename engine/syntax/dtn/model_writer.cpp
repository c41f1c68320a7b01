#include "engine/syntax/dtn/model_writer.h"

#include "engine/base/files.h"
#include "engine/syntax/dtn/line.h"
#include "engine/syntax/dtn/rewrite.h"

#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

Figure figureOf(const std::vector<Figure>& figures, std::size_t index)
{
    return index < figures.size() ? figures[index] : Figure();
}

std::string constraintValue(const Constraint& constraint, const Automaton& owner)
{
    return constraint.empty() ? "" : toString(constraint, owner.clocks);
}

std::string clocksAndLocations(const Automaton& automaton, const std::vector<Figure>& figures, bool isNet = false)
{
    std::string text =
        automaton.clocks.empty() ? "" : Line(Keyword::Clocks, absl::StrJoin(automaton.clocks, ", ")).text() + "\n";
    for (std::size_t id = 0; id < automaton.locations.size(); ++id) {
        const TimedLocation& location = automaton.locations[id];
        text += Line(location.isTransition ? Keyword::Transition
                     : isNet               ? Keyword::Place
                                           : Keyword::Location,
                     location.name)
                    .flag("initial", location.initial)
                    .flag("urgent", location.urgency != Location::Urgency::None)
                    .with("tokens", location.tokens.empty() ? "" : std::to_string(location.tokens.size()))
                    .with("ages", std::ranges::count(location.tokens, 0) == std::ssize(location.tokens)
                                      ? ""
                                      : absl::StrJoin(location.tokens, ", "))
                    .with("invariant", constraintValue(location.invariant, automaton))
                    .drawn(figureOf(figures, id))
                    .text();
    }
    return text + "\n";
}

Line timed(Line line, const Automaton& automaton, const TimedEdge& edge)
{
    const std::vector<ClockId> resets = automaton.isOutput(edge) ? std::vector<ClockId>() : edge.resets;
    return line.with("guard", constraintValue(edge.guard, automaton))
        .with("reset", absl::StrJoin(resets, ", ",
                                     [&](std::string* out, ClockId clock) { *out += automaton.clocks[clock]; }));
}

Line edgeLine(const Automaton& automaton, const TimedEdge& edge, const std::string& key, const std::string& event)
{
    return timed(
        Line(Keyword::Edge, automaton.locations[edge.source].name + " -> " + automaton.locations[edge.target].name)
            .with(key, event),
        automaton, edge);
}

Line lineOf(const Automaton& automaton, EdgeId id, bool isNet)
{
    const TimedEdge& edge = automaton.edges[id];
    if (isNet)
        return timed(Line(Keyword::Arc, automaton.describeEdge(id)), automaton, edge)
            .flag("inhibitor", edge.role == Edge::Role::Inhibitor)
            .with("weight", edge.weight > 1 ? std::to_string(edge.weight) : "");
    if (edge.role != Edge::Role::Alone)
        return edgeLine(automaton, edge, "label", edge.label)
            .with(edge.role == Edge::Role::Send      ? "send"
                  : edge.role == Edge::Role::Receive ? "receive"
                                                     : "rule",
                  automaton.groups[edge.group]);
    return edgeLine(automaton, edge, "label", edge.label)
        .with("needs", absl::StrJoin(edge.needs, " || ",
                                     [&](std::string* out, LocationId q) { *out += automaton.locations[q].name; }));
}

std::string observerText(const Observer& observer)
{
    std::string text = Line(Keyword::Observer, observer.name).text() + clocksAndLocations(observer, {});
    for (std::size_t id = 0; id < observer.edges.size(); ++id)
        text += edgeLine(observer, observer.edges[id], "on",
                         "P" + std::to_string(observer.watched[id] + 1) + "." + observer.edges[id].label)
                    .text();
    return text + "end\n";
}

void requireWithin(std::size_t size, std::size_t limit, Message message)
{
    if (size > limit)
        throw Error(std::move(message).arg(size).arg(limit));
}

} // namespace

std::string toText(const Model& model, const Decoration& decoration)
{
    const Automaton& automaton = model.automaton();
    requireWithin(automaton.clocks.size(), maxClocks,
                  Message::tr("It has %1 clocks, and a model file takes at most %2."));
    requireWithin(model.locations.size(), maxLocations,
                  Message::tr("It has %1 locations, and a model file takes at most %2."));
    requireWithin(model.edges.size(), maxEdges, Message::tr("It has %1 edges, and a model file takes at most %2."));
    requireWithin(static_cast<std::size_t>(automaton.largestConstant()), maxConstant,
                  Message::tr("It has the constant %1, and a model file takes them up to %2."));

    std::string text = Line(Keyword::Slotwise, std::to_string(versionFor(model))).text() +
                       Line(Keyword::Network, std::string(spelling(model.kind)))
                           .withText("title", decoration.title)
                           .withText("note", decoration.note)
                           .text();
    for (const auto& [name, value] : model.constants)
        text += Line(Keyword::Const, name + " = " + std::to_string(value)).text();
    text += clocksAndLocations(automaton, decoration.locations, model.isNet());
    for (EdgeId id = 0; id < model.edges.size(); ++id)
        text += lineOf(automaton, id, model.isNet()).drawn(figureOf(decoration.edges, id)).text();
    for (const Observer& observer : model.observers)
        text += "\n" + observerText(observer);
    text += decoration.queries.empty() ? "" : "\n";
    for (const std::string& query : decoration.queries)
        text += Line(Keyword::Query, queryValue(query)).text();
    requireWithin(text.size(), maxFileBytes, Message::tr("It has %1 bytes, and a model file takes at most %2."));
    return text;
}

} // namespace slotwise
