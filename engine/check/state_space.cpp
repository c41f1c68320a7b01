#include "engine/check/state_space.h"

#include "engine/base/thresholds.h"
#include "engine/regions/layers.h"
#include "engine/windows/zone_layers.h"

namespace slotwise {

StateSpace::StateSpace(std::shared_ptr<const Model> model, Engine engine, Budget& budget)
    : model_(std::move(model)), engine_(engine)
{
    if (engineFor(*model_, engine).id == Engine::Regions) {
        layers_ = std::make_shared<Layers>(model_, budget);
    } else if (engine == Engine::Auto && model_->largestConstant() <= threshold::largestConstantListed) {
        Budget trial = budget.withinStates(threshold::mostRegionsListed);
        interruptionOf([&] { layers_ = std::make_shared<Layers>(model_, trial); });
    }
    if (!layers_) {
        Budget fresh = budget.renewed();
        zones_ = std::make_shared<ZoneLayers>(model_, fresh);
    }
    if (const std::optional<Timelock>& timelock = timetable().timelock)
        timelock_ = examine(*timelock, *model_, {.engine = engine},
                            budget.renewed().withinWork(threshold::workForAWarning));
}

const Timetable& StateSpace::timetable() const
{
    return layers_ ? layers_->timetable() : zones_->timetable();
}

} // namespace slotwise
