#include "widgets/document/edits.h"

#include "engine/base/fresh_names.h"
#include "engine/language/names.h"
#include "engine/format/query_reader.h"
#include "engine/format/rewrite.h"
#include "widgets/document/moves.h"
#include "widgets/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace slotwise::edits {
namespace {

constexpr StatementId networkStatement = 1;

std::string textValue(const QString& text)
{
    return text.isEmpty() ? "" : quotedValue(text.toStdString());
}

std::string endsOf(const Document& document, LocationId source, const std::string& target)
{
    return document.graph().location(source).name + " -> " + target;
}

std::optional<StatementId> openingOf(const Document& document, Owner owner)
{
    return owner ? std::optional(document.file().observers[*owner].opening) : std::nullopt;
}

/// An observer's edge needs an event, so it gets the first there is.
void addEdgeTo(Rewrite& rewrite, const Document& document, LocationId source, const std::string& target)
{
    const Owner owner = document.graph().ownerOf(Item::location(source));
    const std::vector<Edge>& edges = document.model().edges;
    const auto labelled = std::ranges::find_if(edges, [](const Edge& edge) { return !edge.label.empty(); });
    rewrite.add(document.model().isNet() ? Keyword::Arc : Keyword::Edge,
                endsOf(document, source, target) +
                    (owner && labelled != edges.end() ? " { on: P1." + labelled->label + " }" : ""),
                openingOf(document, owner));
}

std::string addLocationTo(Rewrite& rewrite, const Document& document, Point at, Owner owner, Keyword keyword)
{
    const Automaton& model = document.graph().automaton(owner);
    std::string name = freshName(keyword == Keyword::Location ? "q"
                                 : keyword == Keyword::Place  ? "p"
                                                              : "t",
                                 0, locationNames(model));
    const bool first = keyword != Keyword::Transition && std::ranges::none_of(model.locations, &Location::initial);
    pinPositions(document, rewrite);
    rewrite.add(keyword, name + " { " + (first ? "initial; " : "") + "at: " + pointValue(at) + " }",
                openingOf(document, owner));
    return name;
}

void selectNamed(Document& document, Owner owner, const std::string& name)
{
    const std::vector<Location>& locations = document.graph().automaton(owner).locations;
    if (const auto found = std::ranges::find(locations, name, &Location::name); found != locations.end())
        document.select({Item::location(document.graph().firstLocation(owner) +
                                        static_cast<std::size_t>(found - locations.begin()))});
}

/// Without a header nothing is read, so the item may not be there.
void selectLast(Document& document, Item::Kind kind, Owner owner = {})
{
    Selection items = kind == Item::Kind::Note ? document.everything() : document.graph().itemsOf(owner);
    std::erase_if(items, [&](Item item) { return item.kind != kind; });
    if (!items.empty())
        document.select({*items.rbegin()});
}

void requireName(const std::string& name)
{
    if (!isName(name))
        throw Error(notAName(name));
}

/// A label that only this edge has is renamed, so that the queries follow.
void setLabel(Document& document, EdgeId edge, const QString& typed)
{
    const std::vector<Edge>& edges = document.model().edges;
    const std::string label = typed.trimmed().toStdString();
    const std::string old = edges[edge].label;
    if (!label.empty())
        requireName(label);
    if (!old.empty() && !label.empty() && std::ranges::count(edges, old, &Edge::label) == 1 &&
        std::ranges::count(edges, label, &Edge::label) == 0) {
        rename(document, SymbolKind::Label, old, typed);
        return;
    }
    Rewrite rewrite(document.file().source);
    rewrite.setAttribute(document.file().edges[edge].statement, "label", label);
    document.edit(Text::tr("Change Label"), rewrite.result());
}

} // namespace

std::set<std::string> locationNames(const Automaton& automaton)
{
    std::set<std::string> names;
    for (const Location& location : automaton.locations)
        names.insert(location.name);
    return names;
}

void addProperty(Document& document, const PatternText& text)
{
    Rewrite rewrite(document.file().source);
    if (!text.observer.empty())
        rewrite.add(Keyword::Observer, text.observer);
    rewrite.add(Keyword::Query, text.query);
    document.edit(Text::tr("Add Property"), rewrite.result());
}

void pinPositions(const Document& document, Rewrite& rewrite, const Figures& except)
{
    const std::vector<Figure>& locations = document.file().locations;
    for (std::size_t i = 0; i < locations.size(); ++i)
        if (!document.file().source.attribute(locations[i].statement, "at") && !except.contains(Item::location(i)))
            rewrite.setAttribute(locations[i].statement, "at", pointValue(document.figure(Item::location(i)).at));
}

