#include "engine/windows/window.h"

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
    for (const std::uint32_t gate : usedGates_) {
        gates_[gate].waiting.clear();
        gates_[gate].served = 0;
        gates_[gate].listed = false;
        gates_[gate].readyEdges = 0;
    }
    usedGates_.clear();
    readiness_.clear();
    toServe_.clear();
    gaveUp_ = false;
}

bool Window::saturate(const std::vector<Seed>& seeds, std::optional<std::int64_t> width,
                      const std::function<bool(const Node&)>& giveUp)
{
    clear();
    width_ = width;
    giveUp_ = &giveUp;
    for (NodeId i = 0; i < seeds.size(); ++i) {
        zone_.gather(seeds[i].zone, width ? withClock_ : withoutClock_);
        arrive({.discrete = seeds[i].discrete, .parent = i, .edge = std::nullopt, .entered = {}, .times = {}});
    }
    // Edges that need nobody go first, so that the first way to a state has few helpers.
    for (NodeId next = 0; !gaveUp_ && (next < nodes_.size() || !toServe_.empty());) {
        if (next < nodes_.size()) {
            expand(next++);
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
        feed(arc.edge, node, times);
        if (const std::optional<GateId> gate = automaton_.partners.gateOf(arc.edge)) {
            if (gates_[*gate].waiting.empty())
                usedGates_.push_back(*gate);
            gates_[*gate].waiting.push_back({node, &arc, times});
            list(*gate);
        } else {
            fire(node, arc, times);
        }
    }
}

void Window::feed(EdgeId edge, NodeId node, SlotRange times)
{
    const bool isFirst = ready_[edge].empty();
    const std::optional<GateId> gate = automaton_.partners.fedBy(edge);
    if (!ready_.insert(edge, times) || !gate)
        return;
    readiness_.push_back({edge, node, times});
    if (automaton_.partners.gates()[*gate].needsAll)
        gates_[*gate].readyEdges += isFirst ? 1 : 0;
    else if (open_.insert(*gate, times))
        list(*gate);
}

void Window::list(GateId gate)
{
    const Partners::Gate& rule = automaton_.partners.gates()[gate];
    const bool mayBeOpen = rule.needsAll ? gates_[gate].readyEdges == rule.edges.size() : !open_[gate].empty();
    if (!gates_[gate].waiting.empty() && mayBeOpen && !std::exchange(gates_[gate].listed, true))
        toServe_.push_back(gate);
}

void Window::serve(GateId id)
{
    Gate& gate = gates_[id];
    gate.listed = false;
    // Firing may widen the times, and then lists the gate again. Whole intervals are used, so that the new zones
    // include the old.
    const Partners::Gate& rule = automaton_.partners.gates()[id];
    times_ = rule.needsAll ? ready_[rule.edges[0]] : open_[id];
    for (std::size_t i = 1; rule.needsAll && i < rule.edges.size(); ++i)
        times_ = times_.intersected(ready_[rule.edges[i]]);
    for (std::size_t i = times_ == gate.servedTimes ? gate.served : 0; i < gate.waiting.size(); ++i) {
        const auto [node, arc, ready] = gate.waiting[i];
        for (const SlotRange open : times_.overlapping(ready)) {
            const SlotRange when = open & ready;
            if ((i < gate.served && gate.servedTimes.covers(when)) || !load(node, zone_))
                continue;
            zone_.constrain(arc->guard);
            if (width_)
                zone_.constrain(clock_, when);
            fire(node, *arc, when);
        }
        budget_.spend();
    }
    gate.served = gate.waiting.size();
    gate.servedTimes = times_;
}

/// `zone_` holds the values at which the edge is taken.
void Window::fire(NodeId from, const ZoneAutomaton::Arc& arc, SlotRange when)
{
    if (fired_[arc.edge].empty() || when.first < firstFirings_[arc.edge].slot)
        firstFirings_[arc.edge] = {from, when.first, static_cast<NodeId>(nodes_.size())};
    fired_.insert(arc.edge, when);
    for (const ClockId clock : automaton_.model.edges[arc.edge].resets)
        zone_.reset(clock + 1);
    arrive({.discrete = arc.target, .parent = from, .edge = arc.edge, .entered = when, .times = {}});
}

/// `zone_` holds the values on arrival.
void Window::arrive(Node node)
{
    const ZoneAutomaton::DiscreteState& discrete = automaton_.discretes[node.discrete];
    if (!zone_.constrain(discrete.invariant))
        return;
    zone_.letTimePass();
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
            if (open_.insert(gate, node.times))
                list(gate);
    nodes_.push_back(node);
    ++budget_.progress().states;
    gaveUp_ = gaveUp_ || (*giveUp_)(node);
}

std::vector<std::pair<Seed, Window::NodeId>> Window::slice(Slot slot)
{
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
    for (ZoneId id = 0; id < origins.size(); ++id)
        if (!sliceStore_.isDropped(id))
            sliceStore_.load(
                id, seeds.emplace_back(Seed{nodes_[origins[id]].discrete, Zone()}, origins[id]).first.zone);
    std::ranges::sort(seeds);
    return seeds;
}

} // namespace slotwise
