#include "engine/witness/schedule.h"

#include <algorithm>

namespace slotwise {
namespace {

/// The fractions of a path's times, as a system of order constraints.
class FractionOrder {
public:
    /// A fraction as the last given one that it is not below, and how many steps it lies above that.
    struct Level {
        std::size_t given = 0;
        std::size_t above = 0;

        auto operator<=>(const Level&) const = default;
    };

    std::size_t addMoment(Slot slot, std::optional<std::size_t> given)
    {
        moments_.push_back({wholeTime(slot), given.has_value(), given ? Level{*given, 0} : Level{0, 1}});
        return moments_.size() - 1;
    }

    /// time(a) - time(b) ~ bound
    void require(std::size_t a, std::size_t b, Relation relation, std::int64_t bound)
    {
        if (boundsAbove(relation))
            requireAtMost(a, b, bound, isStrict(relation));
        if (boundsBelow(relation))
            requireAtMost(b, a, -bound, isStrict(relation));
    }

    /// Finds the least solution. Sweeps alternate in direction, since chains run both ways along a path.
    bool solve(Budget& budget)
    {
        for (bool raised = true; raised && feasible_; std::ranges::reverse(orders_)) {
            raised = false;
            for (const auto [lower, upper, strict] : orders_) {
                const Level least{moments_[lower].level.given, moments_[lower].level.above + (strict ? 1 : 0)};
                if (moments_[upper].level >= least)
                    continue;
                moments_[upper].level = least;
                raised = true;
                feasible_ = feasible_ && !moments_[upper].fixed && least.above <= moments_.size();
            }
            budget.spend(orders_.size());
        }
        return feasible_;
    }

    Level level(std::size_t moment) const { return moments_[moment].level; }

private:
    struct Moment {
        std::int64_t whole = 0;
        bool fixed = false;
        Level level;
    };

    struct Order {
        std::size_t lower = 0;
        std::size_t upper = 0;
        bool strict = false;
    };

    // Two fractions differ by less than 1, so they matter only where the integer parts meet the bound exactly.
    void requireAtMost(std::size_t a, std::size_t b, std::int64_t bound, bool strict)
    {
        const std::int64_t slack = bound - (moments_[a].whole - moments_[b].whole);
        if (slack == 0)
            orders_.push_back({a, b, strict});
        feasible_ = feasible_ && slack >= 0;
    }

    std::vector<Moment> moments_;
    std::vector<Order> orders_;
    bool feasible_ = true;
};

} // namespace

Slot slotOf(const Rational& time)
{
    return 2 * floorOf(time) + (time.get_den() == 1 ? 0 : 1);
}

bool Scheduler::schedule(std::vector<Waypoint>& path, const Constraint& atEnd)
{
    std::set<Rational> givenSet{0, 1};
    for (const Waypoint& point : path)
        if (point.time)
            givenSet.insert(fractionOf(*point.time));
    const std::vector<Rational> given(givenSet.begin(), givenSet.end());
    fractions_.insert(given.begin(), given.end());

    FractionOrder order;
    std::size_t now = order.addMoment(0, 0);
    std::vector<std::size_t> resetAt(model_.clocks.size(), now);
    const auto impose = [&](const Constraint& constraint) {
        for (const ClockAtom& atom : constraint)
            order.require(atom.minus ? resetAt[*atom.minus] : now, resetAt[atom.clock], atom.relation, atom.bound);
    };
    LocationId location = model_.initialLocation();
    for (const Waypoint& point : path) {
        std::optional<std::size_t> fixed;
        if (point.time || isInstant(point.slot))
            fixed = point.time ? std::ranges::lower_bound(given, fractionOf(*point.time)) - given.begin() : 0;
        now = order.addMoment(point.slot, fixed);
        order.require(now, now - 1, Relation::AtLeast, 0);
        impose(model_.locations[location].invariant);
        if (point.edge) {
            const Edge& edge = model_.edges[*point.edge];
            impose(edge.guard);
            for (const ClockId clock : edge.resets)
                resetAt[clock] = now;
            location = edge.target;
            impose(model_.locations[location].invariant);
        }
        budget_.spend();
    }
    resetAt.push_back(order.addMoment(2 * wholeTime(path.back().slot), 0));
    impose(atEnd);
    if (!order.solve(budget_))
        return false;

    std::vector<std::size_t> needed(given.size());
    for (std::size_t i = 1; i <= path.size(); ++i)
        needed[order.level(i).given] = std::max(needed[order.level(i).given], order.level(i).above);
    std::vector<std::vector<Rational>> levels;
    for (std::size_t i = 0; i + 1 < given.size(); ++i)
        levels.push_back(fractionsBetween(given[i], given[i + 1], needed[i]));
    for (std::size_t i = 0; i < path.size(); ++i)
        path[i].time = wholeTime(path[i].slot) + levels[order.level(i + 1).given][order.level(i + 1).above];
    return true;
}

/// `low`, then `count` rising fractions below `high`. It takes the known ones that are nearest to 1/2. Taking the
/// lowest, say, would send each helper's helpers lower still, to ever new instants where nobody can be shared.
std::vector<Rational> Scheduler::fractionsBetween(const Rational& low, const Rational& high, std::size_t count)
{
    const Rational middle(1, 2);
    std::set<Rational> chosen{low};
    const auto start = low < middle ? fractions_.lower_bound(std::min(middle, high)) : fractions_.upper_bound(low);
    for (auto up = start; chosen.size() <= count && *up < high; ++up)
        chosen.insert(*up);
    for (auto down = std::prev(start); chosen.size() <= count && *down > low; --down)
        chosen.insert(*down);
    while (chosen.size() <= count) {
        const Rational fresh = high == 1 ? simplestBetween(*chosen.rbegin(), high)
                                         : simplestBetween(low, *fractions_.upper_bound(low));
        fractions_.insert(fresh);
        chosen.insert(fresh);
        budget_.spend();
    }
    return {chosen.begin(), chosen.end()};
}

} // namespace slotwise
