#include "engine/search/fixed_size/network_space.h"

#include <algorithm>
#include <numeric>

namespace slotwise {

NetworkSpace::NetworkSpace(std::vector<Part> parts, LuBounds time, Budget& budget)
    : parts_(std::move(parts)), time_(time), budget_(budget), shared_(time.active() ? timeIndex + 1 : 1)
{
    for (const Part& part : parts_) {
        const auto base = static_cast<DiscreteId>(entries_.size());
        for (const ZoneAutomaton::DiscreteState& discrete : part.automaton->discretes) {
            Entry& entry = entries_.emplace_back(Entry{&discrete, &part.automaton->model, base});
            entry.places.resize(discrete.limits.size());
            for (ClockIndex clock = 1; clock < discrete.limits.size(); ++clock) {
                entry.places[clock] = static_cast<ClockIndex>(entry.active.size());
                if (discrete.limits[clock].active())
                    entry.active.push_back(clock);
            }
        }
    }
}

std::int64_t NetworkSpace::largestConstant() const
{
    std::int64_t largest = std::max(time_.lower, time_.upper);
    for (const Part& part : parts_)
        largest = std::max(largest, part.automaton->largestConstant);
    return largest;
}

void NetworkSpace::findFirsts(NetworkState& state) const
{
    state.firsts.assign(1, shared_);
    for (const DiscreteId discrete : state.discretes)
        state.firsts.push_back(state.firsts.back() + static_cast<ClockIndex>(entries_[discrete].active.size()));
    requireFewClocks(state.firsts.back() - shared_);
}

void NetworkSpace::layOut(NetworkState& state) const
{
    findFirsts(state);
    state.origins.resize(state.discretes.size());
    std::iota(state.origins.begin(), state.origins.end(), 0);
}

bool NetworkSpace::constrain(Zone& zone, const NetworkState& state, ComponentId component,
                             std::span<const Difference> differences) const
{
    const auto index = [&](ClockIndex clock) { return clock == 0 ? 0 : indexOf(state, component, clock - 1); };
    return std::ranges::all_of(
        differences, [&](const Difference& d) { return zone.constrain({index(d.left), index(d.right), d.bound}); });
}

void NetworkSpace::forEachInitial(const std::function<bool(NetworkState&)>& visit)
{
    std::vector<DiscreteId> discretes;
    DiscreteId base = 0;
    for (const Part& part : parts_) {
        discretes.insert(discretes.end(), part.copies, base);
        base += static_cast<DiscreteId>(part.automaton->discretes.size());
    }
    // A net is the only part of its product, so this counts through the sorted lists of its start discrete states.
    const DiscreteId last = parts_[0].automaton->starts - 1;
    for (NetworkState state; !entries_.empty();) {
        state.discretes = discretes;
        layOut(state);
        state.zone.assignZero(state.firsts.back());
        settle(state);
        const auto raised = std::ranges::lower_bound(discretes, last);
        if (!visit(state) || raised == discretes.begin())
            return;
        std::fill(raised - 1, discretes.end(), raised[-1] + 1);
    }
}

bool NetworkSpace::hasTwinBefore(const NetworkState& state, ComponentId component) const
{
    if (component == 0 || state.discretes[component] != state.discretes[component - 1])
        return false;
    const ClockIndex first = state.firsts[component - 1];
    return isSymmetric(state.zone, first, state.firsts[component], state.firsts[component] - first);
}

bool NetworkSpace::jump(const NetworkState& from, Zone& zone, std::span<const LocalMove> moves, NetworkState& next)
{
    budget_.spend(1 + zone.bounds().size() / 16);
    for (const auto [component, arc] : moves)
        if (!constrain(zone, from, component, arc->guard))
            return false;

    next.discretes = from.discretes;
    for (const auto [component, arc] : moves)
        next.discretes[component] = entries_[from.discretes[component]].base + arc->target;
    order_.resize(from.discretes.size());
    std::iota(order_.begin(), order_.end(), 0);
    for (std::size_t i = 1; i < order_.size(); ++i) { // they are nearly in order already
        for (std::size_t j = i; j > 0 && next.discretes[j - 1] > next.discretes[j]; --j) {
            std::swap(next.discretes[j - 1], next.discretes[j]);
            std::swap(order_[j - 1], order_[j]);
        }
    }

    // A clock that is active in the target was reset, or was active in the source.
    sources_.resize(shared_);
    std::iota(sources_.begin(), sources_.end(), 0);
    next.origins.clear();
    for (const ComponentId old : order_) {
        const Entry& entry = entries_[next.discretes[next.origins.size()]];
        const auto move = std::ranges::find(moves, old, &LocalMove::component);
        const Edge* edge = move == moves.end() ? nullptr : &entry.automaton->edges[move->arc->edge];
        for (const ClockIndex clock : entry.active)
            sources_.push_back(edge && edge->resetsClock(clock - 1) ? 0 : indexOf(from, old, clock - 1));
        next.origins.push_back(from.origins[old]);
    }
    next.zone.gather(zone, sources_);

    // Extrapolation may have added values beyond another process's invariant, which are of no use.
    findFirsts(next);
    for (ComponentId i = 0; i < next.discretes.size(); ++i)
        if (!constrain(next.zone, next, i, discreteAt(next, i).invariant))
            return false;
    return true;
}

void NetworkSpace::settle(NetworkState& state)
{
    state.zone.up();
    limits_.assign(shared_, time_);
    for (ComponentId i = 0; i < state.discretes.size(); ++i) {
        const Entry& entry = entries_[state.discretes[i]];
        constrain(state.zone, state, i, entry.discrete->invariant);
        for (const ClockIndex clock : entry.active)
            limits_.push_back(entry.discrete->limits[clock]);
    }
    budget_.spend(state.discretes.size() + state.zone.bounds().size() * state.zone.size() / 64);
    state.zone.extrapolate(limits_);
    sortAlike(state);
}

void NetworkSpace::sortAlike(NetworkState& state)
{
    const std::vector<DiscreteId>& discretes = state.discretes;
    if (std::ranges::adjacent_find(discretes) == discretes.end())
        return;

    const Zone& zone = state.zone;
    keys_.compute(zone, shared_);
    const auto isBefore = [&](ComponentId a, ComponentId b) {
        return keys_.isBefore(state.firsts[a], state.firsts[b], state.firsts[a + 1] - state.firsts[a]);
    };
    order_.resize(discretes.size());
    std::iota(order_.begin(), order_.end(), 0);
    bool moved = false;
    for (std::size_t i = 1; i < order_.size(); ++i) {
        for (std::size_t j = i; j > 0 && discretes[j - 1] == discretes[j] && isBefore(order_[j], order_[j - 1]);
             --j) {
            std::swap(order_[j - 1], order_[j]);
            std::swap(state.origins[j - 1], state.origins[j]);
            moved = true;
        }
    }
    if (!moved)
        return;
    sources_.resize(shared_);
    std::iota(sources_.begin(), sources_.end(), 0);
    for (const ComponentId component : order_)
        for (ClockIndex index = state.firsts[component]; index < state.firsts[component + 1]; ++index)
            sources_.push_back(index);
    scratch_.gather(zone, sources_);
    std::swap(scratch_, state.zone);
}

} // namespace slotwise
