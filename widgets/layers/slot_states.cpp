#include "widgets/layers/slot_states.h"

namespace slotwise {

void SlotStates::load(std::shared_ptr<const Survey> survey, Slot slot)
{
    if (survey == survey_ && slot == slot_)
        return;
    if (survey != survey_) {
        // This runs on the window's thread.
        const Limits brief{std::chrono::milliseconds(500)};
        viewer_ =
            survey && survey->zones() ? std::make_unique<ZoneLayers::Viewer>(*survey->zones(), brief) : nullptr;
        survey_ = std::move(survey);
    }
    slot_ = slot;
    zones_.clear();
    failure_ = viewer_ ? interruptionOf([&] { zones_ = viewer_->statesAt(slot); }) : std::nullopt;
}

StateId SlotStates::size() const
{
    return !survey_     ? 0
           : areZones() ? static_cast<StateId>(zones_.size())
                        : survey_->layers()->states(slot_).size();
}

LocationId SlotStates::location(StateId state) const
{
    return areZones() ? zones_[state].location : locationOf(*survey_->layers(), slot_, state);
}

std::string SlotStates::clocks(StateId state) const
{
    return areZones() ? zones_[state].clocks : survey_->layers()->region(slot_, state).describe(survey_->model());
}

} // namespace slotwise
