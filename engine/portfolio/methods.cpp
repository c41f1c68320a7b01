// Every method, declared once: what it takes, what it can conclude, and where its code is. Why it is sound stands
// at that code. docs/methods.md says how to add one.
#include "engine/portfolio/methods.h"

#include "engine/portfolio/coarse_methods.h"
#include "engine/portfolio/concrete_methods.h"
#include "engine/portfolio/cross_examination.h"
#include "engine/portfolio/cube_method.h"
#include "engine/portfolio/marking_methods.h"
#include "engine/portfolio/named_search.h"
#include "engine/portfolio/role_search.h"
#include "engine/portfolio/run_methods.h"

#include <array>

namespace slotwise {
namespace {

/// For a method that has no use for an Effort.
template <Outcome (*Reach)(Question&, Budget&)>
Outcome by(Question& question, const Effort&, Budget& budget)
{
    return Reach(question, budget);
}

Outcome byOneSize(Question& question, const Effort&, Budget& budget)
{
    return reachAtSize(question, question.sizes.value(), budget);
}

Outcome bySmallNetworks(Question& question, const Effort& effort, Budget& budget)
{
    if (effort.tokens)
        return reachInSmallNetworks(question, *effort.tokens, budget);
    return reachInTheFirstSizes(question, effort.sizes.value(), budget);
}

Outcome byLayers(Question& question, const Effort&, Budget& budget)
{
    return engineFor(question.model, question.options.engine).reach(question.model, question.target, budget);
}

Outcome byRoles(Question& question, const Effort&, Budget& budget)
{
    return reachByRoles(question.model, question.target, question.options.engine, budget);
}

Outcome byCopies(Question& question, const Effort&, Budget& budget)
{
    return reachByCopies(question.model, question.target, question.options.engine, budget);
}

Outcome byRelaxation(Question& question, const Effort& effort, Budget& budget)
{
    Budget brief = budget.withinWork(effort.work.value());
    Outcome outcome = Inconclusive{.cause = Inconclusive::Cause::Refused};
    interruptionOf([&] { outcome = reachByUnfolding(question, brief); });
    return outcome;
}

Outcome byCubes(Question& question, const Effort& effort, Budget& budget)
{
    if (question.features.has(Feature::Marking))
        return reachMarkingByCubes(question, effort.work.value(), budget);
    return reachByCubes(question, effort.work.value(), budget);
}

Outcome byCoarserQuestions(Question& question, const Effort&, Budget& budget)
{
    if (question.features.has(Feature::General))
        return reachByCoarserUnfolding(question, budget);
    return reachByCoarserQuestions(question, budget);
}

Outcome byFewTokens(Question& question, const Effort& effort, Budget& budget)
{
    return reachWithFewTokens(question, effort.work.value(), budget);
}

constexpr auto methodTable = [] {
    using enum Feature;
    using enum Method::Concludes;
    return std::to_array<Method>({
        // The zone graph of the one network that is asked about.
        {.id = MethodId::OneSize,
         .spelling = "one-size",
         .needs = {OneSize},
         .refuses = {Tokens},
         .takesRuns = true,
         .isExhaustive = true,
         .run = byOneSize},
        // The zone graphs of ever larger networks, up to the effort's `sizes` or `tokens`.
        {.id = MethodId::SmallNetworks,
         .spelling = "small-networks",
         .refuses = {OneSize, Marking},
         .takesRuns = true,
         .concludes = OnlyReached,
         .run = bySmallNetworks},
        // The paper's layers, on either engine.
        {.id = MethodId::Regions,
         .spelling = "regions",
         .needs = {RegionsChosen},
         .refuses = {General, OneSize, NamedProcesses, Marking},
         .run = byLayers},
        {.id = MethodId::Zones,
         .spelling = "zones",
         .needs = {ZonesChosen},
         .refuses = {General, OneSize, NamedProcesses, Marking},
         .run = byLayers},
        // The layers, with a location for what the target asks of each named process.
        {.id = MethodId::Roles,
         .spelling = "roles",
         .needs = {NamedProcesses},
         .refuses = {General, OneSize, Tokens, Observers, NonLocalTarget},
         .run = byRoles},
        // A copy of the summary automaton for each named process, beside the observers.
        {.id = MethodId::Copies,
         .spelling = "copies",
         .needs = {NamedProcesses},
         .refuses = {General, OneSize, Tokens},
         .run = byCopies},
        // The layers, without the edges whose labels the target wants unfired.
        {.id = MethodId::Pruning,
         .spelling = "pruning",
         .needs = {NonLocalTarget},
         .refuses = {General, OneSize, Marking},
         .run = by<reachWithoutUnfired>},
        // The layers of a general network, with a location for each value of a process's variables.
        {.id = MethodId::Unfolding,
         .spelling = "unfolding",
         .needs = {General},
         .refuses = {OneSize, NoCopying},
         .run = by<reachByUnfolding>},
        // The same where it must forget what keeps processes from being copied, within the effort's `work`.
        {.id = MethodId::Relaxation,
         .spelling = "relaxation",
         .needs = {General, NoCopying},
         .refuses = {OneSize},
         .run = byRelaxation},
        // Backward from the target, for every size, within the effort's `work`.
        {.id = MethodId::Cubes, .spelling = "cubes", .refuses = {OneSize, UnmarkedNet}, .run = byCubes},
        // The layers with fewer clocks, and with partners that are always there.
        {.id = MethodId::Coarser, .spelling = "coarser", .refuses = {Marking}, .run = byCoarserQuestions},
        // What no size reaches, the one that is asked about does not.
        {.id = MethodId::EverySize,
         .spelling = "every-size",
         .needs = {OneSize, ManySizes},
         .refuses = {Tokens},
         .concludes = OnlyUnreachable,
         .run = by<ruleOutForEverySize>},
        // No network has an endless run that the summary automaton lacks.
        {.id = MethodId::Summary,
         .spelling = "summary",
         .needs = {Liveness},
         .refuses = {OneSize, Tokens},
         .takesRuns = true,
         .concludes = OnlyUnreachable,
         .run = by<proveOnTheSummary>},
        // If a process can always move without help, `deadlock` is false, and the rest is an ordinary question.
        {.id = MethodId::DeadEnds,
         .spelling = "dead-ends",
         .needs = {Deadlock},
         .refuses = {OneSize, Tokens, Liveness},
         .takesRuns = true,
         .run = by<reachWithoutDeadEnds>},
        // The markings of a net, with room for ever more tokens.
        {.id = MethodId::Markings,
         .spelling = "markings",
         .needs = {Tokens},
         .takesRuns = true,
         .run = by<reachByMarkings>},
        // Those with the fewest tokens, within the effort's `work`. JSON does not tell the two apart.
        {.id = MethodId::FewTokens,
         .spelling = "markings",
         .needs = {Marking},
         .concludes = OnlyReached,
         .run = byFewTokens},
        // In no schedule: it follows each "unreachable", and finds a witness only if that was a mistake.
        {.id = MethodId::CrossExamination,
         .spelling = "cross-examination",
         .takesRuns = true,
         .concludes = OnlyReached,
         .run = by<crossExamine>},
    });
}();

constexpr bool isInTheOrderOfItsIds(std::span<const Method> table)
{
    for (std::size_t i = 0; i < table.size(); ++i)
        if (table[i].id != static_cast<MethodId>(i))
            return false;
    return true;
}

static_assert(isInTheOrderOfItsIds(methodTable) && methodTable.back().id == MethodId::CrossExamination);

} // namespace

const Method& methodWith(MethodId id)
{
    return methodTable.at(static_cast<std::size_t>(id));
}

std::string_view spelling(MethodId method)
{
    return methodWith(method).spelling;
}

} // namespace slotwise
