#include "widgets/layers/slot_states.h"

namespace slotwise {

void SlotStates::load(std::shared_ptr<const StateSpace> stateSpace, Slot slot)
{
    if (stateSpace == stateSpace_ && slot == slot_)
        return;
    if (stateSpace != stateSpace_) {
        // This runs on the window's thread.
        const Limits brief{std::chrono::milliseconds(500)};
        viewer_ = stateSpace && stateSpace->zones()
                      ? std::make_unique<ZoneLayers::Viewer>(*stateSpace->zones(), brief)
                      : nullptr;
        stateSpace_ = std::move(stateSpace);
    }
    slot_ = slot;
    zones_.clear();
    failure_ = viewer_ ? interruptionOf([&] { zones_ = viewer_->statesAt(slot); }) : std::nullopt;
}

StateId SlotStates::size() const
{
    return !stateSpace_ ? 0
           : areZones() ? static_cast<StateId>(zones_.size())
                        : stateSpace_->layers()->states(slot_).size();
}

LocationId SlotStates::placeOf(StateId state) const
{
    return areZones() ? zones_[state].location : locationOf(*stateSpace_->layers(), slot_, state);
}

std::string SlotStates::clocks(StateId state) const
{
    return areZones() ? zones_[state].clocks
                      : stateSpace_->layers()->region(slot_, state).describe(stateSpace_->analyzed().automaton());
}

} // namespace slotwise
