// The end of the loop of Algorithm 1 (layer_sweep.cpp): it stops at a layer at an instant that equals an earlier
// one. A layer depends on nothing but the one before it, so from there on they repeat. A state holds only the
// fraction of global time, so the paper's equality up to a shift of the slot is plain equality here. There are
// finitely many sets of states, so some layer does repeat.
#include "engine/search/regions/layers.h"

#include "engine/search/regions/loop_finder.h"
#include "engine/search/regions/timelock.h"

#include <map>

namespace slotwise {
namespace {

/// Sweeps until `closedBy(layer)` yields the loop.
Timetable record(const RegionSpace& space, Budget& budget, const auto& closedBy)
{
    Timetable timetable = Timetable::emptyFor(space.automaton());
    for (LayerSweep sweep(space, budget);; sweep.advance()) {
        const Layer& layer = sweep.layer();
        if (const std::optional<Lasso> lasso = closedBy(layer)) {
            timetable.lasso = *lasso;
            return timetable;
        }
        const SlotRange now{layer.slot, layer.slot};
        for (const LocationId location : layer.occupied)
            timetable.occupied[location].insert(now);
        for (const EdgeId edge : layer.ready)
            timetable.ready[edge].insert(now);
        for (const EdgeId edge : layer.fired)
            timetable.fired[edge].insert(now);
        if (!timetable.timelock)
            timetable.timelock = findTimelock(space, layer, budget);
    }
}

} // namespace

Timetable timetableByRegions(const Model& model, Budget& budget)
{
    const RegionSpace space(model.automaton());
    LoopFinder finder(space.width());
    return record(space, budget, [&](const Layer& layer) { return finder.closedBy(layer); });
}

Layers::Layers(std::shared_ptr<const Model> model, Budget& budget)
    : model_(std::move(model)), space_(model_->automaton()), firstReal_(model_->automaton().pool() ? 1 : 0)
{
    std::multimap<std::uint64_t, Slot> instants;
    timetable_ = record(space_, budget, [&](const Layer& layer) -> std::optional<Lasso> {
        if (isInstant(layer.slot)) {
            const std::uint64_t fingerprint = layer.states.fingerprint();
            for (auto [same, end] = instants.equal_range(fingerprint); same != end; ++same)
                if (layer.states.equals(layers_[static_cast<std::size_t>(same->second)].states))
                    return Lasso{same->second, layer.slot - same->second};
            instants.emplace(fingerprint, layer.slot);
        }
        layers_.push_back({layer.states.list(), layer.entered});
        return std::nullopt;
    });
}

LayerSweep Layers::revisit(Slot slot, Budget& budget) const
{
    return {space_, budget, slot, states(slot), entered(slot)};
}

std::size_t Layers::stateCount() const
{
    std::size_t count = 0;
    for (const Stored& layer : layers_)
        count += layer.states.size() - firstReal_;
    return count;
}

std::size_t Layers::bytes() const
{
    std::size_t total = layers_.capacity() * sizeof(Stored);
    for (const Stored& layer : layers_)
        total += layer.states.bytes();
    return total;
}

} // namespace slotwise
