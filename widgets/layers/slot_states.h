#pragma once

#include "engine/portfolio/layers/state_space.h"
#include "engine/search/zones/zone_layers.h"
#include "widgets/layers/state_text.h"

namespace slotwise {

/// The states of one slot: those of its layer, or where the layers are too many to list, its zones.
class SlotStates {
public:
    /// With no `state space` there are none.
    void load(std::shared_ptr<const StateSpace> stateSpace, Slot slot);

    bool areZones() const { return viewer_ != nullptr; }
    /// Set if the zones took too long to find.
    const std::optional<Message>& failure() const { return failure_; }

    /// They are numbered from first() up to here; a net's pool is none of them.
    StateId size() const;
    StateId first() const { return stateSpace_ && !areZones() ? stateSpace_->layers()->firstReal() : 0; }
    /// As it is drawn.
    LocationId location(StateId state) const { return stateSpace_->analyzed().drawnLocation(placeOf(state)); }
    /// That location's, with the values of its variables.
    const std::string& name(StateId state) const { return stateSpace_->analyzed().locations[placeOf(state)].name; }
    std::string clocks(StateId state) const;
    /// Whether it comes about within the slot. Zones do not tell.
    bool isNew(StateId state) const { return !areZones() && state >= stateSpace_->layers()->entered(slot_); }

private:
    LocationId placeOf(StateId state) const;

    std::shared_ptr<const StateSpace> stateSpace_;
    Slot slot_ = 0;
    std::unique_ptr<ZoneLayers::Viewer> viewer_;
    std::vector<ZoneLayers::State> zones_;
    std::optional<Message> failure_;
};

} // namespace slotwise
