// Checks that the complement of the cubes is an inductive invariant that excludes the target, in networks of every
// size. It asks three things:
//
//  1. The target lies in the cubes.                                     target_states.cpp
//  2. No cube holds an initial configuration.
//  3. All that leads into a cube, by a step or a delay, lies in them.   pre_image.cpp
//
// Take a computation that ends in the target. By 1 it ends in a cube, so by 3 it begins in one, which 2 forbids.
// Only reachable configurations matter to this argument. So "lies in the cubes" (cube_cover.cpp) may assume the
// forward and linear invariants, which are checked before all else (transition_relation.cpp).
#include "engine/checkers/certificate/cube_checker.h"

#include "engine/checkers/certificate/cube_cover.h"
#include "engine/checkers/certificate/pre_image.h"
#include "engine/checkers/certificate/target_states.h"
#include "engine/checkers/certificate/wording.h"

namespace slotwise::proof {
namespace {

class CubeCheck {
public:
    explicit CubeCheck(Evaluator& evaluator)
        : ghostModel_(evaluator.ghostModel), evaluator_(evaluator), preImage_(evaluator), cover_(evaluator)
    {}

    void run()
    {
        for (const SymbolicState& state : targetStates(evaluator_))
            if (const std::optional<SymbolicState> part = cover_.uncoveredPartOf(state))
                throw Refusal(Message::tr("The grounds do not rule the target out where %1.").arg(textOf(*part)));
        for (const Cube& cube : evaluator_.proof.cubes) {
            if (containsInitial(cube))
                throw Refusal(
                    Message::tr("The grounds rule out the start itself: %1.").arg(wordsFor(ghostModel_, cube)));
            if (const std::optional<SymbolicState> state = stateOf(cube)) {
                requireClosedUnderSteps(cube, *state);
                requireClosedUnderDelays(cube, *state);
            }
        }
    }

private:
    Message textOf(const SymbolicState& state) const
    {
        return wordsFor(ghostModel_, {state.members, state.values, state.zone.differences()});
    }

    bool containsInitial(const Cube& cube) const
    {
        const auto isAtTheStart = [this](const auto& member) {
            const auto [process, location] = member;
            return location == ghostModel_.population().codeOf(process).start;
        };
        // At the start the processes of a type are alike, so any member can be the one that an observer watches.
        const auto namesAWatchedProcess = [this](Address cell) {
            return std::ranges::any_of(ghostModel_.watched(),
                                       [&](const auto& watched) { return watched.second == cell; });
        };
        const auto allowsInitial = [&](const auto& test) {
            const auto& [cell, values] = test;
            return values.contains(ghostModel_.cellAt(cell).initial) || namesAWatchedProcess(cell);
        };
        const auto allowsZero = [](const Difference& each) {
            return each.isStrict ? each.bound > 0 : each.bound >= 0;
        };
        return std::ranges::all_of(cube.members, isAtTheStart) && std::ranges::all_of(cube.values, allowsInitial) &&
               std::ranges::all_of(cube.clocks, allowsZero);
    }

    /// Nothing if it is empty, given the forward invariant.
    std::optional<SymbolicState> stateOf(const Cube& cube) const
    {
        Renaming identity;
        identity.reserve(cube.members.size());
        for (const auto& [member, location] : cube.members)
            identity.emplace_back(member, member);
        SymbolicState state{cube.members};
        if (!evaluator_.restrict(state, evaluator_.demandOf(cube, identity)))
            return std::nullopt;
        // The pre-image lets no observer see an outsider's move.
        for (const auto& watched : ghostModel_.watched()) {
            const auto isTheOneWatched = [&](const auto& member) {
                return evaluator_.valuesOf(state, watched.second) == Ranges::only(member.first + 1);
            };
            if (std::ranges::none_of(cube.members, isTheOneWatched))
                throw Refusal(Message::tr("The grounds do not follow all that the observers watch."));
        }
        return state;
    }

    void requireClosedUnderSteps(const Cube& cube, const SymbolicState& after)
    {
        preImage_.forEachStep(after, [&](EdgeId lead, const SymbolicState& before) {
            if (const std::optional<SymbolicState> part = cover_.uncoveredPartOf(before))
                throw Refusal(
                    Message::tr("The edge %1 leads to what the grounds rule out (%2), from what they do not (%3).")
                        .arg(ghostModel_.model().describeEdge(lead))
                        .arg(wordsFor(ghostModel_, cube))
                        .arg(textOf(*part)));
        });
    }

    void requireClosedUnderDelays(const Cube& cube, const SymbolicState& after)
    {
        for (const SymbolicState& state : cover_.withinInvariants(after))
            for (const SymbolicState& before : preImage_.beforeDelay(state))
                if (const std::optional<SymbolicState> part = cover_.uncoveredPartOf(before))
                    throw Refusal(
                        Message::tr("Waiting leads to what the grounds rule out (%1), from what they do not (%2).")
                            .arg(wordsFor(ghostModel_, cube))
                            .arg(textOf(*part)));
    }

    const GhostModel& ghostModel_;
    Evaluator& evaluator_;
    PreImage preImage_;
    CubeCover cover_;
};

} // namespace

void checkCubes(const CubeProof& proof, const Claim& claim, Budget& budget)
{
    const GhostModel ghostModel(claim);
    budget.spend(static_cast<std::size_t>(ghostModel.size()) + 16 * claim.model.edges.size());
    Evaluator evaluator(ghostModel, proof, budget);
    try {
        CubeCheck(evaluator).run();
    } catch (const Refusal& refusal) {
        if (!evaluator.hasGivenUp())
            throw;
        throw Interrupted(
            Message::tr("Some of the model's code has too many cases to follow, so this may be a false "
                        "alarm. %1")
                .arg(refusal.message()));
    }
}

} // namespace slotwise::proof
