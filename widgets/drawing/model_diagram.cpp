#include "widgets/drawing/model_diagram.h"

#include "widgets/canvas/routing.h"
#include "widgets/support/text.h"

#include <QRegularExpression>

#include <cmath>

namespace slotwise {
namespace {

/// Up to here, a drag routes everything anew in each frame, so that nothing jumps when it ends.
constexpr std::size_t mostRoutedLive = 100;
/// In a frame's title, which would else make it wider than what it holds.
constexpr qsizetype longestParameters = 24;

QString resetsOf(const Document& document, EdgeId edge)
{
    if (document.graph().location(document.graph().arcs()[edge].source).isTransition)
        return {}; // all of them, which goes without saying
    const QString written = edits::property(document, Item::edge(edge), "reset");
    const Owner owner = document.graph().ownerOf(Item::edge(edge));
    if (const Automaton* automaton = document.graph().automaton(owner)) {
        const QString text =
            resetText(automaton->edges[edge - document.graph().firstEdge(owner)].resets, automaton->clocks);
        return text.isEmpty() ? written : text;
    }
    return written.isEmpty() || written.contains('=') ? typesetUpdate(written.toStdString()) : written + " := 0";
}

/// What a tag shows, and how it is spoken of.
struct Meaning {
    std::string_view property;
    QString description = {};
};

Meaning meaningOf(Ink tag)
{
    switch (tag) {
    case Ink::Label:
        return {"label", Text::tr("Label: %1")};
    case Ink::Event:
        return {"on", Text::tr("On: %1")};
    case Ink::Guard:
        return {"guard", Text::tr("Guard: %1")};
    case Ink::Select:
        return {"select", Text::tr("Select: %1")};
    case Ink::Update:
        return {"do", Text::tr("Update: %1")};
    case Ink::Reset:
        return {"reset", Text::tr("Reset: %1")};
    case Ink::Weight:
        return {"weight", Text::tr("Weight: %1")};
    case Ink::Needs:
        return {"needs", Text::tr("Needs another process in: %1")};
    case Ink::Send:
        return {"send", Text::tr("Sends: %1")};
    case Ink::Receive:
        return {"receive", Text::tr("Receives: %1")};
    case Ink::Rule:
        return {"rule", Text::tr("Fires only with the rest of the rule: %1")};
    case Ink::Invariant:
        return {"invariant", Text::tr("Invariant: %1")};
    case Ink::Detail:
        return {"ages"};
    case Ink::Note:
        return {"text"};
    default:
        return {"name"};
    }
}

Tag tagOf(const Document& document, Item item, Ink ink)
{
    static const auto keys = [] { // the descriptions cost a lookup each
        std::array<std::string_view, static_cast<std::size_t>(Ink::Note)> all;
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i] = meaningOf(static_cast<Ink>(i)).property;
        return all;
    }();
    const std::string text =
        document.file().source.attributeText(document.figure(item).statement, keys[static_cast<std::size_t>(ink)]);
    if (text.empty() || ink == Ink::Update)
        return {typesetUpdate(text), ink};
    const bool isChannel = ink == Ink::Send || ink == Ink::Receive;
    const qsizetype signs = !isChannel                                                        ? 0
                            : document.graph().edge(item.index).channel == ChannelKind::Lossy ? 2
                                                                                              : 1;
    return {(ink == Ink::Weight ? "×" : "") + typeset(text) + QString(signs, ink == Ink::Send ? u'!' : u'?'), ink};
}

QString described(const QString& title, const std::vector<Tag>& tags, const QString& note)
{
    QStringList lines{title};
    for (const Tag& tag : tags)
        if (!tag.text.isEmpty())
            lines << meaningOf(tag.ink).description.arg(tag.text);
    return (note.isEmpty() ? lines : lines << note).join('\n');
}

/// Those that are not 0.
QString agesOf(const Location& place)
{
    QStringList ages;
    for (const Constant age : place.tokens)
        if (age > 0 && ages.size() <= 3)
            ages << (ages.size() == 3 ? "…" : QString::number(age));
    return ages.isEmpty() ? QString() : Text::tr("aged %1").arg(ages.join(", "));
}

Diagram::Node nodeOf(const Document& document, LocationId id)
{
    const Item item = Item::location(id);
    const Location& location = document.graph().location(id);
    const std::vector<Tag> tags{tagOf(document, item, Ink::Invariant)};
    Diagram::Node node;
    node.name = qt(location.name).left(120);
    node.colour = document.colourOf(id);
    node.initial = location.initial;
    node.isTransition = location.isTransition;
    node.isOfNet = document.model().isNet();
    if (node.isOfNet) {
        node.isUrgent = location.urgency != Location::Urgency::None;
        node.tokens = location.tokens.size();
        node.caption = Caption({{node.name, Ink::Name}, tags[0], {agesOf(location), Ink::Detail}});
    } else {
        node.detail = location.urgency == Location::Urgency::Committed ? Text::tr("committed")
                      : location.urgency == Location::Urgency::Urgent  ? Text::tr("urgent")
                                                                       : QString();
        node.caption = Caption(tags);
    }
    const QString title =
        node.isUrgent           ? Text::tr("Urgent transition %1")
        : location.isTransition ? Text::tr("Transition %1")
        : document.model().isNet()
            ? (node.initial ? Text::tr("Place %1, which starts with any number of tokens") : Text::tr("Place %1"))
        : node.initial ? Text::tr("Initial location %1")
                       : Text::tr("Location %1");
    node.description = described(title.arg(node.name), tags, edits::property(document, item, "note"));
    node.fitText();
    return node;
}

Diagram::Link linkOf(const Document& document, EdgeId id, const std::vector<Diagram::Node>& nodes)
{
    const Item item = Item::edge(id);
    std::vector<Tag> tags;
    using enum Ink;
    static const std::vector asInThePaper{Label, Event, Weight, Guard, Reset, Needs, Send, Receive, Rule};
    static const std::vector asInUppaal{Label, Event, Select, Guard, Needs, Send, Receive, Rule, Update, Reset};
    for (const Ink ink : document.model().isGeneral() ? asInUppaal : asInThePaper)
        tags.push_back(ink == Reset ? Tag{resetsOf(document, id), ink} : tagOf(document, item, ink));
    if (Tag& guard = *std::ranges::find(tags, Guard, &Tag::ink); document.model().isNet())
        guard.text = asInterval(guard.text, document.model());
    const Graph::Arc& arc = document.graph().arcs()[id];
    Diagram::Link link;
    link.from = arc.source;
    link.to = arc.target;
    link.through = arc.through;
    link.inhibits = document.graph().edge(id).role == Edge::Role::Inhibitor;
    if (const Edge& edge = document.graph().edge(id); edge.role != Edge::Role::Alone)
        link.group = edge.group;
    link.caption = Caption(tags);
    const QString title = arc.through
                              ? Text::tr("Transport arc from %1 through %3 to %2")
                                    .arg(nodes[link.from].name, nodes[link.to].name, nodes[*arc.through].name)
                              : (link.inhibits              ? Text::tr("Inhibitor arc from %1 to %2")
                                 : document.model().isNet() ? Text::tr("Arc from %1 to %2")
                                                            : Text::tr("Edge from %1 to %2"))
                                    .arg(nodes[link.from].name, nodes[link.to].name);
    link.description = described(title, tags, edits::property(document, item, "note"));
    return link;
}

QString titleOf(const Document& document, Part part)
{
    if (const Owner observer = document.graph().observerOf(part))
        return Text::tr("Observer %1").arg(qt(document.model().observers[*observer].name).left(120));
    const auto id = static_cast<TemplateId>(part);
    const Template& shown = document.model().templates[id];
    QString parameters = edits::templateProperty(document, id, "parameters");
    if (parameters.size() > longestParameters)
        parameters = parameters.left(longestParameters) + "…";
    const QString name = qt(shown.name).left(120) + (parameters.isEmpty() ? "" : '(' + parameters + ')');
    return shown.count ? Text::tr("%1 × %2").arg(name, QString::number(*shown.count))
                       : Text::tr("%1 × any number").arg(name);
}

void apply(Diagram& diagram, Item item, const Figure& figure)
{
    const auto offset = figure.labelOffset ? std::optional(toQt(*figure.labelOffset)) : std::nullopt;
    if (item.isEdge()) {
        Diagram::Link& link = diagram.links[item.index];
        link.isStraight = figure.isStraight;
        link.bends.clear();
        std::ranges::transform(figure.bends, std::back_inserter(link.bends), toQt);
        link.caption.offset = offset;
    } else if (item.isNote()) {
        diagram.notes[item.index].fitText(toQt(figure.at.value()));
    } else if (figure.at) {
        Diagram::Node& node = diagram.nodes[item.index];
        node.caption.centre = toQt(*figure.at) + offset.value_or(node.caption.centre - node.centre);
        node.centre = toQt(*figure.at);
        node.caption.offset = offset;
    }
}

void parkUnplaced(Diagram& diagram, const std::vector<std::size_t>& unplaced)
{
    QRectF placed;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i)
        if (!std::ranges::binary_search(unplaced, i))
            placed |= diagram.nodes[i].rect();
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(unplaced.size())));
    for (std::size_t k = 0; k < unplaced.size(); ++k) {
        const std::size_t row = k / columns;
        diagram.nodes[unplaced[k]].centre = placed.bottomLeft() + QPointF(200 * static_cast<double>(k % columns),
                                                                          140 * static_cast<double>(row + 1));
    }
}

} // namespace

