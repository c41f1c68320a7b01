// Deadlock and endless runs. One size is searched exactly. For every size there are only proofs, by the layers:
//
// What the named processes do in a run whose time passes every bound is a run of copies of the summary. So if those
// have no such run, no network has. Other maximal runs get stuck or take endlessly many steps in bounded time, and
// both can be ruled out on the layers.
//
// A deadlock needs every process to be stuck. So there is none if no process is ever in a state from which it
// cannot move without help.
#include "engine/portfolio/run_methods.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/lasso.h"
#include "engine/model/named_parties.h"
#include "engine/portfolio/portfolio.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/transform/as_general.h"
#include "engine/transform/coarsening.h"
#include "engine/transform/projection.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {
namespace {

Inconclusive inDoubt(Message why)
{
    return {.cause = Inconclusive::Cause::NoWitness, .why = std::move(why)};
}

/// Among so many processes that need nobody.
bool hasLasso(const Model& summary, const Formula& target, std::size_t processes, Budget& budget)
{
    const LoopCloser anyWillDo = [](Witness witness, std::span<const std::size_t>) { return witness; };
    Remarks remarks;
    return !findLasso(Population(summary, {static_cast<std::uint32_t>(processes)}), asGeneral(target), anyWillDo,
                      remarks, budget)
                .isUnreachable();
}

Formula neverDeadlocked(Formula formula)
{
    if (std::holds_alternative<DeadlockAtom>(formula.node))
        return {Formula::Connective::Or};
    for (Formula& operand : formula.operands)
        operand = neverDeadlocked(std::move(operand));
    return formula;
}

} // namespace

LoopCloser loopCloserFor(const Model& model, const Formula& target, Budget& budget)
{
    return [&](Witness witness, std::span<const std::size_t> turns) {
        witness.loop = witness.steps.size();
        return turns.empty() ? witness : closeLoop(model, std::move(witness), turns, target, budget);
    };
}

Outcome followRunsAtSize(Question& question, const Sizes& sizes, Budget& budget)
{
    const Population population(question.model, sizes);
    const Formula target = asGeneral(question.target);
    if (!question.features.has(Feature::Liveness))
        return reachInGeneralNetwork(population, target, question.remarks, budget);
    return findLasso(population, target, loopCloserFor(question.model, question.target, budget), question.remarks,
                     budget);
}

Outcome proveOnTheSummary(Question& question, Budget& budget)
{
    ASSERT(question.features.has(Feature::Liveness) && !question.model.isNet());
    const auto unfolded = question.model.isGeneral()
                              ? std::make_unique<UnfoldedQuestion>(question.model, question.target, budget)
                              : nullptr;
    const Model& model = unfolded ? unfolded->model() : question.model;
    const bool isExact = !unfolded || unfolded->isExact();
    const Formula target = projected(unfolded ? unfolded->target() : question.target, model);
    const std::size_t processes = NamedParties(model, target).leastSize();
    std::optional<Timetable> known;
    const auto timetable = [&]() -> const Timetable& {
        return known ? *known : known.emplace(timetableOf(model, question.options.engine, budget));
    };

    // With partners that are always there, the timetable is not needed. That often settles it.
    const bool needsPartners = !std::ranges::all_of(model.automaton().edges, &TimedEdge::needsNobody);
    const bool summaryHasSuchARun =
        hasLasso(withoutPartners(model), target, processes, budget) &&
        (!needsPartners || hasLasso(withPartnersTimes(model, timetable()), target, processes, budget));
    if (summaryHasSuchARun)
        return inDoubt(
            isExact
                ? Message::tr("The summary has such a run, but no network was found that does. A loop of the "
                              "summary may use up a helper on each turn, and it does not see all other processes.")
                : Message::tr("The summary of the relaxation has such a run, but no network was found that does."));
    if (std::get<LivenessAtom>(question.target.node).divergent)
        return Unreachable();
    const auto onlyIfDivergent = [](Message obstacle) {
        return inDoubt(Message::tr("For every size this is settled only among the runs whose time passes every "
                                   "bound; 'divergent' asks for those. %1")
                           .arg(std::move(obstacle)));
    };
    if (!isExact)
        return onlyIfDivergent(
            Message::tr("The layers are those of a relaxation, and cannot tell whether time may stop."));
    if (const std::optional<Timelock>& timelock = timetable().timelock)
        return onlyIfDivergent(timelock->describe(model));
    if (const std::optional<EdgeId> edge = edgeOfAZenoCycle(model.automaton(), timetable(), budget))
        return onlyIfDivergent(
            Message::tr("The edge %1 lies on a cycle that may take no time.").arg(model.describeEdge(*edge)));
    return Unreachable();
}

Outcome reachWithoutDeadEnds(Question& question, Budget& budget)
{
    const auto unfolding = question.model.isGeneral()
                               ? std::optional(unfold(question.model, Unfolding::Start::Several, budget))
                               : std::nullopt;
    if (unfolding && unfolding->relaxed)
        return inDoubt(Message::tr("The layers are those of a relaxation, and cannot rule a deadlock out."));
    const Model& model = unfolding ? *unfolding->model : question.model;
    if (const std::optional<Timelock> end = firstDeadEnd(model, budget))
        return inDoubt(
            Message::tr(
                "A process in '%1' with %2 can never move without help, so the layers cannot rule a deadlock out.")
                .arg(model.fullName(end->location))
                .arg(end->clocks));
    Question inner(question.model, neverDeadlocked(question.target), question.options);
    Outcome outcome = decideNested(inner, usualSchedule().leading, budget);
    return outcome.inconclusive() ? inDoubt({}) : outcome;
}

} // namespace slotwise
