// Searches one size of a model of the paper's kinds: turns it into a general network with the same computations,
// searches that, and maps the trace back.

#include "engine/search/fixed_size/fixed_search.h"

#include "engine/base/assertion.h"
#include "engine/model/named_parties.h"
#include "engine/model/target.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/transform/as_general.h"
#include "engine/transform/diagonal_free.h"
#include "engine/transform/simplified_general.h"
#include "engine/transform/token_pool.h"

namespace slotwise {
namespace {

/// Calls `search` with the population, the target and the SourceQuestion.
auto searchAsGeneral(const Model& model, const Formula& target, std::size_t processes, Budget& budget,
                     const auto& search)
{
    ASSERT(model.isInThePapersClass());
    const NamedParties parties(model, target);
    ASSERT(processes >= parties.leastSize());

    const Automaton& automaton = model.automaton();
    Model network = asSimplifiedGeneral(model.isNet() ? withTokenPool(automaton) : automaton, budget);
    network.observers = model.observers;
    const Formula goal = asGeneral(model.isNet() ? onceTokensArePlaced(target, automaton) : target);
    const auto mapBack = [&](Witness trace, SourceQuestion::Assumptions) {
        dropSelections(trace);
        if (model.isNet())
            trace = withoutTokenPool(std::move(trace), automaton);
        tidy(trace, parties.processes);
        return trace;
    };
    return search(Population(network, {static_cast<std::uint32_t>(processes)}), goal,
                  SourceQuestion{.mapBack = mapBack, .expiry = Target(model, target).expiry()});
}

} // namespace

Outcome reachWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget)
{
    return searchAsGeneral(model, target, processes, budget,
                           [&](const auto&... question) { return reachInGeneralNetwork(question..., budget); });
}

std::optional<Witness> depthFirstWithProcesses(const Model& model, const Formula& target, std::size_t processes,
                                               Slot before, Budget& budget)
{
    return searchAsGeneral(model, target, processes, budget, [&](const auto&... question) {
        return depthFirstInGeneralNetwork(question..., before, budget);
    });
}

} // namespace slotwise
