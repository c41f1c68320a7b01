#include "engine/network/fixed_search.h"

#include "engine/network/product_search.h"
#include "engine/semantics/checker.h"

namespace slotwise {

Reachability reachWithProcesses(const Model& model, const Formula& target, std::size_t processes, Budget& budget)
{
    const NamedParties parties(model, target);
    const Target normalized(model, target);
    return searchProduct(
        Product(model, parties, normalized, processes, budget), budget, [&](Witness witness, const Goal&) {
            if (model.isNet())
                numberTokens(witness, model);
            nameFirst(witness, parties.processes);
            if (const auto fault = checkWitness(model, witness, target, budget))
                throw Interrupted(Message::tr("A witness failed its check, which is a fault in Slotwise. %1")
                                      .arg(fault->message));
            return witness;
        });
}

} // namespace slotwise
