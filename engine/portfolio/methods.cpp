#include "engine/portfolio/methods.h"

#include "engine/base/thresholds.h"
#include "engine/portfolio/coarse_methods.h"
#include "engine/portfolio/cube_method.h"
#include "engine/portfolio/marking_methods.h"
#include "engine/portfolio/named_search.h"
#include "engine/portfolio/role_search.h"
#include "engine/portfolio/run_methods.h"
#include "engine/search/fixed_size/fixed_search.h"
#include "engine/search/fixed_size/general_search.h"
#include "engine/transform/monitor.h"

#include <array>
#include <numeric>

namespace slotwise {
namespace {

Outcome byOneSize(Question& question, Budget& budget)
{
    return reachAtSize(question, question.sizes.value(), budget);
}

Outcome byLayers(Question& question, Budget& budget)
{
    return engineFor(question.model, question.options.engine).reach(question.model, question.target, budget);
}

Outcome byRoles(Question& question, Budget& budget)
{
    return reachByRoles(question.model, question.target, question.options.engine, budget);
}

Outcome byCopies(Question& question, Budget& budget)
{
    return reachByCopies(question.model, question.target, question.options.engine, budget);
}

Outcome byRelaxation(Question& question, Budget& budget)
{
    Budget brief = budget.withinWork(threshold::workForTheRelaxation);
    Outcome outcome = Inconclusive{.cause = Inconclusive::Cause::Refused};
    interruptionOf([&] { outcome = reachByUnfolding(question, brief); });
    return outcome;
}

template <const Threshold<std::uint64_t>& Work>
Outcome byCubes(Question& question, Budget& budget)
{
    return reachByCubes(question, Work, budget);
}

template <const Threshold<std::uint64_t>& Work>
Outcome byFewTokens(Question& question, Budget& budget)
{
    return reachWithFewTokens(question, Work, budget);
}

/// They need no global time and no unrolled loop, so they may overtake a long search.
Outcome bySmallestNetworks(Question& question, Budget& budget)
{
    return reachInSmallNetworks(question, question.smallest + threshold::sizesAlongside - 1, budget);
}

/// What the layers suggest does not replay, but a small network may still get there.
Outcome bySmallNetworks(Question& question, Budget& budget)
{
    return reachInSmallNetworks(
        question,
        question.features.has(Feature::Tokens)
            ? threshold::tokensInAll
            : question.smallest +
                  (question.model.program ? threshold::sizesOfAGeneralNetwork : threshold::sizesInAll) - 1,
        budget);
}

constexpr auto methodTable = [] {
    using enum Feature;
    return std::to_array<Method>({
        {.name = "one-size",
         .needs = {OneSize},
         .refuses = {Tokens},
         .followsRuns = true,
         .isExhaustive = true,
         .run = byOneSize},
        {.name = "summary",
         .needs = {Liveness},
         .refuses = {OneSize, Tokens},
         .followsRuns = true,
         .run = proveOnTheSummary},
        {.name = "dead-ends",
         .needs = {Deadlock},
         .refuses = {OneSize, Tokens, Liveness},
         .followsRuns = true,
         .run = reachWithoutDeadEnds},
        {.name = "markings",
         .needs = {Tokens, Deadlock},
         .refuses = {Liveness},
         .followsRuns = true,
         .run = reachByMarkings},
        {.name = "markings", .needs = {Tokens, Liveness}, .followsRuns = true, .run = reachByMarkings},
        {.name = "pruning",
         .needs = {NonLocalTarget},
         .refuses = {General, OneSize, Marking},
         .run = reachWithoutUnfired},
        {.name = "regions",
         .needs = {RegionsChosen},
         .refuses = {General, OneSize, NamedProcesses, Marking},
         .run = byLayers},
        {.name = "zones",
         .needs = {ZonesChosen},
         .refuses = {General, OneSize, NamedProcesses, Marking},
         .run = byLayers},
        {.name = "roles",
         .needs = {NamedProcesses},
         .refuses = {General, OneSize, Tokens, Observers, NonLocalTarget},
         .run = byRoles},
        {.name = "copies", .needs = {NamedProcesses}, .refuses = {General, OneSize, Tokens}, .run = byCopies},
        {.name = "unfolding", .needs = {General}, .refuses = {OneSize, NoCopying}, .run = reachByUnfolding},
        {.name = "cubes",
         .needs = {General, NoCopying},
         .refuses = {OneSize},
         .run = byCubes<threshold::workForCubesAtFirst>},
        {.name = "relaxation", .needs = {General, NoCopying}, .refuses = {OneSize}, .run = byRelaxation},
        {.name = "cubes", .needs = {General}, .refuses = {OneSize}, .run = byCubes<threshold::workForCubes>},
        {.name = "cubes",
         .refuses = {General, OneSize, Tokens},
         .run = byCubes<threshold::workForCubesInThePapersKinds>},
        {.name = "small-networks",
         .lane = Method::Lane::Helping,
         .refuses = {OneSize, Marking},
         .followsRuns = true,
         .run = bySmallestNetworks},
        {.name = "small-networks",
         .lane = Method::Lane::Afterwards,
         .refuses = {OneSize, Marking},
         .followsRuns = true,
         .run = bySmallNetworks},
        {.name = "coarser",
         .lane = Method::Lane::Coarse,
         .refuses = {General, Marking},
         .run = reachByCoarserQuestions},
        {.name = "coarser",
         .lane = Method::Lane::Coarse,
         .needs = {General, ManySizes},
         .run = reachByCoarserUnfolding},
        {.name = "every-size",
         .lane = Method::Lane::Coarse,
         .needs = {OneSize, ManySizes},
         .refuses = {Tokens},
         .run = ruleOutForEverySize},
        {.name = "markings", .needs = {Marking}, .run = reachByMarkings},
        {.name = "markings",
         .lane = Method::Lane::Helping,
         .needs = {Marking},
         .run = byFewTokens<threshold::workForFewTokens>},
        {.name = "cubes", .lane = Method::Lane::Helping, .needs = {Marking}, .run = reachMarkingByCubes},
        {.name = "markings",
         .lane = Method::Lane::Afterwards,
         .needs = {Marking},
         .run = byFewTokens<threshold::workAfterTheLeaders>},
    });
}();

/// Adds up what the counts of a conjunction ask of each template that has any number of processes.
void raiseToCounts(Sizes& sizes, const Model& model, const Formula& target)
{
    std::map<LocationId, std::int64_t> counts;
    for (std::vector open{std::pair(&target, true)}; !open.empty();) {
        const auto [formula, positive] = open.back();
        open.pop_back();
        if (const auto* atom = std::get_if<CountAtom>(&formula->node))
            if (const auto relation = positive ? atom->relation : negated(atom->relation);
                relation && boundsBelow(*relation))
                counts[atom->location] =
                    std::max(counts[atom->location], std::int64_t{atom->bound} + (isStrict(*relation) ? 1 : 0));
        const auto* connective = std::get_if<Formula::Connective>(&formula->node);
        const bool isNot = connective && *connective == Formula::Connective::Not;
        if (connective && (isNot || (*connective == Formula::Connective::And) == positive))
            for (const Formula& operand : formula->operands)
                open.emplace_back(&operand, positive != isNot);
    }
    for (InstantiationId id = 0; id < sizes.size(); ++id) {
        const Instantiation& code = model.program->instantiations[id];
        std::int64_t sum = 0;
        for (const auto& [location, count] : counts)
            sum += !code.count && model.locations[location].owner == code.owner ? count : 0;
        sizes[id] = static_cast<std::uint32_t>(std::clamp<std::int64_t>(sum, sizes[id], maxProcesses + 1));
    }
}

/// Searches each way to add `extra` processes to the templates of any number from `first` on, until one gets there.
Outcome reachWithExtra(Question& question, Sizes& sizes, InstantiationId first, std::size_t extra, Budget& budget)
{
    if (extra == 0)
        return reachAtSize(question, sizes, budget);
    const auto counts = question.model.counts();
    for (InstantiationId id = first; id < sizes.size(); ++id) {
        if (counts[id])
            continue;
        const std::uint32_t before = sizes[id];
        const bool isLast = std::ranges::all_of(counts.begin() + id + 1, counts.end(),
                                                [](auto count) { return count.has_value(); });
        sizes[id] += isLast ? static_cast<std::uint32_t>(extra) : 1;
        Outcome outcome = reachWithExtra(question, sizes, id, isLast ? 0 : extra - 1, budget);
        sizes[id] = before;
        if (!outcome.isUnreachable())
            return outcome;
    }
    return Unreachable();
}

} // namespace

Question::Question(const Model& given, Formula wanted, const CheckOptions& options)
    : monitored(std::holds_alternative<RefutedAtom>(wanted.node) ? std::make_shared<Model>(given) : nullptr),
      model(monitored ? *monitored : given), asked(std::move(wanted)), target(asked), options(options),
      features(featuresOf(given))
{
    if (monitored) {
        Budget budget = Budget().withinWork(threshold::workForAMonitor);
        target = addMonitor(std::get<RefutedAtom>(asked.node).formula, *monitored, budget);
    }
    features.add(Feature::Deadlock, target.asksForDeadlock());
    features.add(Feature::Liveness, std::holds_alternative<LivenessAtom>(target.node));
    const NamedParties parties(model, target);
    sizes = sizesFor(model, options);
    leastSizes = NamedParties(model, asked).leastSizes(model);
    if (model.program) {
        raiseToCounts(leastSizes, model, target);
    } else if (!model.isMarked && !isAboutRuns()) {
        const Target normalized(model, target);
        leastSizes[0] = static_cast<std::uint32_t>(
            std::clamp<std::size_t>(normalized.leastProcesses(), leastSizes[0], maxConstant));
        features.add(Feature::NonLocalTarget, !normalized.isLocal());
    }
    leastProcesses = smallest = std::accumulate(leastSizes.begin(), leastSizes.end(), std::size_t{0});
    const Engine engine = engineFor(model, options.engine).id;
    features.add(Feature::OneSize, sizes.has_value());
    features.add(Feature::ManySizes, !model.hasOneSize());
    features.add(Feature::NamedProcesses, !parties.processes.empty());
    features.add(Feature::Observers, !parties.observers.empty());
    features.add(Feature::RegionsChosen, engine == Engine::Regions);
    features.add(Feature::ZonesChosen, engine == Engine::Zones);
}

std::span<const Method> methods()
{
    return methodTable;
}

Outcome reachAtSize(Question& question, const Sizes& sizes, Budget& budget)
{
    if (question.isAboutRuns())
        return followRunsAtSize(question, sizes, budget);
    return question.model.program
               ? reachInGeneralNetwork(Population(question.model, sizes), question.target, question.remarks, budget)
               : reachWithProcesses(question.model, question.target, sizes[0], budget);
}

Outcome reachInSmallNetworks(Question& question, std::size_t most, Budget& budget)
{
    if (question.model.isNet() && question.isAboutRuns()) // a lack of room would look like a deadlock
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    // Another lane may raise the least size meanwhile.
    for (std::size_t size = 0; (size = question.leastProcesses) <= std::min(most, maxProcesses);
         question.leastProcesses = std::max(question.leastProcesses, size + 1)) {
        Sizes sizes = question.leastSizes;
        Outcome outcome = reachWithExtra(question, sizes, 0, size - question.smallest, budget);
        if (Reached* reached = outcome.reached())
            reached->notBefore = 0; // a larger network may be quicker
        if (!outcome.isUnreachable())
            return outcome;
    }
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
}

} // namespace slotwise
