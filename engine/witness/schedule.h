#pragma once

#include "engine/base/budget.h"
#include "engine/base/rational.h"
#include "engine/model/model.h"
#include "engine/time/slot.h"

#include <set>

namespace slotwise {

/// A moment on the path of one process.
struct Waypoint {
    Slot slot = 0;
    std::optional<EdgeId> edge = {}; ///< none: the process only has to get here
    std::optional<Rational> time = {};
};

Slot slotOf(const Rational& time);

/// Gives exact times to paths whose slots are known. Only the order of fractions matters then, so it reuses the
/// fractions of earlier paths: processes meet at the same instants, and can share partners.
class Scheduler {
public:
    Scheduler(const Model& model, Budget& budget) : model_(model), budget_(budget) {}

    /// Fills in the missing times of `path`, which starts in the initial location, so that guards and invariants
    /// hold, and `atEnd` too. In that, the clock after the model's is the fraction of global time.
    /// Returns false if the given times allow none.
    bool schedule(std::vector<Waypoint>& path, const Constraint& atEnd = {});

private:
    std::vector<Rational> fractionsBetween(const Rational& low, const Rational& high, std::size_t count);

    const Model& model_;
    Budget& budget_;
    std::set<Rational> fractions_{Rational(1, 2)};
};

} // namespace slotwise
