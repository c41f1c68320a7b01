#pragma once

#include "engine/search/backward/drafting.h"

namespace slotwise {

/// Whom the search keeps in every cube, though the target does not ask for them. Each makes it see more, and cost
/// more.
struct CubePrecision {
    std::set<InstantiationId> present; ///< one process of these, or all if they are counted
    std::set<LocationId> entered;      ///< the last process to have entered these
};

/// Turns the states at which a step begins, or the target holds, into cubes of all that can wait until then.
class Settling {
public:
    /// All must outlive it.
    Settling(const Rulebook& book, const CubePrecision& precision, Budget& budget)
        : book_(book), map_(book.map()), precision_(precision), budget_(budget), drafting_(book, budget)
    {}

    /// Adds the bystanders that the counts ask for, and the processes that the precision does.
    Drafts completed(const Drafts& drafts);
    /// They are normal.
    Drafts waitedFor(Drafts drafts);
    /// Those of the target, settled.
    Drafts ofTarget();

private:
    void addBystanders(const Draft& draft, std::size_t count, std::size_t firstChoice, Drafts& out);
    static std::int64_t membersIn(const Draft& draft, const Draft::Count& count);
    static bool isCrowded(const Draft& draft);
    Drafts withLastToEnter(const Drafts& drafts, LocationId location);
    Drafts withNewcomer(const Draft& draft, InstantiationId sort);
    Drafts withNothingUrgent(const Draft& draft);
    Drafts satisfying(Drafts drafts, const Formula& formula, bool positive);
    Drafts placed(const Drafts& drafts, Seat seat);

    const Rulebook& book_;
    const CellMap& map_;
    const CubePrecision& precision_;
    Budget& budget_;
    Drafting drafting_;
};

} // namespace slotwise
