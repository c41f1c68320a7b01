#include "widgets/summary/compact_picture.h"

#include "widgets/canvas/routing.h"
#include "widgets/drawing/model_diagram.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

QString textOf(const Constraint& constraint, const Automaton& model)
{
    return constraint.empty() ? QString() : typeset(toString(constraint, model.clocks));
}

/// The frame's title says what the invariants and the edges of the added clock say at every location.
Diagram::Group frameOf(SlotRange phase, bool repeats, const QString& clock)
{
    const QString length = QString::number(wholeTime(phase.last + 1 - phase.first));
    return {repeats ? Text::tr("Again and again: %1 ≤ %2, then %1 := 0").arg(clock, length)
                    : Text::tr("Once, at first: %1 ≤ %2, then %1 := 0").arg(clock, length),
            {},
            repeats};
}

/// The slots in which the guard's atoms on `clock` hold.
SlotRange slotsOf(const Constraint& guard, ClockId clock)
{
    SlotRange range{0, endOfTime};
    for (const ClockAtom& atom : guard) {
        const Slot at = 2 * Slot{atom.bound};
        if (atom.clock == clock && atom.relation >= Relation::Equal)
            range.first = std::max(range.first, at + (atom.relation == Relation::Greater ? 1 : 0));
        if (atom.clock == clock && atom.relation <= Relation::Equal)
            range.last = std::min(range.last, at - (atom.relation == Relation::Less ? 1 : 0));
    }
    return range;
}

/// The edge's own tags, with its times in place of its partners. In a general network a channel is often all that
/// names it.
Caption captionOf(const Caption& own, const SlotSet& times, const Automaton& summary, bool keepsChannels)
{
    std::vector<Tag> tags = own.tags();
    std::erase_if(tags,
                  [&](const Tag& tag) { return keepsChannels ? tag.ink == Ink::Needs : isPartnerTag(tag.ink); });
    for (Tag& tag : tags)
        if (&tag != &tags.back() && tag.text.endsWith(',') && tag.rect.top() == (&tag)[1].rect.top())
            tag.text.chop(1); // the caption has added it, and will again
    QStringList alternatives;
    for (const SlotRange range : times.ranges())
        alternatives << textOf(atomsOf(static_cast<ClockId>(summary.clocks.size() - 1), range), summary);
    tags.push_back({alternatives.join(" ∨ "), Ink::Needs});
    return Caption(tags);
}

/// Moves the period's copy beside or below the prefix's, whichever suits a canvas of the usual shape.
void closeUp(Diagram& diagram)
{
    constexpr double gap = 60;
    const QRectF prefix = diagram.groups.front().rect;
    const Diagram::Group& period = diagram.groups.back();
    const auto room = [&](QPointF corner) {
        const QRectF both = prefix | QRectF(corner, period.rect.size());
        return std::max(both.width(), 1.7 * both.height());
    };
    const QPointF shift =
        std::ranges::min({prefix.topRight() + QPointF(gap, 0), prefix.bottomLeft() + QPointF(0, gap)}, {}, room) -
        period.rect.topLeft();
    for (const Item item : period.members) {
        if (item.isLocation())
            diagram.nodes[item.index].centre += shift;
        else
            for (QPointF& bend : diagram.links[item.index].bends)
                bend += shift;
    }
    routeLinks(diagram);
    placeCaptions(diagram);
}

} // namespace

CompactPicture pictureOf(const SummaryModel& summary, const Model& analyzed, const Document& document)
{
    const Automaton& model = summary.model.automaton();
    const auto addedClock = static_cast<ClockId>(model.clocks.size() - 1);
    Diagram drawn = diagramOf(document);
    routeLinks(drawn);
    const auto shiftOf = [&, shift = QPointF(drawn.bounds().width() + 1000, 0)](SlotRange phase) {
        return phase == summary.phases[0] ? QPointF() : shift;
    };

    CompactPicture picture;
    auto& [diagram, originals] = picture;
    std::map<SlotRange, Selection> members;
    std::map<std::pair<SlotRange, LocationId>, LocationId> copies;
    for (LocationId id = 0; id < model.locations.size(); ++id) {
        const SlotRange phase = summary.phases[id];
        const LocationId original = analyzed.drawnLocation(summary.locations[id]);
        const Item item = Item::location(diagram.nodes.size());
        if (!copies.emplace(std::pair(phase, original), item.index).second)
            continue;
        Diagram::Node& node = diagram.nodes.emplace_back(drawn.nodes[original]);
        node.initial = node.initial && phase == summary.phases[0];
        node.tokens = phase == summary.phases[0] ? node.tokens : 0;
        node.centre += shiftOf(phase);
        originals[item] = Item::location(original);
        members[phase].insert(item);
    }
    std::map<std::pair<SlotRange, EdgeId>, SlotSet> times;
    for (EdgeId id = 0; id < model.edges.size(); ++id)
        if (summary.edges[id])
            times[{summary.phases[model.edges[id].source], analyzed.drawnEdge(*summary.edges[id])}].insert(
                slotsOf(model.edges[id].guard, addedClock));
    for (const auto& [key, when] : times) {
        const auto& [phase, original] = key;
        const auto isDrawn = [&](Item end) { return copies.contains({key.first, end.index}); };
        if (!std::ranges::all_of(document.graph().arcs()[original].ends(), isDrawn))
            continue; // it stands for an arc that only the relaxation of a net has
        const Item item = Item::edge(diagram.links.size());
        Diagram::Link& link = diagram.links.emplace_back(drawn.links[original]);
        const bool isMade = drawn.nodes[link.from].isTransition; // the other arcs say when
        link.from = copies.at({phase, link.from});
        link.to = copies.at({phase, link.to});
        if (link.through)
            link.through = copies.at({phase, *link.through});
        link.caption = captionOf(link.caption, isMade ? SlotSet() : when, model, document.model().isGeneral());
        for (QPointF& bend : link.bends)
            bend += shiftOf(phase);
        originals[item] = Item::edge(original);
        members[phase].insert(item);
    }
    for (auto& [phase, items] : members)
        if (phase.last < endOfTime)
            diagram.groups.emplace_back(frameOf(phase, phase == members.rbegin()->first, qt(model.clocks.back())))
                .members = std::move(items);
    routeLinks(diagram);
    placeCaptions(diagram);
    if (diagram.groups.size() > 1)
        closeUp(diagram);
    return picture;
}

} // namespace slotwise
