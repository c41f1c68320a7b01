#include "widgets/drawing/model_diagram.h"

#include "widgets/canvas/routing.h"
#include "widgets/support/text.h"

#include <cmath>

namespace slotwise {
namespace {

/// Up to here, a drag routes everything anew in each frame, so that nothing jumps when it ends.
constexpr std::size_t mostRoutedLive = 100;

QString resetsOf(const Document& document, EdgeId edge)
{
    const QString text = resetText(document.graph().edge(edge).resets,
                                   document.graph().automaton(document.graph().ownerOf(Item::edge(edge))).clocks);
    return text.isEmpty() ? edits::property(document, Item::edge(edge), "reset") : text;
}

QString described(const QString& title, const std::vector<Tag>& tags, const QString& note)
{
    QStringList lines{title};
    for (const Tag& tag : tags) {
        const QString pattern = tag.ink == Ink::Invariant ? Text::tr("Invariant: %1")
                                : tag.ink == Ink::Label   ? Text::tr("Label: %1")
                                : tag.ink == Ink::Event   ? Text::tr("On: %1")
                                : tag.ink == Ink::Guard   ? Text::tr("Guard: %1")
                                : tag.ink == Ink::Reset   ? Text::tr("Reset: %1")
                                                          : Text::tr("Needs another process in: %1");
        if (!tag.text.isEmpty())
            lines << pattern.arg(tag.text);
    }
    return (note.isEmpty() ? lines : lines << note).join('\n');
}

void apply(Diagram& diagram, Item item, const Figure& figure)
{
    const auto offset = figure.labelOffset ? std::optional(toQt(*figure.labelOffset)) : std::nullopt;
    if (item.isEdge()) {
        Diagram::Link& link = diagram.links[item.index];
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

Diagram diagramOf(const Document& document)
{
    const Graph& graph = document.graph();
    const auto tag = [&](Item item, Ink ink) {
        return Tag{typeset(document.file().source.attributeText(document.figure(item).statement, propertyOf(ink))),
                   ink};
    };
    Diagram diagram;
    std::vector<std::size_t> unplaced;
    for (LocationId i = 0; i < graph.locationCount(); ++i) {
        const Item item = Item::location(i);
        Diagram::Node& node = diagram.nodes.emplace_back();
        const std::vector<Tag> tags{tag(item, Ink::Invariant)};
        node.name = qt(graph.location(i).name).left(120);
        node.colour = i;
        node.initial = graph.location(i).initial;
        node.caption = Caption(tags);
        node.description =
            described((node.initial ? Text::tr("Initial location %1") : Text::tr("Location %1")).arg(node.name),
                      tags, edits::property(document, item, "note"));
        node.fitText();
        if (!document.figure(item).at)
            unplaced.push_back(i);
    }
    for (EdgeId i = 0; i < graph.arcs().size(); ++i) {
        const Item item = Item::edge(i);
        Diagram::Link& link = diagram.links.emplace_back();
        const std::vector<Tag> tags{tag(item, graph.ownerOf(item) ? Ink::Event : Ink::Label),
                                    tag(item, Ink::Guard),
                                    {resetsOf(document, i), Ink::Reset},
                                    tag(item, Ink::Needs)};
        link.from = graph.arcs()[i].source;
        link.to = graph.arcs()[i].target;
        link.caption = Caption(tags);
        link.description = described(
            Text::tr("Edge from %1 to %2").arg(diagram.nodes[link.from].name, diagram.nodes[link.to].name), tags,
            edits::property(document, item, "note"));
    }
    for (std::size_t i = 0; i < document.file().notes.size(); ++i) {
        Diagram::Note& note = diagram.notes.emplace_back();
        note.description = note.text = edits::property(document, Item::note(i), "text").left(4000);
    }
    for (std::uint32_t observer = 0; observer < document.model().observers.size(); ++observer) {
        Diagram::Group& frame = diagram.groups.emplace_back(
            Diagram::Group{Text::tr("Observer %1").arg(qt(document.model().observers[observer].name).left(120))});
        frame.members = graph.itemsOf(observer);
    }
    for (const Item item : diagram.items())
        apply(diagram, item, document.figure(item));
    parkUnplaced(diagram, unplaced);

    for (const Problem& problem : document.file().problems) {
        if (const auto item = document.itemAt(problem.span.begin); item && !item->isNote()) {
            QString& text =
                item->isLocation() ? diagram.nodes[item->index].problem : diagram.links[item->index].problem;
            text += (text.isEmpty() ? "" : "\n") + translated(problem.message);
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
            figures.contains(Item::location(link.to))) {
            const QPointF offset = link.caption.offset.value_or(link.caption.centre - link.middle());
            shapeLink(link, diagram.nodes[link.from], diagram.nodes[link.to]);
            link.caption.centre = link.middle() + offset;
        }
    }
    diagram.fitGroups();
}

std::string_view propertyOf(Ink tag)
{
    switch (tag) {
    case Ink::Label:
        return "label";
    case Ink::Event:
        return "on";
    case Ink::Guard:
        return "guard";
    case Ink::Reset:
        return "reset";
    case Ink::Needs:
        return "needs";
    case Ink::Invariant:
        return "invariant";
    case Ink::Note:
        return "text";
    default:
        return "name";
    }
}

} // namespace slotwise
