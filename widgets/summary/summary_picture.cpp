#include "widgets/summary/summary_picture.h"

#include "widgets/canvas/routing.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

using Style = Diagram::Link::Style;

constexpr std::size_t mostNeighbours = 60;

QString labelOf(const Layers& layers, const SummaryEdge& edge)
{
    return edge.edge == delayEdge ? QString() : qt(layers.model().edges[edge.edge].label);
}

} // namespace

QString describe(const Layers& layers, const Summary& summary, const SummaryEdge& edge)
{
    const QString label = labelOf(layers, edge);
    const QString text =
        Text::tr("%1 when %2")
            .arg(label.isEmpty() ? "ε" : label, typeset(toString(summary.guard(edge), summary.clocks())));
    const QString resets = resetText(summary.resets(edge), summary.clocks());
    return resets.isEmpty() ? text : text + "; " + resets;
}

SummaryPicture SummaryPicture::folded(const Layers& layers, const Folding& folding)
{
    SummaryPicture picture(layers);
    const std::vector<Folding::Section> sections = folding.sections();
    std::vector<std::size_t> firstNode;
    for (const auto& [range, open] : sections) {
        firstNode.push_back(picture.parts_.size());
        for (StateId state = 0; open && state < layers.states(range.first).size(); ++state)
            picture.addState({range.first, state});
        if (!open || layers.states(range.first).size() == 0)
            picture.addFold(range, folding.statesIn(range));
    }

    const auto startsLoop = [&](const Folding::Section& section) {
        return section.range.first == layers.lasso().start;
    };
    const auto loopStart = static_cast<std::size_t>(std::ranges::find_if(sections, startsLoop) - sections.begin());
    const Summary summary(layers);
    Budget budget;
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const bool last = i + 1 == sections.size();
        const std::size_t next = last ? loopStart : i + 1;
        if (!sections[i].open && !sections[next].open) {
            picture.addLink(firstNode[i], firstNode[next], last, delayEdge);
            continue;
        }
        bool crosses = false;
        for (const SummaryEdge& edge : summary.edgesFrom(sections[i].range.last, budget)) {
            const std::size_t target = edge.to.slot == edge.from.slot ? i : next;
            if (sections[i].open && sections[target].open)
                picture.addEdge(summary, edge, firstNode[i] + edge.from.state, firstNode[target] + edge.to.state);
            else
                crosses = crosses || target != i;
        }
        // One link, to the slot's frame, stands for all that join it to a folded node: dozens would bury its own.
        if (crosses)
            picture.addLink(firstNode[i], firstNode[next], last, delayEdge);
    }
    picture.meetFramesAtTheirEnds();
    return picture;
}

/// Graphviz ranks by links. One that met a slot in its middle would put the folded node beside it, not before or
/// after.
void SummaryPicture::meetFramesAtTheirEnds()
{
    // How deep each state lies in its slot. Links come in the order found, so one pass is near enough.
    std::vector<int> depth(parts_.size());
    for (const Diagram::Link& link : diagram_.links)
        if (parts_[link.from].slot == parts_[link.to].slot && link.from != link.to)
            depth[link.to] = std::max(depth[link.to], depth[link.from] + 1);
    for (Diagram::Link& link : diagram_.links) {
        for (std::uint32_t node = 0; node < parts_.size(); ++node) {
            if (!parts_[link.from].state && parts_[node].slot == parts_[link.to].slot &&
                depth[node] < depth[link.to])
                link.to = node;
            if (!parts_[link.to].state && parts_[node].slot == parts_[link.from].slot &&
                depth[node] > depth[link.from])
                link.from = node;
        }
    }
}

