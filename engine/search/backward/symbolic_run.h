#pragma once

#include "engine/search/backward/cases.h"

namespace slotwise {

/// One path through some code. It mirrors the Interpreter, and forks wherever the state before decides something.
/// The code is run again for each path, and a trail says which branch to take at each fork.
class CaseSplitter::Run {
public:
    struct Fork {
        std::int64_t taken = 0;
        std::int64_t branches = 0;
    };

    /// These are thrown, by any function that evaluates.
    struct Fault {};      ///< the code is at fault in all states of the premise
    struct Impossible {}; ///< no state within the domains takes this path
    struct TooLong {};    ///< the path does not seem to end

    /// Requires an empty trail, or one from earlier runs of the same code. Past its end the run takes the first
    /// branch of each fork, and adds that to it.
    Run(CaseSplitter& splitter, std::vector<Fork>& trail);

    Operand evaluate(const Term& term);
    bool isTrue(const Term& term) { return !isZero(evaluate(term)); }
    /// Requires a term that yields an address.
    Address addressOf(const Term& place);
    /// Forks on each value that the operand can have. Nothing if those are more than `most`, or it is unknown.
    std::optional<Datum> concrete(Operand operand, std::int64_t most);
    /// What it has changed, of the cells that last beyond the step.
    std::vector<std::pair<Address, Operand>> assignments() const;

    Premise premise;                                ///< of the path so far
    std::map<Address, std::optional<Datum>> clocks; ///< that it has set
    bool doubtful = false;                          ///< something that was not followed may have been a fault
    bool knowsCounts = true;                        ///< else each `count` is unknown

private:
    static constexpr Operand unknownOperand{.kind = Operand::Kind::Unknown};
    static Operand numberOperand(Datum value) { return {.offset = value}; }
    static Operand cellOperand(Address cell) { return {.kind = Operand::Kind::Cell, .index = cell}; }

    // Forks.
    std::int64_t choose(std::int64_t branches);
    bool eitherWay() { return choose(2) == 0; }
    Values& valuesInPremise(Operand operand);
    bool liesIn(Operand operand, const Values& values);
    bool isZero(Operand operand) { return liesIn(operand, Values(0)); }
    bool areEqual(Operand left, Operand right);

    // Arithmetic.
    bool isProcess(Operand operand) const;
    std::optional<Address> mergedCounts(Operand left, Operand right);
    std::optional<Operand> linear(Term::Op op, Operand left, Operand right);
    Operand apply(Term::Op op, Operand left, Operand right);
    Operand applyValueByValue(Term::Op op, Operand left, Operand right);

    // Memory.
    InstantiationId processTypeAt(Address cell) const;
    const Storage::Cell& cellAt(Address cell) const { return map_.cellAt(cell, processTypeAt(cell)); }
    Operand load(Address cell);
    Operand store(Address cell, Operand value);

    // The kinds of terms, as Term::Op groups them; in symbolic_terms.cpp.
    Operand place(const Term& term);
    Operand element(const Term& term);
    Operand network(const Term& term);
    Operand count(LocationId location);
    Operand within(const Term& term);
    Operand same(const Term& term);
    Operand quantified(const Term& term);
    Operand change(const Term& term);
    Operand call(const Term& term);
    Operand statement(const Term& term);
    Operand faults(const Term& body);

    CaseSplitter& splitter_;
    const CellMap& map_;
    std::vector<Fork>& trail_;
    std::size_t forks_ = 0; ///< that it has passed
    std::size_t steps_ = 0;
    std::optional<MemberId> self_; ///< whose code runs
    std::map<Address, Operand> written_;
    std::optional<Operand> returned_; ///< while a function is on its way out
};

} // namespace slotwise
