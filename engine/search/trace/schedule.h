#pragma once

#include "engine/base/budget.h"
#include "engine/base/rational.h"
#include "engine/model/model.h"
#include "engine/model/time/slot.h"

#include <set>

namespace slotwise {

/// A moment of a computation.
struct Waypoint {
    SlotRange during;
    std::optional<EdgeId> edge = {}; ///< none: all processes only have to get here
    std::optional<Rational> time = {};
    ProcessId process = 0;
    bool together = false;     ///< at the time of the one before
    Constraint condition = {}; ///< on the clocks of `process`, before its edge
};

Slot slotOf(const Rational& time);
inline Rational middleOf(Slot slot)
{
    return Rational(slot) / 2;
}

/// Gives a sequence of steps exact times: integers if it can, and early ones. Of their fractions only the order
/// matters, so it reuses those of earlier paths: processes meet at the same instants, and can share partners.
class Scheduler {
public:
    /// `automata` are by process.
    Scheduler(std::vector<const Automaton*> automata, Budget& budget)
        : automata_(std::move(automata)), budget_(budget)
    {}

    /// Fills in the missing times of `path`, whose processes start in `starts`, so that guards and invariants
    /// hold, and for process 0 `atEnd` too. In that, the clock after the model's is the fraction of global time.
    /// `lastResets`, if given, are of the clocks of process 0. Returns false if the given times allow none.
    bool schedule(std::vector<LocationId> starts, std::vector<Waypoint>& path, const Constraint& atEnd = {},
                  std::span<const Rational> lastResets = {});

private:
    std::vector<Rational> fractionsBetween(const Rational& low, const Rational& high, std::size_t count);

    std::vector<const Automaton*> automata_;
    Budget& budget_;
    std::set<Rational> fractions_{Rational(1, 2)};
};

} // namespace slotwise
