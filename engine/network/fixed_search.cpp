#include "engine/network/fixed_search.h"

#include "engine/network/product_search.h"

namespace slotwise {

Outcome reachWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget)
{
    const NamedParties parties(model, target);
    const Target normalized(model, target);
    return searchProduct(Product(model, parties, normalized, processes, budget), budget,
                         [&](Witness witness, const Goal&) {
                             if (model.isNet())
                                 numberTokens(witness, model);
                             nameFirst(witness, parties.processes);
                             return witness;
                         });
}

} // namespace slotwise
