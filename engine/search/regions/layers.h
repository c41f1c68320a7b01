#pragma once

#include "engine/model/time/timetable.h"
#include "engine/search/regions/layer_sweep.h"

namespace slotwise {

/// The timetable alone, in the memory of two layers. Throws Interrupted.
Timetable timetableByRegions(const Model& model, Budget& budget);

/// Every layer, up to the first one at an instant that equals an earlier one.
class Layers {
public:
    /// Throws Interrupted.
    Layers(std::shared_ptr<const Model> model, Budget& budget);

    const Model& model() const { return *model_; }
    const RegionSpace& space() const { return space_; }
    const Timetable& timetable() const { return timetable_; }
    const Lasso& lasso() const { return timetable_.lasso; }

    /// Any slot may be asked for: later ones repeat the loop.
    const StateList& states(Slot slot) const { return stored(slot).states; }
    /// The first state that a process can be in: a net's layers begin with the pool.
    StateId firstReal() const { return firstReal_; }
    /// So many of the first states came from the slot before by waiting.
    StateId entered(Slot slot) const { return stored(slot).entered; }
    Region region(Slot slot, StateId state) const { return space_.unpack(states(slot)[state]); }

    /// Closes the layer again, for its transitions, which are not stored. The states keep their numbers.
    LayerSweep revisit(Slot slot, Budget& budget) const;

    std::size_t stateCount() const;
    std::size_t bytes() const;

private:
    struct Stored {
        StateList states;
        StateId entered = 0;
    };

    const Stored& stored(Slot slot) const { return layers_[static_cast<std::size_t>(lasso().fold(slot))]; }

    std::shared_ptr<const Model> model_;
    RegionSpace space_;
    StateId firstReal_;
    std::vector<Stored> layers_;
    Timetable timetable_;
};

} // namespace slotwise
