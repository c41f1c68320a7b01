#include "engine/search/fixed_size/network_search.h"

#include "engine/search/fixed_size/lasso_search.h"
#include "engine/search/fixed_size/zone_graph.h"
#include "engine/search/trace/schedule.h"

#include <numeric>
#include <ranges>
#include <utility>

namespace slotwise {
namespace {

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

/// For an endless run, it leads to where the premise holds.
class NetworkGraph : public ZoneGraph, NetworkSpace {
public:
    NetworkGraph(const SearchTask& task, std::optional<Slot> before, Remarks& remarks, Budget& budget)
        : NetworkSpace(task.population, task.target, task.needs(before),
                       task.reduces && task.precision.splits.empty(), remarks, budget),
          task_(task), leads_(task.leads), before_(before), splits_(task.precision.splits), remarks_(remarks),
          state_(initialState()),
          staysAtTheStart_(task.close && std::get<LivenessAtom>(task.target.node).fromTheStart)
    {}

    std::size_t discreteWords() const override { return packer_.words() + (leads_ ? 1 : 0); }
    std::int64_t largestConstant() const override { return bounds_.largestConstant(); }

    void forEachInitial(const Visit& visit) override
    {
        SymbolicState start = initialState();
        settle(start, [&](SymbolicState& state) { return visit(arrivalAt(state)); });
    }

    void forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit) override
    {
        if (staysAtTheStart_)
            return;
        packer_.unpack(discrete, state_.cells.data());
        depth_ = leads_ ? discrete.back() + 1 : 0;
        state_.layOut(bounds_);
        std::swap(zone, state_.zone);
        bool moves = false;
        const Successors::Visit arrive = [&](SymbolicState& state) {
            moves = true;
            return visit(arrivalAt(state));
        };
        successors_.forEach(state_, [&](SymbolicState& next) { return strays(depth_) || settle(next, arrive); });
        if (!moves && !remarks_.stuck)
            noteIfStuck();
    }

    std::unique_ptr<ZoneGraph> twin(Remarks& remarks, Budget& budget) const override
    {
        return leads_ ? nullptr : std::make_unique<NetworkGraph>(task_, before_, remarks, budget);
    }

    Remarks& remarks() override { return remarks_; }

    void revisit(PackedState discrete, NarrowZone zone) override
    {
        packer_.unpack(discrete, state_.cells.data());
        visited_ = &state_;
        unloaded_ = zone;
    }

    bool isRuledOut() override
    {
        return network_.machine().run(network_.goalOnData(), {visited_->cells.data()}) == 0;
    }

    std::optional<Slot> firstHit() override
    {
        if (const std::optional<NarrowZone> zone = std::exchange(unloaded_, std::nullopt)) {
            state_.layOut(bounds_);
            zone->load(state_.zone);
        }
        if (task_.close && !lasso_)
            lasso_.emplace(population_, task_.target, task_.needs(before_), task_.precision,
                           task_.reduces && splits_.empty(), remarks_, budget_);
        if (lasso_)
            return lasso_->beginsIn(*visited_) ? std::optional(0) : std::nullopt;
        const std::optional<GoalHit> hit = findHit(*visited_);
        return hit ? std::optional(hit->first) : std::nullopt;
    }

    Attempt realize(std::span<const std::uint32_t> ordinals) override;

private:
    struct GoalHit {
        Slot first = 0;
        std::vector<Difference> tests;
        std::vector<AssumptionId> assumptions;
    };

    bool hasExpired(const SymbolicState& state) const
    {
        const Slot expiry = task_.expiry();
        return expiry < endOfTime && state.zone.slotsOf(state.indices[network_.timeAddress()]).first >= expiry;
    }

    Slot firstTimeOf(const SymbolicState& state, const Zone& zone) const
    {
        return before_ ? zone.slotsOf(state.indices[network_.timeAddress()]).first : 0;
    }

    Arrival arrivalAt(SymbolicState& state)
    {
        visited_ = &state;
        unloaded_.reset();
        PackedState discrete = packer_.pack(state.cells.data());
        if (leads_) {
            withDepth_.assign(discrete.begin(), discrete.end());
            withDepth_.push_back(depth_);
            discrete = withDepth_;
        }
        return {discrete, state.zone, firstTimeOf(state, state.zone)};
    }

    /// Of the step that is being visited, as the one with that number.
    bool strays(std::size_t depth) const
    {
        return leads_ && (depth > leads_->size() || successors_.taken().parts[0].arc->id != (*leads_)[depth - 1]);
    }

    /// Lets time pass, extrapolates and sorts. Returns false to stop.
    bool settle(SymbolicState& state, const Successors::Visit& visit)
    {
        if (!imposeInvariants(state) || hasExpired(state))
            return true;
        urgent_ = urgent_ || staysAtTheStart_;
        if (!urgent_)
            state.zone.up(invariant_);
        if (recording_)
            recordedInvariant_ = constraintOf(state, invariant_);
        budget_.spend(population_.size() + network_.watchers().size() +
                      state.zone.bounds().size() * state.zone.size() / 64);
        if (!splits_.empty()) {
            std::vector<Difference> sides;
            return split(state, splits_.begin(), sides, visit);
        }
        state.zone.extrapolate(state.bounds);
        symmetry_.sort(state);
        return visit(state);
    }

