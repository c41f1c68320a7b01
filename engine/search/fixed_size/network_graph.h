#pragma once

#include "engine/search/fixed_size/lasso_search.h"
#include "engine/search/fixed_size/zone_graph.h"

namespace slotwise {

/// What one search is about. All of it outlives the graphs.
struct SearchTask {
    const Population& population;
    const Formula& target;
    bool reduces = true;
    const std::vector<EdgeId>* leads = nullptr; ///< if only these may lead the steps
    const LoopCloser* close = nullptr;          ///< for an endless run
    const SourceQuestion* source = nullptr;     ///< if the network stands for another model
    Precision precision = {};

    Slot expiry() const { return source ? source->expiry : endOfTime; }

    ClockBounds::Needs needs(std::optional<Slot> before) const
    {
        LuBounds time;
        if (expiry() < endOfTime)
            time.upper = wholeTime(expiry());
        if (before)
            time.upper = std::max(time.upper, wholeTime(*before + 1));
        return {.time = time, .areEqual = precision.hasEqualBounds, .areEqualInTheGoal = close != nullptr};
    }
};

/// The zone graph of one network, with its target. For an endless run, it leads to where the premise holds.
class NetworkGraph : public ZoneGraph, NetworkSpace {
public:
    /// With a slot, it keeps the global time. All must outlive it.
    NetworkGraph(const SearchTask& task, std::optional<Slot> before, Remarks& remarks, Budget& budget);
    std::size_t discreteWords() const override { return packer_.words() + (leads_ ? 1 : 0); }
    std::int64_t largestConstant() const override { return bounds_.largestConstant(); }

    void forEachInitial(const Visit& visit) override;
    void forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit) override;
    std::unique_ptr<ZoneGraph> twin(Remarks& remarks, Budget& budget) const override;
    Remarks& remarks() override { return remarks_; }

    void revisit(PackedState discrete, NarrowZone zone) override;
    bool isRuledOut() override;
    std::optional<Slot> firstHit() override;
    Attempt realize(std::span<const std::uint32_t> ordinals) override;

private:
    struct GoalHit {
        Slot first = 0;
        std::vector<Difference> tests;
        std::vector<AssumptionId> assumptions;
    };

    bool hasExpired(const SymbolicState& state) const;
    Slot firstTimeOf(const SymbolicState& state, const Zone& zone) const;
    Arrival arrivalAt(SymbolicState& state);
    bool strays(std::size_t depth) const;
    bool settle(SymbolicState& state, const Successors::Visit& visit);
    bool split(SymbolicState& state, std::set<ClockAtom>::const_iterator next, std::vector<Difference>& sides,
               const Successors::Visit& visit);
    void noteIfStuck();

    using Goal = CompiledNetwork::Goal;

    struct Branch {
        Zone zone;
        std::vector<const Goal*> pending;
        std::vector<Difference> tests = {};
        std::vector<AssumptionId> assumptions = {};
    };

    void splitByDeadlock(SymbolicState& state, const Branch& branch, bool isDeadlocked, std::vector<Branch>& into);
    bool impose(const Goal& goal, SymbolicState& state, Branch& branch, std::vector<Branch>& into);
    std::optional<GoalHit> findHit(SymbolicState& state);

    const SearchTask& task_;
    const std::vector<EdgeId>* leads_;
    std::size_t depth_ = 0; ///< with those: how many have led a step, in the state that is being visited
    std::vector<Word> withDepth_;
    std::optional<Slot> before_;
    const std::set<ClockAtom>& splits_;
    Remarks& remarks_;
    SymbolicState state_;
    bool staysAtTheStart_;
    std::optional<DeadlockProbe> probe_;
    std::optional<LassoSearch> lasso_;
    SymbolicState* visited_ = nullptr;
    std::optional<NarrowZone> unloaded_; ///< its zone, if it is revisited
    bool recording_ = false;
    Constraint recordedInvariant_;
};

} // namespace slotwise
