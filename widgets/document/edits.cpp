#include "widgets/document/edits.h"

#include "engine/format/names.h"
#include "engine/format/rewrite.h"
#include "widgets/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace slotwise::edits {
namespace {

constexpr StatementId networkStatement = 1;

std::string pointValue(const std::optional<Point>& point)
{
    return point ? pointsValue({&*point, 1}) : "";
}

std::string textValue(const QString& text)
{
    return text.isEmpty() ? "" : quotedValue(text.toStdString());
}

std::string endsOf(const Document& document, LocationId source, const std::string& target)
{
    return document.model().locations[source].name + " -> " + target;
}

std::string addLocationTo(Rewrite& rewrite, const Document& document, Point at)
{
    const Model& model = document.model();
    std::string name = freshName("q", 0, locationNames(model));
    const bool first = std::ranges::none_of(model.locations, &Location::initial);
    pinPositions(document, rewrite);
    rewrite.add(Keyword::Location, name + " { " + (first ? "initial; " : "") + "at: " + pointValue(at) + " }");
    return name;
}

/// Without a header nothing is read, so the item may not be there.
void selectLast(Document& document, Item::Kind kind, const std::vector<Figure>& figures)
{
    if (!figures.empty())
        document.select({{kind, static_cast<std::uint32_t>(figures.size() - 1)}});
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

std::string freshName(const std::string& stem, int first, const std::set<std::string>& taken)
{
    while (taken.contains(stem + std::to_string(first)))
        ++first;
    return stem + std::to_string(first);
}

std::set<std::string> locationNames(const Model& model)
{
    std::set<std::string> names;
    for (const Location& location : model.locations)
        names.insert(location.name);
    return names;
}

void pinPositions(const Document& document, Rewrite& rewrite, const Figures& except)
{
    const std::vector<Figure>& locations = document.file().locations;
    for (std::size_t i = 0; i < locations.size(); ++i)
        if (!document.file().source.attribute(locations[i].statement, "at") && !except.contains(Item::location(i)))
            rewrite.setAttribute(locations[i].statement, "at", pointValue(document.figure(Item::location(i)).at));
}

void addLocation(Document& document, Point at)
{
    Rewrite rewrite(document.file().source);
    addLocationTo(rewrite, document, at);
    document.edit(Text::tr("Add Location"), rewrite.result());
    selectLast(document, Item::Kind::Location, document.file().locations);
}

void addEdge(Document& document, LocationId source, LocationId target)
{
    Rewrite rewrite(document.file().source);
    rewrite.add(Keyword::Edge, endsOf(document, source, document.model().locations[target].name));
    document.edit(Text::tr("Add Edge"), rewrite.result());
    selectLast(document, Item::Kind::Edge, document.file().edges);
}

void addEdgeToNewLocation(Document& document, LocationId source, Point at)
{
    Rewrite rewrite(document.file().source);
    rewrite.add(Keyword::Edge, endsOf(document, source, addLocationTo(rewrite, document, at)));
    document.edit(Text::tr("Add Edge and Location"), rewrite.result());
    selectLast(document, Item::Kind::Location, document.file().locations);
}

void addNote(Document& document, Point at)
{
    Rewrite rewrite(document.file().source);
    rewrite.add(Keyword::Note, textValue(Text::tr("Note")) + " { at: " + pointValue(at) + " }");
    document.edit(Text::tr("Add Note"), rewrite.result());
    selectLast(document, Item::Kind::Note, document.file().notes);
}

void remove(Document& document, const Selection& items)
{
    Selection doomed = items;
    const std::vector<Edge>& edges = document.model().edges;
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (items.contains(Item::location(edges[i].source)) || items.contains(Item::location(edges[i].target)))
            doomed.insert(Item::edge(i));
    Rewrite rewrite(document.file().source);
    for (const Item item : doomed)
        rewrite.remove(document.figure(item).statement);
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
    const Edge& old = document.model().edges[edge];
    if (old.source == source && old.target == target)
        return;
    const StatementId statement = document.file().edges[edge].statement;
    Rewrite rewrite(document.file().source);
    rewrite.setHead(statement, endsOf(document, source, document.model().locations[target].name));
    rewrite.setAttribute(statement, "via", "");
    document.edit(Text::tr("Reconnect Edge"), rewrite.result());
}

void setInitial(Document& document, LocationId location)
{
    Rewrite rewrite(document.file().source);
    for (LocationId other = 0; other < document.file().locations.size(); ++other)
        rewrite.setFlag(document.file().locations[other].statement, "initial", other == location);
    document.edit(Text::tr("Set Initial Location"), rewrite.result());
}

void rename(Document& document, SymbolKind kind, const std::string& from, const QString& to)
{
    document.edit(Text::tr("Rename"), renamed(document.text(), kind, from, to.trimmed().toStdString()));
}

QString property(const Document& document, Item item, std::string_view key)
{
    const Source& source = document.file().source;
    const StatementId statement = document.figure(item).statement;
    return qt(key == "name" || key == "text" ? source.textOf(source.statements[statement].head)
                                             : source.attributeText(statement, key));
}

void setProperty(Document& document, Item item, std::string_view key, const QString& value, MergeKey merge)
{
    if (value == property(document, item, key))
        return;
    if (key == "name") {
        rename(document, SymbolKind::Location, document.model().locations[item.index].name, value);
        return;
    }
    if (key == "label") {
        setLabel(document, item.index, value);
        return;
    }
    const StatementId statement = document.figure(item).statement;
    Rewrite rewrite(document.file().source);
    if (key == "text")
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

void setClocks(Document& document, const QString& list)
{
    static const QRegularExpression separators("[,;\\s]+", QRegularExpression::UseUnicodePropertiesOption);
    QStringList typed = list.split(separators, Qt::SkipEmptyParts);
    typed.removeDuplicates();
    std::vector<std::string> clocks;
    for (const QString& name : typed)
        requireName(clocks.emplace_back(name.toStdString()));

    const std::vector<std::string>& old = document.model().clocks;
    const auto [before, after] = std::ranges::mismatch(old, clocks);
    if (old.size() == clocks.size() && before == old.end())
        return;
    if (old.size() == clocks.size() && std::equal(before + 1, old.end(), after + 1)) {
        rename(document, SymbolKind::Clock, *before, qt(*after));
        return;
    }

    Rewrite rewrite(document.file().source);
    std::string head = typed.join(", ").toStdString();
    for (const StatementId statement : document.file().declarations) {
        if (document.file().source.statements[statement].keyword != Keyword::Clocks)
            continue;
        if (head.empty())
            rewrite.remove(statement);
        else
            rewrite.setHead(statement, std::exchange(head, ""));
    }
    if (!head.empty())
        rewrite.add(Keyword::Clocks, head);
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

} // namespace slotwise::edits
