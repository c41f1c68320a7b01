// The clock values that trap a process, found without any sweep. A stopwatch is added, and a backward search over
// the edges that need nobody finds all values from which it can get from 0 to 1. What the invariants allow beside
// those is the traps. It is exact, since a backward search on zones needs no extrapolation.
#include "engine/search/zones/traps.h"

#include "engine/search/dbm/zone_store.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slotwise {
namespace {

/// A backward search from "the stopwatch has reached 1". It needs no extrapolation to end.
class Escapes {
public:
    Escapes(const ZoneAutomaton& automaton, Budget& budget)
        : automaton_(automaton), budget_(budget),
          stopwatch_(static_cast<ClockIndex>(automaton.model.clocks.size() + 1)), store_(automaton.largestConstant),
          incoming_(automaton.discretes.size())
    {
        for (DiscreteId source = 0; source < automaton.discretes.size(); ++source) {
            for (const ZoneAutomaton::Arc& arc : automaton.discretes[source].arcs)
                if (automaton.partners.isUnaided(arc.edge) && !automaton.discretes[source].invariant.empty())
                    incoming_[arc.target].emplace_back(source, &arc);
            Zone done = Zone::everything(stopwatch_ + 1);
            done.constrain({0, stopwatch_, atMost(-1)});
            add(source, done);
        }
        Zone target;
        for (ZoneId id = 0; id < discretes_.size(); ++id) {
            if (store_.isDropped(id))
                continue;
            store_.load(id, target);
            for (const auto& [source, arc] : incoming_[discretes_[id]])
                stepBack(source, *arc, target);
        }
    }

    /// Visits each with the stopwatch at 0, in the model's clocks.
    void forEach(const auto& visit) const
    {
        std::vector<ClockIndex> own(stopwatch_);
        std::iota(own.begin(), own.end(), 0);
        Zone zone;
        Zone projected;
        for (ZoneId id = 0; id < discretes_.size(); ++id) {
            if (store_.isDropped(id))
                continue;
            store_.load(id, zone);
            if (zone.constrain({stopwatch_, 0, atMost(0)})) {
                projected.gather(zone, own);
                visit(discretes_[id], projected);
            }
        }
    }

private:
    void stepBack(DiscreteId source, const ZoneAutomaton::Arc& arc, Zone zone)
    {
        for (const ClockId clock : automaton_.model.edges[arc.edge].resets) {
            if (!zone.constrain({clock + 1, 0, atMost(0)}))
                return;
            zone.free(clock + 1);
        }
        if (zone.constrain(arc.guard))
            add(source, zone);
    }

    void add(DiscreteId discrete, Zone& zone)
    {
        budget_.spend(zone.size());
        if (!zone.constrain(automaton_.discretes[discrete].invariant))
            return;
        zone.down();
        if (store_.add(discrete, zone))
            discretes_.push_back(discrete);
    }

    const ZoneAutomaton& automaton_;
    Budget& budget_;
    ClockIndex stopwatch_;
    ZoneStore store_;
    std::vector<DiscreteId> discretes_; ///< by zone
    std::vector<std::vector<std::pair<DiscreteId, const ZoneAutomaton::Arc*>>> incoming_;
};

std::vector<std::vector<Zone>> allAllowed(const ZoneAutomaton& automaton)
{
    std::vector<std::vector<Zone>> zones(automaton.discretes.size());
    for (DiscreteId id = 0; id < zones.size(); ++id)
        if (Zone allowed = Zone::everything(automaton.model.clocks.size() + 1);
            allowed.constrain(automaton.discretes[id].invariant))
            zones[id].push_back(std::move(allowed));
    return zones;
}

void takeAway(std::vector<Zone>& traps, const Zone& escape, Budget& budget)
{
    for (const Zone& trap : std::exchange(traps, {})) {
        trap.subtract(escape, traps);
        budget.spend(trap.bounds().size());
    }
}

} // namespace

std::vector<std::vector<Zone>> findTraps(const ZoneAutomaton& automaton, Budget& budget)
{
    std::vector<std::vector<Zone>> traps = allAllowed(automaton);
    Escapes(automaton, budget).forEach([&](DiscreteId discrete, const Zone& escape) {
        takeAway(traps[discrete], escape, budget);
    });
    return traps;
}

std::vector<std::vector<Zone>> findDeadEnds(const ZoneAutomaton& automaton, Budget& budget)
{
    std::vector<std::vector<Zone>> ends = allAllowed(automaton);
    for (DiscreteId id = 0; id < ends.size(); ++id) {
        for (const ZoneAutomaton::Arc& arc : automaton.discretes[id].arcs) {
            Zone escape = Zone::everything(automaton.model.clocks.size() + 1);
            if (!automaton.partners.isUnaided(arc.edge) || !escape.constrain(automaton.discretes[id].invariant) ||
                !escape.constrain(arc.guard))
                continue;
            escape.down();
            takeAway(ends[id], escape, budget);
        }
    }
    return ends;
}

} // namespace slotwise
