#include "engine/search/fixed_size/successors.h"

#include <algorithm>

namespace slotwise {

void Successors::forEach(const NetworkState& from, const Visit& visit)
{
    from_ = &from;
    visit_ = &visit;
    stopped_ = false;
    for (ComponentId process = 0; process < product_.processCount(); ++process)
        ++counts_[space_.discreteAt(from, process).location];
    for (ComponentId component = 0; component < product_.firstObserver() && !stopped_; ++component)
        if (!space_.hasTwinBefore(from, component))
            for (const ZoneAutomaton::Arc& arc : space_.discreteAt(from, component).arcs)
                offer({component, &arc});
    for (ComponentId process = 0; process < product_.processCount(); ++process)
        counts_[space_.discreteAt(from, process).location] = 0;
}

void Successors::offer(LocalMove move)
{
    jump_.moves.assign(1, move);
    jump_.calendar = {0, endOfTime};
    if (const Calendar* calendar = product_.calendar()) {
        const auto gate =
            move.component < product_.processCount() ? calendar->gateOf(move.arc->edge) : std::nullopt;
        gate ? offerByCalendar(*gate) : take();
        return;
    }
    const Edge& edge = product_.model().edges[move.arc->edge];
    const auto hasAnother = [&](LocationId location) {
        return counts_[location] > (location == edge.source ? 1U : 0U);
    };
    if (edge.role == Edge::Role::Alone) {
        if (edge.needs.empty() || std::ranges::any_of(edge.needs, hasAnother))
            take();
        return;
    }
    // A joint step is listed for the one who leads it: the sender, or the first edge of the rule.
    if (edge.role == Edge::Role::Receive ||
        (edge.role == Edge::Role::Member && partners_.gates()[edge.group].edges[0] != move.arc->edge))
        return;
    allowed_.resize(std::max<std::size_t>(allowed_.size(), 1));
    allowed_[0] = from_->zone;
    if (space_.constrain(allowed_[0], *from_, move.component, move.arc->guard))
        edge.role == Edge::Role::Send ? offerToReceivers(0) : offerToRule(0, 1);
}

/// So many copies of the rule's edge `member` are in the step. Copies of one edge stand in the order of components.
void Successors::offerToRule(std::size_t member, std::uint32_t copies)
{
    const std::vector<Edge>& edges = product_.model().edges;
    const std::vector<EdgeId>& members = partners_.gates()[edges[jump_.moves[0].arc->edge].group].edges;
    const bool whole = copies == edges[members[member]].weight;
    const std::size_t next = member + (whole ? 1 : 0);
    if (next == members.size())
        take();
    else
        join(
            whole ? 0 : jump_.moves.back().component + 1, [&](EdgeId edge) { return edge == members[next]; },
            [&](ComponentId) { offerToRule(next, whole ? 1 : copies + 1); });
}

/// Observers see the named receivers one after the other, so those come in every order.
void Successors::offerToReceivers(ComponentId first)
{
    take();
    const std::vector<Edge>& edges = product_.model().edges;
    const GroupId channel = edges[jump_.moves[0].arc->edge].group;
    const std::size_t watched = product_.observers().empty() ? 0 : product_.parties().processes.size();
    join(
        first, [&](EdgeId edge) { return edges[edge].role == Edge::Role::Receive && edges[edge].group == channel; },
        [&](ComponentId last) { offerToReceivers(last < watched ? 0 : last + 1); });
}

/// Adds one more process to the step, from the component `first` on, in each way that there is.
void Successors::join(ComponentId first, const std::function<bool(EdgeId)>& fits,
                      const std::function<void(ComponentId)>& then)
{
    const std::size_t depth = jump_.moves.size();
    allowed_.resize(std::max(allowed_.size(), depth + 1));
    const auto takesPart = [&](ComponentId component) {
        return std::ranges::count(jump_.moves, component, &LocalMove::component) > 0;
    };
    for (ComponentId component = first; component < product_.processCount() && !stopped_; ++component) {
        budget_.spend(depth);
        if (takesPart(component) || (space_.hasTwinBefore(*from_, component) && !takesPart(component - 1)))
            continue;
        for (const ZoneAutomaton::Arc& arc : space_.discreteAt(*from_, component).arcs) {
            if (!fits(arc.edge))
                continue;
            allowed_[depth] = allowed_[depth - 1];
            if (!space_.constrain(allowed_[depth], *from_, component, arc.guard))
                continue;
            jump_.moves.push_back({component, &arc});
            then(component);
            jump_.moves.pop_back();
        }
    }
}

void Successors::offerByCalendar(Calendar::SetId gate)
{
    const ComponentId calendar = product_.processCount();
    const SlotSet& times = product_.calendar()->times(gate, space_.discreteAt(*from_, calendar).location);
    for (const SlotRange range : times.overlapping(space_.valuesOf(*from_, calendar, 0))) {
        jump_.calendar = range;
        take();
    }
}

void Successors::take()
{
    if (stopped_)
        return;
    zone_ = from_->zone;
    if (jump_.calendar != SlotRange{0, endOfTime} &&
        !zone_.constrain(space_.indexOf(*from_, product_.processCount(), 0), jump_.calendar))
        return;
    if (space_.jump(*from_, zone_, jump_.moves, stages_[0]))
        react(0, jump_.moves.size(), 0);
}

/// An event is one move as one observer sees it. `stages_[depth]` is the state before `event`.
void Successors::react(std::size_t event, std::size_t movers, std::size_t depth)
{
    const std::size_t observers = product_.observers().size();
    const std::vector<ProcessId>& named = product_.parties().processes;
    for (bool seen = false; event < movers * observers; ++event) {
        const LocalMove move = jump_.moves[event / observers];
        if (move.component >= named.size())
            continue;
        const Observer& observer = product_.observers()[event % observers];
        const auto component = static_cast<ComponentId>(product_.firstObserver() + event % observers);
        if (stages_.size() == depth + 1)
            stages_.emplace_back();
        for (const ZoneAutomaton::Arc& arc : space_.discreteAt(stages_[depth], component).arcs) {
            if (stopped_ || observer.watched[arc.edge] != named[move.component] ||
                observer.edges[arc.edge].label != product_.model().edges[move.arc->edge].label)
                continue;
            seen = true;
            jump_.moves.push_back({component, &arc});
            zone_ = stages_[depth].zone;
            if (space_.jump(stages_[depth], zone_, {&jump_.moves.back(), 1}, stages_[depth + 1]))
                react(event + 1, movers, depth + 1);
            jump_.moves.pop_back();
        }
        if (seen || stopped_)
            return;
    }
    space_.settle(stages_[depth]);
    stopped_ = !(*visit_)(jump_, stages_[depth]);
}

} // namespace slotwise
