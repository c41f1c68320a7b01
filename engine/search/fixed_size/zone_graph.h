#pragma once

#include "engine/base/budget.h"
#include "engine/base/state_set.h"
#include "engine/search/dbm/narrow_zone.h"
#include "engine/search/dbm/zone.h"
#include "engine/search/trace/outcome.h"

namespace slotwise {

/// What the forward search needs to know of the automata that it searches, and of their target.
class ZoneGraph {
public:
    struct Arrival {
        PackedState discrete;
        const Zone& zone;
        Slot first = 0; ///< its earliest time, as far as it knows the time
    };
    /// Returns false to stop.
    using Visit = std::function<bool(const Arrival&)>;

    /// The end of a computation that meets the target, and a witness if one came of it.
    struct Attempt {
        std::optional<Slot> end = {};
        std::optional<Witness> witness = {};
    };

    virtual ~ZoneGraph() = default;

    virtual std::size_t discreteWords() const = 0;
    virtual std::int64_t largestConstant() const = 0;

    /// Both always go in the same order. `discrete` is read before the first visit, and `zone` is used up.
    virtual void forEachInitial(const Visit& visit) = 0;
    virtual void forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit) = 0;

    /// These two are about the state that is being visited. Its discrete part alone can rule the target out.
    virtual bool isRuledOut() = 0;
    /// The earliest slot in which it meets the target; without a slot to beat, 0 if it does at all.
    virtual std::optional<Slot> firstHit() = 0;

    /// These let two threads list successors. A twin is the same graph with storage of its own; null if there can
    /// be none. It remarks on what it meets in `remarks`, which must outlive it, as must `budget`.
    virtual std::unique_ptr<ZoneGraph> twin(Remarks& remarks, Budget& budget) const = 0;
    virtual Remarks& remarks() = 0;
    /// Makes a successor that a twin has listed the one that is being visited. Its zone is asked for only if
    /// needed.
    virtual void revisit(PackedState discrete, NarrowZone zone) = 0;
    /// `path` numbers an initial state and then each successor, up to one with a hit.
    virtual Attempt realize(std::span<const std::uint32_t> path) = 0;
};

/// With a slot, the graph keeps the global time, and only hits before that slot count.
using ZoneGraphMaker = std::function<std::unique_ptr<ZoneGraph>(std::optional<Slot> before, Budget&)>;

/// Decides whether the graph reaches its target. If it does, a second search of limited size looks for the earliest
/// time. Throws Interrupted, but not once it has a witness.
Outcome searchZoneGraph(const ZoneGraphMaker& makeGraph, Budget& budget);

/// The same without the second search.
Outcome searchZoneGraphOnce(const ZoneGraphMaker& makeGraph, Budget& budget);

/// Any witness that ends before that slot. The latest zones go first, which gets through a long time-out without
/// trying all that can happen during it. Throws Interrupted.
std::optional<Witness> searchDepthFirst(const ZoneGraphMaker& makeGraph, Slot before, Budget& budget);

} // namespace slotwise
