#pragma once

#include "engine/base/budget.h"
#include "engine/model/time/timetable.h"

#include <memory>

namespace slotwise {

/// A model as the layers take it: itself, or the unfolding of a general network.
class LayeredModel {
public:
    /// Throws Interrupted.
    LayeredModel(std::shared_ptr<const Model> model, Budget& budget);

    const Model& original() const { return *original_; }
    const std::shared_ptr<const Model>& analyzed() const { return analyzed_; }
    /// Set if its layers are only an upper bound.
    const std::optional<Message>& caveat() const { return caveat_; }
    /// A timetable of the analyzed model, by the original's locations and edges.
    Timetable drawn(Timetable timetable) const;

private:
    std::shared_ptr<const Model> original_;
    std::shared_ptr<const Model> analyzed_;
    std::optional<Message> caveat_;
};

} // namespace slotwise