SummaryPicture SummaryPicture::around(const Layers& layers, SummaryState centre)
{
    std::set<Slot> sources{centre.slot};
    if (centre.slot > 0)
        sources.insert(centre.slot - 1);
    if (centre.slot == layers.lasso().start)
        sources.insert(layers.lasso().end() - 1);

    const Summary summary(layers);
    Budget budget;
    std::vector<SummaryEdge> edges;
    std::map<SummaryState, std::size_t> nodes{{centre, 0}};
    for (const Slot slot : sources) {
        for (const SummaryEdge& edge : summary.edgesFrom(slot, budget)) {
            if ((edge.from == centre || edge.to == centre) && edges.size() < mostNeighbours) {
                edges.push_back(edge);
                nodes.insert({{edge.from, 0}, {edge.to, 0}});
            }
        }
    }
    SummaryPicture picture(layers);
    for (auto& [state, node] : nodes)
        node = picture.addState(state);
    for (const SummaryEdge& edge : edges)
        picture.addEdge(summary, edge, nodes.at(edge.from), nodes.at(edge.to));
    return picture;
}

std::uint32_t SummaryPicture::addState(SummaryState state)
{
    if (groupSlots_.empty() || groupSlots_.back() != state.slot) {
        groupSlots_.push_back(state.slot);
        diagram_.groups.push_back({qt(slotName(state.slot)), {}, state.slot >= layers_->lasso().start});
    }
    const Summary summary(*layers_);
    const LocationId location = drawnLocationOf(*layers_, state.slot, state.state);
    Diagram::Node& node = diagram_.nodes.emplace_back();
    node.name = placeText(*layers_, state.slot, state.state).left(120);
    node.isTransition = state.state < layers_->firstReal();
    // The slot clock is the fraction of the time, and shorter to write.
    node.detail = regionText(*layers_, state.slot, state.state).replace("frac(time)", qt(summary.clocks().back()));
    node.colour = location;
    node.initial = state.slot == 0 && state.state >= layers_->firstReal() && state.state < layers_->entered(0);
    node.description = Text::tr("%1, in slot %2\nInvariant: %3")
                           .arg(stateText(*layers_, state.slot, state.state), qt(slotName(state.slot)),
                                typeset(toString(summary.invariant(state), summary.clocks())));
    node.fitText();
    parts_.push_back({state.slot, state.state});
    return static_cast<std::uint32_t>(parts_.size() - 1);
}

void SummaryPicture::addFold(SlotRange range, std::size_t states)
{
    Diagram::Node& node = diagram_.nodes.emplace_back();
    node.name = qt(toString(range));
    node.detail = Text::tr("%Ln state(s)", nullptr, static_cast<int>(states));
    node.initial = range.first == 0;
    node.description = Text::tr("Times %1, folded: %2. Double-click to unfold.").arg(node.name, node.detail);
    node.fitText();
    node.size.rwidth() += 30;
    parts_.push_back({range.first});
}

Diagram::Link& SummaryPicture::addLink(std::size_t from, std::size_t to, bool loopsBack, EdgeId edge)
{
    Diagram::Link& link = diagram_.links.emplace_back();
    link.from = static_cast<std::uint32_t>(from);
    link.to = static_cast<std::uint32_t>(to);
    link.style = loopsBack ? Style::LoopBack : edge == delayEdge ? Style::Delay : Style::Step;
    link.description = loopsBack ? Text::tr("Time passes, back to the start of the loop") : Text::tr("Time passes");
    if (loopsBack && !std::exchange(loopLabelled_, true))
        link.caption = Caption({{Text::tr("loops back"), Ink::Label}});
    modelEdges_.push_back(edge);
    return link;
}

void SummaryPicture::addEdge(const Summary& summary, const SummaryEdge& edge, std::size_t from, std::size_t to)
{
    Diagram::Link& link = addLink(from, to, edge.loopsBack(), edge.edge);
    link.description = describe(*layers_, summary, edge);
    const QString label = link.caption.empty() ? labelOf(*layers_, edge) : link.caption.tags()[0].text;
    link.caption = Caption({{label, Ink::Label}, {resetText(summary.resets(edge), summary.clocks()), Ink::Reset}});
}

std::optional<std::size_t> SummaryPicture::nodeOf(Part part) const
{
    const auto found = std::ranges::find(parts_, part);
    return found == parts_.end() ? std::nullopt : std::optional<std::size_t>(found - parts_.begin());
}

