// What Algorithm 1 returns (layer_sweep.cpp): the states and transitions of all layers, with the delays out of the
// last one led back to the start of the loop. With regions as guards, that is the summary automaton. It has every
// trace that one process has in a network of any size, and no others if the model is timelock-free.
#include "engine/search/regions/summary.h"

#include <algorithm>

namespace slotwise {
namespace {

bool reachesInteger(const SummaryEdge& edge)
{
    return !isInstant(edge.from.slot) && isInstant(edge.to.slot);
}

} // namespace

Summary::Summary(const Layers& layers) : layers_(layers), clocks_(layers.model().automaton().clocks)
{
    clocks_.push_back(layers.model().unusedClockName("t"));
}

std::vector<SummaryEdge> Summary::edgesFrom(Slot slot, Budget& budget) const
{
    const LayerSweep sweep = layers_.revisit(slot, budget);
    const Layer& layer = sweep.layer();
    std::vector<SummaryEdge> edges;
    edges.reserve(layer.transitions.size() + layer.exits.size());
    for (const Transition& transition : layer.transitions)
        edges.push_back({{slot, transition.from}, {slot, transition.to}, transition.edge});

    const Slot next = layers_.lasso().fold(slot + 1);
    StateSet following(layers_.space().width());
    for (StateId state = 0; state < layers_.states(next).size(); ++state)
        following.insert(layers_.states(next)[state]);
    for (StateId i = 0; i < layer.exitStates.size(); ++i)
        edges.push_back({{slot, layer.exits[i]}, {next, following.find(layer.exitStates[i]).value()}});
    return edges;
}

Constraint Summary::invariant(SummaryState state) const
{
    const LocationId location = layers_.space().location(layers_.states(state.slot)[state.state]);
    Constraint atoms = layers_.model().automaton().locations[location].invariant;
    atoms.push_back({slotClock(), {}, Relation::AtMost, 1});
    return atoms;
}

Constraint Summary::guard(const SummaryEdge& edge) const
{
    const SummaryState within = edge.edge == delayEdge ? edge.to : edge.from;
    Region region = layers_.region(within.slot, within.state);
    if (reachesInteger(edge))
        region.clocks.back().whole = 1; // the slot clock is about to be reset
    Constraint atoms = region.constraint();
    if (layers_.space().isPool(region.location)) // a token that does not exist has no clocks
        std::erase_if(atoms, [&](const ClockAtom& atom) { return atom.clock != slotClock(); });
    return atoms;
}

std::vector<ClockId> Summary::resets(const SummaryEdge& edge) const
{
    if (edge.edge != delayEdge)
        return layers_.model().automaton().edges[edge.edge].resets;
    return reachesInteger(edge) ? std::vector{slotClock()} : std::vector<ClockId>();
}

} // namespace slotwise
