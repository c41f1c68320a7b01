#include "engine/fixed/network_space.h"

#include <algorithm>
#include <numeric>

namespace slotwise {
namespace {

/// Closing a zone is cubic in its clocks, and cannot be interrupted.
constexpr std::size_t mostClocksInAZone = 500;

} // namespace

NetworkSpace::NetworkSpace(const ZoneAutomaton& automaton, std::optional<std::int64_t> latestTime, Budget& budget)
    : automaton_(automaton), latestTime_(latestTime), budget_(budget), shared_(latestTime ? 2 : 1)
{
    for (const ZoneAutomaton::Control& control : automaton.controls) {
        std::vector<ClockIndex>& active = active_.emplace_back();
        std::vector<ClockIndex>& position = position_.emplace_back(control.limits.size());
        for (ClockIndex clock = 1; clock < control.limits.size(); ++clock) {
            position[clock] = static_cast<ClockIndex>(active.size());
            if (control.limits[clock].active())
                active.push_back(clock);
        }
    }
}

void NetworkSpace::layOut(const std::vector<ControlId>& controls, std::vector<ClockIndex>& firsts) const
{
    firsts.assign(1, shared_);
    for (const ControlId control : controls)
        firsts.push_back(firsts.back() + static_cast<ClockIndex>(active_[control].size()));
    if (firsts.back() - shared_ > mostClocksInAZone)
        throw Interrupted(Message::tr("The processes have more than the limit of %1 clocks in use at once.")
                              .arg(mostClocksInAZone));
}

bool NetworkSpace::constrain(Zone& zone, std::span<const Difference> differences, ControlId control,
                             ClockIndex first) const
{
    const auto index = [&](ClockIndex clock) { return clock == 0 ? 0 : first + position_[control][clock]; };
    return std::ranges::all_of(
        differences, [&](const Difference& d) { return zone.constrain({index(d.left), index(d.right), d.bound}); });
}

void NetworkSpace::initial(std::size_t processes, NetworkState& state)
{
    state.controls.assign(processes, 0);
    layOut(state.controls, nextFirsts_);
    state.zone.assignZero(nextFirsts_.back());
    order_.resize(processes);
    std::iota(order_.begin(), order_.end(), 0);
    settle(state);
}

SlotRange NetworkSpace::timesOf(const NetworkState& state) const
{
    return latestTime_ ? state.zone.slotsOf(1) : SlotRange{0, endOfTime};
}

void NetworkSpace::focusOn(const NetworkState& state)
{
    focus_ = &state;
    layOut(state.controls, firsts_);
}

bool NetworkSpace::hasTwinBefore(std::size_t process) const
{
    if (process == 0 || focus_->controls[process] != focus_->controls[process - 1])
        return false;
    const ClockIndex first = firsts_[process - 1];
    const ClockIndex count = firsts_[process] - first;
    const auto swapped = [&](ClockIndex i) {
        return i < first || i >= first + 2 * count ? i : i < first + count ? i + count : i - count;
    };
    const Zone& zone = focus_->zone;
    for (ClockIndex own = first; own < first + count; ++own)
        for (ClockIndex other = 0; other < zone.size(); ++other)
            if (zone.at(own, other) != zone.at(own + count, swapped(other)) ||
                zone.at(other, own) != zone.at(swapped(other), own + count))
                return false;
    return true;
}

bool NetworkSpace::successor(std::size_t process, const ZoneAutomaton::Arc& arc, NetworkState& next)
{
    const std::vector<ControlId>& controls = focus_->controls;
    const ControlId source = controls[process];
    scratch_ = focus_->zone;
    budget_.spend(1 + scratch_.bounds().size() / 16);
    if (!constrain(scratch_, arc.guard, source, firsts_[process]))
        return false;

    next.controls = controls;
    next.controls[process] = arc.target;
    std::iota(order_.begin(), order_.end(), 0);
    const auto swapDown = [&](std::size_t i) {
        std::swap(next.controls[i - 1], next.controls[i]);
        std::swap(order_[i - 1], order_[i]);
    };
    for (std::size_t i = process; i > 0 && next.controls[i - 1] > next.controls[i]; --i)
        swapDown(i);
    for (std::size_t i = process + 1; i < controls.size() && next.controls[i - 1] > next.controls[i]; ++i)
        swapDown(i);

    // A clock that is active in the target was reset, or was active in the source.
    const Edge& edge = automaton_.model.edges[arc.edge];
    sources_.resize(shared_);
    std::iota(sources_.begin(), sources_.end(), 0);
    for (const std::uint32_t old : order_) {
        if (old == process)
            for (const ClockIndex clock : active_[arc.target])
                sources_.push_back(edge.resetsClock(clock - 1) ? 0 : firsts_[old] + position_[source][clock]);
        else
            for (ClockIndex index = firsts_[old]; index < firsts_[old + 1]; ++index)
                sources_.push_back(index);
    }
    next.zone.gather(scratch_, sources_);

    // Extrapolation may have added values beyond another process's invariant, which are of no use.
    layOut(next.controls, nextFirsts_);
    for (std::size_t i = 0; i < controls.size(); ++i)
        if (!constrain(next.zone, automaton_.controls[next.controls[i]].invariant, next.controls[i],
                       nextFirsts_[i]))
            return false;
    settle(next);
    return true;
}

/// Lets time pass, extrapolates and sorts. `state` has been laid out in `nextFirsts_`.
void NetworkSpace::settle(NetworkState& state)
{
    state.zone.letTimePass();
    limits_.assign(shared_, {latestTime_.value_or(0), latestTime_.value_or(0)});
    for (std::size_t i = 0; i < state.controls.size(); ++i) {
        const ZoneAutomaton::Control& control = automaton_.controls[state.controls[i]];
        constrain(state.zone, control.invariant, state.controls[i], nextFirsts_[i]);
        for (const ClockIndex clock : active_[state.controls[i]])
            limits_.push_back(control.limits[clock]);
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
    const auto keysOf = [&](std::uint32_t process) {
        return std::span(keys_).subspan(nextFirsts_[process], active_[controls[process]].size());
    };
    sorted_.resize(controls.size());
    std::iota(sorted_.begin(), sorted_.end(), 0);
    bool moved = false;
    for (std::size_t i = 1; i < sorted_.size(); ++i) { // they are nearly in order already
        for (std::size_t j = i; j > 0 && controls[j - 1] == controls[j] &&
                                std::ranges::lexicographical_compare(keysOf(sorted_[j]), keysOf(sorted_[j - 1]));
             --j) {
            std::swap(sorted_[j - 1], sorted_[j]);
            std::swap(order_[j - 1], order_[j]);
            moved = true;
        }
    }
    if (!moved)
        return;
    sources_.resize(shared_);
    std::iota(sources_.begin(), sources_.end(), 0);
    for (const std::uint32_t process : sorted_)
        for (ClockIndex index = nextFirsts_[process]; index < nextFirsts_[process + 1]; ++index)
            sources_.push_back(index);
    scratch_.gather(zone, sources_);
    std::swap(scratch_, state.zone);
}

} // namespace slotwise
