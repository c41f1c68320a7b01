#pragma once

#include "engine/base/message.h"
#include "engine/model/temporal.h"

#include <variant>

namespace slotwise {

/// `count(location) ~ bound`. A bare location is `count(location) >= 1`.
struct CountAtom {
    LocationId location = 0;
    Relation relation = Relation::AtLeast;
    Constant bound = 1;
};

struct TimeAtom {
    Relation relation = Relation::Equal;
    Constant bound = 0;
};

/// About one named process or observer: `P1.q`, `watch.x <= 3`.
struct NamedAtom {
    enum class Owner : std::uint8_t { Process, Observer };

    Owner owner = Owner::Process;
    std::uint32_t index = 0; ///< an InstanceId, or the observer's
    std::variant<LocationId, ClockAtom> condition;
};

/// No step is possible, now or after any delay.
struct DeadlockAtom {};

/// The computation goes on as a maximal run in which the formula's second operand holds for ever, from a moment at
/// which its first does. It stands only at the root, like the next.
struct LivenessAtom {
    bool fromTheStart = false;
    bool divergent = false; ///< the run's time passes every bound
};

/// The computation so far makes it false.
struct RefutedAtom {
    Temporal formula;
};

struct Formula {
    /// True is the conjunction of nothing, false the disjunction of nothing.
    enum class Connective : std::uint8_t { And, Or, Not };

    /// A Term, which has no effect, and a ClockTest stand only in queries of general networks; a marked net's may
    /// have a Term that computes with counts.
    std::variant<Connective, CountAtom, FiredAtom, TimeAtom, NamedAtom, Term, ClockTest, DeadlockAtom, LivenessAtom,
                 RefutedAtom>
        node = Connective::And;
    std::vector<Formula> operands = {};
    std::string wording = {}; ///< as it was written, where that says it better than the atoms do

    bool namesProcesses() const;
    bool asksForDeadlock() const;
    /// Each once.
    std::vector<FiredAtom> events() const;
};

inline Formula negation(Formula formula)
{
    Formula result{Formula::Connective::Not};
    result.operands.push_back(std::move(formula));
    return result;
}

/// A clock, the time or an integer, in the form of an atom whose comparison is still open.
struct Quantity {
    Formula atom; ///< with its wording

    bool isClock() const;
    Formula compared(Relation relation, Constant bound) const;
};

struct Query {
    enum class Quantifier : std::uint8_t {
        Possibly,       ///< `E<>`
        Always,         ///< `A[]`
        Eventually,     ///< `A<>`
        PossiblyAlways, ///< `E[]`
        LeadsTo,        ///< `premise --> formula`
        Supremum,       ///< of `quantity` while the formula holds
        Infimum,
        Mitl, ///< the formula is a RefutedAtom
    };

    std::string text;
    Quantifier quantifier = Quantifier::Possibly;
    Formula formula;
    Formula premise = {};
    Quantity quantity = {};
    bool divergent = false;

    /// What a witness must show: the formula of `E<>`, the negated formula of `A[]`, and so on.
    Formula target() const;
    /// Else a witness violates it.
    bool isShownByAWitness() const;
    bool isAboutRuns() const { return quantifier >= Quantifier::Eventually && quantifier <= Quantifier::LeadsTo; }
    bool asksForABound() const { return quantifier == Quantifier::Supremum || quantifier == Quantifier::Infimum; }
    /// `E<>` or `A[]` without `deadlock`, which is all that the exports and the reductions keep.
    bool isReachability() const { return quantifier <= Quantifier::Always && !formula.asksForDeadlock(); }
    /// Makes it one about the runs whose time passes every bound, if it is about runs.
    void makeDivergent();
};

} // namespace slotwise
