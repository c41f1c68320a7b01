#include "engine/checkers/witness/choice_budget.h"

#include "engine/base/thresholds.h"

#include <limits>

namespace slotwise {
namespace {

// So little work needs no limit on memory, and to set one would ask the kernel each time.
Budget budgetForAChoice()
{
    return Budget({.memoryBytes = std::numeric_limits<std::size_t>::max(), .residentAtStart = 0})
        .withinWork(threshold::workForAChoice);
}

} // namespace

Message tooManyWays()
{
    return Message::tr("It is too much work to tell whether a step is still possible.");
}

ChoiceBudget::ChoiceBudget(Budget* whole) : whole_(whole), own_(budgetForAChoice()) {}

bool ChoiceBudget::sufficesFor(const std::function<void()>& work)
{
    const auto charge = [this](std::uint64_t more) {
        charged_ += more;
        isCharging_ = true;
        if (whole_)
            whole_->spend(more);
        isCharging_ = false;
    };
    charged_ = 0;
    own_ = budgetForAChoice().metered(charge);
    const std::optional<Message> limit = interruptionOf(work);
    if (limit && isCharging_)
        throw Interrupted(*limit);
    charge(1 + own_.spent() - charged_);
    return !limit;
}

} // namespace slotwise
