#include "engine/portfolio/layers/state_space.h"

#include "engine/base/thresholds.h"
#include "engine/search/regions/layers.h"
#include "engine/search/zones/zone_layers.h"

namespace slotwise {

StateSpace::StateSpace(std::shared_ptr<const Model> model, Engine engine, Budget& budget)
    : model_(std::move(model), budget), engine_(engine)
{
    if (engineFor(analyzed(), engine).id == Engine::Regions) {
        layers_ = std::make_shared<Layers>(model_.analyzed(), budget);
    } else if (engine == Engine::Auto &&
               analyzed().automaton().largestConstant() <= threshold::largestConstantListed) {
        Budget trial = budget.withinStates(threshold::mostRegionsListed);
        interruptionOf([&] { layers_ = std::make_shared<Layers>(model_.analyzed(), trial); });
    }
    if (!layers_) {
        Budget fresh = budget.renewed();
        zones_ = std::make_shared<ZoneLayers>(model_.analyzed(), fresh);
    }
    if (!model_.original().isInThePapersClass())
        drawn_ = model_.drawn(analyzedTimetable());
    // What stops time in a relaxation says nothing of the model.
    if (drawn_ && caveat())
        drawn_->timelock.reset();
    if (const std::optional<Timelock>& timelock = timetable().timelock)
        timelock_ = examine(*timelock, model_.original(), {.engine = engine},
                            budget.renewed().withinWork(threshold::workForAWarning));
}

const Timetable& StateSpace::analyzedTimetable() const
{
    return layers_ ? layers_->timetable() : zones_->timetable();
}

std::optional<SlotSet> StateSpace::partnerTimes(EdgeId edge) const
{
    const Partners partners(analyzed().automaton());
    const Edge& drawn = model().edges[edge];
    std::optional<SlotSet> times;
    const bool goesAlone = drawn.role == Edge::Role::Alone ||
                           (drawn.role == Edge::Role::Send && drawn.channel != ChannelKind::Handshake);
    if (!goesAlone) // even if it has no copy; a location guard's copies tell the rest
        times.emplace();
    for (EdgeId id = 0; id < analyzed().edges.size(); ++id)
        if (analyzed().drawnEdge(id) == edge && partners.gateOf(id))
            times = times.value_or(SlotSet()).united(analyzedTimetable().partnerTimes(partners, id));
    return times;
}

} // namespace slotwise
