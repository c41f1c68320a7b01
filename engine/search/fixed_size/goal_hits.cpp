// Finds clock values of a state that meet the target. The target is in negation normal form, so this is a search
// through its alternatives, in which each comparison narrows the zone. A branch that gets through the whole target
// with some of the zone left is a *hit*. The parts are taken in the order of the query, as one may guard the next
// against a fault.

#include "engine/base/assertion.h"
#include "engine/search/fixed_size/network_graph.h"

#include <ranges>

namespace slotwise {

/// Adds a branch for each convex part of `branch` that is deadlocked, or that is not.
void NetworkGraph::splitByDeadlock(SymbolicState& state, const Branch& branch, bool isDeadlocked,
                                   std::vector<Branch>& into)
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
bool NetworkGraph::impose(const Goal& goal, SymbolicState& state, Branch& branch, std::vector<Branch>& into)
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
        return evaluate(goal, state, branch.tests) && branch.zone.constrain(std::span(branch.tests).subspan(first));
    }
    case Goal::Kind::Assumption:
        ASSERT(task_.source && task_.source->areConsistent);
        branch.assumptions.push_back(goal.assumption);
        return task_.source->areConsistent(branch.assumptions);
    case Goal::Kind::Deadlock:
    case Goal::Kind::NoDeadlock:
        splitByDeadlock(state, branch, goal.kind == Goal::Kind::Deadlock, into);
    }
    return false;
}

/// The earliest way for the state to meet the goal; without a slot to beat, the first one found.
std::optional<NetworkGraph::GoalHit> NetworkGraph::findHit(SymbolicState& state)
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
                best = {firstTimeOf(state, branch.zone), std::move(branch.tests), std::move(branch.assumptions)};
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

} // namespace slotwise
