// Confirms that a computation ends in a timelock. Time cannot pass the earliest deadline until its process has
// moved. If each of that process's edges fails its guard until then, or needs partners that no process could ever
// become, time stops whatever the others do. Where the others may get is overestimated, so "stuck" is certain.

#include "engine/checkers/witness/stuck.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/configuration.h"
#include "engine/model/partners.h"

#include <algorithm>

namespace slotwise {
namespace {

/// Where a process other than `excepted` might ever be, if no guard held it back and no partner were missing.
std::vector<bool> rangeOfOthers(const Model& model, const Configuration& network, ProcessId excepted)
{
    std::vector<std::vector<LocationId>> successors(model.locations.size());
    for (const Edge& edge : model.edges)
        successors[edge.source].push_back(edge.target);
    std::vector<LocationId> open;
    for (LocationId location = 0; location < model.locations.size(); ++location) {
        const std::size_t others = network.count(location) - (location == network.location(excepted) ? 1 : 0);
        if (others > 0 || model.locations[location].isTransition)
            open.push_back(location);
    }
    std::vector<bool> reached(model.locations.size());
    while (!open.empty()) {
        const LocationId location = open.back();
        open.pop_back();
        if (!reached[location])
            open.insert(open.end(), successors[location].begin(), successors[location].end());
        reached[location] = true;
    }
    return reached;
}

} // namespace

bool endsStuck(const Model& model, const Witness& computation)
{
    const Configuration network = Configuration::after(model, computation);
    ASSERT(network.hasIndependentMoves());
    const auto deadline = network.deadline();
    if (!deadline)
        return false;
    const Partners partners(model.automaton());
    const std::vector<bool> others = rangeOfOthers(model, network, deadline->process);
    const auto mayBeHelped = [&](EdgeId id) {
        if (!partners.gateOf(id))
            return true;
        const Partners::Gate& gate = partners.gates()[*partners.gateOf(id)];
        const auto mayBeTaken = [&](EdgeId other) { return other == id || others[model.edges[other].source]; };
        if (gate.needsAll)
            return std::ranges::all_of(gate.edges, mayBeTaken);
        return std::ranges::any_of(gate.edges, mayBeTaken) ||
               std::ranges::any_of(gate.locations, [&](LocationId location) { return others[location]; });
    };
    for (EdgeId id = 0; id < model.edges.size(); ++id) {
        if (model.edges[id].source != network.location(deadline->process))
            continue;
        const DelayRange inTime = network.delays() & network.delaysFor({deadline->process, id});
        if (!inTime.empty() && mayBeHelped(id))
            return false;
    }
    return true;
}

} // namespace slotwise
