#include "engine/check/layered_model.h"

#include "engine/unfolding/unfolding.h"

namespace slotwise {

LayeredModel::LayeredModel(std::shared_ptr<const Model> model, Budget& budget)
    : original_(std::move(model)), analyzed_(original_)
{
    if (!original_->program)
        return;
    const Unfolding unfolding = unfold(*original_, Unfolding::Start::Several, budget);
    analyzed_ = unfolding.model;
    caveat_ = caveatOf(unfolding);
}

Timetable LayeredModel::drawn(Timetable timetable) const
{
    return original_->program ? folded(timetable, *analyzed_, *original_) : std::move(timetable);
}

} // namespace slotwise
