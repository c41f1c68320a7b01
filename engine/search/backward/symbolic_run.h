#pragma once

#include "engine/search/backward/cases.h"

namespace slotwise {

/// One way through a piece of code. It mirrors the Interpreter, and follows a trail of choices wherever the state
/// before decides something.
class CaseSplitter::Run {
public:
    struct Fork {
        std::int64_t taken = 0;
        std::int64_t ways = 0;
    };

    /// How a run can end early.
    struct Fault {};
    struct Impossible {};
    struct TooLong {};

    /// Makes `trail` longer by the first way of each choice that it lacks.
    Run(CaseSplitter& splitter, std::vector<Fork>& trail);

    Operand evaluate(const Term& term);
    bool isTrue(const Term& term) { return !test(evaluate(term), Values(0)); }
    Address addressOf(const Term& place) { return evaluate(place).offset; }
    /// Nothing if it can have more values than `most`.
    std::optional<Datum> concrete(Operand operand, std::int64_t most);
    /// Of the cells that last beyond the step.
    std::vector<std::pair<Address, Operand>> assignments() const;

    Premise premise;
    std::map<Address, std::optional<Datum>> clocks;
    bool doubtful = false; ///< something unknown may have been a fault
    bool knowsCounts = true;

private:
    std::int64_t choose(std::int64_t ways);
    InstantiationId processTypeAt(Address cell) const;
    const Storage::Cell& cellAt(Address cell) const { return map_.cellAt(cell, processTypeAt(cell)); }
    Values& known(Operand operand);
    bool test(Operand operand, const Values& values);
    bool isProcess(Operand operand) const;
    bool areEqual(Operand left, Operand right);
    std::optional<Operand> linear(Term::Op op, Operand left, Operand right);
    Operand apply(Term::Op op, Operand left, Operand right);
    Operand load(Address cell);
    Operand store(Address cell, Operand value);

    Operand place(const Term& term);
    Operand network(const Term& term);
    Operand quantified(const Term& term);
    Operand change(const Term& term);
    Operand call(const Term& term);
    Operand statement(const Term& term);

    CaseSplitter& splitter_;
    const CellMap& map_;
    std::vector<Fork>& trail_;
    std::size_t forks_ = 0;
    std::size_t steps_ = 0;
    std::optional<MemberId> self_; ///< whose code runs
    std::map<Address, Operand> written_;
    std::optional<Operand> returned_;
};

} // namespace slotwise
