// Gives the steps of a path exact times. A clock's value is the time since its last reset, so each guard and
// invariant is a bound on the difference of two moments, and the least solution is a longest-path problem. It is
// solved on integers: a time is a Level, in which a strict bound adds one tiny step. Only then do those steps
// become fractions, which keeps their order, and so all constraints. It is exact: if it finds no times, there are
// none.
#include "engine/search/trace/schedule.h"

#include "engine/base/assertion.h"

#include <algorithm>

namespace slotwise {
namespace {

/// A time as its integer part, the last given fraction that it is not below, and how many tiny steps it lies above
/// that.
struct Level {
    std::int64_t whole = 0;
    std::size_t given = 0;
    std::size_t above = 0;

    Slot slot() const { return 2 * whole + (given > 0 || above > 0 ? 1 : 0); }
    auto operator<=>(const Level&) const = default;
};

/// Difference constraints on the times of moments, solved by Bellman and Ford's relaxation.
class Moments {
public:
    std::size_t addFixed(Level level)
    {
        moments_.push_back({level, -1});
        return moments_.size() - 1;
    }

    std::size_t add(SlotRange during)
    {
        moments_.push_back({{wholeTime(during.first), 0, isInstant(during.first) ? 0U : 1U}, during.last});
        return moments_.size() - 1;
    }

    /// time(a) - time(b) ~ bound
    void require(std::size_t a, std::size_t b, Relation relation, std::int64_t bound)
    {
        if (boundsAbove(relation))
            gaps_.push_back({a, b, -bound, isStrict(relation)});
        if (boundsBelow(relation))
            gaps_.push_back({b, a, bound, isStrict(relation)});
    }

    /// The least solution in integers if there is one, else in the given fractions, else the least of all.
    bool solve(std::size_t givenFractions, Budget& budget)
    {
        const std::vector<Moment> unsolved = moments_;
        for (const std::size_t grid : {std::size_t{1}, givenFractions}) {
            if (relax(grid, sweepsOnAGrid, budget))
                return true;
            moments_ = unsolved;
        }
        return relax(0, moments_.size() + 1, budget);
    }

    Level level(std::size_t moment) const { return moments_[moment].level; }

private:
    struct Moment {
        Level level;
        Slot latest = 0; ///< -1 if it must not move at all
    };

    /// `to` comes `least` after `from`, or later.
    struct Gap {
        std::size_t from = 0;
        std::size_t to = 0;
        std::int64_t least = 0;
        bool strict = false;
    };

    static constexpr std::size_t sweepsOnAGrid = 40;

    /// Rounds up to one of the first `grid` given fractions, unless that is 0. Returns false if it may not move so
    /// far.
    bool raise(std::size_t moment, Level level, std::size_t grid)
    {
        if (grid > 0 && (level.above > 0 || level.given >= grid))
            level = level.given + 1 < grid ? Level{level.whole, level.given + 1} : Level{level.whole + 1};
        moments_[moment].level = level;
        return level.slot() <= moments_[moment].latest;
    }

    /// Sweeps alternate in direction, since chains run both ways along a path.
    bool relax(std::size_t grid, std::size_t sweeps, Budget& budget)
    {
        for (std::size_t moment = 0; moment < moments_.size(); ++moment)
            if (moments_[moment].latest >= 0 && !raise(moment, moments_[moment].level, grid))
                return false;
        for (; sweeps > 0; --sweeps, std::ranges::reverse(gaps_)) {
            bool raised = false;
            for (const auto [from, to, least, strict] : gaps_) {
                const Level& base = moments_[from].level;
                const Level earliest{base.whole + least, base.given, base.above + (strict ? 1 : 0)};
                if (moments_[to].level >= earliest)
                    continue;
                if (!raise(to, earliest, grid))
                    return false;
                raised = true;
            }
            if (!raised)
                return true;
            budget.spend(gaps_.size());
        }
        return false;
    }

