#pragma once

#include "engine/base/budget.h"
#include "engine/model/time/slot.h"
#include "engine/search/regions/region_space.h"

#include <limits>

namespace slotwise {

/// Stands for the edge of a transition that lets time pass.
inline constexpr EdgeId delayEdge = std::numeric_limits<EdgeId>::max();

struct Transition {
    StateId from = 0;
    StateId to = 0;
    EdgeId edge = delayEdge;
};

/// The region states that some process of some network can be in during one slot.
struct Layer {
    explicit Layer(std::size_t width) : states(width), exitStates(width) {}

    Slot slot = 0;
    StateSet states;                     ///< in the order found
    StateId entered = 0;                 ///< the first so many were handed over by the layer before
    std::vector<Transition> arrivals;    ///< the delays that did so; `from` is a state of that layer
    std::vector<Transition> transitions; ///< within the layer, in the order found
    std::vector<StateId> exits;          ///< the states from which a delay leaves the slot
    StateList exitStates;                ///< and where it leads
    std::vector<LocationId> occupied;
    std::vector<EdgeId> ready; ///< some state passes the guard and the target's invariant
    std::vector<EdgeId> fired; ///< of those, the ones whose partners are there
};

/// Computes the layers, and holds one at a time. What to keep, and when to stop, is the caller's business. The
/// space and the budget must outlive it. All that computes a layer throws Interrupted.
class LayerSweep {
public:
    /// Begins with the layer of time 0.
    LayerSweep(const RegionSpace& space, Budget& budget);
    /// Begins with the layer that the first `entered` of `states` give rise to.
    LayerSweep(const RegionSpace& space, Budget& budget, Slot slot, const StateList& states, StateId entered);

    const Layer& layer() const { return layer_; }
    bool isOccupied(LocationId location) const { return occupiedIn_[location] == generation_; }

    /// Computes the layer of the next slot.
    void advance();
    /// Moves on in time without changing the layer. Requires a layer within the loop, and a multiple of the loop's
    /// length.
    void skip(Slot count) { layer_.slot += count; }

private:
    /// A mark holds while it equals the current generation, so nothing is cleared between layers.
    using Generation = std::uint64_t;

    struct Marks {
        Generation readyIn = 0;
        Generation firedIn = 0;
    };

    struct Gate {
        Generation usedIn = 0;
        std::size_t missing = 0;                         ///< it is open at 0
        std::vector<std::pair<StateId, EdgeId>> waiting; ///< ready before that
    };

    void allocate();
    void close();
    void expand(StateId state);
    void addDelay(StateId state);
    void addEdge(StateId state, EdgeId edge);
    Gate& gate(GateId id);
    void signal(GateId id);
    void take(StateId from, EdgeId edge);

    const RegionSpace& space_;
    Budget& budget_;
    Layer layer_;
    Generation generation_ = 0;
    std::vector<Generation> occupiedIn_;
    std::vector<Marks> marks_; ///< by edge
    std::vector<Gate> gates_;
    std::vector<Word> successor_;
};

} // namespace slotwise
