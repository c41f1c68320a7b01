#include "engine/regions/reachability.h"

#include "engine/analysis/target.h"
#include "engine/regions/carry_on.h"
#include "engine/regions/derivations.h"
#include "engine/regions/loop_finder.h"
#include "engine/semantics/checker.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

// In a timelock-free model the first goal of a local target always works. The rest is for the other cases.
constexpr std::size_t goalsPerSlot = 4;
constexpr int mostSlotsTried = 12;

std::optional<Witness> checked(Recruiter& recruiter, const RegionSpace& space, const Formula& target,
                               Budget& budget)
{
    auto witness = recruiter.finish(
        [&](const Standing& from, const Rational& end) { return carryOnByRegions(space, from, end, budget); });
    return witness && !checkWitness(space.model(), *witness, target, budget) ? std::move(witness) : std::nullopt;
}

Message doubtAt(Slot slot, const Model& model, const std::optional<Timelock>& timelock, bool local)
{
    Message doubt =
        Message::tr("The layers allow it at a time in %1, but no witness was found. %2").arg(slotName(slot));
    if (timelock)
        return std::move(doubt).arg(Message::tr("The model can timelock. %1").arg(timelock->describe(model)));
    return std::move(doubt).arg(
        local ? Message::tr("That is a fault in Slotwise; please report it.")
              : Message::tr("More processes can spoil this target, so the layers cannot decide it."));
}

class Search {
public:
    Search(const Model& model, const Formula& formula, Budget& budget)
        : space_(model), formula_(formula), target_(formula), budget_(budget), sweep_(space_, budget),
          finder_(space_.width())
    {}

    Reachability run()
    {
        const Layer& layer = sweep_.layer();
        SlotFacts facts{0, {}, [&](LocationId location) { return sweep_.isOccupied(location); }, &fired_};
        std::optional<Slot> firstAllowed;
        int tried = 0;
        do {
            noteFirings();
            facts.slot = layer.slot;
            facts.occupied = layer.occupied;
            const Target::Goals goals = target_.goals(facts, goalsPerSlot, budget_);
            if (!goals.possible)
                continue;
            if (auto witness = attempt(goals.some))
                return {std::move(witness)};
            firstAllowed = firstAllowed.value_or(layer.slot);
            ++tried;
        } while (tried < mostSlotsTried && moveOn());
        if (!firstAllowed)
            return {};
        return {{}, doubtAt(*firstAllowed, space_.model(), timelock_, target_.isLocal())};
    }

private:
    void noteFirings()
    {
        if (fired_.size() == target_.labels().size())
            return;
        for (const EdgeId edge : sweep_.layer().fired)
            if (const std::string& label = space_.model().edges[edge].label;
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
        if (lasso_ && slot - std::max(steadySince_, lasso_->start) >= lasso_->length) {
            if (!change)
                return false;
            sweep_.skip((*change - 1 - slot) / lasso_->length * lasso_->length);
        }
        if (sweep_.layer().slot + 1 == change)
            steadySince_ = *change;
        if (target_.expiredAt(slot + 1))
            return false;
        sweep_.advance();
        return true;
    }

    std::optional<Witness> attempt(const std::vector<Goal>& goals)
    {
        const Slot slot = sweep_.layer().slot;
        const Derivations derivations(space_, slot, lasso_, fired_, budget_);
        timelock_ = derivations.timelock();
        for (const Goal& goal : goals) {
            Recruiter recruiter(space_.model(), derivations, slot, budget_);
            // The dearest first, for its helpers may do the rest as they go.
            for (const LocationId location : derivations.occupied() | std::views::reverse)
                if (const auto count = goal.counts.find(location);
                    count != goal.counts.end() && count->second.least > 0)
                    recruiter.station(location, static_cast<std::size_t>(count->second.least),
                                      derivations.toLocation(location));
            for (const std::string& label : goal.fired)
                recruiter.fire(label, derivations.toFiring(label));
            if (recruiter.empty()) {
                const LocationId anywhere =
                    *std::ranges::find_if(derivations.occupied(), [&](LocationId q) { return goal.admits(q); });
                recruiter.station(anywhere, 1, derivations.toLocation(anywhere));
            }
            if (auto witness = checked(recruiter, space_, formula_, budget_))
                return witness;
        }
        return std::nullopt;
    }

    const RegionSpace space_;
    const Formula& formula_;
    const Target target_;
    Budget& budget_;
    LayerSweep sweep_;
    LoopFinder finder_;
    std::optional<Lasso> lasso_;
    std::set<std::string> fired_;
    Slot steadySince_ = 0; ///< since then only the layers have changed: no comparison of the time, no fired label
    std::optional<Timelock> timelock_;
};

} // namespace

Reachability reachByRegions(const Model& model, const Formula& target, Budget& budget)
{
    return Search(model, target, budget).run();
}

Reachability reachState(const Layers& layers, Slot slot, StateId state, Budget& budget)
{
    const Derivations derivations(layers.space(), slot, layers.lasso(), {}, budget);
    const Region region = layers.region(slot, state);
    Recruiter recruiter(layers.model(), derivations, slot, budget);
    recruiter.stationExactly(derivations.toState(layers.states(slot)[state]), region.constraint());
    if (auto witness = checked(recruiter, layers.space(), {CountAtom{region.location}}, budget))
        return {std::move(witness)};
    return {{}, doubtAt(slot, layers.model(), layers.timetable().timelock, true)};
}

} // namespace slotwise
