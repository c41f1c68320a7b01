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
          automaton_(model, budget), sweep_(automaton_, budget), trails_(automaton_, target_.labels(), budget),
          timetable_(sweep_.timetable())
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
        for (std::optional<Slot> from = sweep_.end(); from && !witnesses_.done(); from = target_.nextChange(*from))
            scan({*from,
                  std::min(*from + timetable_.lasso.length, target_.nextChange(*from).value_or(endOfTime)) - 1});
        return witnesses_.conclude();
    }

private:
    Slot folded(Slot slot) const { return sweep_.closed() ? timetable_.lasso.fold(slot) : slot; }

    /// Tries the target wherever something that it speaks of changes.
    void scan(SlotRange range)
    {
        for (Slot slot = range.first; slot <= range.last && !witnesses_.done();) {
            const Slot at = folded(slot);
            const std::set<std::string> fired = trails_.firedBy(slot);
            const auto isOccupied = [&](LocationId location) { return timetable_.occupied[location].contains(at); };
            const bool tried = witnesses_.consider({{slot, slot}, isOccupied, &fired},
                                                   [&]() -> const TrailSource& { return trails_; });

            Slot next = sweep_.closed() ? timetable_.lasso.end() : endOfTime;
            for (const LocationId location : watched_)
                next = std::min(next, timetable_.occupied[location].nextChange(at));
            // Where a witness failed, the very next slot may have one.
            slot = tried ? slot + 1
                         : std::min({next + (slot - at), target_.nextChange(slot).value_or(endOfTime),
                                     trails_.nextFiring(slot)});
            budget_.spend(watched_.size());
        }
    }

    /// Whether every gate has opened for good: a process can stay for ever where there is no invariant.
    bool guardsAreSettled() const
    {
        const auto isHeld = [&](LocationId location) {
            return model_.locations[location].invariant.empty() && !timetable_.occupied[location].empty();
        };
        return std::ranges::all_of(model_.edges, [&](const Edge& edge) {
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

        const bool whole =
            future.saturate(sweep_.nextSeeds(), std::nullopt, sweep_.window().order(), [&](const Window::Node&) {
                const std::size_t count = future.nodes().size();
                return std::has_single_bit(count) &&
                       ((!exact && count > std::max(nodes_, threshold::firstLookAhead.value())) || mayBeMet());
            });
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
