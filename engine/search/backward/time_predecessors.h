#pragma once

#include "engine/search/backward/code_pre_image.h"

namespace slotwise {

/// Whom the search keeps in every cube, though the target does not ask for them. Each makes it see more, and cost
/// more.
struct CubePrecision {
    std::set<InstantiationId> present; ///< one process of these, or all if they are counted
    std::set<LocationId> entered;      ///< the last process to have entered these
};

/// Turns the states at which a step begins, or the target holds, into cubes of all that can wait until then.
class TimePredecessors {
public:
    /// All must outlive it.
    TimePredecessors(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget)
        : transitions_(transitions), map_(transitions.map()), precision_(precision), budget_(budget),
          code_(transitions, budget)
    {}

    /// Adds the bystanders that the counts ask for, and the processes that the precision does.
    PartialCubes completed(const PartialCubes& partials);
    /// They are normal.
    PartialCubes beforeDelay(PartialCubes partials);
    /// Those of the target, settled.
    PartialCubes ofTarget();

private:
    void addBystanders(const PartialCube& partial, std::size_t count, std::size_t firstChoice, PartialCubes& out);
    static std::int64_t membersIn(const PartialCube& partial, const PartialCube::Count& count);
    static bool exceedsACount(const PartialCube& partial);
    PartialCubes withLastToEnter(const PartialCubes& partials, LocationId location);
    PartialCubes withNewcomer(const PartialCube& partial, InstantiationId processType);
    PartialCubes withNothingUrgent(const PartialCube& partial);
    PartialCubes satisfying(PartialCubes partials, const Formula& formula, bool positive);
    PartialCubes placed(const PartialCubes& partials, MemberId memberId);

    const TransitionRelation& transitions_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
    CodePreImage code_;
};

} // namespace slotwise
