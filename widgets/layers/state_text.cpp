#include "widgets/layers/state_text.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/support/text.h"

namespace slotwise {

LocationId locationOf(const Layers& layers, Slot slot, StateId state)
{
    return layers.space().location(layers.states(slot)[state]);
}

LocationId drawnLocationOf(const Layers& layers, Slot slot, StateId state)
{
    return layers.model().drawnLocation(locationOf(layers, slot, state));
}

QString placeText(const Layers& layers, Slot slot, StateId state)
{
    return state < layers.firstReal() ? Text::tr("no token")
                                      : qt(layers.model().locations[locationOf(layers, slot, state)].name);
}

QString regionText(const Layers& layers, Slot slot, StateId state)
{
    return state < layers.firstReal() ? QString()
                                      : typeset(layers.region(slot, state).describe(layers.model().automaton()));
}

QString stateText(const Layers& layers, Slot slot, StateId state)
{
    return placeText(layers, slot, state) +
           (state < layers.firstReal() ? "" : ": " + regionText(layers, slot, state));
}

StateFilter::StateFilter(const QString& typed)
{
    for (QString part : typed.split(',')) {
        part.remove(' ').replace("==", "=").replace(u'≤', "<=").replace(u'≥', ">=").replace(u'−', '-');
        if (!part.isEmpty())
            parts_.push_back(part.toStdString());
    }
}

bool StateFilter::matches(const std::string& name, const std::function<std::string()>& clocks) const
{
    std::string region;
    return std::ranges::all_of(parts_, [&](const std::string& part) {
        if (name.find(part) != std::string::npos)
            return true;
        if (part.find_first_of("<=>(") == std::string::npos)
            return false;
        if (region.empty()) {
            region = clocks();
            std::erase(region, ' ');
        }
        return region.find(part) != std::string::npos;
    });
}

QString whenText(Slot slot)
{
    return (isInstant(slot) ? Text::tr("at time %1") : Text::tr("just after time %1")).arg(wholeTime(slot));
}

QString explainEdge(const StateSpace& stateSpace, EdgeId id)
{
    const Model& model = stateSpace.model();
    const Timetable& timetable = stateSpace.timetable();
    const Edge& edge = model.edges[id];
    const QString source = qt(model.locations[edge.source].name);
    const QString name = typeset(model.describeEdge(id));
    const auto first = [&](const SlotSet& times) { // it may go on into the next turn of the loop, or for ever
        const Lasso lasso = timetable.lasso;
        const SlotRange range = times.unrolled(lasso, 1).ranges().front();
        const QString text = qt(toString(range));
        return range.first <= lasso.start && range.last + 1 >= lasso.end() ? text.section(',', 0, 0) + ",∞)" : text;
    };
    const SlotSet partner = stateSpace.partnerTimes(id).value_or(timetable.ready[id]);
    if (!timetable.fired[id].empty())
        return (stateSpace.caveat() || stateSpace.timelock() ? Text::tr("%1 fires %2 at the earliest.")
                                                             : Text::tr("%1 first fires %2."))
            .arg(name, whenText(timetable.fired[id].ranges().front().first));
    if (model.isOutput(edge))
        return (timetable.ready[id].empty()
                    ? Text::tr("%1 never fires: a new token would fail the guard or the invariant.")
                    : Text::tr("%1 never fires: the other arcs never all have their tokens at once."))
            .arg(name);
    if (timetable.occupied[edge.source].empty())
        return (model.isNet() ? Text::tr("%1 never fires: no token ever reaches %2.")
                              : Text::tr("%1 never fires: no process ever reaches %2."))
            .arg(name, source);
    if (timetable.ready[id].empty())
        return (model.isNet() ? Text::tr("%1 never fires: no token in %2 ever has an age that suits.")
                              : Text::tr("%1 never fires: no process in %2 ever passes both the guard and the "
                                         "target's invariant."))
            .arg(name, source);
    if (partner.empty())
        return (edge.role == Edge::Role::Receive
                    ? Text::tr("%1 never fires: the guard passes, first in %2, but nobody can ever send.")
                : edge.role == Edge::Role::Member
                    ? Text::tr("%1 never fires: the guard passes, first in %2, but the others that must take part "
                               "are never all ready at once.")
                    : Text::tr("%1 never fires: the guard passes, first in %2, but no partner is ever there."))
            .arg(name, first(timetable.ready[id]));
    return Text::tr("%1 never fires: the guard passes (first in %2) and a partner is there (first in %3), but "
                    "never at the same time.")
        .arg(name, first(timetable.ready[id]), first(partner));
}

} // namespace slotwise
