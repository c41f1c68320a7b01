// A forward search on zones for edges that need nobody, from one exact state of a process up to a given time. It
// starts from the region around that state, whose points can all take the same edges. So the edges that it finds
// can be timed from the state itself (schedule.cpp).
#include "engine/search/trace/unaided_runs.h"

#include "engine/search/dbm/zone.h"

#include <algorithm>
#include <queue>
#include <set>

namespace slotwise {
namespace {

/// The smallest zone around one point. Whatever some point in it can do, all can.
Zone regionAround(const std::vector<Rational>& values)
{
    const auto size = static_cast<ClockIndex>(values.size());
    Zone zone = Zone::everything(size);
    for (ClockIndex left = 0; left < size; ++left) {
        for (ClockIndex right = 0; right < size; ++right) {
            const Rational difference = values[left] - values[right];
            zone.constrain(
                {left, right,
                 difference.get_den() == 1 ? atMost(floorOf(difference)) : lessThan(floorOf(difference) + 1)});
        }
    }
    return zone;
}

/// How many tokens the transition of `arc` puts into places with an invariant.
std::int64_t tokensWithInvariants(const Automaton& net, const Partners& partners, EdgeId arc)
{
    std::int64_t tokens = 0;
    if (const auto gate = partners.gateOf(arc))
        for (const EdgeId member : partners.gates()[*gate].edges)
            if (!net.locations[net.edges[member].target].invariant.empty())
                tokens += net.edges[member].weight;
    return tokens;
}

struct Node {
    const std::pair<LocationId, Zone>* state = nullptr;
    std::size_t parent = 0;
    EdgeId edge = 0;
};

} // namespace

UnaidedRuns::UnaidedRuns(const Automaton& automaton, const Partners& partners, Budget& budget)
    : automaton_(automaton), budget_(budget), edgesFrom_(automaton.locations.size())
{
    for (EdgeId edge = 0; edge < automaton.edges.size(); ++edge)
        if (partners.isUnaided(edge))
            edgesFrom_[automaton.edges[edge].source].push_back(edge);
    if (automaton.isNet) // each such token has to be carried on in its turn, so they could double again and again
        for (std::vector<EdgeId>& edges : edgesFrom_)
            std::ranges::stable_sort(edges, {},
                                     [&](EdgeId edge) { return tokensWithInvariants(automaton, partners, edge); });
}

// Best first: the zone that lasts longest, and of those the first found. So it backs up only at a timelock. Time is
// bounded, so it needs no extrapolation, and takes diagonals as they are.
std::optional<std::vector<EdgeId>> UnaidedRuns::edgesUntil(const ProcessState& from, const Rational& end,
                                                           const Goal* goal) const
{
    // An added clock that shows the whole number `finish` at the end.
    const std::int64_t finish = floorOf(end - from.now) + 1;
    std::vector<Rational> values{0};
    for (const Rational& resetAt : from.resetAt)
        values.emplace_back(from.now - resetAt);
    values.emplace_back(finish - (end - from.now));
    const auto stopwatch = static_cast<ClockIndex>(values.size() - 1);

    std::set<std::pair<LocationId, Zone>> seen;
    std::vector<Node> nodes;
    std::priority_queue<std::pair<Bound, std::ptrdiff_t>> queue;
    const auto arrive = [&](LocationId location, Zone zone, std::size_t parent, EdgeId edge) {
        const std::vector<Difference> invariant = differencesOf(automaton_.locations[location].invariant);
        if (!zone.constrain(invariant))
            return;
        zone.up();
        zone.constrain(invariant);
        zone.constrain({stopwatch, 0, atMost(finish)});
        if (const auto [state, isNew] = seen.emplace(location, std::move(zone)); isNew) {
            queue.emplace(state->second.at(stopwatch, 0), -std::ssize(nodes));
            nodes.push_back({&*state, parent, edge});
        }
    };
    arrive(from.location, regionAround(values), 0, 0);
    const auto arrives = [&] {
        if (const bool lasts = queue.top().first >= atMost(finish); !lasts || !goal)
            return lasts;
        auto [location, zone] = *nodes[static_cast<std::size_t>(-queue.top().second)].state;
        return std::ranges::count(goal->locations, location) > 0 &&
               zone.constrain({0, stopwatch, atMost(-finish)}) && zone.constrain(differencesOf(goal->clocks));
    };
    while (!queue.empty() && !arrives()) {
        if (goal && nodes.size() > goal->mostZones)
            return std::nullopt;
        const auto node = static_cast<std::size_t>(-queue.top().second);
        queue.pop();
        for (const EdgeId id : edgesFrom_[nodes[node].state->first]) {
            const TimedEdge& edge = automaton_.edges[id];
            Zone zone = nodes[node].state->second;
            budget_.spend(zone.size());
            if (!zone.constrain(differencesOf(edge.guard)) ||
                (goal && !zone.constrain({stopwatch, 0, lessThan(finish)})))
                continue;
            for (const ClockId clock : edge.resets)
                zone.reset(clock + 1);
            arrive(edge.target, std::move(zone), node, id);
        }
    }
    if (queue.empty())
        return std::nullopt;
    std::vector<EdgeId> edges;
    for (auto node = static_cast<std::size_t>(-queue.top().second); node != 0; node = nodes[node].parent)
        edges.push_back(nodes[node].edge);
    std::ranges::reverse(edges);
    return edges;
}

} // namespace slotwise
