#include "widgets/document/edits.h"

#include "engine/base/fresh_names.h"
#include "engine/syntax/dtn/rewrite.h"
#include "widgets/document/moves.h"
#include "widgets/support/text.h"

#include <algorithm>

namespace slotwise::edits {
namespace {

std::string endsOf(const Document& document, LocationId source, const std::string& target)
{
    return document.graph().location(source).name + " -> " + target;
}

/// An observer's edge needs an event, so it gets the first there is.
void addEdgeTo(Rewrite& rewrite, const Document& document, LocationId source, const std::string& target)
{
    const Part part = document.graph().partOf(Item::location(source));
    const std::vector<PatternChoice> events =
        document.graph().observerOf(part) ? eventsOf(document.model()) : std::vector<PatternChoice>();
    rewrite.add(document.model().isNet() ? Keyword::Arc : Keyword::Edge,
                endsOf(document, source, target) +
                    (events.empty() ? ""
                                    : " { on: " + document.model().nameOf(instanceId(events[0].of, 0)) + "." +
                                          events[0].name + " }"),
                openingOf(document, part));
}

std::string addLocationTo(Rewrite& rewrite, const Document& document, Point at, Part part, Keyword keyword)
{
    const Graph& graph = document.graph();
    std::string name = freshName(keyword == Keyword::Location ? "q"
                                 : keyword == Keyword::Place  ? "p"
                                                              : "t",
                                 0, locationNames(document, part));
    const bool first =
        keyword != Keyword::Transition && !document.model().isMarked &&
        std::ranges::none_of(graph.locationsOf(part), [&](LocationId id) { return graph.location(id).initial; });
    pinPositions(document, rewrite);
    rewrite.add(keyword, name + " { " + (first ? "initial; " : "") + "at: " + pointValue(at) + " }",
                openingOf(document, part));
    return name;
}

void selectNamed(Document& document, Part part, const std::string& name)
{
    for (const LocationId id : document.graph().locationsOf(part))
        if (document.graph().location(id).name == name)
            document.select({Item::location(id)});
}

/// Without a header nothing is read, so the item may not be there.
void selectLast(Document& document, Item::Kind kind, Part part = {})
{
    Selection items = kind == Item::Kind::Note ? document.everything() : document.graph().itemsOf(part);
    std::erase_if(items, [&](Item item) { return item.kind != kind; });
    if (!items.empty())
        document.select({*items.rbegin()});
}

} // namespace

std::optional<StatementId> openingOf(const Document& document, Part part)
{
    const Block* block = document.blockOf(part);
    return block ? std::optional(block->opening) : std::nullopt;
}

std::set<std::string> locationNames(const Document& document, Part part)
{
    std::set<std::string> names;
    for (const LocationId id : document.graph().locationsOf(part))
        names.insert(document.graph().location(id).name);
    return names;
}

std::set<std::string> templateNames(const Model& model)
{
    std::set<std::string> names;
    for (const Template& each : model.templates)
        names.insert(each.name);
    return names;
}

void pinPositions(const Document& document, Rewrite& rewrite, const Figures& except)
{
    const std::vector<Figure>& locations = document.file().locations;
    for (std::size_t i = 0; i < locations.size(); ++i)
        if (!document.file().source.attribute(locations[i].statement, "at") && !except.contains(Item::location(i)))
            rewrite.setAttribute(locations[i].statement, "at", pointValue(document.figure(Item::location(i)).at));
}

void addLocation(Document& document, Point at, Part part)
{
    if (document.model().templates.empty() && part == Part()) {
        addTemplate(document, at);
        return;
    }
    Rewrite rewrite(document.file().source);
    const bool isNet = document.model().isNet();
    const std::string name = addLocationTo(rewrite, document, at, part, isNet ? Keyword::Place : Keyword::Location);
    document.edit(isNet ? Text::tr("Add Place") : Text::tr("Add Location"), rewrite.result());
    selectNamed(document, part, name);
}

void addTransition(Document& document, Point at)
{
    Rewrite rewrite(document.file().source);
    const std::string name = addLocationTo(rewrite, document, at, {}, Keyword::Transition);
    document.edit(Text::tr("Add Transition"), rewrite.result());
    selectNamed(document, {}, name);
}

bool canJoin(const Document& document, LocationId source, LocationId target)
{
    const Graph& graph = document.graph();
    return graph.partOf(Item::location(source)) == graph.partOf(Item::location(target)) &&
           !(graph.location(source).isTransition && graph.location(target).isTransition);
}

void addEdge(Document& document, LocationId source, LocationId target)
{
    if (!canJoin(document, source, target))
        return;
    const Graph& graph = document.graph();
    const Part part = graph.partOf(Item::location(source));
    const bool isNet = document.model().isNet();
    Rewrite rewrite(document.file().source);
    std::string way = graph.location(target).name;
    if (isNet && !graph.location(source).isTransition && !graph.location(target).isTransition) {
        const Point from = document.figure(Item::location(source)).at.value_or(Point());
        const Point to = document.figure(Item::location(target)).at.value_or(Point());
        way = addLocationTo(rewrite, document,
                            moves::freeSpotNear(document, {moves::snapped((from.x + to.x) / 2),
                                                           moves::snapped((from.y + to.y) / 2)}),
                            {}, Keyword::Transition) +
              " -> " + way;
    }
    addEdgeTo(rewrite, document, source, way);
    document.edit(isNet ? Text::tr("Add Arc") : Text::tr("Add Edge"), rewrite.result());
    selectLast(document, Item::Kind::Edge, part);
}

void addEdgeToNewLocation(Document& document, LocationId source, Point at)
{
    const Part part = document.graph().partOf(Item::location(source));
    const bool isNet = document.model().isNet();
    Rewrite rewrite(document.file().source);
    const std::string name = addLocationTo(rewrite, document, at, part,
                                           !isNet                                           ? Keyword::Location
                                           : document.graph().location(source).isTransition ? Keyword::Place
                                                                                            : Keyword::Transition);
    addEdgeTo(rewrite, document, source, name);
    document.edit(isNet ? Text::tr("Add Arc") : Text::tr("Add Edge and Location"), rewrite.result());
    selectNamed(document, part, name);
}

void addObserver(Document& document, Point at)
{
    const auto index = static_cast<std::uint32_t>(document.model().observers.size());
    Rewrite rewrite(document.file().source);
    pinPositions(document, rewrite);
    rewrite.add(Keyword::Observer, freeName("watch", document.model().observerNames()) + "\nclocks " +
                                       document.model().unusedClockName("w") +
                                       "\nlocation start { initial; at: " + pointValue(at) + " }\nend");
    document.edit(Text::tr("Add Observer"), rewrite.result());
    if (index < document.model().observers.size())
        selectLast(document, Item::Kind::Location, document.graph().partOf(index));
}

void addTemplate(Document& document, Point at)
{
    const std::size_t index = document.model().templates.size();
    const std::set<std::string> taken = templateNames(document.model());
    // A number at its end would make it look like a process of another template.
    std::string name = "P";
    while (taken.contains(name))
        name.back() < 'Z' ? void(++name.back()) : name.push_back('A');
    Rewrite rewrite(document.file().source);
    pinPositions(document, rewrite);
    rewrite.add(Keyword::Template, name + " { count: " + (index == 0 ? "any" : "1") +
                                       " }\n  location q0 { initial; at: " + pointValue(at) + " }\nend");
    document.edit(Text::tr("Add Template"), rewrite.result());
    selectLast(document, Item::Kind::Location, Part(index));
}

void addEscape(Document& document, LocationId location)
{
    const Part part = document.graph().partOf(Item::location(location));
    const std::string name =
        freeName(document.model().isNet() ? "escape" : "escaped", locationNames(document, part));
    const Point from = document.figure(Item::location(location)).at.value_or(Point());
    Rewrite rewrite(document.file().source);
    pinPositions(document, rewrite);
    rewrite.add(document.model().isNet() ? Keyword::Transition : Keyword::Location,
                name + " { at: " + pointValue(moves::freeSpotNear(document, from)) + " }",
                openingOf(document, part));
    addEdgeTo(rewrite, document, location, name);
    document.edit(Text::tr("Add Escape Edge"), rewrite.result());
    selectLast(document, Item::Kind::Edge, part);
}

void addNote(Document& document, Point at)
{
    Rewrite rewrite(document.file().source);
    rewrite.add(Keyword::Note, quotedValue(Text::tr("Note").toStdString()) + " { at: " + pointValue(at) + " }");
    document.edit(Text::tr("Add Note"), rewrite.result());
    selectLast(document, Item::Kind::Note);
}

void remove(Document& document, const Selection& items)
{
    Selection doomed = items;
    const std::vector<Graph::Arc>& edges = document.graph().arcs();
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (std::ranges::any_of(edges[i].ends(), [&](Item end) { return items.contains(end); }))
            doomed.insert(Item::edge(i));
    Rewrite rewrite(document.file().source);
    std::set<StatementId> statements;
    for (const Item item : doomed)
        statements.insert(document.figure(item).statement);
    for (const Part part : document.graph().framedParts()) {
        const Block& block = *document.blockOf(part);
        const bool stays = document.graph().templateOf(part) && document.model().templates.size() == 1;
        if (const Selection own = document.graph().itemsOf(part);
            !stays && !own.empty() && std::ranges::includes(doomed, own))
            for (StatementId statement = block.opening; statement <= block.last; ++statement)
                statements.insert(statement);
    }
    for (const StatementId statement : statements)
        rewrite.remove(statement);
    document.select({});
    document.edit(Text::tr("Delete"), rewrite.result());
}

void reshape(Document& document, const QString& description, const Figures& figures, MergeKey merge)
{
    Rewrite rewrite(document.file().source);
    bool changes = false;
    for (const auto& [item, figure] : figures) {
        const Figure old = document.figure(item);
        const auto set = [&](std::string_view key, const std::string& before, const std::string& after) {
            changes = changes || before != after;
            if (before != after || !document.file().source.attribute(old.statement, key))
                rewrite.setAttribute(old.statement, key, after);
        };
        set("at", pointValue(old.at), pointValue(figure.at));
        set("via", pointsValue(old.bends), pointsValue(figure.bends));
        set("label_at", pointValue(old.labelOffset), pointValue(figure.labelOffset));
    }
    pinPositions(document, rewrite, figures);
    if (changes)
        document.edit(description, rewrite.result(), merge);
}

void reconnect(Document& document, EdgeId edge, LocationId source, LocationId target)
{
    const Graph& graph = document.graph();
    const Graph::Arc old = graph.arcs()[edge];
    if ((old.source == source && old.target == target) || !canJoin(document, source, target))
        return;
    const StatementId statement = document.file().edges[edge].statement;
    Rewrite rewrite(document.file().source);
    const bool transports =
        document.model().isNet() && !graph.location(source).isTransition && !graph.location(target).isTransition;
    rewrite.setHead(statement,
                    endsOf(document, source,
                           (transports ? graph.edge(edge).label + " -> " : "") + graph.location(target).name));
    rewrite.setAttribute(statement, "via", "");
    document.edit(Text::tr("Reconnect Edge"), rewrite.result());
}

void setInitial(Document& document, LocationId location)
{
    Rewrite rewrite(document.file().source);
    for (const Item other : document.graph().itemsOf(document.graph().partOf(Item::location(location))))
        if (other.isLocation() && !document.model().isNet())
            rewrite.setFlag(document.figure(other).statement, "initial", other.index == location);
        else if (other == Item::location(location) && !document.graph().location(location).isTransition)
            rewrite.setFlag(document.figure(other).statement, "initial",
                            !document.graph().location(location).initial);
    document.edit(Text::tr("Set Initial Location"), rewrite.result());
}

void requireVersion2(Rewrite& rewrite)
{
    rewrite.setHead(0, "2");
}

void setInhibitor(Document& document, EdgeId arc, bool inhibits)
{
    Rewrite rewrite(document.file().source);
    requireVersion2(rewrite);
    rewrite.setFlag(document.file().edges[arc].statement, "inhibitor", inhibits);
    document.edit(Text::tr("Change Edge"), rewrite.result());
}

void setUrgency(Document& document, LocationId location, Location::Urgency urgency)
{
    const StatementId statement = document.figure(Item::location(location)).statement;
    Rewrite rewrite(document.file().source);
    requireVersion2(rewrite);
    rewrite.setFlag(statement, "urgent", urgency == Location::Urgency::Urgent);
    rewrite.setFlag(statement, "committed", urgency == Location::Urgency::Committed);
    document.edit(Text::tr("Change Location"), rewrite.result());
}

} // namespace slotwise::edits
