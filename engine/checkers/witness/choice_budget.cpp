#include "engine/checkers/witness/choice_budget.h"

#include "engine/checkers/witness/choices.h"

namespace slotwise {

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
