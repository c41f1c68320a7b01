// Finds, for the states of the layers, how a process and its helpers get there; a witness is built from that
// (trace_builder.cpp). Algorithm 1 says only that they can. The layers are swept again, with a shortest-path search
// in each. No verdict rests on this, since each witness is replayed, and the costs only keep witnesses small.
//
// For a slot beyond the loop, two turns are recorded. A trail through the second is then repeated as often as need
// be, shifted by whole turns.
#include "engine/search/regions/derivations.h"

#include "engine/base/assertion.h"
#include "engine/search/regions/transition_index.h"

#include <algorithm>
#include <queue>

namespace slotwise {
namespace {

/// So a helper outweighs any usual number of steps, and a step between integer times several at them.
constexpr double stepCost = 1;
constexpr double fractionCost = 16;
constexpr double helperCost = 1 << 20;
constexpr double highestCost = 1e300;

} // namespace

/// Dijkstra's algorithm on one layer, as Knuth (1977) extends it: a step waits until its source and its
/// partners are all settled. So a partner's trail never depends on the step that it enables.
class Derivations::Settling {
public:
    Settling(Derivations& owner, std::vector<Way> entering)
        : owner_(owner), layer_(owner.sweep_.layer()), automaton_(owner.space_.automaton()),
          partners_(owner.space_.partners()), outgoing_(layer_, &Transition::from), lastStep_(layer_.states.size()),
          settled_(layer_.states.size())
    {
        for (const LocationId location : owner_.occupied_)
            owner_.toLocation_[location] = {};
        owner_.occupied_.clear();
        owner_.open_.clear();
        owner_.ways_ = std::move(entering);
        for (StateId state = 0; state < layer_.entered; ++state)
            queue_.emplace(owner_.ways_[state].cost, state);
    }

    void run()
    {
        while (!queue_.empty()) {
            const StateId state = queue_.top().second;
            queue_.pop();
            if (!settled_[state])
                settle(state);
            owner_.budget_.spend();
        }
    }

private:
    void settle(StateId state)
    {
        settled_[state] = true;
        Way& way = owner_.ways_[state];
        if (lastStep_[state].edge != delayEdge)
            way.node = owner_.add(lastStep_[state]);
        const LocationId location = owner_.space_.location(layer_.states[state]);
        const bool isFirstThere = owner_.toLocation_[location].cost > highestCost;
        if (isFirstThere && !owner_.space_.isPool(location)) {
            owner_.toLocation_[location] = way;
            owner_.occupied_.push_back(location);
            for (const GateId gate : partners_.openedBy(location))
                open(gate, {helperCost + way.cost, way.node});
        }
        outgoing_.forEachAt(state, [&](const Transition& transition) {
            relax(transition);
            if (transition.edge != delayEdge && partners_.fedBy(transition.edge) &&
                ready_.insert(transition.edge).second)
                gather(transition.edge, way);
        });
    }

    /// An edge of a group is ready.
    void gather(EdgeId id, const Way& way)
    {
        const Edge& edge = automaton_.edges[id];
        const Partners::Gate& gate = partners_.gates()[edge.group];
        auto& [cost, companions] = gathered_[edge.group];
        cost += edge.weight * (helperCost + way.cost);
        companions.push_back({id, {way.node}});
        if (companions.size() == (gate.needsAll ? gate.edges.size() : 1)) {
            owner_.meetings_.push_back(companions);
            open(edge.group, {std::min(cost, highestCost), static_cast<NodeId>(owner_.meetings_.size() - 1)});
        }
    }

    void open(GateId gate, const Way& way)
    {
        owner_.open_.emplace(gate, way);
        if (const auto released = waiting_.extract(gate))
            for (const Transition& transition : released.mapped())
                relax(transition);
    }

    void relax(const Transition& transition)
    {
        Way way = owner_.ways_[transition.from];
        Node step{.previous = way.node, .partner = 0, .edge = transition.edge, .slot = layer_.slot};
        if (transition.edge != delayEdge) {
            const Edge& edge = automaton_.edges[transition.edge];
            way.cost += stepCost + (isInstant(layer_.slot) ? 0 : fractionCost);
            if (const auto gate = partners_.gateOf(transition.edge)) {
                const auto partner = owner_.open_.find(*gate);
                if (partner == owner_.open_.end()) {
                    waiting_[*gate].push_back(transition);
                    return;
                }
                // A rule's cost has this edge's own share in it.
                const double others = edge.role == Edge::Role::Member
                                          ? std::max(partner->second.cost - helperCost - way.cost, 0.0)
                                          : partner->second.cost;
                way.cost = std::min(way.cost + others, highestCost);
                step.partner = partner->second.node;
            }
            if (owner_.labels_.contains(edge.label))
                if (Way& firing = owner_.firings_[edge.label]; way.cost < firing.cost)
                    firing = {way.cost, owner_.add(step)};
        }
        if (!settled_[transition.to] && way.cost < owner_.ways_[transition.to].cost) {
            owner_.ways_[transition.to] = way;
            lastStep_[transition.to] = step;
            queue_.emplace(way.cost, transition.to);
        }
    }

