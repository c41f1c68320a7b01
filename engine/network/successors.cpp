#include "engine/network/successors.h"

#include <algorithm>

namespace slotwise {

void Successors::forEach(const NetworkState& from, const Visit& visit)
{
    from_ = &from;
    visit_ = &visit;
    stopped_ = false;
    for (Position process = 0; process < product_.processCount(); ++process)
        ++counts_[space_.controlAt(from, process).location];
    for (Position position = 0; position < product_.firstObserver() && !stopped_; ++position)
        if (!space_.hasTwinBefore(from, position))
            for (const ZoneAutomaton::Arc& arc : space_.controlAt(from, position).arcs)
                offer({position, &arc});
    for (Position process = 0; process < product_.processCount(); ++process)
        counts_[space_.controlAt(from, process).location] = 0;
}

void Successors::offer(Transit transit)
{
    jump_.transits.assign(1, transit);
    jump_.calendar = {0, endOfTime};
    if (const Calendar* calendar = product_.calendar()) {
        const auto gate =
            transit.position < product_.processCount() ? calendar->gateOf(transit.arc->edge) : std::nullopt;
        gate ? offerByCalendar(*gate) : take();
        return;
    }
    const Edge& edge = product_.model().edges[transit.arc->edge];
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
        (edge.role == Edge::Role::Member && partners_.gates()[edge.group].edges[0] != transit.arc->edge))
        return;
    allowed_.resize(std::max<std::size_t>(allowed_.size(), 1));
    allowed_[0] = from_->zone;
    if (space_.constrain(allowed_[0], *from_, transit.position, transit.arc->guard))
        edge.role == Edge::Role::Send ? offerToReceivers(0) : offerToRule(0, 1);
}

/// So many copies of the rule's edge `member` are in the step. Copies of one edge stand in the order of positions.
void Successors::offerToRule(std::size_t member, std::uint32_t copies)
{
    const std::vector<Edge>& edges = product_.model().edges;
    const std::vector<EdgeId>& members = partners_.gates()[edges[jump_.transits[0].arc->edge].group].edges;
    const bool whole = copies == edges[members[member]].weight;
    const std::size_t next = member + (whole ? 1 : 0);
    if (next == members.size())
        take();
    else
        join(
            whole ? 0 : jump_.transits.back().position + 1, [&](EdgeId edge) { return edge == members[next]; },
            [&](Position) { offerToRule(next, whole ? 1 : copies + 1); });
}

/// Observers see the named receivers one after the other, so those come in every order.
void Successors::offerToReceivers(Position first)
{
    take();
    const std::vector<Edge>& edges = product_.model().edges;
    const GroupId channel = edges[jump_.transits[0].arc->edge].group;
    const std::size_t watched = product_.observers().empty() ? 0 : product_.cast().processes.size();
    join(
        first, [&](EdgeId edge) { return edges[edge].role == Edge::Role::Receive && edges[edge].group == channel; },
        [&](Position last) { offerToReceivers(last < watched ? 0 : last + 1); });
}

/// Adds one more process to the step, from the position `first` on, in each way that there is.
void Successors::join(Position first, const std::function<bool(EdgeId)>& fits,
                      const std::function<void(Position)>& then)
{
    const std::size_t depth = jump_.transits.size();
    allowed_.resize(std::max(allowed_.size(), depth + 1));
    const auto takesPart = [&](Position position) {
        return std::ranges::count(jump_.transits, position, &Transit::position) > 0;
    };
    for (Position position = first; position < product_.processCount() && !stopped_; ++position) {
        budget_.spend(depth);
        if (takesPart(position) || (space_.hasTwinBefore(*from_, position) && !takesPart(position - 1)))
            continue;
        for (const ZoneAutomaton::Arc& arc : space_.controlAt(*from_, position).arcs) {
            if (!fits(arc.edge))
                continue;
            allowed_[depth] = allowed_[depth - 1];
            if (!space_.constrain(allowed_[depth], *from_, position, arc.guard))
                continue;
            jump_.transits.push_back({position, &arc});
            then(position);
            jump_.transits.pop_back();
        }
    }
}

void Successors::offerByCalendar(Calendar::SetId gate)
{
    const Position calendar = product_.processCount();
    const SlotSet& times = product_.calendar()->times(gate, space_.controlAt(*from_, calendar).location);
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
    if (space_.jump(*from_, zone_, jump_.transits, stages_[0]))
        react(0, jump_.transits.size(), 0);
}

/// An event is one move as one observer sees it. `stages_[depth]` is the state before `event`.
void Successors::react(std::size_t event, std::size_t movers, std::size_t depth)
{
    const std::size_t observers = product_.observers().size();
    const std::vector<ProcessId>& named = product_.cast().processes;
    for (bool seen = false; event < movers * observers; ++event) {
        const Transit move = jump_.transits[event / observers];
        if (move.position >= named.size())
            continue;
        const Observer& observer = product_.observers()[event % observers];
        const auto position = static_cast<Position>(product_.firstObserver() + event % observers);
        if (stages_.size() == depth + 1)
            stages_.emplace_back();
        for (const ZoneAutomaton::Arc& arc : space_.controlAt(stages_[depth], position).arcs) {
            if (stopped_ || observer.watched[arc.edge] != named[move.position] ||
                observer.edges[arc.edge].label != product_.model().edges[move.arc->edge].label)
                continue;
            seen = true;
            jump_.transits.push_back({position, &arc});
            zone_ = stages_[depth].zone;
            if (space_.jump(stages_[depth], zone_, {&jump_.transits.back(), 1}, stages_[depth + 1]))
                react(event + 1, movers, depth + 1);
            jump_.transits.pop_back();
        }
        if (seen || stopped_)
            return;
    }
    space_.settle(stages_[depth]);
    stopped_ = !(*visit_)(jump_, stages_[depth]);
}

} // namespace slotwise
