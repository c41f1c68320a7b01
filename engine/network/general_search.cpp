#include "engine/network/general_search.h"

#include "engine/network/general_steps.h"
#include "engine/network/zone_graph.h"
#include "engine/search/schedule.h"
#include "engine/search/timed_path.h"

#include <numeric>
#include <ranges>
#include <utility>

namespace slotwise {
namespace {

/// Extrapolation only adds clock values, so what it rules out is ruled out. But a diagonal can tell an added value
/// from the real ones (Bouyer, 2004), and then a path cannot be timed. The search starts again, and keeps the zones
/// on either side of that path's diagonals apart (Bengtsson and Yi, 2003).
using Splits = std::set<ClockAtom>;

struct Spurious {
    Splits diagonals;
};

struct QueryFault : Error {
    using Error::Error;
};

class GeneralGraph : public ZoneGraph {
public:
    GeneralGraph(const Population& population, const Formula& target, std::optional<Slot> before,
                 const Splits& splits, bool reduces, const std::vector<EdgeId>* leads, Remarks& remarks,
                 Budget& budget)
        : population_(population), target_(target), reduces_(reduces), leads_(leads), before_(before),
          splits_(splits), remarks_(remarks), budget_(budget), network_(population, target, budget),
          bounds_(network_, {-1, before ? wholeTime(*before + 1) : -1}, budget),
          symmetry_(network_, reduces && splits.empty()), steps_(network_, bounds_, symmetry_, remarks, budget),
          packer_(network_.stateRanges())
    {
        state_.cells = network_.initialCells();
        state_.indices.resize(static_cast<std::size_t>(network_.clockEnd()));
    }

    std::size_t discreteWords() const override { return packer_.words() + (leads_ ? 1 : 0); }
    std::int64_t largestConstant() const override { return bounds_.largestConstant(); }

    void forEachInitial(const Visit& visit) override
    {
        GeneralState start = initialState();
        settle(start, [&](GeneralState& state) { return visit(arrivalAt(state)); });
    }

    void forEachSuccessor(PackedState discrete, Zone& zone, const Visit& visit) override
    {
        packer_.unpack(discrete, state_.cells.data());
        depth_ = leads_ ? discrete.back() + 1 : 0;
        state_.layOut(bounds_);
        std::swap(zone, state_.zone);
        bool moves = false;
        const GeneralSteps::Visit arrive = [&](GeneralState& state) {
            moves = true;
            return visit(arrivalAt(state));
        };
        steps_.forEach(state_, [&](GeneralState& next) { return strays(depth_) || settle(next, arrive); });
        if (!moves && !remarks_.stuck)
            noteIfStuck();
    }

    std::unique_ptr<ZoneGraph> twin(Remarks& remarks, Budget& budget) const override
    {
        return leads_ ? nullptr
                      : std::make_unique<GeneralGraph>(population_, target_, before_, splits_, reduces_, nullptr,
                                                       remarks, budget);
    }

    Remarks* remarks() override { return &remarks_; }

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
        const std::optional<GoalHit> hit = findHit(*visited_);
        return hit ? std::optional(hit->first) : std::nullopt;
    }

    Attempt realize(std::span<const std::uint32_t> ordinals) override;

private:
    struct GoalHit {
        Slot first = 0;
        std::vector<Difference> tests;
    };

    GeneralState initialState()
    {
        GeneralState start;
        start.cells = network_.initialCells();
        start.indices = state_.indices;
        start.layOut(bounds_);
        start.zone.assignZero(start.clocks.size());
        return start;
    }

    Slot firstTimeOf(const GeneralState& state, const Zone& zone) const
    {
        return before_ ? zone.slotsOf(state.indices[network_.timeAddress()]).first : 0;
    }

    Arrival arrivalAt(GeneralState& state)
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
        return leads_ && (depth > leads_->size() || steps_.taken().parts[0].arc->id != (*leads_)[depth - 1]);
    }

    /// Sets `invariant_` and `urgent_`. Returns false if the data fail an invariant.
    bool evaluateInvariants(GeneralState& state)
    {
        invariant_.clear();
        urgent_ = false;
        for (ProcessId process = 0; process < population_.size(); ++process) {
            const CompiledNetwork::Place& place = network_.placeOf(process, state.cells.data());
            urgent_ = urgent_ || place.urgency != Location::Urgency::None;
            if (place.invariant.isPlain()) {
                steps_.addPlainTests(place.invariant, state, process, invariant_);
                continue;
            }
            const std::optional<bool> holds =
                steps_.evaluate(place.invariant, state, {state.cells.data(), process}, invariant_);
            if (const auto& parts = steps_.taken().parts; !holds && !parts.empty())
                steps_.noteFault(parts[0].arc->id, parts[0].process);
            if (holds != true)
                return false;
        }
        urgent_ = urgent_ || (network_.hasUrgentChannels() && steps_.canUseUrgentChannel(state));
        return true;
    }

