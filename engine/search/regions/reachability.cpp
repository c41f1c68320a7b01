// Decides a target for every size on the layers, in the memory of two of them. Each slot is held against the target
// (witness_search.cpp), and "unreachable" needs all of them to fail.
//
// That takes finitely many. Between two changes in the truth of the target's atoms on `time` and `fired`, only the
// layers change, and they repeat. So once a whole turn of the loop has been seen since the last change, the search
// skips whole turns up to the next, or ends if there is none.
#include "engine/search/regions/reachability.h"

#include "engine/checkers/witness/checker.h"
#include "engine/search/regions/derivations.h"
#include "engine/search/regions/loop_finder.h"
#include "engine/search/trace/trace_builder.h"

#include <algorithm>

namespace slotwise {
namespace {

class Search {
public:
    Search(const Model& model, const Formula& formula, Budget& budget)
        : space_(model.automaton()), witnesses_(model, formula, budget), target_(witnesses_.target()),
          budget_(budget), sweep_(space_, budget), finder_(space_.width())
    {}

    Outcome run()
    {
        SlotFacts facts{{}, [&](LocationId location) { return sweep_.isOccupied(location); }, &fired_};
        std::optional<Derivations> derivations;
        const std::function<const TrailSource&()> derive = [&]() -> const TrailSource& {
            return derivations.emplace(space_, std::set{sweep_.layer().slot}, lasso_, fired_, budget_);
        };
        do {
            noteFirings();
            facts.when = {sweep_.layer().slot, sweep_.layer().slot};
            witnesses_.consider(facts, derive);
        } while (!witnesses_.done() && moveOn());
        return witnesses_.conclude();
    }

private:
    void noteFirings()
    {
        if (fired_.size() == target_.labels().size())
            return;
        for (const EdgeId edge : sweep_.layer().fired)
            if (const std::string& label = space_.automaton().edges[edge].label;
                target_.labels().contains(label) && fired_.insert(label).second)
                steadySince_ = sweep_.layer().slot;
    }

    /// Goes to the next slot that may be unlike all before it. Returns false if there is none.
    bool moveOn()
    {
        const Slot slot = sweep_.layer().slot;
        if (!lasso_)
            lasso_ = finder_.closedBy(sweep_.layer());
        const std::optional<Slot> change = target_.nextChange(slot);
        const bool hasSeenAWholeTurn = lasso_ && slot - std::max(steadySince_, lasso_->start) >= lasso_->length;
        if (hasSeenAWholeTurn) {
            if (!change)
                return false;
            const Slot turnsBeforeTheChange = (*change - 1 - slot) / lasso_->length;
            sweep_.skip(turnsBeforeTheChange * lasso_->length);
        }
        if (sweep_.layer().slot + 1 == change)
            steadySince_ = *change;
        if (target_.expiredAt(slot + 1))
            return false;
        sweep_.advance();
        return true;
    }

    const RegionSpace space_;
    WitnessSearch witnesses_;
    const Target& target_;
    Budget& budget_;
    LayerSweep sweep_;
    LoopFinder finder_;
    std::optional<Lasso> lasso_;
    std::set<std::string> fired_;
    Slot steadySince_ = 0; ///< since then only the layers have changed: no comparison of the time, no fired label
};

} // namespace

Outcome reachByRegions(const Model& model, const Formula& target, Budget& budget)
{
    return Search(model, target, budget).run();
}

std::optional<Witness> reachState(const Layers& layers, Slot slot, StateId state, Budget& budget)
{
    const Derivations derivations(layers.space(), {slot}, layers.lasso(), {}, budget);
    const Region region = layers.region(slot, state);
    std::optional<Witness> witness = TraceBuilder::build(
        layers.model().automaton(), derivations, middleOf(slot), budget, [&](TraceBuilder& builder) {
            builder.stationExactly(region.location, derivations.toState(layers.states(slot)[state]),
                                   region.constraint());
        });
    if (witness && checkWitness(layers.model(), *witness, {CountAtom{region.location}}, budget))
        return std::nullopt;
    return witness;
}

} // namespace slotwise
