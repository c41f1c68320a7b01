#pragma once

#include "engine/model/target.h"
#include "engine/search/trace/outcome.h"
#include "engine/search/trace/trail.h"

namespace slotwise {

class TraceBuilder;

/// Has `builder` see to the lower bounds and the labels of `goal`. `occupied` are the locations at the end, as
/// TrailSource lists them.
void buildGoal(const Goal& goal, const std::vector<LocationId>& occupied, TraceBuilder& builder);

/// The part of a search for all sizes that does not depend on the engine: holds slots against the target, and
/// builds a witness where it may be met.
class WitnessSearch {
public:
    /// All three must outlive it.
    WitnessSearch(const Model& model, const Formula& target, Budget& budget)
        : model_(model), formula_(target), target_(model, target), budget_(budget)
    {}

    const Target& target() const { return target_; }

    /// `facts` are of one slot. Returns whether it tried to build a witness; only then are `trails` asked for.
    bool consider(const SlotFacts& facts, const std::function<const TrailSource&()>& trails);
    /// With a witness, or after too many failures.
    bool done() const;
    /// Requires done(), or that every slot in which the target may hold has been considered.
    Outcome conclude();

private:
    std::optional<Witness> realize(const Goal& goal, Slot slot, const TrailSource& trails) const;

    const Model& model_;
    const Formula& formula_;
    Target target_;
    Budget& budget_;
    std::optional<Witness> witness_;
    std::optional<Slot> allowedAt_; ///< the first slot in which the layers allow the target
    int tries_ = 0;
    std::map<Goal, int> failures_;
    std::set<Goal> spent_; ///< given up, so that they do not keep the search from other goals
};

} // namespace slotwise