    /// Lets time pass, extrapolates and sorts. Returns false to stop.
    bool settle(GeneralState& state, const GeneralSteps::Visit& visit)
    {
        if (!evaluateInvariants(state) || !state.zone.constrain(invariant_))
            return true;
        if (!urgent_)
            state.zone.letTimePass(invariant_);
        if (recording_)
            recordedInvariant_ = constraintOf(state, invariant_);
        budget_.spend(population_.size() + state.zone.bounds().size() * state.zone.size() / 64);
        if (!splits_.empty()) {
            std::vector<Difference> sides;
            return split(state, splits_.begin(), sides, visit);
        }
        state.zone.extrapolate(state.bounds);
        symmetry_.sort(state);
        return visit(state);
    }

    bool split(GeneralState& state, Splits::const_iterator next, std::vector<Difference>& sides,
               const GeneralSteps::Visit& visit)
    {
        if (next == splits_.end()) {
            state.zone.extrapolate(state.bounds);
            state.zone.constrain(sides);
            return visit(state);
        }
        const Zone whole = state.zone;
        const Difference holds{state.indices[next->clock], state.indices[next->minus.value()],
                               (isStrict(next->relation) ? lessThan : atMost)(next->bound)};
        for (const Difference side : {holds, Difference{holds.right, holds.left, complement(holds.bound)}}) {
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

    /// The earliest way for the state to meet the goal; without a slot to beat, the first one found.
    std::optional<GoalHit> findHit(GeneralState& state)
    {
        using Goal = CompiledNetwork::Goal;
        struct Branch {
            Zone zone;
            std::vector<const Goal*> pending;
            std::vector<Difference> tests = {};
        };
        const Machine::Context context{state.cells.data()};
        const auto works = [&](Branch& branch, const Goal& goal) {
            const std::size_t first = branch.tests.size();
            const std::optional<Datum> value =
                goal.kind == Goal::Kind::Data ? network_.machine().run(goal.data, context)
                : steps_.evaluate(goal.test, state, context, branch.tests) ? std::optional(1)
                                                                           : std::nullopt;
            if (!value)
                throw QueryFault(Message::tr("The query cannot be evaluated: %1").arg(network_.machine().fault()));
            return *value != 0 && branch.zone.constrain(std::span(branch.tests).subspan(first));
        };
        std::optional<GoalHit> best;
        for (std::vector<Branch> branches{{state.zone, {&network_.goal()}}};
             !branches.empty() && (before_ || !best);) {
            Branch branch = std::move(branches.back());
            branches.pop_back();
            bool alive = true;
            while (alive && !branch.pending.empty()) {
                const Goal& goal = *branch.pending.back();
                branch.pending.pop_back();
                budget_.spend(1 + goal.operands.size());
                for (const Goal& operand : goal.operands | std::views::reverse)
                    (goal.kind == Goal::Kind::All ? branch : branches.emplace_back(branch))
                        .pending.push_back(&operand);
                alive = goal.kind == Goal::Kind::All || (goal.kind != Goal::Kind::Any && works(branch, goal));
            }
            if (const Slot first = alive ? firstTimeOf(state, branch.zone) : 0;
                alive && first < (best ? best->first : before_.value_or(endOfTime)))
                best = GoalHit{first, std::move(branch.tests)};
        }
        return best;
    }

    /// A clock as it was called before the states were sorted.
    ClockId originOf(const GeneralState& state, Address clock) const
    {
        const auto owner = clock < population_.cellCount() ? population_.ownerOf(clock) : std::nullopt;
        return static_cast<ClockId>(
            owner ? clock - population_.baseOf(*owner) + population_.baseOf(state.origins[*owner]) : clock);
    }

    Constraint constraintOf(const GeneralState& state, std::span<const Difference> tests) const
    {
        Constraint atoms;
        for (const auto [left, right, bound] : tests) {
            if (left == right)
                continue;
            const Relation relation = isStrict(bound) ? Relation::Less : Relation::AtMost;
            const auto value = static_cast<Constant>(
                std::clamp<std::int64_t>(valueOf(bound), -Range::widest().high, Range::widest().high));
            if (left == 0)
                atoms.push_back({.clock = originOf(state, state.clocks[right]),
                                 .minus = {},
                                 .relation = mirrored(relation),
                                 .bound = -value});
            else
                atoms.push_back(
                    {.clock = originOf(state, state.clocks[left]),
                     .minus = right == 0 ? std::nullopt : std::optional(originOf(state, state.clocks[right])),
                     .relation = relation,
                     .bound = value});
        }
        return atoms;
    }

    const Population& population_;
    const Formula& target_;
    bool reduces_;
    const std::vector<EdgeId>* leads_; ///< if only these may lead the steps
    std::size_t depth_ = 0;            ///< then: how many have, in the state that is being visited
    std::vector<Word> withDepth_;
    std::optional<Slot> before_;
    const Splits& splits_;
    Remarks& remarks_;
    Budget& budget_;
    CompiledNetwork network_;
    ClockBounds bounds_;
    Symmetry symmetry_;
    GeneralSteps steps_;
    Packer packer_;
    GeneralState state_;
    GeneralState* visited_ = nullptr;
    std::optional<NarrowZone> unloaded_; ///< its zone, if it is revisited
    std::vector<Difference> invariant_;
    bool urgent_ = false;
    bool recording_ = false;
    Constraint recordedInvariant_;
};

/// The search forgot who is who. Taking the same steps again tells how each one reordered the processes.
ZoneGraph::Attempt GeneralGraph::realize(std::span<const std::uint32_t> ordinals)
{
    recording_ = true;
    TimedPath path;
    Witness witness{.start = population_.start()};
    GeneralState state = initialState();
    GeneralState following;
    state.origins.resize(population_.size());
    std::iota(state.origins.begin(), state.origins.end(), 0);
    for (std::size_t depth = 0; depth < ordinals.size(); ++depth) {
        std::uint32_t skipped = ordinals[depth];
        const GeneralSteps::Visit arrive = [&](GeneralState& next) {
            if (skipped-- > 0)
                return true;
            if (depth > 0) {
                TimedPath::Jump& jump =
                    path.jumps.emplace_back(TimedPath::Jump{constraintOf(state, steps_.taken().tests)});
                for (const auto [clock, value] : network_.machine().clockSettings())
                    jump.settings[originOf(state, clock)] = value;
                Step& step = witness.steps.emplace_back();
                for (const GeneralSteps::Part& part : steps_.taken().parts)
                    step.moves.push_back({state.origins[part.process], part.arc->id, part.selection});
            }
            path.stays.push_back({recordedInvariant_, urgent_});
            following = next;
            return false;
        };
        if (depth == 0)
            settle(state, arrive);
        else
            steps_.forEach(state, [&](GeneralState& next) { return strays(depth) || settle(next, arrive); });
        std::swap(state, following);
    }
    recording_ = false;
    const GoalHit hit = findHit(state).value();
    path.atEnd = constraintOf(state, hit.tests);
    const auto times = timesOf(path, before_ ? SlotRange{hit.first, hit.first} : SlotRange{0, endOfTime}, budget_);
    if (!times)
        throw Spurious{path.diagonals()};
    for (std::size_t i = 0; i < witness.steps.size(); ++i)
        witness.steps[i].time = (*times)[i];
    witness.end = times->back();
    return {.end = slotOf(witness.end), .witness = std::move(witness)};
}

Outcome searchGeneralGraph(const Population& population, const Formula& target, const std::vector<EdgeId>* leads,
                           Remarks& remarks, Budget& budget, Reduction reduction)
{
    for (Splits splits;;) {
        try {
            return searchZoneGraph(
                [&](std::optional<Slot> before, Budget& own) {
                    return std::make_unique<GeneralGraph>(population, target, before, splits,
                                                          reduction == Reduction::Symmetry, leads, remarks, own);
                },
                budget);
        } catch (const Spurious& spurious) {
            const std::size_t known = splits.size();
            splits.insert(spurious.diagonals.begin(), spurious.diagonals.end());
            if (splits.size() == known)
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
    return searchGeneralGraph(population, target, nullptr, remarks, budget, reduction);
}

Outcome followInGeneralNetwork(const Population& population, const Formula& target,
                               const std::vector<EdgeId>& leads, Budget& budget)
{
    Remarks remarks; // the end of the path would look like a timelock
    return searchGeneralGraph(population, target, &leads, remarks, budget, Reduction::Symmetry);
}

} // namespace slotwise