void addLocation(Document& document, Point at, Owner owner)
{
    Rewrite rewrite(document.file().source);
    const bool isNet = document.model().isNet();
    const std::string name =
        addLocationTo(rewrite, document, at, owner, isNet ? Keyword::Place : Keyword::Location);
    document.edit(isNet ? Text::tr("Add Place") : Text::tr("Add Location"), rewrite.result());
    selectNamed(document, owner, name);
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
    return graph.ownerOf(Item::location(source)) == graph.ownerOf(Item::location(target)) &&
           !(graph.location(source).isTransition && graph.location(target).isTransition);
}

void addEdge(Document& document, LocationId source, LocationId target)
{
    if (!canJoin(document, source, target))
        return;
    const Graph& graph = document.graph();
    const Owner owner = graph.ownerOf(Item::location(source));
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
    selectLast(document, Item::Kind::Edge, owner);
}

void addEdgeToNewLocation(Document& document, LocationId source, Point at)
{
    const Owner owner = document.graph().ownerOf(Item::location(source));
    const bool isNet = document.model().isNet();
    Rewrite rewrite(document.file().source);
    const std::string name = addLocationTo(rewrite, document, at, owner,
                                           !isNet                                           ? Keyword::Location
                                           : document.graph().location(source).isTransition ? Keyword::Place
                                                                                            : Keyword::Transition);
    addEdgeTo(rewrite, document, source, name);
    document.edit(isNet ? Text::tr("Add Arc") : Text::tr("Add Edge and Location"), rewrite.result());
    selectNamed(document, owner, name);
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
        selectLast(document, Item::Kind::Location, index);
}

void addEscape(Document& document, LocationId location)
{
    const std::string name =
        freeName(document.model().isNet() ? "escape" : "escaped", locationNames(document.model()));
    const Point from = document.figure(Item::location(location)).at.value_or(Point());
    Rewrite rewrite(document.file().source);
    pinPositions(document, rewrite);
    rewrite.add(document.model().isNet() ? Keyword::Transition : Keyword::Location,
                name + " { at: " + pointValue(moves::freeSpotNear(document, from)) + " }");
    addEdgeTo(rewrite, document, location, name);
    document.edit(Text::tr("Add Escape Edge"), rewrite.result());
    selectLast(document, Item::Kind::Edge);
}

