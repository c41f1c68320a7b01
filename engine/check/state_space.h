#pragma once

#include "engine/check/timelocks.h"

#include <memory>

namespace slotwise {

class Layers;
class ZoneLayers;

/// A model's timetable, with its states to look at: the layers where they are few enough, else zones.
class StateSpace {
public:
    /// Throws Interrupted.
    StateSpace(std::shared_ptr<const Model> model, Engine engine, Budget& budget);

    const Model& model() const { return *model_; }
    /// As it was asked for.
    Engine engine() const { return engine_; }
    const Timetable& timetable() const;
    const std::optional<TimelockReport>& timelock() const { return timelock_; }

    /// Exactly one of these is set.
    const std::shared_ptr<const Layers>& layers() const { return layers_; }
    const std::shared_ptr<const ZoneLayers>& zones() const { return zones_; }

private:
    std::shared_ptr<const Model> model_;
    Engine engine_;
    std::shared_ptr<const Layers> layers_;
    std::shared_ptr<const ZoneLayers> zones_;
    std::optional<TimelockReport> timelock_;
};

} // namespace slotwise
