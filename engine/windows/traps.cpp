#include "engine/windows/traps.h"

#include "engine/dbm/zone_store.h"

#include <algorithm>
#include <numeric>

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
            zone.forget(clock + 1);
        }
        if (zone.constrain(arc.guard))
            add(source, zone);
    }

    void add(DiscreteId discrete, Zone& zone)
    {
        budget_.spend(zone.size());
        if (!zone.constrain(automaton_.discretes[discrete].invariant))
            return;
        zone.letTimeRunBack();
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

} // namespace

std::vector<std::vector<Zone>> findTraps(const ZoneAutomaton& automaton, Budget& budget)
{
    std::vector<std::vector<Zone>> traps(automaton.discretes.size());
    for (DiscreteId id = 0; id < traps.size(); ++id)
        if (Zone allowed = Zone::everything(automaton.model.clocks.size() + 1);
            allowed.constrain(automaton.discretes[id].invariant))
            traps[id].push_back(std::move(allowed));
    Escapes(automaton, budget).forEach([&](DiscreteId discrete, const Zone& escape) {
        std::vector<Zone> rest;
        for (const Zone& trap : traps[discrete]) {
            trap.subtract(escape, rest);
            budget.spend(trap.bounds().size());
        }
        traps[discrete] = std::move(rest);
    });
    return traps;
}

} // namespace slotwise
