#include "engine/syntax/dtn/edge_reader.h"

#include "engine/syntax/dtn/general_query.h"

#include <array>
#include <numeric>
#include <span>

namespace slotwise {
namespace {

using Kind = Expression::Kind;

/// Returns whether both ends are known.
bool readEnds(const StatementReader& reader, const Scope& scope, Edge& edge)
{
    return reader.head([&](const Expression& head) {
        if (head.kind != Kind::Arrow || head.operands.size() != 2)
            throw InputError(head.span, Message::tr("An edge is written 'edge SOURCE -> TARGET'."));
        scope.mention(SymbolKind::Location, head.operands[1].span); // even if the source is unknown
        edge.source = scope.resolve(SymbolKind::Location, head.operands[0]);
        edge.target = scope.resolve(SymbolKind::Location, head.operands[1]);
    });
}

Figure readTiming(const StatementReader& reader, const Scope& scope, Edge& edge)
{
    reader.attribute("guard", [&](const Expression& value) { edge.guard = scope.constraint(value); });
    reader.attribute("reset", [&](const Expression& value) { edge.resets = scope.resets(value); });
    return reader.figure();
}

const std::vector<std::string_view>& attributesOf(NetworkKind kind)
{
    static const std::array<std::vector<std::string_view>, 4> byKind{
        {{"label", "guard", "reset", "needs", "via", "label_at", "note"},
         {"label", "guard", "reset", "send", "receive", "via", "label_at", "note"},
         {"label", "guard", "reset", "rule", "via", "label_at", "note"},
         {"guard", "reset", "weight", "inhibitor", "via", "straight", "label_at", "note"}}};
    return byKind[static_cast<std::size_t>(kind)];
}

} // namespace

void EdgeReader::readEdge(StatementId id)
{
    const StatementReader reader(file_, id);
    Edge edge;
    const bool connected = readEnds(reader, scope_, edge);
    const Figure figure = readTiming(reader, scope_, edge);
    reader.allow(attributesOf(model_.kind));
    if (model_.kind == NetworkKind::Disjunctive) {
        reader.attribute("needs", [&](const Expression& value) { readNeeds(value, edge); });
    } else if (model_.kind == NetworkKind::Synchronizing) {
        readGroup(reader, "rule", Edge::Role::Member, edge);
    } else {
        readGroup(reader, "send", Edge::Role::Send, edge);
        readGroup(reader, "receive", Edge::Role::Receive, edge);
    }
    reader.attribute("label", [&](const Expression& value) {
        edge.label = scope_.name(value);
        scope_.declare(SymbolKind::Label, scope_.textOf(value), 0);
        scope_.mention(SymbolKind::Label, value.span);
    });
    if (!connected)
        return;
    file_.edges.push_back(figure);
    model_.edges.push_back(std::move(edge));
}

void EdgeReader::readNeeds(const Expression& value, Edge& edge)
{
    if (value.kind == Kind::And || value.kind == Kind::List || value.kind == Kind::Not)
        throw InputError(
            value.span,
            Message::tr("A location guard lists alternatives: 'a || b' needs another process in a or in b."));
    if (value.kind != Kind::Or) {
        edge.needs.push_back(scope_.resolve(SymbolKind::Location, value));
        return;
    }
    for (const Expression& alternative : value.operands) // for a rename, even past an unknown one
        scope_.mention(SymbolKind::Location, alternative.span);
    for (const Expression& alternative : value.operands)
        readNeeds(alternative, edge);
}

void EdgeReader::readGroup(const StatementReader& reader, std::string_view key, Edge::Role role, Edge& edge)
{
    reader.attribute(key, [&](const Expression& value) {
        const std::string_view name = scope_.name(value);
        if (edge.role != Edge::Role::Alone)
            throw InputError(value.span, Message::tr("An edge sends or receives, but not both."));
        edge.role = role;
        edge.group = scope_.find(SymbolKind::Group, name).value_or(model_.groups.size());
        if (edge.group == model_.groups.size()) {
            scope_.declare(SymbolKind::Group, name, edge.group);
            model_.groups.emplace_back(name);
        }
        scope_.mention(SymbolKind::Group, value.span);
    });
}

void EdgeReader::readArcEnds(const Expression& head, Edge& arc) const
{
    const std::span<const Expression> ends = head.partsOf(Kind::Arrow);
    if (ends.size() != 2 && ends.size() != 3)
        throw InputError(head.span, Message::tr("An arc is written 'arc PLACE -> TRANSITION', 'arc TRANSITION -> "
                                                "PLACE' or 'arc PLACE -> TRANSITION -> PLACE'."));
    for (const Expression& end : ends) // for a rename, even past an unknown one
        scope_.mention(SymbolKind::Location, end.span);
    std::vector<LocationId> ids;
    for (const Expression& end : ends) {
        ids.push_back(scope_.resolve(SymbolKind::Location, end));
        const Location& here = model_.locations[ids.back()];
        if (here.isTransition)
            arc.group = ids.back();
        if (ids.size() > 1 && here.isTransition == model_.locations[ids.rbegin()[1]].isTransition)
            throw InputError(
                end.span,
                (here.isTransition
                     ? Message::tr("'%1' and '%2' are both transitions. An arc joins a place and a transition.")
                     : Message::tr("'%1' and '%2' are both places. An arc joins a place and a transition."))
                    .arg(model_.locations[ids.rbegin()[1]].name)
                    .arg(here.name));
    }
    if (ids.size() == 3 && arc.group != ids[1])
        throw InputError(
            ends[1].span,
            Message::tr("A transport arc has its transition in the middle: 'arc PLACE -> TRANSITION -> PLACE'."));
    arc.source = ids.front();
    arc.target = ids.back();
    arc.label = model_.locations[arc.group].name;
}

void EdgeReader::readArc(StatementId id)
{
    const StatementReader reader(file_, id);
    Edge arc;
    arc.role = reader.flag("inhibitor") ? Edge::Role::Inhibitor : Edge::Role::Member;
    model_.isMarked = model_.isMarked || arc.role == Edge::Role::Inhibitor;
    const bool connected = reader.head([&](const Expression& head) { readArcEnds(head, arc); });
    const Figure figure = readTiming(reader, scope_, arc);
    reader.allow(attributesOf(model_.kind));
    reader.attribute("weight", [&](const Expression& value) {
        scope_.mentionValues(value);
        const Constant weight = scope_.constant(value);
        if (weight < 1)
            throw InputError(value.span, Message::tr("A weight is at least 1."));
        arc.weight = static_cast<std::uint32_t>(weight);
    });
    if (!connected)
        return;
    if (model_.isOutput(arc)) { // its token has all clocks at 0, so its guard is decided here
        arc.resets.resize(model_.clocks.size());
        std::iota(arc.resets.begin(), arc.resets.end(), 0);
        arc.guard = holdsAtZero(arc.guard)
                        ? Constraint()
                        : Constraint{{.clock = 0, .minus = {}, .relation = Relation::Less, .bound = 0}};
        if (!arc.guard.empty())
            reader.report(
                reader.statement().span,
                Message::tr("A token is made with its clocks at 0, which fails this guard, so '%1' never fires.")
                    .arg(arc.label),
                Severity::Warning);
    }
    file_.edges.push_back(figure);
    model_.edges.push_back(std::move(arc));
}

void EdgeReader::readObserverEdge(StatementId id, Observer& observer, const Scope& scope)
{
    const StatementReader reader(file_, id);
    Edge edge;
    const bool connected = readEnds(reader, scope, edge);
    const Figure figure = readTiming(reader, scope, edge);
    reader.allow({"on", "guard", "reset", "via", "label_at", "note"});
    std::optional<ProcessId> process;
    if (model_.program) {
        reader.code("on", [&](Parser& parser) {
            FiredAtom event = readEvent(parser.expression(), model_, scope_.mentions());
            process = event.by;
            edge.label = std::move(event.label);
        });
    } else {
        reader.attribute("on", [&](const Expression& value) {
            process =
                value.kind == Kind::Member ? model_.instanceNamed(scope.textOf(value.operands[0])) : std::nullopt;
            if (process) {
                scope_.resolve(SymbolKind::Label, value.operands[1]);
                edge.label = scope.textOf(value.operands[1]);
            }
        });
    }
    if (!process && !(model_.program && file_.source.attribute(id, "on")))
        reader.report(reader.statement().span, Message::tr("An observer's edge needs an event: 'on: P1.LABEL'."));
    if (!connected)
        return;
    file_.edges.push_back(figure);
    observer.watched.push_back(process.value_or(0));
    observer.edges.push_back(std::move(edge));
}

void EdgeReader::warnOfIdleGroups() const
{
    std::vector<std::size_t> active(model_.groups.size());
    for (const Edge& edge : model_.edges)
        if (edge.role == Edge::Role::Send || edge.role == Edge::Role::Member)
            ++active[edge.group];
    const auto warn = [&](const Figure& figure, std::string_view key, GroupId group, Message message) {
        const StatementReader reader(file_, figure.statement);
        const Attribute* attribute = file_.source.attribute(figure.statement, key);
        reader.report(attribute ? attribute->span() : reader.statement().head.span,
                      std::move(message).arg(model_.groups[group]), Severity::Warning);
    };
    for (std::size_t id = 0; id < model_.edges.size(); ++id) {
        const Edge& edge = model_.edges[id];
        if (edge.role == Edge::Role::Receive && active[edge.group] == 0)
            warn(file_.edges[id], "receive", edge.group,
                 Message::tr("No edge sends '%1', so this one never fires."));
        else if (edge.role == Edge::Role::Member && !model_.isNet() && active[edge.group] == 1)
            warn(file_.edges[id], "rule", edge.group,
                 Message::tr("No other edge has the rule '%1', so this one fires alone."));
    }
    for (LocationId id = 0; id < model_.locations.size(); ++id)
        if (model_.locations[id].isTransition && active[id] == 0)
            warn(file_.locations[id], {}, id,
                 Message::tr("'%1' has no arc that moves a token, so it plays no part."));
}

} // namespace slotwise
