#include "engine/portfolio/layers/layered_model.h"

#include "engine/model/features.h"
#include "engine/transform/marked_net.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {

LayeredModel::LayeredModel(std::shared_ptr<const Model> model, Budget& budget)
    : original_(std::move(model)), analyzed_(original_)
{
    if (original_->isMarked) {
        analyzed_ = std::make_shared<Model>(relaxedNet(*original_));
        caveat_ = Message::tr("This is an upper bound: the model has %1, which the layers leave out, so they may "
                              "show more than can happen.")
                      .arg(describe(Feature::Marking));
    }
    if (!original_->isGeneral())
        return;
    const Unfolding unfolding = unfold(*original_, Unfolding::Start::Several, budget);
    analyzed_ = unfolding.model;
    caveat_ = caveatOf(unfolding);
}

Timetable LayeredModel::drawn(Timetable timetable) const
{
    return analyzed_ == original_ ? std::move(timetable) : folded(timetable, *analyzed_, *original_);
}

} // namespace slotwise
