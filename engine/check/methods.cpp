#include "engine/check/methods.h"

#include "engine/base/thresholds.h"
#include "engine/check/named_search.h"
#include "engine/check/role_search.h"
#include "engine/network/fixed_search.h"

#include <array>

namespace slotwise {
namespace {

Outcome byOneSize(Question& question, Budget& budget)
{
    return reachWithProcesses(question.model, question.target, question.options.processes.value(), budget);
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

/// They need no global time and no unrolled loop, so they may overtake a long search.
Outcome bySmallestNetworks(Question& question, Budget& budget)
{
    return reachInSmallNetworks(question, question.smallest + threshold::sizesAlongside - 1, budget);
}

/// What the layers suggest does not replay, but a small network may still get there.
Outcome bySmallNetworks(Question& question, Budget& budget)
{
    return reachInSmallNetworks(question,
                                question.features.has(Feature::Tokens)
                                    ? threshold::tokensInAll
                                    : question.smallest + threshold::sizesInAll - 1,
                                budget);
}

constexpr auto methodTable = [] {
    using enum Feature;
    constexpr Features beyondThePaper{SeveralTemplates, FixedCounts};
    return std::to_array<Method>({
        {.name = "one-size", .needs = {OneSize}, .refuses = beyondThePaper | Features{Tokens}, .run = byOneSize},
        {.name = "regions",
         .needs = {RegionsChosen},
         .refuses = beyondThePaper | Features{OneSize, NamedProcesses},
         .run = byLayers},
        {.name = "zones",
         .needs = {ZonesChosen},
         .refuses = beyondThePaper | Features{OneSize, NamedProcesses},
         .run = byLayers},
        {.name = "roles",
         .needs = {NamedProcesses},
         .refuses = beyondThePaper | Features{OneSize, Tokens, Observers, NonLocalTarget},
         .run = byRoles},
        {.name = "copies",
         .needs = {NamedProcesses},
         .refuses = beyondThePaper | Features{OneSize, Tokens},
         .run = byCopies},
        {.name = "small-networks",
         .lane = Method::Lane::Helping,
         .refuses = beyondThePaper | Features{OneSize},
         .run = bySmallestNetworks},
        {.name = "small-networks",
         .lane = Method::Lane::Afterwards,
         .refuses = beyondThePaper | Features{OneSize},
         .run = bySmallNetworks},
    });
}();

} // namespace

Question::Question(const Model& model, Formula target, const CheckOptions& options)
    : model(model), target(std::move(target)), options(options), features(featuresOf(model))
{
    const NamedParties parties(model, this->target);
    const Target normalized(model, this->target);
    leastProcesses = smallest = std::max(parties.leastSize(), normalized.leastProcesses());
    const Engine engine = engineFor(model, options.engine).id;
    features.add(Feature::OneSize, options.processes.has_value());
    features.add(Feature::NamedProcesses, !parties.processes.empty());
    features.add(Feature::Observers, !parties.observers.empty());
    features.add(Feature::NonLocalTarget, !normalized.isLocal());
    features.add(Feature::RegionsChosen, engine == Engine::Regions);
    features.add(Feature::ZonesChosen, engine == Engine::Zones);
}

std::span<const Method> methods()
{
    return methodTable;
}

Outcome reachInSmallNetworks(Question& question, std::size_t most, Budget& budget)
{
    for (std::size_t& size = question.leastProcesses; size <= std::min(most, maxProcesses); ++size) {
        Outcome outcome = reachWithProcesses(question.model, question.target, size, budget);
        if (Reached* reached = outcome.reached())
            reached->notBefore = 0; // a larger network may be quicker
        if (!outcome.isUnreachable())
            return outcome;
    }
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
}

} // namespace slotwise