    using Entry = std::pair<double, StateId>;

    Derivations& owner_;
    const Layer& layer_;
    const Automaton& automaton_;
    const Partners& partners_;
    TransitionIndex outgoing_;
    std::vector<Node> lastStep_; ///< becomes a node only when its state is settled
    std::vector<bool> settled_;
    std::map<GateId, std::vector<Transition>> waiting_;
    std::set<EdgeId> ready_;
    std::map<GroupId, std::pair<double, std::vector<Readiness>>> gathered_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

Derivations::Derivations(const RegionSpace& space, const std::set<Slot>& wanted, std::optional<Lasso> lasso,
                         std::set<std::string> labels, Budget& budget)
    : space_(space), budget_(budget), sweep_(space, budget), labels_(std::move(labels)), lasso_(lasso),
      toLocation_(space.automaton().locations.size())
{
    if (wanted.empty())
        return;
    latest_ = *wanted.rbegin();
    for (const Slot slot : wanted)
        kept_[recorded(slot)];
    const bool shifts = recorded(latest_) < latest_;
    const Layer& layer = sweep_.layer();
    StateList atLoopStart(space.width());
    for (;; sweep_.advance()) {
        Settling(*this, waysIntoTheLayer()).run();

        if (const auto keep = kept_.find(layer.slot); keep != kept_.end()) {
            for (const LocationId location : occupied_)
                keep->second.locations.emplace_back(location, toLocation_[location].node);
            for (const auto& [gate, way] : open_)
                keep->second.meetings[gate] = way.node;
        }
        if (shifts && layer.slot == lasso->start) {
            atLoopStart = layer.states.list();
            for (StateId state = 0; state < layer.states.size(); ++state)
                ways_[state].node =
                    add({.previous = ways_[state].node, .partner = state, .edge = delayEdge, .slot = layer.slot});
        } else if (shifts && layer.slot == lasso->end()) {
            for (StateId state = 0; state < atLoopStart.size(); ++state)
                afterOneTurn_.push_back(ways_[layer.states.find(atLoopStart[state]).value()].node);
        }
        if (layer.slot == kept_.rbegin()->first)
            return;
    }
}

/// By state of the current layer, from the ways of the one before.
std::vector<Derivations::Way> Derivations::waysIntoTheLayer() const
{
    const Layer& layer = sweep_.layer();
    std::vector<Way> entering(layer.states.size());
    if (layer.slot == 0)
        for (StateId state = 0; state < layer.entered; ++state)
            entering[state].cost = 0;
    for (const Transition& arrival : layer.arrivals)
        if (ways_[arrival.from].cost < entering[arrival.to].cost)
            entering[arrival.to] = ways_[arrival.from];
    return entering;
}

Derivations::NodeId Derivations::add(const Node& node)
{
    if (nodes_.size() == std::numeric_limits<NodeId>::max())
        throw std::bad_alloc();
    nodes_.push_back(node);
    return static_cast<NodeId>(nodes_.size() - 1);
}

std::vector<Readiness> Derivations::shifted(NodeId meeting, Slot shift) const
{
    std::vector<Readiness> companions = meetings_[meeting];
    for (Readiness& companion : companions)
        companion.trail.shift = shift;
    return companions;
}

Trail Derivations::toState(PackedState state) const
{
    return {ways_[sweep_.layer().states.find(state).value()].node, latest_ - recorded(latest_)};
}

std::vector<LocationId> Derivations::occupiedAt(Slot slot) const
{
    std::vector<LocationId> locations;
    for (const auto& [location, node] : kept_.at(recorded(slot)).locations)
        locations.push_back(location);
    return locations;
}

Trail Derivations::toLocation(LocationId location, Slot slot) const
{
    const auto& ways = kept_.at(recorded(slot)).locations;
    const auto way = std::ranges::find(ways, location, &std::pair<LocationId, NodeId>::first);
    ASSERT(way != ways.end());
    return {way->second, slot - recorded(slot)};
}

std::vector<TrailStep> Derivations::steps(Trail trail) const
{
    std::vector<TrailStep> steps;
    while (trail.last != 0) {
        const Node& node = nodes_[trail.last];
        const bool marksTheLoop = node.edge == delayEdge;
        if (!marksTheLoop)
            steps.push_back({node.edge, SlotRange{node.slot, node.slot} + trail.shift, trail.last, trail});
        if (!marksTheLoop || trail.shift == 0)
            trail.last = node.previous;
        else if (afterOneTurn_[node.partner] == trail.last) // it idles through every turn
            trail.shift = 0;
        else // go on from the same state at the end of the turn before
            trail = {afterOneTurn_[node.partner], trail.shift - lasso_->length};
        budget_.spend();
    }
    std::ranges::reverse(steps);
    return steps;
}

} // namespace slotwise
