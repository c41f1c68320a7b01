#include "engine/check/state_space.h"

#include "engine/regions/layers.h"
#include "engine/windows/zone_layers.h"

namespace slotwise {
namespace {

constexpr Constant largestConstantTried = 2'000;
constexpr std::uint64_t mostStatesListed = 3'000'000;

} // namespace

StateSpace::StateSpace(std::shared_ptr<const Model> model, Engine engine, Budget& budget)
    : model_(std::move(model)), engine_(engine)
{
    if (engineFor(*model_, engine) == Engine::Regions) {
        layers_ = std::make_shared<Layers>(model_, budget);
    } else if (engine == Engine::Auto && model_->largestConstant() <= largestConstantTried) {
        Budget trial = budget.withinStates(mostStatesListed);
        interruptionOf([&] { layers_ = std::make_shared<Layers>(model_, trial); });
    }
    if (!layers_) {
        Budget fresh = budget.renewed();
        zones_ = std::make_shared<ZoneLayers>(model_, fresh);
    }
}

const Timetable& StateSpace::timetable() const
{
    return layers_ ? layers_->timetable() : zones_->timetable();
}

} // namespace slotwise