void addNote(Document& document, Point at)
{
    Rewrite rewrite(document.file().source);
    rewrite.add(Keyword::Note, textValue(Text::tr("Note")) + " { at: " + pointValue(at) + " }");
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
    for (std::uint32_t observer = 0; observer < document.file().observers.size(); ++observer) {
        const Block& block = document.file().observers[observer];
        if (const Selection own = document.graph().itemsOf(observer);
            !own.empty() && std::ranges::includes(doomed, own))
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
    for (const Item other : document.graph().itemsOf(document.graph().ownerOf(Item::location(location))))
        if (other.isLocation() && !document.model().isNet())
            rewrite.setFlag(document.figure(other).statement, "initial", other.index == location);
        else if (other == Item::location(location) && !document.graph().location(location).isTransition)
            rewrite.setFlag(document.figure(other).statement, "initial",
                            !document.graph().location(location).initial);
    document.edit(Text::tr("Set Initial Location"), rewrite.result());
}

void rename(Document& document, SymbolKind kind, const std::string& from, const QString& to, Owner owner)
{
    document.edit(Text::tr("Rename"), renamed(document.text(), kind, from, to.trimmed().toStdString(), owner));
}

QString property(const Document& document, Item item, std::string_view key)
{
    const Source& source = document.file().source;
    const Owner owner = document.graph().ownerOf(item);
    if (key == "observer")
        return qt(document.model().observers[owner.value()].name);
    if (key == "clocks")
        return joined(document.graph().automaton(owner).clocks);
    const StatementId statement = document.figure(item).statement;
    return qt(key == "name" || key == "text" ? source.textOf(source.statements[statement].head)
                                             : source.attributeText(statement, key));
}

void setProperty(Document& document, Item item, std::string_view key, const QString& value, MergeKey merge)
{
    if (value == property(document, item, key))
        return;
    const Owner owner = document.graph().ownerOf(item);
    if (key == "name") {
        rename(document, SymbolKind::Location, document.graph().location(item.index).name, value, owner);
        return;
    }
    if (key == "observer") {
        rename(document, SymbolKind::Observer, document.model().observers[owner.value()].name, value);
        return;
    }
    if (key == "clocks") {
        setClocks(document, value, owner);
        return;
    }
    if (key == "label") {
        setLabel(document, item.index, value);
        return;
    }
    const StatementId statement = document.figure(item).statement;
    Rewrite rewrite(document.file().source);
    if (key == "send" || key == "receive") { // as it is drawn, too; and an edge does only one of the two
        const std::string channel = expressionValue(QString(value).remove('!').remove('?').toStdString());
        rewrite.setAttribute(statement, key, channel);
        if (!channel.empty())
            rewrite.setAttribute(statement, key == "send" ? "receive" : "send", "");
    } else if (key == "text")
        rewrite.setHead(statement, quotedValue(value.toStdString()));
    else
        rewrite.setAttribute(statement, key,
                             key == "note" ? textValue(value) : expressionValue(value.toStdString()));
    document.edit(item.isLocation() ? Text::tr("Change Location")
                  : item.isEdge()   ? Text::tr("Change Edge")
                                    : Text::tr("Change Note"),
                  rewrite.result(), merge);
}

QString networkText(const Document& document, std::string_view key)
{
    return document.file().recognized ? qt(document.file().source.attributeText(networkStatement, key)) : QString();
}

void setNetworkText(Document& document, std::string_view key, const QString& text, MergeKey merge)
{
    if (!document.file().recognized)
        return;
    Rewrite rewrite(document.file().source);
    rewrite.setAttribute(networkStatement, key, textValue(text));
    document.edit(Text::tr("Describe Model"), rewrite.result(), merge);
}

void setClocks(Document& document, const QString& list, Owner owner)
{
    static const QRegularExpression separators("[,;\\s]+", QRegularExpression::UseUnicodePropertiesOption);
    QStringList typed = list.split(separators, Qt::SkipEmptyParts);
    typed.removeDuplicates();
    std::vector<std::string> clocks;
    for (const QString& name : typed)
        requireName(clocks.emplace_back(name.toStdString()));

    const std::vector<std::string>& old = document.graph().automaton(owner).clocks;
    const auto [before, after] = std::ranges::mismatch(old, clocks);
    if (old.size() == clocks.size() && before == old.end())
        return;
    if (old.size() == clocks.size() && std::equal(before + 1, old.end(), after + 1)) {
        rename(document, SymbolKind::Clock, *before, qt(*after), owner);
        return;
    }

    Rewrite rewrite(document.file().source);
    std::string head = typed.join(", ").toStdString();
    for (const StatementId statement :
         owner ? document.file().observers[*owner].clocks : document.file().declarations) {
        if (document.file().source.statements[statement].keyword != Keyword::Clocks)
            continue;
        if (head.empty())
            rewrite.remove(statement);
        else
            rewrite.setHead(statement, std::exchange(head, ""));
    }
    if (!head.empty())
        rewrite.add(Keyword::Clocks, head, openingOf(document, owner));
    document.edit(Text::tr("Change Clocks"), rewrite.result());
}

void setConstant(Document& document, std::optional<StatementId> statement, const QString& name,
                 const QString& value)
{
    Rewrite rewrite(document.file().source);
    const std::string plainName = name.trimmed().toStdString();
    if (!plainName.empty())
        requireName(plainName);
    const std::string definition =
        expressionValue(plainName + " = " + (value.trimmed().isEmpty() ? "0" : value.trimmed().toStdString()));
    if (statement && plainName.empty())
        rewrite.remove(*statement);
    else if (statement)
        rewrite.setHead(*statement, definition);
    else if (!plainName.empty())
        rewrite.add(Keyword::Const, definition);
    document.edit(Text::tr("Change Constant"), rewrite.result());
}

void setQuery(Document& document, std::optional<std::size_t> index, const QString& text)
{
    Rewrite rewrite(document.file().source);
    const std::string query = expressionValue(text.toStdString());
    if (index && query.empty())
        rewrite.remove(document.file().queries[*index].statement);
    else if (index)
        rewrite.setHead(document.file().queries[*index].statement, query);
    else if (!query.empty())
        rewrite.add(Keyword::Query, query);
    document.edit(!index          ? Text::tr("Add Query")
                  : query.empty() ? Text::tr("Delete Query")
                                  : Text::tr("Change Query"),
                  rewrite.result());
}

void addSafetyQueries(Document& document)
{
    const Source& source = document.file().source;
    std::set<std::string> asked;
    for (const FileQuery& entry : document.file().queries)
        asked.insert(source.textOf(source.statements[entry.statement].head));
    Rewrite rewrite(source);
    for (const std::string& query : safetyQueries(document.model()))
        if (!asked.contains(query))
            rewrite.add(Keyword::Query, query);
    document.edit(Text::tr("Check Every Transition"), rewrite.result());
}

} // namespace slotwise::edits
