#include "engine/regions/layer_sweep.h"

namespace slotwise {

LayerSweep::LayerSweep(const RegionSpace& space, Budget& budget)
    : space_(space), budget_(budget), layer_(space.width())
{
    allocate();
    layer_.states.insert(space.initial());
    close();
}

LayerSweep::LayerSweep(const RegionSpace& space, Budget& budget, Slot slot, const StateList& states,
                       StateId entered)
    : space_(space), budget_(budget), layer_(space.width())
{
    allocate();
    layer_.slot = slot;
    for (StateId state = 0; state < entered; ++state)
        layer_.states.insert(states[state]);
    close();
}

void LayerSweep::allocate()
{
    occupiedIn_.resize(space_.model().locations.size());
    gates_.resize(space_.model().edges.size());
    successor_.resize(space_.width());
}

void LayerSweep::advance()
{
    ++layer_.slot;
    layer_.states.clear();
    layer_.arrivals.clear();
    for (StateId i = 0; i < layer_.exitStates.size(); ++i) {
        layer_.arrivals.push_back({layer_.exits[i], layer_.states.insert(layer_.exitStates[i])});
        budget_.spend();
    }
    close();
}

void LayerSweep::close()
{
    ++generation_;
    layer_.entered = layer_.states.size();
    layer_.transitions.clear();
    layer_.exits.clear();
    layer_.exitStates.clear();
    layer_.occupied.clear();
    layer_.ready.clear();
    layer_.fired.clear();
    budget_.progress().time = wholeTime(layer_.slot);
    budget_.spend();
    for (StateId state = 0; state < layer_.states.size(); ++state)
        expand(state);
}

void LayerSweep::expand(StateId state)
{
    const LocationId location = space_.location(layer_.states[state]);
    if (!isOccupied(location))
        occupy(location);

    const RegionSpace::Delay delay = space_.delay(layer_.states[state], successor_);
    if (delay == RegionSpace::Delay::WithinSlot) {
        layer_.transitions.push_back({state, layer_.states.insert(successor_)});
    } else if (delay == RegionSpace::Delay::NextSlot) {
        layer_.exits.push_back(state);
        layer_.exitStates.append(successor_);
    }

    const std::vector<EdgeId>& edges = space_.edgesFrom(location);
    for (const EdgeId edge : edges) {
        if (!space_.fire(layer_.states[state], edge, successor_))
            continue;
        Gate& gate = gates_[edge];
        if (gate.readyIn != generation_) {
            gate.readyIn = generation_;
            gate.waiting.clear();
            layer_.ready.push_back(edge);
        }
        if (gate.openIn == generation_ || space_.model().edges[edge].needsNobody())
            take(state, edge);
        else
            gate.waiting.push_back(state);
    }
    ++budget_.progress().states;
    budget_.spend(1 + edges.size() * space_.width() / 8);
}

void LayerSweep::occupy(LocationId location)
{
    occupiedIn_[location] = generation_;
    layer_.occupied.push_back(location);
    for (const EdgeId edge : space_.edgesNeeding(location)) {
        Gate& gate = gates_[edge];
        const bool opens = gate.openIn != generation_;
        gate.openIn = generation_;
        if (!opens || gate.readyIn != generation_)
            continue;
        for (const StateId state : gate.waiting) {
            space_.fire(layer_.states[state], edge, successor_);
            take(state, edge);
            budget_.spend();
        }
    }
}

void LayerSweep::take(StateId from, EdgeId edge)
{
    layer_.transitions.push_back({from, layer_.states.insert(successor_), edge});
    if (gates_[edge].firedIn != generation_) {
        gates_[edge].firedIn = generation_;
        layer_.fired.push_back(edge);
    }
}

} // namespace slotwise
