// Decides a target for every size on the windows (window_sweep.cpp). It is held against each slot in which
// something that it speaks of changes (witness_search.cpp), and "unreachable" needs all of those to fail. Once the
// loop is closed, one turn after each change of its atoms on `time` covers all later slots.
//
// The sweep may also stop because the target is out of reach without global time. That look ahead lets a partner
// that is ever there be there always, so it over-approximates, and only its "no" is used.
#include "engine/search/zones/zone_search.h"

#include "engine/base/thresholds.h"
#include "engine/search/zones/zone_trails.h"

#include <algorithm>
#include <bit>

namespace slotwise {
namespace {

class Search {
public:
    Search(const Model& model, const Formula& formula, Budget& budget)
        : model_(model), budget_(budget), witnesses_(model, formula, budget), target_(witnesses_.target()),
          automaton_(model.automaton(), budget), sweep_(automaton_, budget),
          trails_(automaton_, target_.labels(), budget), timetable_(sweep_.timetable())
    {
        // Under upper bounds, it matters where else the processes can be.
        for (LocationId location = 0; location < model.locations.size(); ++location)
            if (!target_.isLocal() || target_.locations().contains(location))
                watched_.push_back(location);
    }

    Outcome run()
    {
        while (!sweep_.closed() && !witnesses_.done()) {
            if (target_.expiredAt(sweep_.end()) || isOutOfReach())
                return witnesses_.conclude();
            sweep_.advance();
            trails_.record(sweep_);
            nodes_ += sweep_.window().nodes().size();
            scan({sweep_.start(), sweep_.end() - 1});
        }
        // From here on, only a comparison of the time can make one turn differ from the last.
        std::optional<Slot> from = sweep_.end();
        while (from && !witnesses_.done()) {
            const std::optional<Slot> change = target_.nextChange(*from);
            scan({*from, std::min(*from + timetable_.lasso.length, change.value_or(endOfTime)) - 1});
            from = change;
        }
        return witnesses_.conclude();
    }

private:
    Slot folded(Slot slot) const { return sweep_.closed() ? timetable_.lasso.fold(slot) : slot; }

    /// The next slot in which something changes that the target speaks of, or in which the loop begins again.
    Slot nextChange(Slot slot) const
    {
        const Slot at = folded(slot);
        Slot next = sweep_.closed() ? timetable_.lasso.end() : endOfTime;
        for (const LocationId location : watched_)
            next = std::min(next, timetable_.occupied[location].nextChange(at));
        return std::min(
            {next + (slot - at), target_.nextChange(slot).value_or(endOfTime), trails_.nextFiring(slot)});
    }

    /// Tries the target wherever something that it speaks of changes.
    void scan(SlotRange range)
    {
        for (Slot slot = range.first; slot <= range.last && !witnesses_.done();) {
            const Slot at = folded(slot);
            const std::set<std::string> fired = trails_.firedBy(slot);
            const auto isOccupied = [&](LocationId location) { return timetable_.occupied[location].contains(at); };
            const bool tried = witnesses_.consider({{slot, slot}, isOccupied, &fired},
                                                   [&]() -> const TrailSource& { return trails_; });
            // Where a witness failed, the very next slot may have one.
            slot = tried ? slot + 1 : nextChange(slot);
            budget_.spend(watched_.size());
        }
    }

    /// Whether every gate has opened for good: a process can stay for ever where there is no invariant.
    bool guardsAreSettled() const
    {
        const auto isHeld = [&](LocationId location) {
            return model_.automaton().locations[location].invariant.empty() &&
                   !timetable_.occupied[location].empty();
        };
        return std::ranges::all_of(model_.automaton().edges, [&](const TimedEdge& edge) {
            return edge.needsNobody() || std::ranges::any_of(edge.needs, isHeld);
        });
    }

    /// Global time is costly, so now and then this looks ahead without it, and with partners wherever they might
    /// come. Until the guards are settled that may find too much, and so it gets no more work than the sweep has
    /// had.
    bool isOutOfReach()
    {
        if (nodes_ < nextLookAhead_)
            return false;
        const bool exact = guardsAreSettled();
        nextLookAhead_ = exact ? std::numeric_limits<std::uint64_t>::max() : 2 * nodes_ + model_.edges.size();
        Window future(automaton_, budget_);
        const auto mayBeMet = [&] {
            std::set<std::string> fired = trails_.firedBy(endOfTime);
            for (const EdgeId edge : future.fired().inUse())
                if (target_.labels().contains(model_.edges[edge].label))
                    fired.insert(model_.edges[edge].label);
            const auto isOccupied = [&](LocationId location) { return !future.occupied()[location].empty(); };
            return target_.goals({{sweep_.end(), endOfTime}, isOccupied, &fired}, 1, {}, budget_).possible;
        };

        const auto givesUp = [&](const Window::Node&) {
            const std::size_t count = future.nodes().size();
            if (!std::has_single_bit(count)) // asking is costly
                return false;
            const bool isTooLong = !exact && count > std::max(nodes_, threshold::firstLookAhead.value());
            return isTooLong || mayBeMet();
        };
        const bool whole = future.saturate(sweep_.nextSeeds(), std::nullopt, sweep_.window().order(), givesUp);
        return whole && !mayBeMet();
    }

    const Model& model_;
    Budget& budget_;
    WitnessSearch witnesses_;
    const Target& target_;
    ZoneAutomaton automaton_;
    WindowSweep sweep_;
    ZoneTrails trails_;
    const Timetable& timetable_;
    std::vector<LocationId> watched_;
    std::uint64_t nodes_ = 0;
    std::uint64_t nextLookAhead_ = 0;
};

} // namespace

Outcome reachByZones(const Model& model, const Formula& target, Budget& budget)
{
    return Search(model, target, budget).run();
}

} // namespace slotwise
