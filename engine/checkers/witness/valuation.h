#pragma once

#include "engine/checkers/witness/deadline.h"
#include "engine/checkers/witness/delay_range.h"
#include "engine/model/interpreter.h"
#include "engine/model/witness.h"

namespace slotwise {

/// The data, the clocks and the locations of a general network, and what a step does to them. It interprets the
/// model's terms, and knows nothing of any search. All may throw Interrupted, if a function does not end.
class Valuation {
public:
    /// At the start. Without a `budget`, which must outlive it, the work has no limit.
    Valuation(Population population, Budget* budget);

    const Population& population() const { return *population_; }
    const std::vector<Datum>& memory() const { return memory_; }
    const std::vector<LocationId>& locations() const { return locations_; }
    /// When the clock was 0, or would have been.
    Rational zeroOf(Address clock) const;
    /// Of those that have been set.
    const std::map<Address, Rational>& zeros() const { return zeros_; }
    /// It tells a clock that was set to the very value that it had.
    std::size_t timesSet(Address clock) const { return timesSet_.contains(clock) ? timesSet_.at(clock) : 0; }
    Budget* budget() const { return budget_; }
    void setBudget(Budget* budget) { budget_ = budget; }

    /// The earliest one.
    std::optional<Deadline> deadline(const Rational& now) const;
    /// Why time cannot pass from `now` until `time`, if it cannot.
    std::optional<Message> obstacleToWaiting(const Rational& now, const Rational& time) const;
    /// Why `moves` cannot be made now, if they cannot. Requires that they have the form of a step.
    std::optional<Message> obstacleTo(const std::vector<Move>& moves, const Rational& now) const;
    /// The same for the guard of one move.
    std::optional<Message> obstacleToGuard(Move move, std::optional<ProcessId> peer, const Rational& now) const;
    /// What puts the guard or the channel of `move` at fault, if anything does.
    std::optional<Message> faultOfGuard(Move move, std::optional<ProcessId> peer) const;
    /// The same for the updates of a step and the invariants after it, with the move that is to blame.
    std::optional<std::pair<Move, Message>> faultOfEffects(const std::vector<Move>& moves) const;
    /// Returns the clocks that were set. Throws DataFault.
    std::vector<Address> apply(const std::vector<Move>& moves, const Rational& now);

    /// The delays after which the guard of `move` holds.
    DelayRange delaysForGuard(Move move, std::optional<ProcessId> peer, const Rational& now) const;
    /// The delays after which all invariants would hold once `moves` are made.
    DelayRange delaysForInvariants(const std::vector<Move>& moves, const Rational& now) const;
    /// Nothing if it cannot be worked out.
    std::optional<Address> channelOf(Move move) const;
    /// What each process could do from where it is, whatever its guards say.
    std::vector<Move> movesOf(ProcessId process) const;
    /// The other side, as `peer` names it, of the move with this index.
    std::optional<ProcessId> peerOf(const std::vector<Move>& moves, std::size_t index) const;

    /// For a query. These throw DataFault.
    bool satisfies(const Term& term) const;
    bool satisfies(const ClockTest& test, const Rational& now) const;

    /// A ClockTest with its terms worked out.
    struct Comparison {
        Address clock = 0;
        std::optional<Address> minus;
        Relation relation = Relation::AtMost;
        Datum bound = 0;

        bool operator==(const Comparison&) const = default;
    };

    /// Throws DataFault.
    Comparison comparisonOf(const ClockTest& test) const;
    /// These give nothing if the data fail the condition, and throw DataFault.
    std::optional<std::vector<Comparison>> guardOf(Move move, std::optional<ProcessId> peer) const;
    std::optional<std::vector<Comparison>> invariantOf(ProcessId process) const
    {
        return invariantOf(process, locations_[process]);
    }
    /// If the process were there, with the data as they are.
    std::optional<std::vector<Comparison>> invariantOf(ProcessId process, LocationId location) const;

private:
    Interpreter interpreter(std::optional<ProcessId> self, std::optional<ProcessId> peer = {}) const;
    const EdgeCode& codeOf(Move move) const { return population_->codeOf(move.process).edge(move.edge); }
    /// Nothing if the data fail it. Throws DataFault.
    std::optional<std::vector<Comparison>> comparisonsOf(const Condition& condition,
                                                         Interpreter& interpreter) const;
    /// `done` counts the updates that have run.
    std::vector<Interpreter::ClockSetting> runUpdates(const std::vector<Move>& moves, std::size_t& done);
    Rational valueOf(const Comparison& comparison, const Rational& now) const;
    std::string textOf(const Comparison& comparison) const;
    std::optional<Message> brokenInvariant(const Rational& now) const;
    std::optional<Message> faultInChannel(const std::vector<Move>& moves, const Rational& now) const;
    /// A process that keeps time from passing at all, and why.
    std::optional<std::pair<ProcessId, Message>> urgency(const Rational& now) const;

    std::shared_ptr<const Population> population_;
    Budget* budget_;
    mutable std::optional<Budget> unlimited_;
    mutable std::vector<Datum> memory_; ///< even a guard writes its scratch cells
    std::vector<LocationId> locations_;
    std::map<Address, Rational> zeros_;
    std::map<Address, std::size_t> timesSet_;
};

} // namespace slotwise