    bool split(SymbolicState& state, std::set<ClockAtom>::const_iterator next, std::vector<Difference>& sides,
               const Successors::Visit& visit)
    {
        if (next == splits_.end()) {
            state.zone.extrapolate(state.bounds);
            state.zone.constrain(sides);
            return visit(state);
        }
        const Zone whole = state.zone;
        for (const Difference side : {sideOf(*next, state), opposite(sideOf(*next, state))}) {
            budget_.spend(whole.size());
            sides.push_back(side);
            state.zone = whole;
            if (state.zone.constrain(side) && !split(state, std::next(next), sides, visit))
                return false;
            sides.pop_back();
        }
        return true;
    }

    void noteIfStuck()
    {
        evaluateInvariants(state_);
        if (!urgent_ && std::ranges::none_of(
                            invariant_, [](const Difference& test) { return test.right == 0 && test.left != 0; }))
            return;
        std::string where;
        for (ProcessId process = 0; process < std::min<ProcessId>(population_.size(), 8); ++process)
            where += (where.empty() ? "" : ", ") + population_.nameOf(process) + "." +
                     population_.model().locations[state_.cells[network_.locationOf(process)]].name;
        remarks_.stuck = Message::verbatim(where + (population_.size() > 8 ? ", …" : ""));
    }

    using Goal = CompiledNetwork::Goal;

    struct Branch {
        Zone zone;
        std::vector<const Goal*> pending;
        std::vector<Difference> tests = {};
        std::vector<AssumptionId> assumptions = {};
    };

    /// Adds a branch for each convex part of `branch` that is deadlocked, or that is not.
    void splitByDeadlock(SymbolicState& state, const Branch& branch, bool isDeadlocked, std::vector<Branch>& into)
    {
        if (!probe_)
            probe_.emplace(population_, task_.target, task_.needs(before_), remarks_, budget_);
        const std::vector<Opening> openings = probe_->openingsOf(state, branch.zone);
        std::vector<Piece> pieces =
            isDeadlocked ? DeadlockProbe::outside(branch.zone, openings, budget_) : std::vector<Piece>();
        for (const Opening& opening : isDeadlocked ? std::span<const Opening>() : openings)
            if (!pieces.emplace_back(Piece{branch.zone, opening}).zone.constrain(opening))
                pieces.pop_back();
        for (Piece& piece : pieces | std::views::reverse) {
            piece.tests.insert(piece.tests.end(), branch.tests.begin(), branch.tests.end());
            into.push_back({std::move(piece.zone), branch.pending, std::move(piece.tests), branch.assumptions});
        }
    }

    /// Narrows the branch to where `goal` holds. Returns false if nothing is left of it, or if it has been replaced
    /// by others in `into`.
    bool impose(const Goal& goal, SymbolicState& state, Branch& branch, std::vector<Branch>& into)
    {
        budget_.spend(1 + goal.operands.size());
        switch (goal.kind) {
        case Goal::Kind::All:
            for (const Goal& operand : goal.operands | std::views::reverse)
                branch.pending.push_back(&operand);
            return true;
        case Goal::Kind::Any: {
            std::span<const Goal> rest = goal.operands;
            for (; !rest.empty() && rest[0].kind == Goal::Kind::Data; rest = rest.subspan(1))
                if (evaluate(rest[0], state, branch.tests))
                    return true;
            if (rest.empty())
                return false;
            for (const Goal& operand : rest.subspan(1) | std::views::reverse)
                into.emplace_back(branch).pending.push_back(&operand);
            branch.pending.push_back(rest.data());
            return true;
        }
        case Goal::Kind::Data:
        case Goal::Kind::Clock: {
            const std::size_t first = branch.tests.size();
            return evaluate(goal, state, branch.tests) &&
                   branch.zone.constrain(std::span(branch.tests).subspan(first));
        }
        case Goal::Kind::Assumption:
            branch.assumptions.push_back(goal.assumption);
            return task_.source->areConsistent(branch.assumptions);
        case Goal::Kind::Deadlock:
        case Goal::Kind::NoDeadlock:
            splitByDeadlock(state, branch, goal.kind == Goal::Kind::Deadlock, into);
        }
        return false;
    }

