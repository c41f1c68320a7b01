#include "engine/interop/common/exporting.h"

#include "engine/model/effects.h"

#include <absl/strings/str_join.h>

namespace slotwise {

Exhibit Exhibit::of(const ModelFile& file)
{
    Exhibit exhibit{.model = *file.model, .locations = file.locations, .edges = file.edges, .file = &file};
    for (const FileQuery& entry : file.queries)
        if (entry.query)
            exhibit.queries.push_back(*entry.query);
    return exhibit;
}

std::set<LocationId> countedLocations(const Model& model)
{
    std::set<LocationId> counted;
    const auto note = [&](const Term& term) {
        if (term.op == Term::Op::Count)
            counted.insert(static_cast<LocationId>(term.value));
    };
    const auto search = [&](const Condition& condition) {
        condition.data.forEach(note);
        for (const ClockTest& test : condition.clocks)
            for (const Term* term : {&test.clock, &test.bound, &test.when})
                term->forEach(note);
    };
    for (const Instantiation& code : model.program.instantiations) {
        std::ranges::for_each(code.invariants, search);
        for (const EdgeCode& edge : code.edges) {
            search(edge.guard);
            edge.channel.forEach(note);
        }
    }
    return counted;
}

std::map<GroupId, std::vector<EdgeId>> rulesOf(const Model& model)
{
    std::map<GroupId, std::vector<EdgeId>> rules;
    for (EdgeId id = 0; id < model.edges.size(); ++id)
        if (model.edges[id].role == Edge::Role::Member)
            rules[model.edges[id].group].push_back(id);
    return rules;
}

std::optional<std::string> formulaText(const Formula& formula,
                                       const std::function<std::optional<std::string>(const Formula&)>& atom)
{
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective)
        return atom(formula);
    const bool isConjunction = *connective == Formula::Connective::And;
    if (formula.operands.empty())
        return isConjunction ? "true" : "false";
    std::vector<std::string> parts;
    for (const Formula& operand : formula.operands) {
        std::optional<std::string> part = formulaText(operand, atom);
        if (!part)
            return std::nullopt;
        parts.push_back(std::move(*part));
    }
    const std::string text = absl::StrJoin(parts, isConjunction ? " && " : " || ");
    if (*connective == Formula::Connective::Not)
        return "!(" + text + ")";
    return parts.size() > 1 ? "(" + text + ")" : text;
}

Message edgeLeftOut(const Model& model, EdgeId edge, const Message& why)
{
    return Message::tr("The edge %1 of %2 is left out, since %3.")
        .arg(model.describeEdge(edge))
        .arg(model.templates[model.locations[model.edges[edge].source].owner].name)
        .arg(why);
}

std::vector<Message> notesOnBroadcasts(const Model& model, bool staysToIgnoreAll)
{
    bool orderMatters = false;
    bool staysCommitted = false;
    for (const Instantiation& code : model.program.instantiations) {
        EffectFinder effects(model.program, &code.own);
        const auto locations = std::span(model.locations).subspan(code.firstLocation, code.invariants.size());
        const bool hasCommitted =
            std::ranges::count(locations, Location::Urgency::Committed, &Location::urgency) > 0;
        for (EdgeId id = code.firstEdge; code.hasEdge(id); ++id) {
            const Edge& edge = model.edges[id];
            if (edge.role != Edge::Role::Receive || edge.channel == ChannelKind::Handshake)
                continue;
            orderMatters = orderMatters || (code.count != 1 && effects.of(code.edge(id).update).shared.changes());
            const bool mayStayWhereItListens = edge.channel == ChannelKind::Lossy &&
                                               model.locations[edge.source].urgency == Location::Urgency::Committed;
            staysCommitted = staysCommitted || (staysToIgnoreAll ? hasCommitted : mayStayWhereItListens);
        }
    }
    std::vector<Message> notes;
    if (orderMatters)
        notes.push_back(Message::tr("Receivers of a broadcast change shared data. There they do so in the order of "
                                    "their numbers, and here in any order."));
    if (staysCommitted)
        notes.push_back(Message::tr("A process that lets a broadcast pass takes a loop there. In a committed "
                                    "location that counts as its move, so more may be possible than here."));
    return notes;
}

std::string asComments(const std::vector<Message>& notes, const std::string& mark)
{
    std::string lines;
    for (const Message& note : notes) {
        std::string text = note.text();
        std::ranges::replace(text, '\n', ' ');
        lines.append(mark).append(" ").append(text).append("\n");
    }
    return lines;
}

} // namespace slotwise