QString asInterval(const QString& guard, const Model& net)
{
    static const QRegularExpression comparison(R"(^\s*(\w+)\s*([<≤=≥>])\s*([^<≤=≥>∨,]+?)\s*$)",
                                               QRegularExpression::UseUnicodePropertiesOption);
    QString clock;
    QString lower;
    QString upper;
    for (const QString& part : guard.split(u'∧')) {
        const QRegularExpressionMatch found = comparison.match(part);
        const QString relation = found.captured(2);
        const bool fromBelow = QString("=≥>").contains(relation);
        const bool fromAbove = QString("=≤<").contains(relation);
        if (!found.hasMatch() || std::ranges::count(net.automaton().clocks, found.captured(1).toStdString()) == 0 ||
            (!clock.isEmpty() && clock != found.captured(1)) || (fromBelow && !lower.isEmpty()) ||
            (fromAbove && !upper.isEmpty()))
            return guard;
        clock = found.captured(1);
        lower = fromBelow ? (relation == ">" ? "(" : "[") + found.captured(3) : lower;
        upper = fromAbove ? found.captured(3) + (relation == "<" ? ")" : "]") : upper;
    }
    if (net.automaton().clocks.size() == 1)
        return (lower.isEmpty() ? "[0" : lower) + "," + (upper.isEmpty() ? "∞)" : upper);
    return lower.isEmpty() || upper.isEmpty() ? guard : clock + " ∈ " + lower + "," + upper;
}

