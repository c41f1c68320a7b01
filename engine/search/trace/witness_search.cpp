// What the searches on regions and on zones do with a slot. The target is split into *goals*: how many processes
// are wanted where, and which labels must have fired (model/target.h). For a goal that the slot allows, a witness
// is built and replayed.
//
// The layers over-approximate where a model can timelock. So the outcome is "unreachable" only if no slot has
// allowed the target, "reached" only with a witness that the checker has passed, and inconclusive between the two.
#include "engine/search/trace/witness_search.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/search/trace/trace_builder.h"

#include <algorithm>
#include <ranges>

namespace slotwise {

void buildGoal(const Goal& goal, const std::vector<LocationId>& occupied, TraceBuilder& builder)
{
    // The dearest first, for its helpers may do the rest as they go.
    for (const LocationId location : occupied | std::views::reverse)
        if (const auto count = goal.counts.find(location); count != goal.counts.end() && count->second.least > 0)
            builder.station(location, static_cast<std::size_t>(count->second.least));
    for (const std::string& label : goal.fired)
        builder.fire(label);
}

bool WitnessSearch::done() const
{
    const bool hasSpentItsOnlyGoal = !spent_.empty() && !target_.hasAlternatives();
    return witness_ || tries_ >= threshold::mostWitnessTries || hasSpentItsOnlyGoal;
}

Outcome WitnessSearch::conclude()
{
    if (witness_)
        return Reached{.trace = std::move(*witness_), .notBefore = allowedAt_.value()};
    if (allowedAt_)
        return Inconclusive{
            .cause = Inconclusive::Cause::NoWitness, .allowedAt = allowedAt_, .notBefore = *allowedAt_};
    return Unreachable();
}

bool WitnessSearch::consider(const SlotFacts& facts, const std::function<const TrailSource&()>& trails)
{
    const Target::Goals goals = target_.goals(facts, threshold::goalsPerSlot, spent_, budget_);
    if (!allowedAt_)
        budget_.progress().notBefore = facts.when.first;
    if (goals.possible && !allowedAt_)
        allowedAt_ = facts.when.first;
    if (goals.some.empty())
        return false;
    const TrailSource& source = trails();
    for (const Goal& goal : goals.some) {
        witness_ = realize(goal, facts.when.first, source);
        if (witness_)
            break;
        ++tries_;
        if (++failures_[goal] == threshold::triesPerGoal)
            spent_.insert(goal);
    }
    return true;
}

std::optional<Witness> WitnessSearch::realize(const Goal& goal, Slot slot, const TrailSource& trails) const
{
    const std::vector<LocationId> occupied = trails.occupiedAt(slot);
    std::optional<Witness> witness =
        TraceBuilder::build(model_.automaton(), trails, middleOf(slot), budget_, [&](TraceBuilder& builder) {
            buildGoal(goal, occupied, builder);
            if (!builder.empty() || model_.isNet())
                return;
            // The goal wants nobody, but a network has at least one process.
            const auto anywhere = std::ranges::find_if(occupied, [&](LocationId at) { return goal.admits(at); });
            ASSERT(anywhere != occupied.end());
            builder.station(*anywhere, 1);
        });
    return witness && !checkWitness(model_, *witness, formula_, budget_) ? std::move(witness) : std::nullopt;
}

} // namespace slotwise