    /// The earliest way for the state to meet the goal; without a slot to beat, the first one found.
    std::optional<GoalHit> findHit(SymbolicState& state)
    {
        std::optional<GoalHit> best;
        std::vector<Branch> branches;
        branches.push_back({state.zone, {&network_.goal()}});
        while (!branches.empty() && (before_ || !best)) {
            Branch branch = std::move(branches.back());
            branches.pop_back();
            const Slot toBeat = best ? best->first : before_.value_or(endOfTime);
            while (firstTimeOf(state, branch.zone) < toBeat) {
                if (branch.pending.empty()) {
                    best = {firstTimeOf(state, branch.zone), std::move(branch.tests),
                            std::move(branch.assumptions)};
                    break;
                }
                const Goal& goal = *branch.pending.back();
                branch.pending.pop_back();
                if (!impose(goal, state, branch, branches))
                    break;
            }
        }
        return best;
    }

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

/// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
ZoneGraph::Attempt NetworkGraph::realize(std::span<const std::uint32_t> ordinals)
{
    recording_ = true;
    Recording way{{}, {.start = population_.start()}};
    SymbolicState state = initialState();
    SymbolicState following;
    state.origins.resize(population_.size());
    std::iota(state.origins.begin(), state.origins.end(), 0);
    for (std::size_t depth = 0; depth < ordinals.size(); ++depth) {
        std::uint32_t skipped = ordinals[depth];
        const Successors::Visit arrive = [&](SymbolicState& next) {
            if (skipped-- > 0)
                return true;
            if (depth > 0) {
                way.jumps.push_back(way.path.jumps.size());
                way.path.jumps.push_back(jumpFrom(state));
                way.witness.steps.push_back(stepFrom(state));
            }
            way.path.stays.push_back({recordedInvariant_, urgent_});
            following = next;
            return false;
        };
        if (depth == 0)
            settle(state, arrive);
        else
            successors_.forEach(state, [&](SymbolicState& next) { return strays(depth) || settle(next, arrive); });
        std::swap(state, following);
    }
    recording_ = false;
    if (lasso_)
        return {.end = 0, .witness = lasso_->realize(state, std::move(way), *task_.close)};
    const GoalHit hit = findHit(state).value();
    way.path.atEnd = constraintOf(state, hit.tests);
    Witness witness = timed(way, before_ ? SlotRange{hit.first, hit.first} : SlotRange{0, endOfTime});
    const Slot end = slotOf(witness.end);
    if (task_.source)
        return {.end = end, .witness = task_.source->mapBack(std::move(witness), hit.assumptions)};
    return {.end = end, .witness = std::move(witness)};
}

using GraphSearch = std::function<Outcome(const ZoneGraphMaker&, Budget&)>;

Outcome searchNetworkGraph(SearchTask task, const GraphSearch& search, Remarks& remarks, Budget& budget)
{
    Precision& precision = task.precision;
    precision.hasEqualBounds = task.close && task.target.asksForDeadlock(); // the cells depend on all guards
    const ZoneGraphMaker makeGraph = [&](std::optional<Slot> before, Budget& own) {
        return std::make_unique<NetworkGraph>(task, before, remarks, own);
    };
    for (;;) {
        try {
            return search(makeGraph, budget);
        } catch (const Spurious& spurious) {
            const std::size_t known = precision.splits.size();
            if ((task.close || task.target.asksForDeadlock()) && !std::exchange(precision.hasEqualBounds, true))
                continue;
            precision.splits.insert(spurious.diagonals.begin(), spurious.diagonals.end());
            if (precision.splits.size() == known)
                throw InternalFault(Message::tr("A witness could not be timed."));
        } catch (const QueryFault& fault) {
            return Inconclusive{.cause = Inconclusive::Cause::BadQuery, .why = fault.message()};
        }
    }
}

} // namespace

Outcome reachInGeneralNetwork(const Population& population, const Formula& target, Remarks& remarks, Budget& budget,
                              Reduction reduction)
{
    return searchNetworkGraph({population, target, reduction == Reduction::Symmetry}, searchZoneGraph, remarks,
                              budget);
}

Outcome reachInGeneralNetwork(const Population& population, const Formula& target, const SourceQuestion& source,
                              Budget& budget)
{
    Remarks remarks; // they would be about a model that the user has never seen
    return searchNetworkGraph({.population = population, .target = target, .source = &source}, searchZoneGraph,
                              remarks, budget);
}

std::optional<Witness> depthFirstInGeneralNetwork(const Population& population, const Formula& target,
                                                  const SourceQuestion& source, Slot before, Budget& budget)
{
    const GraphSearch search = [before](const ZoneGraphMaker& makeGraph, Budget& own) -> Outcome {
        if (std::optional<Witness> witness = searchDepthFirst(makeGraph, before, own))
            return Reached{std::move(*witness)};
        return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
    };
    Remarks remarks;
    Outcome outcome = searchNetworkGraph({.population = population, .target = target, .source = &source}, search,
                                         remarks, budget);
    return outcome.reached() ? std::optional(std::move(outcome.reached()->trace)) : std::nullopt;
}

Outcome findLasso(const Population& population, const Formula& target, const LoopCloser& close, Remarks& remarks,
                  Budget& budget)
{
    return searchNetworkGraph({.population = population, .target = target, .close = &close}, searchZoneGraphOnce,
                              remarks, budget);
}

Outcome followInGeneralNetwork(const Population& population, const Formula& target,
                               const std::vector<EdgeId>& leads, Budget& budget)
{
    Remarks remarks; // the end of the path would look like a timelock
    return searchNetworkGraph({.population = population, .target = target, .leads = &leads}, searchZoneGraph,
                              remarks, budget);
}

} // namespace slotwise
