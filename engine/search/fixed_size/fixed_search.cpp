#include "engine/search/fixed_size/fixed_search.h"

#include "engine/search/fixed_size/product_search.h"

namespace slotwise {

namespace {

auto searchWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget,
                         const auto& search)
{
    const NamedParties parties(model, target);
    const Target normalized(model, target);
    const Product product(model, parties, normalized, processes, budget);
    const Realize realize = [&](Witness witness, const Goal&) {
        if (model.isNet())
            numberTokens(witness, model);
        nameFirst(witness, parties.processes);
        return witness;
    };
    return search(graphOf(product, realize));
}

} // namespace

Outcome reachWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget)
{
    return searchWithProcesses(model, target, processes, budget,
                               [&](const ZoneGraphMaker& graph) { return searchZoneGraph(graph, budget); });
}

std::optional<Witness> depthFirstWithProcesses(const Model& model, const Formula& target, std::size_t processes,
                                               Slot before, Budget& budget)
{
    return searchWithProcesses(model, target, processes, budget, [&](const ZoneGraphMaker& graph) {
        return searchDepthFirst(graph, before, budget);
    });
}

} // namespace slotwise