    std::vector<Moment> moments_;
    std::vector<Gap> gaps_;
};

} // namespace

Slot slotOf(const Rational& time)
{
    return 2 * floorOf(time) + (time.get_den() == 1 ? 0 : 1);
}

bool Scheduler::schedule(std::vector<LocationId> starts, std::vector<Waypoint>& path, const Constraint& atEnd,
                         std::span<const Rational> lastResets)
{
    ASSERT(starts.size() == automata_.size());
    // The fractions of the times that are given, between which the new ones must fit.
    std::set<Rational> givenSet{0, 1};
    for (const Waypoint& point : path)
        if (point.time)
            givenSet.insert(fractionOf(*point.time));
    for (const Rational& time : lastResets)
        givenSet.insert(fractionOf(time));
    const std::vector<Rational> given(givenSet.begin(), givenSet.end());
    fractions_.insert(given.begin(), given.end());

    Moments moments;
    const auto fixedAt = [&](const Rational& time) {
        return moments.addFixed(
            {floorOf(time),
             static_cast<std::size_t>(std::ranges::lower_bound(given, fractionOf(time)) - given.begin())});
    };
    std::vector<std::size_t> resetsSoFar(lastResets.size());
    std::ranges::transform(lastResets, resetsSoFar.begin(), fixedAt);
    std::size_t now = moments.addFixed({});
    const std::size_t first = now + 1;
    std::vector<std::vector<std::size_t>> resetAt;
    std::vector<LocationId> locations = std::move(starts);
    resetAt.reserve(automata_.size());
    for (const Automaton* automaton : automata_)
        resetAt.emplace_back(automaton->clocks.size(), now);
    std::ranges::copy(resetsSoFar, resetAt[0].begin());
    // x ~ c is `now - reset(x) ~ c`, and x - y ~ c is `reset(y) - reset(x) ~ c`.
    const auto impose = [&](ProcessId process, const Constraint& constraint) {
        for (const ClockAtom& atom : constraint)
            moments.require(atom.minus ? resetAt[process][*atom.minus] : now, resetAt[process][atom.clock],
                            atom.relation, atom.bound);
    };
    const auto imposeInvariant = [&](ProcessId process) {
        impose(process, automata_[process]->locations[locations[process]].invariant);
    };
    for (const auto& [during, id, time, process, together, condition] : path) {
        now = time ? fixedAt(*time) : moments.add(during);
        moments.require(now, now - 1, together ? Relation::Equal : Relation::AtLeast, 0);
        budget_.spend();
        impose(process, condition);
        if (!id) {
            for (ProcessId each = 0; each < automata_.size() && !together; ++each)
                imposeInvariant(each);
            continue;
        }
        const TimedEdge& edge = automata_[process]->edges[*id];
        imposeInvariant(process);
        impose(process, edge.guard);
        for (const ClockId clock : edge.resets)
            resetAt[process][clock] = now;
        locations[process] = edge.target;
        imposeInvariant(process);
    }
    // The fraction of global time is a clock that was reset at the last integer.
    resetAt[0].push_back(moments.addFixed({moments.level(now).whole}));
    impose(0, atEnd);
    if (!moments.solve(given.size() - 1, budget_))
        return false;

    // How many new fractions are needed above each given one.
    std::vector<std::size_t> needed(given.size());
    for (std::size_t i = first; i < first + path.size(); ++i)
        needed[moments.level(i).given] = std::max(needed[moments.level(i).given], moments.level(i).above);
    std::vector<std::vector<Rational>> fractions;
    for (std::size_t i = 0; i + 1 < given.size(); ++i)
        fractions.push_back(fractionsBetween(given[i], given[i + 1], needed[i]));
    for (std::size_t i = 0; i < path.size(); ++i) {
        const Level level = moments.level(first + i);
        path[i].time = level.whole + fractions[level.given][level.above];
        budget_.spend();
    }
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
