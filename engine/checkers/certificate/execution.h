#pragma once

#include "engine/checkers/certificate/symbolic_state.h"
#include "engine/checkers/certificate/unknowns.h"

namespace slotwise::proof {

/// Who runs some code. A target has nobody.
struct Actor {
    std::optional<ProcessId> self = {};
    std::optional<ProcessId> peer = {};
    const EdgeCode* edge = nullptr;
    std::uint32_t selection = 0;
    /// Whether the state's locations are those that a `count` sees. If not, a count may be anything.
    bool counts = true;
};

/// One path through some code, for all the configurations of a state that take it.
class Execution {
public:
    /// These are thrown, by any function that evaluates. The code is at fault; no configuration takes this path;
    /// the path does not seem to end.
    struct Fault {};
    struct Impossible {};
    struct TooLong {};

    /// A caller that has no use for the paths that end at a fault is spared most of them.
    enum class Faults : std::uint8_t { Wanted, Unwanted };

    /// All must outlive it. Requires that the actor's `self` is a member, and forks that are new or come from
    /// earlier runs of the same code on the same state.
    Execution(const StateAlgebra& algebra, const SymbolicState& state, const Actor& actor, Forks& forks,
              Faults faults);

    Sum evaluate(const Term& term);
    /// As evaluate(), but the limit on the length of a path begins anew.
    void runStatement(const Term& statement);
    /// Does not run a statement of the actor's update, but leaves anything in all that it can write.
    void overwriteBy(const Term& statement);
    bool isTrue(const Term& term) { return !isZero(evaluate(term)); }
    Address addressOf(const Term& place) { return addressIn(evaluate(place)); }
    /// Forks on each value that it can have. Nothing if those are too many.
    std::optional<Datum> pinned(const Sum& value);

    /// Forks, and learns nothing.
    bool eitherWay() { return forks_.choose(2) == 0; }

    Unknowns& unknowns() { return unknowns_; }
    /// What it has left in the cells that it has written, of those that outlast a step.
    std::map<Address, Sum> writes() const;
    /// The number that it has added to the cell, if that is all that it has done to it. Requires one of writes().
    std::optional<Ranges::Value> changeOf(Address cell) const;
    /// The clocks that it has set. Nothing stands for an unknown value.
    const std::map<Clock, std::optional<Datum>>& settings() const { return settings_; }
    /// The part of the state that takes this path.
    SymbolicState narrowed() const;

private:
    static Sum sumOfTruth(bool truth) { return {truth ? 1 : 0}; }
    static Ranges rangesOf(Range range) { return {range.low, range.high}; }
    static Address addressIn(const Sum& place);
    bool isZero(const Sum& value);
    void require(const Sum& value, Range range);
    void mayBeAtFault();
    bool areSameProcess(const Sum& left, const Sum& right);
    bool compare(Term::Op op, const Sum& left, const Sum& right);
    Sum added(Sum left, const Sum& right);
    std::optional<Sum> deferred(Term::Op op, const Sum& left, const Sum& right);
    Sum apply(Term::Op op, const Sum& left, const Sum& right);
    Ranges othersIn(LocationId location) const;
    Sum count(LocationId location);
    Sum unknownIn(Address cell, Ranges values);
    void overwrite(const Variable& variable, Address base);
    Sum load(Address cell);
    Sum store(Address cell, Sum value);

    // The kinds of terms, as Term::Op groups them; in execution_terms.cpp.
    Sum place(const Term& term);
    Sum element(const Term& term);
    Sum network(const Term& term);
    Sum same(const Term& term);
    Sum quantified(const Term& term);
    Sum change(const Term& term);
    Sum call(const Term& term);
    Sum statement(const Term& term);

    const StateAlgebra& algebra_;
    const GhostModel& ghostModel_;
    const SymbolicState& state_;
    const Actor& actor_;
    Forks& forks_;
    Faults faults_;
    Unknowns unknowns_;
    std::optional<ProcessId> self_;
    std::map<Address, Sum> read_; ///< the unknown of each cell as it was before
    std::map<Address, Sum> written_;
    std::map<LocationId, Sum> others_; ///< how many are there beside the members
    std::map<Clock, std::optional<Datum>> settings_;
    std::optional<Sum> returned_; ///< while a function is on its way out
    std::size_t steps_ = 0;
};

} // namespace slotwise::proof
