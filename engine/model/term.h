#pragma once

#include "engine/model/constraint.h"
#include "engine/model/type.h"

namespace slotwise {

/// An expression or a statement on data, with its names resolved and its types checked. Each yields a Datum, which
/// for a place in memory is its Address. No function is recursive, so parameters and bound variables are global
/// cells like any other, and the address of any global cell is a Number.
struct Term {
    enum class Op : std::uint8_t {
        Number, ///< `value`
        // Places.
        Own,   ///< the cell `value` of the process that moves
        Field, ///< (record), `value` cells on
        Index, ///< (array, index, lowest, highest), with elements of `value` cells
        Time,  ///< stands for a clock that is never set
        Load,  ///< (place)
        // The network. A process is its number plus 1.
        Self,
        Peer,
        Count,    ///< how many other processes are in the location `value`
        Instance, ///< the process with the InstanceId `value`
        At,       ///< (process) is in the location `value`
        Within,   ///< (process, term): the term as that process would evaluate it
        // Operators, as in C.
        Negate,
        Not,
        Add,
        Subtract,
        Multiply,
        Divide,
        Remainder,
        Power,
        ShiftLeft,
        ShiftRight,
        BitAnd,
        BitOr,
        BitXor,
        Minimum,
        Maximum,
        Less,
        AtMost,
        Equal,
        AtLeast,
        Greater,
        Unequal,
        And, ///< of any number
        Or,
        Choose, ///< (condition, then, else)
        Same,   ///< (place, place) agree in `value` cells
        // These give the cell `value` each value of (lowest, highest, body).
        Forall,
        Exists,
        Sum,
        Each,
        // Changes.
        Store,     ///< (place, value)
        Modify,    ///< (place, value) by the operator `value`; yields the new value
        Increment, ///< (place) by `value`; yields the old value
        Copy,      ///< (to, from), `value` cells; yields `to`
        Clear,     ///< (place), `value` cells
        SetClock,  ///< (clock, value)
        Call,      ///< the function `value`, with its arguments
        // Statements.
        Sequence, ///< yields what its last does
        While,    ///< (condition, body)
        DoWhile,  ///< (condition, body)
        Return,   ///< (value)
        /// (term) runs it, and yields whether it ended at a fault. It stands in no function, and in no other such
        /// term. No file can say it: it is how Slotwise asks whether a range can be left.
        Faults,
        // These stand only in what the type checker has not yet made a Condition or a query of.
        ClockValue, ///< (clock)
        Compare,    ///< (clock, bound) or (clock, bound, minus), by the Relation `value`
        Atom,       ///< the number `value` among a query's atoms
    };

    Op op = Op::Number;
    Datum value = 0;
    std::vector<Term> operands = {};
    Range range = Range::widest(); ///< what it can yield

    static Term number(Datum value) { return {.value = value, .range = {value, value}}; }
    bool isNumber() const { return op == Op::Number; }
    bool isTrue() const { return isNumber() && value != 0; }
    /// Of this one and of all below it.
    void forEach(const auto& visit) const
    {
        visit(*this);
        for (const Term& operand : operands)
            operand.forEach(visit);
    }

    bool operator==(const Term&) const = default;
};

/// Of an operator from Less to Greater.
constexpr Relation relationOf(Term::Op op)
{
    return static_cast<Relation>(static_cast<int>(op) - static_cast<int>(Term::Op::Less));
}

constexpr Term::Op operatorFor(Relation relation)
{
    return static_cast<Term::Op>(static_cast<int>(relation) + static_cast<int>(Term::Op::Less));
}

/// `clock ~ bound` or `clock - minus ~ bound`, which is asked only where `when` holds.
struct ClockTest {
    Term clock;
    std::optional<Term> minus = {};
    Relation relation = Relation::AtMost;
    Term bound = {};
    Term when = Term::number(1);

    bool operator==(const ClockTest&) const = default;
};

/// A guard or an invariant. The clocks are looked at only if the data allow it.
struct Condition {
    Term data = Term::number(1);
    std::vector<ClockTest> clocks = {};

    bool isTrue() const { return data.isTrue() && clocks.empty(); }
    bool operator==(const Condition&) const = default;
};

} // namespace slotwise
