// The fixed point of Rules 1 and 2 of Algorithm 1, for all slots of a window at once (window_sweep.cpp). Rule 1 is
// the delay in arrive(). Rule 2 is expand(), or serve() for an edge that needs a partner: it fires at the times at
// which its gate is open, and again whenever those grow.
//
// The times are exact. The model's clocks are extrapolated, which adds only values that one already there
// simulates; the window's clock never is. Two zones are merged only if their union is convex. Without a width there
// is no such clock, and the result over-approximates all that can still happen.
#include "engine/search/zones/window.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slotwise {

bool SparseTimes::insert(std::uint32_t id, SlotRange range)
{
    if (sets_[id].empty())
        inUse_.push_back(id);
    return sets_[id].insert(range);
}

void SparseTimes::clear()
{
    for (const std::uint32_t id : inUse_)
        sets_[id].clear();
    inUse_.clear();
}

std::uint32_t Unions::add(const Zone& first, std::uint32_t secondNode)
{
    const std::size_t at = entries_.empty() ? 0 : entries_.back().at + zoneOf(entries_.back()).bytes();
    const NarrowZone zone = NarrowZone::of(first, entries_.empty() ? 0 : entries_.back().width, bounds_, at);
    entries_.push_back({at, zone.size, zone.width, secondNode});
    return static_cast<std::uint32_t>(entries_.size() - 1);
}

void Unions::loadFirst(std::uint32_t index, Zone& into) const
{
    zoneOf(entries_[index]).load(into);
}

Window::Window(const ZoneAutomaton& automaton, Budget& budget)
    : automaton_(automaton), budget_(budget), clock_(static_cast<ClockIndex>(automaton.model.clocks.size() + 1)),
      withoutClock_(clock_), store_(2 * automaton.largestConstant), sliceStore_(automaton.largestConstant),
      occupied_(automaton.model.locations.size()), ready_(automaton.model.edges.size()),
      fired_(automaton.model.edges.size()), open_(automaton.partners.gates().size()),
      firstFirings_(automaton.model.edges.size()), gates_(automaton.partners.gates().size())
{
    std::iota(withoutClock_.begin(), withoutClock_.end(), 0);
    withClock_ = withoutClock_;
    withClock_.push_back(0);
}

void Window::clear()
{
    store_.clear();
    nodes_.clear();
    for (SparseTimes* times : {&occupied_, &ready_, &fired_, &open_})
        times->clear();
    for (const GateId id : usedGates_) {
        Gate& gate = gates_[id];
        gate.waiting.clear();
        gate.readyTimes.clear();
        gate.servedTimes.clear();
        gate.grown.clear();
        gate.served = gate.readyEdges = 0;
        gate.listed = gate.isUsed = false;
    }
    toExpand_ = {};
    unions_.clear();
    usedGates_.clear();
    readiness_.clear();
    toServe_.clear();
    gaveUp_ = false;
}

bool Window::saturate(const std::vector<Seed>& seeds, std::optional<std::int64_t> width, Order order,
                      const std::function<bool(const Node&)>& giveUp)
{
    clear();
    width_ = width;
    order_ = order;
    giveUp_ = &giveUp;
    for (NodeId i = 0; i < seeds.size(); ++i) {
        zone_.gather(seeds[i].zone, width ? withClock_ : withoutClock_);
        arrive({.discrete = seeds[i].discrete, .parent = i});
    }
    // Edges that need nobody go first, so that the first way to a state has few helpers. But the young zones settle
    // before those twice as old are touched, or each round of partners would follow the long time-outs again.
    std::int64_t ageLimit = 0;
    while (!gaveUp_ && !(toExpand_.empty() && toServe_.empty())) {
        const bool hasAYoungZone = !toExpand_.empty() && toExpand_.top().first <= ageLimit;
        if (hasAYoungZone || toServe_.empty()) {
            const auto [age, node] = toExpand_.top();
            toExpand_.pop();
            if (age > ageLimit)
                ageLimit = 2 * age;
            expand(node);
        } else {
            serve(toServe_.front());
            toServe_.pop_front();
        }
    }
    return !gaveUp_;
}

bool Window::load(NodeId node, Zone& into) const
{
    if (store_.isDropped(node))
        return false;
    store_.load(node, into);
    return true;
}

