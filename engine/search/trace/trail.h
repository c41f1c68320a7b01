#pragma once

#include "engine/model/model.h"
#include "engine/model/time/slot.h"

namespace slotwise {

/// A handle on the way of one process to some state.
struct Trail {
    std::uint32_t last = 0;
    Slot shift = 0;               ///< how much later than recorded it happens, in whole turns of the loop
    std::optional<Slot> end = {}; ///< in which it is to arrive, without the shift, if its engine needs to know
};

struct TrailStep {
    EdgeId edge = 0;
    SlotRange during;
    /// Among the steps at one instant, a process's earlier steps and all of its partner's have lower numbers.
    std::uint64_t order = 0;
    Trail trail; ///< that ends with this step
};

/// The way to where an edge is ready.
struct Readiness {
    EdgeId edge = 0;
    Trail trail;
};

/// What a witness is built from. Each engine offers it for the states that it found. A trail to a slot can be timed
/// to be there at any instant of that slot. What is asked for must exist.
class TrailSource {
public:
    virtual ~TrailSource() = default;

    /// The cheapest to reach first.
    virtual std::vector<LocationId> occupiedAt(Slot slot) const = 0;
    virtual Trail toLocation(LocationId location, Slot slot) const = 0;
    /// Its last step has the label, and one slot.
    virtual Trail toFiring(const std::string& label) const = 0;
    /// To where `step` needs another process, if it is taken in `slot`.
    virtual Trail toPartner(const TrailStep& step, Slot slot) const = 0;

    /// For a step that others take part in, if it is taken in `slot`: a sender, or each edge of its rule.
    virtual std::vector<Readiness> toCompanions(const TrailStep& step, Slot slot) const = 0;
    /// The same for a step that comes after all that the trails do in `slot`.
    virtual std::vector<Readiness> toCompanions(GroupId group, Slot slot) const = 0;
    virtual std::vector<TrailStep> steps(Trail trail) const = 0;
};

} // namespace slotwise
