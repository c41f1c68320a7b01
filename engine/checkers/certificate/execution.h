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
    /// Else the piece's locations are not those that a count would see, and it may be anything.
    bool counts = true;
};

/// One way through some code, for all the configurations of a piece that go that way.
class Execution {
public:
    /// These are thrown. The code is at fault; no configuration goes this way; the way does not seem to end.
    struct Fault {};
    struct Impossible {};
    struct TooLong {};

    /// Who has no use for the ways that end at a fault is spared most of them.
    enum class Faults : std::uint8_t { Wanted, Unwanted };

    /// All must outlive it.
    Execution(const StateAlgebra& algebra, const SymbolicState& state, const Actor& actor, Forks& forks,
              Faults faults);

    Sum evaluate(const Term& term);
    /// With the whole length of a way for itself.
    void runStatement(const Term& statement);
    /// Does not run a statement of the actor's update, but leaves anything in all that it can write.
    void overwriteBy(const Term& statement);
    bool isTrue(const Term& term) { return !isZero(evaluate(term)); }
    Address addressOf(const Term& place) { return addressIn(evaluate(place)); }
    /// Nothing if it has too many values to try each.
    std::optional<Datum> pinned(const Sum& value);

    /// Forks, and learns nothing.
    bool eitherWay() { return forks_.choose(2) == 0; }

    Unknowns& unknowns() { return unknowns_; }
    /// What it has left in the cells that it has written, of those that outlast a step.
    std::map<Address, Sum> writes() const;
    /// What it has added to a cell that it has written, if that is all that it has done to it.
    std::optional<Ranges::Value> changeOf(Address cell) const;
    /// Nothing stands for an unknown value.
    const std::map<Clock, std::optional<Datum>>& settings() const { return settings_; }
    /// The part of the piece that goes this way.
    SymbolicState narrowed() const;

private:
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

    Sum place(const Term& term);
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
