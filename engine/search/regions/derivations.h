#pragma once

#include "engine/search/regions/layer_sweep.h"
#include "engine/search/trace/trail.h"

#include <map>
#include <set>

namespace slotwise {

/// Sweeps the layers as far as some slots, and finds cheap ways to their states: few helpers first, then few steps
/// between integer times, then few steps. Of the earlier layers it keeps only the discrete steps.
class Derivations : public TrailSource {
public:
    /// With `lasso` known, a far slot costs no more than two turns of the loop. Throws Interrupted.
    Derivations(const RegionSpace& space, const std::set<Slot>& wanted, std::optional<Lasso> lasso,
                std::set<std::string> labels, Budget& budget);

    /// Requires that only one slot was wanted.
    Trail toState(PackedState state) const;
    /// These are for the constructor's slots and labels.
    std::vector<LocationId> occupiedAt(Slot slot) const override;
    Trail toLocation(LocationId location, Slot slot) const override;
    Trail toFiring(const std::string& label) const override { return {firings_.at(label).node, 0}; }
    Trail toPartner(const TrailStep& step, Slot) const override
    {
        return {nodes_[step.trail.last].partner, step.trail.shift};
    }
    std::vector<Readiness> toCompanions(const TrailStep& step, Slot) const override
    {
        return shifted(nodes_[step.trail.last].partner, step.trail.shift);
    }
    std::vector<Readiness> toCompanions(GroupId group, Slot slot) const override
    {
        return shifted(kept_.at(recorded(slot)).meetings.at(group), slot - recorded(slot));
    }
    std::vector<TrailStep> steps(Trail trail) const override;

private:
    using NodeId = std::uint32_t;

    /// One discrete step. With `delayEdge` it marks the start of the loop, and `partner` is the state there. For an
    /// edge of a group, `partner` is a meeting.
    struct Node {
        NodeId previous = 0;
        NodeId partner = 0;
        EdgeId edge = delayEdge;
        Slot slot = 0;
    };

    struct Way {
        double cost = std::numeric_limits<double>::infinity(); ///< helpers of helpers grow past any integer
        NodeId node = 0;
    };

    struct Kept {
        std::vector<std::pair<LocationId, NodeId>> locations; ///< the cheapest first
        std::map<GroupId, NodeId> meetings;
    };

    class Settling;

    std::vector<Way> waysIntoTheLayer() const;
    NodeId add(const Node& node);
    std::vector<Readiness> shifted(NodeId meeting, Slot shift) const;
    /// The slot of the sweep that stands for `slot`: one in the second turn of the loop at the latest.
    Slot recorded(Slot slot) const
    {
        return lasso_ && slot >= lasso_->end() ? lasso_->fold(slot) + lasso_->length : slot;
    }

    const RegionSpace& space_;
    Budget& budget_;
    LayerSweep sweep_;
    std::set<std::string> labels_;
    std::optional<Lasso> lasso_;
    Slot latest_ = 0;            ///< of the wanted slots
    std::vector<Node> nodes_{1}; ///< node 0 is the empty trail
    std::vector<Way> ways_;      ///< by state of the current layer
    std::vector<Way> toLocation_;
    std::vector<LocationId> occupied_;
    std::vector<std::vector<Readiness>> meetings_; ///< what opened a group's gate in some slot
    std::map<GateId, Way> open_;                   ///< in the current layer
    std::map<Slot, Kept> kept_;                    ///< by recorded slot
    std::map<std::string, Way> firings_;
    std::vector<NodeId> afterOneTurn_; ///< by state at the start of the loop
};

} // namespace slotwise