void Window::expand(NodeId node)
{
    if (!load(node, source_))
        return;
    for (const ZoneAutomaton::Arc& arc : automaton_.discretes[nodes_[node].discrete].arcs) {
        budget_.spend();
        zone_ = source_;
        if (!zone_.constrain(arc.guard))
            continue;
        const SlotRange times = timesOf(zone_);
        feed(arc, node, times);
        if (const std::optional<GateId> gate = automaton_.partners.gateOf(arc.edge)) {
            use(*gate).waiting.push_back({node, &arc, times});
            gates_[*gate].readyTimes.push(times);
            list(*gate);
        } else {
            fire(node, arc, times);
        }
    }
}

/// Notes that it must be cleared for the next window.
Window::Gate& Window::use(GateId gate)
{
    if (!std::exchange(gates_[gate].isUsed, true))
        usedGates_.push_back(gate);
    return gates_[gate];
}

/// The edge is ready at these times, which may open the gate of its group.
void Window::feed(const ZoneAutomaton::Arc& arc, NodeId node, SlotRange times)
{
    const bool isFirst = ready_[arc.edge].empty();
    const std::optional<GateId> gate = automaton_.partners.fedBy(arc.edge);
    if (!ready_.insert(arc.edge, times) || !gate)
        return;
    readiness_.push_back({&arc, node, times});
    if (automaton_.partners.gates()[*gate].needsAll) {
        use(*gate).readyEdges += isFirst ? 1 : 0;
        gates_[*gate].grown.insert(times);
    } else {
        open(*gate, times);
    }
}

void Window::open(GateId gate, SlotRange times)
{
    if (!open_.insert(gate, times))
        return;
    use(gate).grown.insert(times);
    list(gate);
}

/// Where one of its edges has become ready, all may now be.
void Window::openRule(GateId gate)
{
    SlotSet times = grown_;
    for (const EdgeId edge : automaton_.partners.gates()[gate].edges)
        times = times.intersected(ready_[edge]);
    grown_.clear();
    for (const SlotRange range : times.ranges())
        if (open_.insert(gate, range))
            grown_.insert(range);
}

/// Queues the gate to be served, if that can fire anything.
void Window::list(GateId gate)
{
    const Partners::Gate& rule = automaton_.partners.gates()[gate];
    const bool mayBeOpen = rule.needsAll ? gates_[gate].readyEdges == rule.edges.size() : !open_[gate].empty();
    if (!gates_[gate].waiting.empty() && mayBeOpen && !std::exchange(gates_[gate].listed, true))
        toServe_.push_back(gate);
}

/// Fires the gate's waiting edges: the new ones wherever it is open, and the old ones where it has opened since.
/// Whole intervals are used, so that the new zones include the old. Firing may widen the times, and then lists the
/// gate again.
void Window::serve(GateId id)
{
    Gate& gate = gates_[id];
    gate.listed = false;
    grown_.clear();
    std::swap(grown_, gate.grown);
    if (automaton_.partners.gates()[id].needsAll)
        openRule(id);
    places_.clear();
    for (const SlotRange range : grown_.ranges()) {
        gate.readyTimes.find(range, gate.served, places_);
        gate.servedTimes.insert(range);
    }
    std::ranges::sort(places_);
    places_.erase(std::ranges::unique(places_).begin(), places_.end());

    for (const std::size_t old : places_) {
        const Waiting& waiting = gate.waiting[old];
        budget_.spend();
        Slot doneUntil = -1;
        for (const SlotRange range : grown_.overlapping(waiting.ready)) {
            const SlotRange whole = gate.servedTimes.overlapping(range)[0];
            if (std::exchange(doneUntil, whole.last) != whole.last)
                fireWithin(whole, waiting);
        }
    }
    for (; gate.served < gate.waiting.size(); ++gate.served) {
        const Waiting& waiting = gate.waiting[gate.served];
        budget_.spend();
        for (const SlotRange whole : gate.servedTimes.overlapping(waiting.ready))
            fireWithin(whole, waiting);
    }
}

/// Requires times that meet those at which the edge is ready.
void Window::fireWithin(SlotRange times, const Waiting& waiting)
{
    if (!load(waiting.node, zone_))
        return;
    const SlotRange when = times & waiting.ready;
    zone_.constrain(waiting.arc->guard);
    if (width_)
        zone_.constrain(clock_, when);
    fire(waiting.node, *waiting.arc, when);
}

