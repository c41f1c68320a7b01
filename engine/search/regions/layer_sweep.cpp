#include "engine/search/regions/layer_sweep.h"

#include <utility>

namespace slotwise {

LayerSweep::LayerSweep(const RegionSpace& space, Budget& budget)
    : space_(space), budget_(budget), layer_(space.width())
{
    allocate();
    const StateList initial = space.initial();
    for (StateId state = 0; state < initial.size(); ++state)
        layer_.states.insert(initial[state]);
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
    marks_.resize(space_.model().edges.size());
    gates_.resize(space_.partners().gates().size());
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
    const Partners& partners = space_.partners();
    if (!isOccupied(location) && !space_.isPool(location)) {
        occupiedIn_[location] = generation_;
        layer_.occupied.push_back(location);
        for (const GateId id : partners.openedBy(location))
            signal(id);
    }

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
        if (const auto id = partners.gateOf(edge); id && gate(*id).missing > 0)
            gates_[*id].waiting.emplace_back(state, edge);
        else
            take(state, edge);
        if (std::exchange(marks_[edge].readyIn, generation_) != generation_) {
            layer_.ready.push_back(edge);
            if (const auto id = partners.fedBy(edge))
                signal(*id);
        }
    }
    ++budget_.progress().states;
    budget_.spend(1 + edges.size() * space_.width() / 8);
}

LayerSweep::Gate& LayerSweep::gate(GateId id)
{
    Gate& gate = gates_[id];
    if (std::exchange(gate.usedIn, generation_) != generation_) {
        const Partners::Gate& rule = space_.partners().gates()[id];
        gate.missing = rule.needsAll ? rule.edges.size() : 1;
        gate.waiting.clear();
    }
    return gate;
}

void LayerSweep::signal(GateId id)
{
    if (gate(id).missing == 0 || --gates_[id].missing > 0)
        return;
    for (const auto& [state, edge] : gates_[id].waiting) {
        space_.fire(layer_.states[state], edge, successor_);
        take(state, edge);
        budget_.spend();
    }
}

void LayerSweep::take(StateId from, EdgeId edge)
{
    layer_.transitions.push_back({from, layer_.states.insert(successor_), edge});
    if (marks_[edge].firedIn != generation_) {
        marks_[edge].firedIn = generation_;
        layer_.fired.push_back(edge);
    }
}

} // namespace slotwise
