#include "engine/network/network_space.h"

#include <algorithm>
#include <numeric>

namespace slotwise {
namespace {

/// Closing a zone is cubic in its clocks, and cannot be interrupted.
constexpr std::size_t mostClocksInAZone = 500;

} // namespace

NetworkSpace::NetworkSpace(std::vector<Part> parts, ClockLimits time, Budget& budget)
    : parts_(std::move(parts)), time_(time), budget_(budget), shared_(time.active() ? timeIndex + 1 : 1)
{
    for (const Part& part : parts_) {
        const auto base = static_cast<ControlId>(entries_.size());
        for (const ZoneAutomaton::Control& control : part.automaton->controls) {
            Entry& entry = entries_.emplace_back(Entry{&control, &part.automaton->model, base});
            entry.places.resize(control.limits.size());
            for (ClockIndex clock = 1; clock < control.limits.size(); ++clock) {
                entry.places[clock] = static_cast<ClockIndex>(entry.active.size());
                if (control.limits[clock].active())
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
    for (const ControlId control : state.controls)
        state.firsts.push_back(state.firsts.back() + static_cast<ClockIndex>(entries_[control].active.size()));
    if (state.firsts.back() - shared_ > mostClocksInAZone)
        throw Interrupted(Message::tr("The processes have more than the limit of %1 clocks in use at once.")
                              .arg(mostClocksInAZone));
}

void NetworkSpace::layOut(NetworkState& state) const
{
    findFirsts(state);
    state.origins.resize(state.controls.size());
    std::iota(state.origins.begin(), state.origins.end(), 0);
}

bool NetworkSpace::constrain(Zone& zone, const NetworkState& state, Position position,
                             std::span<const Difference> differences) const
{
    const auto index = [&](ClockIndex clock) { return clock == 0 ? 0 : indexOf(state, position, clock - 1); };
    return std::ranges::all_of(
        differences, [&](const Difference& d) { return zone.constrain({index(d.left), index(d.right), d.bound}); });
}

void NetworkSpace::forEachInitial(const std::function<bool(NetworkState&)>& visit)
{
    std::vector<ControlId> controls;
    ControlId base = 0;
    for (const Part& part : parts_) {
        controls.insert(controls.end(), part.copies, base);
        base += static_cast<ControlId>(part.automaton->controls.size());
    }
    // A net is the only part of its product, so this counts through the sorted lists of its start controls.
    const ControlId last = parts_[0].automaton->starts - 1;
    for (NetworkState state; !entries_.empty();) {
        state.controls = controls;
        layOut(state);
        state.zone.assignZero(state.firsts.back());
        settle(state);
        const auto raised = std::ranges::lower_bound(controls, last);
        if (!visit(state) || raised == controls.begin())
            return;
        std::fill(raised - 1, controls.end(), raised[-1] + 1);
    }
}

bool NetworkSpace::hasTwinBefore(const NetworkState& state, Position position) const
{
    if (position == 0 || state.controls[position] != state.controls[position - 1])
        return false;
    const ClockIndex first = state.firsts[position - 1];
    const ClockIndex count = state.firsts[position] - first;
    const auto swapped = [&](ClockIndex i) {
        return i < first || i >= first + 2 * count ? i : i < first + count ? i + count : i - count;
    };
    const Zone& zone = state.zone;
    for (ClockIndex own = first; own < first + count; ++own)
        for (ClockIndex other = 0; other < zone.size(); ++other)
            if (zone.at(own, other) != zone.at(own + count, swapped(other)) ||
                zone.at(other, own) != zone.at(swapped(other), own + count))
                return false;
    return true;
}

bool NetworkSpace::jump(const NetworkState& from, Zone& zone, std::span<const Transit> transits, NetworkState& next)
{
    budget_.spend(1 + zone.bounds().size() / 16);
    for (const auto [position, arc] : transits)
        if (!constrain(zone, from, position, arc->guard))
            return false;

    next.controls = from.controls;
    for (const auto [position, arc] : transits)
        next.controls[position] = entries_[from.controls[position]].base + arc->target;
    order_.resize(from.controls.size());
    std::iota(order_.begin(), order_.end(), 0);
    for (std::size_t i = 1; i < order_.size(); ++i) { // they are nearly in order already
        for (std::size_t j = i; j > 0 && next.controls[j - 1] > next.controls[j]; --j) {
            std::swap(next.controls[j - 1], next.controls[j]);
            std::swap(order_[j - 1], order_[j]);
        }
    }

    // A clock that is active in the target was reset, or was active in the source.
    sources_.resize(shared_);
    std::iota(sources_.begin(), sources_.end(), 0);
    next.origins.clear();
    for (const Position old : order_) {
        const Entry& entry = entries_[next.controls[next.origins.size()]];
        const auto transit = std::ranges::find(transits, old, &Transit::position);
        const Edge* edge = transit == transits.end() ? nullptr : &entry.automaton->edges[transit->arc->edge];
        for (const ClockIndex clock : entry.active)
            sources_.push_back(edge && edge->resetsClock(clock - 1) ? 0 : indexOf(from, old, clock - 1));
        next.origins.push_back(from.origins[old]);
    }
    next.zone.gather(zone, sources_);

    // Extrapolation may have added values beyond another process's invariant, which are of no use.
    findFirsts(next);
    for (Position i = 0; i < next.controls.size(); ++i)
        if (!constrain(next.zone, next, i, controlAt(next, i).invariant))
            return false;
    return true;
}

void NetworkSpace::settle(NetworkState& state)
{
    state.zone.letTimePass();
    limits_.assign(shared_, time_);
    for (Position i = 0; i < state.controls.size(); ++i) {
        const Entry& entry = entries_[state.controls[i]];
        constrain(state.zone, state, i, entry.control->invariant);
        for (const ClockIndex clock : entry.active)
            limits_.push_back(entry.control->limits[clock]);
    }
    budget_.spend(state.controls.size() + state.zone.bounds().size() * state.zone.size() / 64);
    state.zone.extrapolate(limits_);
    sortAlike(state);
}

void NetworkSpace::sortAlike(NetworkState& state)
{
    const std::vector<ControlId>& controls = state.controls;
    if (std::ranges::adjacent_find(controls) == controls.end())
        return;

    // None of these depends on the present order. The first puts older clocks first, which helps inclusion too.
    const Zone& zone = state.zone;
    keys_.resize(zone.size());
    for (ClockIndex clock = shared_; clock < zone.size(); ++clock) {
        Bound younger = 0;
        std::uint64_t mixed = 0;
        for (ClockIndex other = 0; other < zone.size(); ++other) {
            younger += zone.at(other, clock) <= atMost(0) ? 1 : 0;
            mixed += static_cast<std::uint64_t>(zone.at(clock, other)) * 1021 -
                     static_cast<std::uint64_t>(zone.at(other, clock));
        }
        keys_[clock] = {-younger, zone.at(0, clock), zone.at(clock, 0), static_cast<Bound>(mixed)};
    }
    const auto keysOf = [&](Position at) {
        return std::span(keys_).subspan(state.firsts[at], state.firsts[at + 1] - state.firsts[at]);
    };
    order_.resize(controls.size());
    std::iota(order_.begin(), order_.end(), 0);
    bool moved = false;
    for (std::size_t i = 1; i < order_.size(); ++i) {
        for (std::size_t j = i; j > 0 && controls[j - 1] == controls[j] &&
                                std::ranges::lexicographical_compare(keysOf(order_[j]), keysOf(order_[j - 1]));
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
    for (const Position position : order_)
        for (ClockIndex index = state.firsts[position]; index < state.firsts[position + 1]; ++index)
            sources_.push_back(index);
    scratch_.gather(zone, sources_);
    std::swap(scratch_, state.zone);
}

} // namespace slotwise