std::size_t SummaryPicture::nodeNear(Part part) const
{
    const auto next = std::ranges::lower_bound(parts_, part);
    const bool inSlot = next != parts_.end() && next->slot == part.slot;
    return static_cast<std::size_t>(next - parts_.begin()) - (inSlot || next == parts_.begin() ? 0 : 1);
}

std::size_t SummaryPicture::groupOf(std::size_t node) const
{
    return static_cast<std::size_t>(std::ranges::lower_bound(groupSlots_, parts_[node].slot) - groupSlots_.begin());
}

LayoutRequest SummaryPicture::request() const
{
    LayoutRequest request{.method = LayoutRequest::Method::RoutedRanks, .boxes = {}, .arcs = {}, .groupTitles = {}};
    for (const Diagram::Group& group : diagram_.groups)
        request.groupTitles << sizeOf(group.title, Ink::Label);
    for (std::size_t i = 0; i < parts_.size(); ++i)
        request.boxes << LayoutRequest::Box{.size = diagram_.nodes[i].size,
                                            .pinned = false,
                                            .pin = {},
                                            .group = parts_[i].state ? static_cast<qint32>(groupOf(i)) : -1};
    // Time runs to the right, so the edges that loop back are laid out in reverse.
    for (const Diagram::Link& link : diagram_.links)
        request.arcs << (link.style == Style::LoopBack
                             ? LayoutRequest::Arc{link.to, link.from, link.caption.size()}
                             : LayoutRequest::Arc{link.from, link.to, link.caption.size()});
    return request;
}

void SummaryPicture::arrange(const std::optional<Layout>& layout)
{
    if (!layout) {
        arrangeInRows();
        return;
    }
    for (qsizetype i = 0; i < layout->centres.size(); ++i)
        diagram_.nodes[i].centre = layout->centres[i];
    for (qsizetype i = 0; i < layout->groups.size(); ++i)
        diagram_.groups[i].rect = layout->groups[i];
    const auto frameAt = [&](std::size_t end, std::size_t other) {
        const QRectF frame =
            parts_[end].state && !parts_[other].state ? diagram_.groups[groupOf(end)].rect : QRectF();
        return [frame](QPointF point) { return frame.contains(point); };
    };
    for (qsizetype i = 0; i < layout->splines.size(); ++i) {
        Diagram::Link& link = diagram_.links[i];
        QPolygonF spline = layout->splines[i];
        if (link.style == Style::LoopBack)
            std::ranges::reverse(spline);
        // Between neighbours, Graphviz would put the way back right beside the way there.
        const bool arcsBack = link.style == Style::LoopBack && link.from == link.to + 1 &&
                              !parts_[link.from].state && !parts_[link.to].state;
        link.bow = arcsBack ? -70 : 0;
        if (spline.size() >= 4 && !arcsBack)
            link.setCurve(
                Curve::fromBezier(spline).trimmed(frameAt(link.from, link.to), frameAt(link.to, link.from)));
        else
            shapeLink(link, diagram_.nodes);
        link.caption.centre = arcsBack ? link.middle() - QPointF(0, 13) : layout->labels[i];
    }
}

void SummaryPicture::arrangeInRows()
{
    constexpr double rowWidth = 1400;
    QPointF pen;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        Diagram::Node& node = diagram_.nodes[i];
        if (i > 0 && (parts_[i].slot != parts_[i - 1].slot || pen.x() > rowWidth))
            pen = {0, pen.y() + (parts_[i].slot != parts_[i - 1].slot ? 190 : 130)};
        node.centre = pen + QPointF(node.size.width() / 2, 0);
        pen.rx() += node.size.width() + 90;
        if (parts_[i].state)
            diagram_.groups[groupOf(i)].rect |= node.rect().adjusted(-14, -36, 14, 14);
    }
    routeLinks(diagram_);
    placeCaptions(diagram_);
}

} // namespace slotwise