/// `zone_` holds the values at which the edge is taken.
void Window::fire(NodeId from, const ZoneAutomaton::Arc& arc, SlotRange when)
{
    if (fired_[arc.edge].empty() || when.first < firstFirings_[arc.edge].slot)
        firstFirings_[arc.edge] = {from, &arc, when.first, static_cast<NodeId>(nodes_.size())};
    fired_.insert(arc.edge, when);
    for (const ClockId clock : automaton_.model.edges[arc.edge].resets)
        zone_.reset(clock + 1);
    arrive({.discrete = arc.target, .parent = from, .arc = &arc, .entered = when});
}

/// `zone_` holds the values on arrival.
void Window::arrive(Node node)
{
    const ZoneAutomaton::DiscreteState& discrete = automaton_.discretes[node.discrete];
    if (!zone_.constrain(discrete.invariant))
        return;
    zone_.up();
    zone_.constrain(discrete.invariant);
    limits_ = discrete.limits;
    if (width_) {
        zone_.constrain({clock_, 0, atMost(*width_)});
        limits_.push_back({*width_, *width_}); // so it is never blurred
    }
    node.times = timesOf(zone_);
    zone_.extrapolate(limits_);
    budget_.spend(zone_.size());
    if (!store_.add(node.discrete, zone_))
        return;

    node.widens = !automaton_.model.locations[discrete.location].isTransition &&
                  occupied_.insert(discrete.location, node.times);
    if (node.widens)
        for (const GateId gate : automaton_.partners.openedBy(discrete.location))
            open(gate, node.times);
    keep(node);
    if (order_ == Order::YoungestMerged)
        merge(node);
}

/// Unites the last node, whose zone is in `zone_`, with one stored zone after another while the union is convex.
void Window::merge(Node node)
{
    for (;;) {
        const auto own = static_cast<NodeId>(nodes_.size() - 1);
        const std::optional<ZoneId> partner = store_.partnerOf(node.discrete, own, zone_);
        budget_.spend(zone_.size());
        if (!partner)
            break;
        store_.load(*partner, other_);
        zone_.convexUnion(other_);
        store_.add(node.discrete, zone_).value(); // nothing includes a part of it
        const SlotRange times = nodes_[*partner].times;
        node.times = {std::min(times.first, node.times.first), std::max(times.last, node.times.last)};
        keep({.discrete = node.discrete,
              .parent = *partner,
              .merged = unions_.add(other_, own),
              .times = node.times});
    }
}

/// `zone_` holds its zone.
void Window::keep(const Node& node)
{
    std::int64_t age = 0;
    for (ClockIndex clock = 1; clock < clock_ && order_ == Order::YoungestMerged; ++clock)
        age = std::max(age, -valueOf(zone_.at(0, clock)));
    toExpand_.emplace(age, static_cast<NodeId>(nodes_.size()));
    nodes_.push_back(node);
    ++budget_.progress().states;
    gaveUp_ = gaveUp_ || (*giveUp_)(node);
}

std::vector<std::pair<Seed, Window::NodeId>> Window::slice(Slot slot)
{
    ASSERT(width_ && !gaveUp_ && slot <= 2 * *width_);
    sliceStore_.clear();
    std::vector<NodeId> origins;
    for (NodeId node = 0; node < nodes_.size(); ++node) {
        const ZoneAutomaton::DiscreteState& discrete = automaton_.discretes[nodes_[node].discrete];
        if (!nodes_[node].times.contains(slot) || !load(node, source_) ||
            !source_.constrain(clock_, {slot, slot}) || !source_.constrain(discrete.invariant))
            continue;
        zone_.gather(source_, withoutClock_);
        zone_.extrapolate(discrete.limits);
        if (sliceStore_.add(nodes_[node].discrete, zone_))
            origins.push_back(node);
        budget_.spend(zone_.size());
    }
    std::vector<std::pair<Seed, NodeId>> seeds;
    for (ZoneId id = 0; id < origins.size(); ++id) {
        if (sliceStore_.isDropped(id))
            continue;
        Seed& seed = seeds.emplace_back(Seed{nodes_[origins[id]].discrete, Zone()}, origins[id]).first;
        sliceStore_.load(id, seed.zone);
    }
    std::ranges::sort(seeds);
    return seeds;
}

} // namespace slotwise
