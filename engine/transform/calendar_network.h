#pragma once

#include "engine/model/named_parties.h"
#include "engine/model/target.h"
#include "engine/model/time/calendar.h"
#include "engine/model/witness.h"
#include "engine/transform/assumption.h"

namespace slotwise {

/// The processes that a target names, beside a calendar that stands for any number of others, as a general network
/// of one size. What the target asks of those others becomes assumptions.
class CalendarNetwork {
public:
    /// Each range of a page is an edge that is tried in each state, and each page is a state more.
    static constexpr std::size_t usualRangesOnAPage = 16;

    /// The first sets of `calendar` are the times of the target's locations, and then those since each of its
    /// labels first fired. `target` must outlive it. Throws Interrupted.
    CalendarNetwork(const Model& model, const NamedParties& parties, const Target& target, const Calendar& calendar,
                    Budget& budget, std::size_t rangesOnAPage = usualRangesOnAPage);

    const Model& model() const { return model_; }
    Population population() const { return {model_, {copies_, 1}}; }
    const Formula& target() const { return target_; }

    /// What the other processes must do for these assumptions to hold. Nothing if they contradict each other.
    std::optional<Goal> goalOf(std::span<const AssumptionId> assumptions) const;
    /// The steps of the named processes, on the edges of the original model. The processes are numbered from 0.
    Witness namedPartOf(Witness trace) const;

private:
    Model model_;
    std::uint32_t copies_;
    Formula target_;
    std::vector<const Target::Node*> assumed_; ///< by AssumptionId
};

} // namespace slotwise