Diagram diagramOf(const Document& document)
{
    const Graph& graph = document.graph();
    Diagram diagram;
    std::vector<std::size_t> unplaced;
    for (LocationId i = 0; i < graph.locationCount(); ++i) {
        diagram.nodes.push_back(nodeOf(document, i));
        if (!document.figure(Item::location(i)).at)
            unplaced.push_back(i);
    }
    for (EdgeId i = 0; i < graph.arcs().size(); ++i)
        diagram.links.push_back(linkOf(document, i, diagram.nodes));
    for (std::size_t i = 0; i < document.file().notes.size(); ++i) {
        Diagram::Note& note = diagram.notes.emplace_back();
        note.description = note.text = edits::property(document, Item::note(i), "text").left(4000);
    }
    for (const Part part : graph.framedParts())
        diagram.groups.push_back({.title = titleOf(document, part), .members = graph.itemsOf(part)});
    for (const Item item : diagram.items())
        apply(diagram, item, document.figure(item));
    parkUnplaced(diagram, unplaced);

    for (const Problem& problem : document.file().problems) {
        if (const auto item = document.itemAt(problem.span.begin); item && !item->isNote()) {
            Diagram::Element& element = item->isLocation()
                                            ? static_cast<Diagram::Element&>(diagram.nodes[item->index])
                                            : diagram.links[item->index];
            element.problem += (element.problem.isEmpty() ? "" : "\n") + translated(problem.message);
            element.isFaulty = element.isFaulty || problem.severity != Severity::Warning;
        }
    }
    return diagram;
}

void preview(Diagram& diagram, const edits::Figures& figures)
{
    for (const auto& [item, figure] : figures)
        apply(diagram, item, figure);
    if (diagram.nodes.size() + diagram.links.size() <= mostRoutedLive) {
        routeLinks(diagram);
        placeCaptions(diagram);
        return;
    }
    for (std::size_t i = 0; i < diagram.links.size(); ++i) {
        Diagram::Link& link = diagram.links[i];
        if (figures.contains(Item::edge(i)) || figures.contains(Item::location(link.from)) ||
            figures.contains(Item::location(link.to)) ||
            (link.through && figures.contains(Item::location(*link.through)))) {
            const QPointF offset = link.caption.offset.value_or(link.caption.centre - link.middle());
            shapeLink(link, diagram.nodes);
            link.caption.centre = link.middle() + offset;
        }
    }
    diagram.fitGroups();
}

std::string_view propertyOf(Ink tag)
{
    return meaningOf(tag).property;
}

} // namespace slotwise
