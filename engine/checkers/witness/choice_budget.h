#pragma once

#include "engine/base/budget.h"

namespace slotwise {

/// The reason to give where the work for a choice does not suffice.
Message tooManyWays();

/// Limits the work for all the ways to make one step, so that one step that is too much does not hide the others.
class ChoiceBudget {
public:
    /// All of the work also counts against `whole`, if there is one.
    explicit ChoiceBudget(Budget* whole);
    ChoiceBudget(const ChoiceBudget&) = delete;
    ChoiceBudget& operator=(const ChoiceBudget&) = delete;

    /// What the work spends from.
    Budget& own() { return own_; }
    /// Runs `work` with a fresh allowance. Throws Interrupted if the whole has run out.
    bool sufficesFor(const std::function<void()>& work);

private:
    Budget* whole_;
    Budget own_;
    std::uint64_t charged_ = 0;
    bool isCharging_ = false; ///< so an interruption is the whole's
};

} // namespace slotwise
