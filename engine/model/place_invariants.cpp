#include "engine/model/place_invariants.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t mostWeighings = 400;
constexpr std::int64_t heaviest = 1'000'000;

/// A weight for some places, and what each transition then adds to the sum.
struct Weighing {
    std::map<LocationId, std::int64_t> weights;
    std::map<GroupId, std::int64_t> changes = {};

    std::int64_t changeBy(GroupId transition) const
    {
        return changes.contains(transition) ? changes.at(transition) : 0;
    }

    bool hasAllPlacesOf(const Weighing& other) const
    {
        return std::ranges::all_of(other.weights,
                                   [this](const auto& entry) { return weights.contains(entry.first); });
    }
};

/// So that `transition` changes nothing. Nothing if the numbers grow too large.
std::optional<Weighing> balanced(const Weighing& up, const Weighing& down, GroupId transition)
{
    Weighing sum;
    const std::int64_t divisor = std::gcd(up.changeBy(transition), down.changeBy(transition));
    for (const auto& [part, factor] :
         {std::pair(&up, -down.changeBy(transition) / divisor), {&down, up.changeBy(transition) / divisor}}) {
        for (const auto table : {&Weighing::weights, &Weighing::changes}) {
            for (const auto& [key, value] : part->*table) {
                if (std::abs(value) > heaviest || factor > heaviest)
                    return std::nullopt;
                (sum.*table)[key] += factor * value;
            }
        }
    }
    std::erase_if(sum.changes, [](const auto& entry) { return entry.second == 0; });
    return sum;
}

} // namespace

// The elimination of Farkas, as Martínez and Silva (1982) apply it to nets.
std::vector<PlaceInvariant> placeInvariantsOf(const Model& net)
{
    if (net.locations.size() > 2 * mostWeighings)
        return {};
    std::vector<Weighing> all;
    for (LocationId place = 0; place < net.locations.size(); ++place) {
        if (net.locations[place].isTransition || net.locations[place].initial)
            continue;
        Weighing& own = all.emplace_back(Weighing{{{place, 1}}});
        for (const Edge& arc : net.edges)
            if (arc.role == Edge::Role::Member && (arc.source == place) != (arc.target == place))
                own.changes[arc.group] += (arc.target == place ? 1 : -1) * std::int64_t{arc.weight};
    }
    for (GroupId transition = 0; transition < net.groups.size(); ++transition) {
        std::vector<Weighing> ups;
        std::vector<Weighing> downs;
        for (Weighing& each : std::exchange(all, {}))
            (each.changeBy(transition) > 0   ? ups
             : each.changeBy(transition) < 0 ? downs
                                             : all)
                .push_back(std::move(each));
        for (std::size_t pair = 0;
             pair < std::min(ups.size() * downs.size(), mostWeighings) && all.size() < mostWeighings; ++pair)
            if (auto sum = balanced(ups[pair / downs.size()], downs[pair % downs.size()], transition);
                sum && std::ranges::none_of(all, [&](const Weighing& known) { return sum->hasAllPlacesOf(known); }))
                all.push_back(std::move(*sum));
    }
    std::vector<PlaceInvariant> invariants;
    for (Weighing& each : all) {
        PlaceInvariant& invariant = invariants.emplace_back(PlaceInvariant{std::move(each.weights)});
        for (const auto& [place, weight] : invariant.weights)
            invariant.most += weight * std::ssize(net.locations[place].tokens);
    }
    return invariants;
}

} // namespace slotwise
