// The loop of Algorithm 1 in André, Jacobs, Karra and Sankur, "Parameterized Verification of Timed Networks with
// Clock Invariants". Start here to read this folder. The paper's steps are:
//
//     initialise the slot [0,0] and the layer W_0       the constructor
//     apply Rules 1 and 2 until a fixed point           close()
//       Rule 1: a delay within the slot                 addDelay()
//       Rule 2: an edge whose partner is in the layer   addEdge(), and signal() if the partner comes later
//     go to the next slot, and seed W_l+1 by delays     advance()
//     until a layer at an instant repeats               layers.cpp, or loop_finder.h
//     redirect the last delays into the loop            summary.cpp
//
// By induction on the steps of a network, each state that a process has during a slot is in that slot's layer. So
// what is in no layer is unreachable for every size. The converse holds if the model is timelock-free, since then
// any number of copies of a helper can be added. Else the layers over-approximate.
//
// Rule 2 is wider than the paper's, so that it serves all kinds. An edge waits for a *gate* (model/partners.h),
// which opens once a location is occupied, a sender is ready, or all edges of a rule are.
#include "engine/search/regions/layer_sweep.h"

#include "engine/base/assertion.h"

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
    ASSERT(entered <= states.size());
    allocate();
    layer_.slot = slot;
    for (StateId state = 0; state < entered; ++state)
        layer_.states.insert(states[state]);
    close();
}

void LayerSweep::allocate()
{
    occupiedIn_.resize(space_.automaton().locations.size());
    marks_.resize(space_.automaton().edges.size());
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

/// The states that it adds come last, so one pass over the list reaches the fixed point.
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

    addDelay(state);
    const std::vector<EdgeId>& edges = space_.edgesFrom(location);
    for (const EdgeId edge : edges)
        addEdge(state, edge);
    ++budget_.progress().states;
    budget_.spend(1 + edges.size() * space_.width() / 8);
}

/// Rule 1. A delay that leaves the slot is kept for the next layer.
inline void LayerSweep::addDelay(StateId state)
{
    const RegionSpace::Delay delay = space_.delay(layer_.states[state], successor_);
    if (delay == RegionSpace::Delay::WithinSlot) {
        layer_.transitions.push_back({state, layer_.states.insert(successor_)});
    } else if (delay == RegionSpace::Delay::NextSlot) {
        layer_.exits.push_back(state);
        layer_.exitStates.append(successor_);
    }
}

/// Rule 2. If the edge's gate is still shut, the step waits there.
inline void LayerSweep::addEdge(StateId state, EdgeId edge)
{
    if (!space_.fire(layer_.states[state], edge, successor_))
        return;
    const Partners& partners = space_.partners();
    if (const std::optional<GateId> id = partners.gateOf(edge); id && gate(*id).missing > 0)
        gates_[*id].waiting.emplace_back(state, edge);
    else
        take(state, edge);
    if (const bool isNewlyReady = std::exchange(marks_[edge].readyIn, generation_) != generation_; isNewlyReady) {
        layer_.ready.push_back(edge);
        if (const std::optional<GateId> id = partners.fedBy(edge))
            signal(*id);
    }
}

/// It is shut again when a layer first asks for it.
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

/// One more of the gate's partners is there. If that opens it, the steps that have waited are taken.
void LayerSweep::signal(GateId id)
{
    if (const bool wasOpen = gate(id).missing == 0; wasOpen)
        return;
    if (--gates_[id].missing > 0)
        return;
    for (const auto& [state, edge] : gates_[id].waiting) {
        space_.fire(layer_.states[state], edge, successor_);
        take(state, edge);
        budget_.spend();
    }
}

/// Requires that `successor_` holds where the step leads.
void LayerSweep::take(StateId from, EdgeId edge)
{
    layer_.transitions.push_back({from, layer_.states.insert(successor_), edge});
    if (marks_[edge].firedIn != generation_) {
        marks_[edge].firedIn = generation_;
        layer_.fired.push_back(edge);
    }
}

} // namespace slotwise
