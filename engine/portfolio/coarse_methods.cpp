// Methods that ask about a simpler model. Each simpler model can do all that the given one can, at the same times.
// So its "unreachable" stands, and so does the time before which it reaches nothing. Its witness is a mere
// proposal, unless the two models have the same runs to the target.
#include "engine/portfolio/coarse_methods.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/portfolio/portfolio.h"
#include "engine/search/fixed_size/fixed_search.h"
#include "engine/transform/coarsening.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {
namespace {

Inconclusive noWitnessBefore(Slot slot)
{
    return {.cause = Inconclusive::Cause::NoWitness, .notBefore = slot};
}

Outcome reachOnTheLayers(Question& question, Budget& budget)
{
    return decideNested(question, attemptsOnTheLayers(), budget);
}

/// The time that a coarser question has given is often the true one.
Outcome tryEarliest(const Question& question, std::size_t processes, Slot slot, Budget& budget)
{
    std::optional<Witness> witness;
    if (slot > 0 && !question.model.isNet())
        tryWithin(threshold::workForDepthFirst, budget, [&](Budget& own) {
            witness = depthFirstWithProcesses(question.model, question.target,
                                              question.sizes ? question.sizes->at(0) : processes, slot + 1, own);
        });
    return witness ? Outcome(Reached{std::move(*witness), slot}) : noWitnessBefore(slot);
}

Outcome onUnfolding(Question& question, Outcome (*reach)(Question&, Budget&), Budget& budget)
{
    const UnfoldedQuestion unfolded(question.model, question.target, budget);
    Question inner(unfolded.model(), unfolded.target(), {.engine = question.options.engine});
    Outcome outcome = reach(inner, budget);
    const Reached* reached = outcome.reached();
    if (!reached)
        return outcome;
    // The inner question is about every size, so its witness settles no question about one.
    std::optional<Witness> trace = question.sizes ? std::nullopt : unfolded.folded(reached->trace);
    if (trace && !checkWitness(question.model, *trace, question.target, budget))
        return Reached{.trace = std::move(*trace), .notBefore = reached->notBefore};
    return noWitnessBefore(reached->notBefore);
}

} // namespace

Outcome reachWithoutUnfired(Question& question, Budget& budget)
{
    const std::set<std::string> labels = labelsRuledOut(question.target);
    if (labels.empty())
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    const Model pruned = withoutLabels(question.model, labels);
    Question inner(pruned, withoutLabels(question.target, labels), question.options);
    Outcome outcome = reachOnTheLayers(inner, budget);
    if (const Inconclusive* doubt = outcome.inconclusive()) // the whole model will say better why
        return Inconclusive{.cause = Inconclusive::Cause::Refused, .notBefore = doubt->notBefore};
    return outcome;
}

Outcome reachByCoarserQuestions(Question& question, Budget& budget)
{
    ASSERT(!question.features.hasAny({Feature::General, Feature::Marking}) && !question.isAboutRuns());
    const Model& model = question.model;
    std::set<ClockId> kept = clocksOf(question.target);
    bool hasPartners = model.isNet() || std::ranges::all_of(model.automaton().edges, &TimedEdge::needsNobody);
    std::size_t processes = question.smallest;
    for (Slot notBefore = 0;;) {
        const Model coarse = withOnlyClocks(hasPartners ? model : withoutPartners(model), kept);
        if (coarse.automaton() == model.automaton())
            return tryEarliest(question, processes, notBefore, budget);
        Question inner(coarse, question.target, {.engine = question.options.engine});
        Outcome outcome = reachOnTheLayers(inner, budget);
        if (outcome.isUnreachable())
            return outcome;
        Reached* reached = outcome.reached();
        notBefore = std::max(notBefore, reached ? reached->notBefore : outcome.inconclusive()->notBefore);
        std::optional<ClockId> forbidding;
        if (reached) {
            const bool isARealRun = !checkWitness(model, reached->trace, question.target, budget);
            if (isARealRun && question.sizes) // but perhaps of another size
                return noWitnessBefore(notBefore);
            if (isARealRun)
                return Reached{std::move(reached->trace), notBefore};
            processes = std::max(reached->trace.start.size(), question.smallest);
            forbidding = clockThatForbids(reached->trace, model.automaton(), kept);
        }
        // Refine: bring back that clock, or else the partners.
        if (forbidding)
            kept.insert(*forbidding);
        else if (!hasPartners)
            hasPartners = true;
        else
            return noWitnessBefore(notBefore);
    }
}

Outcome reachByUnfolding(Question& question, Budget& budget)
{
    return onUnfolding(question, reachOnTheLayers, budget);
}

Outcome reachByCoarserUnfolding(Question& question, Budget& budget)
{
    return onUnfolding(question, reachByCoarserQuestions, budget);
}

Outcome ruleOutForEverySize(Question& question, Budget& budget)
{
    Question inner(question.model, question.target, {.engine = question.options.engine});
    Outcome outcome = decideNested(inner, usualSchedule().leading, budget);
    if (const Reached* reached = outcome.reached())
        return noWitnessBefore(reached->notBefore);
    return outcome.isUnreachable() ? outcome : noWitnessBefore(0);
}

} // namespace slotwise
