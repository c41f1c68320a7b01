#pragma once

#include "engine/search/trace/trail.h"
#include "engine/search/zones/window_sweep.h"

#include <set>

namespace slotwise {

/// Remembers how each zone of a sweep was found, but of the zones only those that were merged.
class ZoneTrails : public TrailSource {
public:
    /// Firings are kept for `labels` only.
    ZoneTrails(const ZoneAutomaton& automaton, const std::set<std::string>& labels, Budget& budget)
        : automaton_(automaton), labels_(labels), budget_(budget)
    {}

    /// Requires to be called once after each window, from the first on.
    void record(WindowSweep& sweep);
    /// Those that have fired by `slot`.
    std::set<std::string> firedBy(Slot slot) const;
    /// When the next one fires for the first time; else endOfTime.
    Slot nextFiring(Slot slot) const;

    std::vector<LocationId> occupiedAt(Slot slot) const override;
    Trail toLocation(LocationId location, Slot slot) const override;
    Trail toFiring(const std::string& label) const override { return {firings_.at(label), 0}; }
    Trail toPartner(const TrailStep& step, Slot slot) const override;
    std::vector<Readiness> toCompanions(const TrailStep& step, Slot slot) const override;
    std::vector<Readiness> toCompanions(GroupId group, Slot slot) const override
    {
        return companions(group, windowAt(folded(slot)), folded(slot), slot - folded(slot));
    }
    std::vector<TrailStep> steps(Trail trail) const override;

private:
    using NodeId = std::uint32_t;

    struct Node {
        enum class Kind : std::uint8_t {
            Seed,
            Step,
            Union,     ///< its parent is its first part
            Readiness, ///< its arc is not taken
        };

        Kind kind = Kind::Seed;
        DiscreteId discrete = 0;
        std::optional<NodeId> parent;
        std::uint32_t order = 0; ///< as in TrailStep; for a seed or a union, its index
        std::uint32_t window = 0;
        const ZoneAutomaton::Arc* arc = nullptr;
        SlotRange entered = {};
    };

    /// The first node in a location at some of its times, or to make an edge ready.
    struct FirstVisit {
        std::uint32_t location = 0; ///< the edges follow the locations
        NodeId node = 0;
        SlotRange times;
    };

    struct Record {
        Slot start = 0;
        std::size_t firstVisit = 0; ///< they are sorted by location within each window
        NodeId firstNode = 0;
    };

    void recordNodes(const Window& window, std::uint32_t index);
    void recordReadiness(const Window& window, std::uint32_t index);
    void recordFirings(const Window& window, std::uint32_t index);
    std::span<const FirstVisit> firstVisitsOf(std::size_t window) const;
    std::optional<NodeId> firstIn(std::size_t window, LocationId location, Slot slot) const;
    std::vector<Readiness> companions(GroupId group, std::size_t window, Slot slot, Slot shift) const;
    std::uint32_t keyOf(EdgeId edge) const
    {
        return static_cast<std::uint32_t>(automaton_.model.locations.size() + edge);
    }
    void stepBack(const Node& node, Slot shift, Zone& wanted) const;
    NodeId partFor(const Node& merged, Slot shift, const Zone& wanted) const;
    std::size_t windowAt(Slot slot) const;
    Slot folded(Slot slot) const { return lasso_ ? lasso_->fold(slot) : slot; }

    const ZoneAutomaton& automaton_;
    const std::set<std::string>& labels_;
    Budget& budget_;
    std::vector<Node> nodes_;
    std::vector<FirstVisit> firstVisits_;
    std::vector<Record> windows_;
    std::map<std::uint32_t, Unions> unions_; ///< by window
    std::vector<NodeId> origins_; ///< of the next window's seeds; once the loop is closed, of those at its start
    std::map<std::string, NodeId> firings_;
    std::optional<Lasso> lasso_;
};

} // namespace slotwise
