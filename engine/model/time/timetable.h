#pragma once

#include "engine/base/message.h"
#include "engine/model/partners.h"
#include "engine/model/time/periodic_times.h"

namespace slotwise {

/// A state in the layers from which a process cannot let time pass on edges that need nobody.
struct Timelock {
    Slot slot = 0;
    LocationId location = 0;
    std::string clocks;
    Constraint constraint; ///< the same, as far as a conjunction on the model's clocks can say it

    Message describe(const Model& model) const;
};

/// When things happen in networks of any size: what every engine computes. The sets end before `lasso.end()`.
struct Timetable {
    Lasso lasso;
    std::vector<SlotSet> occupied; ///< by location; empty for a transition
    std::vector<SlotSet> ready;    ///< by edge: a process passes its guard and its target's invariant
    std::vector<SlotSet> fired;    ///< by edge: it is ready, and its partner is there
    std::optional<Timelock> timelock;

    static Timetable emptyFor(std::size_t locations, std::size_t edges);
    static Timetable emptyFor(const auto& graph) { return emptyFor(graph.locations.size(), graph.edges.size()); }

    /// When the partners that `edge` needs are there. Those of a rule are its other edges, or with `whole` all of
    /// them.
    SlotSet partnerTimes(const Partners& partners, EdgeId edge, bool whole = false) const;
    /// By location: when it is occupied, or for a transition when it fires.
    std::vector<SlotSet> activity(const Model& model) const;
};

/// The times of the locations.
using Occupancy = PeriodicTimes;

inline Occupancy occupancyOf(const Timetable& timetable)
{
    return {timetable.occupied, timetable.lasso};
}

} // namespace slotwise
