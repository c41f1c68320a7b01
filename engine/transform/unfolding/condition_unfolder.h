#pragma once

#include "engine/transform/unfolding/local_data.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {

/// What is left of a condition on data and counts, once the process's own variables are filled in.
struct DataDemand {
    bool possible = true;
    bool isAtFault = false;             ///< it is impossible because it has no value
    std::vector<LocationId> needs = {}; ///< if there are any, another process must be in one of them
};

/// Turns guards and invariants into what the paper's automata can hold, for the values that `data` has now. The
/// result holds wherever the original does. If it may hold elsewhere too, `into` is marked as relaxed.
class ConditionUnfolder {
public:
    enum class Use : std::uint8_t { Guard, Invariant };

    /// Both must outlive it.
    ConditionUnfolder(LocalData& data, InstantiationId id, Unfolding& into) : data_(data), id_(id), into_(into) {}

    /// Of `term`, or else of its negation.
    DataDemand demandOf(const Term& term, bool positive = true);
    /// Of the tests on clocks. Nothing if they can never hold, or one has no value.
    std::optional<Constraint> constraintOf(const Condition& condition, Use use);
    /// The unfolding's clock, which is added if it is new. Nothing for one that is shared or forgotten.
    std::optional<ClockId> clockAt(Address address);

private:
    DataDemand demandOfAll(const std::vector<Term>& operands, bool positive);
    DataDemand demandOfAny(const std::vector<Term>& operands, bool positive);
    DataDemand demandOfOperand(const Term& operand, bool positive);
    DataDemand demandOfCounts(const Term& term, bool positive);
    /// Returns false as for constraintOf().
    bool addAtom(const ClockTest& test, Use use, Constraint& atoms);

    LocalData& data_;
    InstantiationId id_;
    Unfolding& into_;
};

/// Why a guard is relaxed that no single location guard can say.
Message moreThanALocationGuard();

} // namespace slotwise
