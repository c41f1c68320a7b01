#pragma once

#include "engine/portfolio/layers/layered_model.h"
#include "engine/portfolio/timelocks.h"

#include <memory>

namespace slotwise {

class Layers;
class ZoneLayers;

/// A model's timetable, with its states to look at: the layers where they are few enough, else zones.
class StateSpace {
public:
    /// Throws Interrupted.
    StateSpace(std::shared_ptr<const Model> model, Engine engine, Budget& budget);

    const Model& model() const { return model_.original(); }
    /// The layers and the zones are of this one, whose drawnLocation() leads back to the model.
    const Model& analyzed() const { return *model_.analyzed(); }
    /// Set if all of this is only an upper bound.
    const std::optional<Message>& caveat() const { return model_.caveat(); }
    /// As it was asked for.
    Engine engine() const { return engine_; }
    /// By the model's own locations and edges.
    const Timetable& timetable() const { return drawn_ ? *drawn_ : analyzedTimetable(); }
    const Timetable& analyzedTimetable() const;
    /// When those are there whom an edge of the model needs; nothing if it needs nobody.
    std::optional<SlotSet> partnerTimes(EdgeId edge) const;
    const std::optional<TimelockReport>& timelock() const { return timelock_; }

    /// Exactly one of these is set.
    const std::shared_ptr<const Layers>& layers() const { return layers_; }
    const std::shared_ptr<const ZoneLayers>& zones() const { return zones_; }

private:
    LayeredModel model_;
    Engine engine_;
    std::shared_ptr<const Layers> layers_;
    std::shared_ptr<const ZoneLayers> zones_;
    std::optional<Timetable> drawn_;
    std::optional<TimelockReport> timelock_;
};

} // namespace slotwise
