// The search of concrete networks by growing size. Each way to share the processes out among the templates is
// searched before the next size is, so the first witness has the fewest processes. A size counts as ruled out only
// once all of those ways are.
#include "engine/portfolio/concrete_methods.h"

#include "engine/portfolio/run_methods.h"
#include "engine/search/fixed_size/fixed_search.h"
#include "engine/search/fixed_size/network_search.h"

namespace slotwise {
namespace {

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

Outcome reachAtSize(Question& question, const Sizes& sizes, Budget& budget)
{
    if (question.isAboutRuns())
        return followRunsAtSize(question, sizes, budget);
    return question.model.isGeneral()
               ? reachInGeneralNetwork(Population(question.model, sizes), question.target, question.remarks, budget)
               : reachWithProcesses(question.model, question.target, sizes[0], budget);
}

Outcome reachInSmallNetworks(Question& question, std::size_t most, Budget& budget)
{
    if (question.model.isNet() && question.isAboutRuns()) // a lack of room would look like a deadlock
        return Inconclusive{.cause = Inconclusive::Cause::Refused};
    while (question.leastProcesses <= std::min(most, maxProcesses)) {
        const std::size_t size = question.leastProcesses;
        Sizes sizes = question.leastSizes;
        Outcome outcome = reachWithExtra(question, sizes, 0, size - question.smallest, budget);
        if (Reached* reached = outcome.reached())
            reached->notBefore = 0; // a larger network may be quicker
        if (!outcome.isUnreachable())
            return outcome;
        // Another lane may have ruled out more meanwhile.
        question.leastProcesses = std::max(question.leastProcesses, size + 1);
    }
    return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
}

Outcome reachInTheFirstSizes(Question& question, std::size_t sizes, Budget& budget)
{
    return reachInSmallNetworks(question, question.smallest + sizes - 1, budget);
}

} // namespace slotwise
