#pragma once

#include "engine/base/message.h"
#include "engine/checkers/witness/process_clocks.h"
#include "engine/checkers/witness/valuation.h"
#include "engine/model/query.h"
#include "engine/model/witness.h"

#include <set>

namespace slotwise {

/// Where an observer is.
struct ObserverState {
    LocationId location = 0;
    std::vector<Rational> resetAt; ///< by clock
};

/// A concrete network at one moment, under the plain semantics and in exact arithmetic. It knows nothing of regions
/// or of any search, which is what makes it a check on them.
class Configuration {
public:
    /// Requires a start that the model has. `model` must outlive the configuration, and so must `budget`, which
    /// ends a function that would not.
    Configuration(const Model& model, const std::vector<LocationId>& start, Budget* budget = nullptr);

    /// At the end of a computation that the checker has passed.
    static Configuration after(const Model& model, const Witness& computation);

    const Population& population() const { return population_; }
    /// Only a general network has one.
    const std::optional<Valuation>& valuation() const { return valuation_; }
    /// Whether the clocks let a process move or not whoever moves with it, as in the paper's kinds and in nets.
    bool hasIndependentMoves() const { return clocks_.has_value(); }
    Budget* budget() const { return budget_; }
    void setBudget(Budget* budget);

    const Rational& now() const { return now_; }
    /// With the tokens that have been consumed, and one more than the greatest number of one that was made.
    ProcessId processCount() const { return processes_.empty() ? 0 : processes_.rbegin()->first + 1; }
    /// Without the tokens that have been consumed.
    std::vector<ProcessId> living() const;
    LocationId location(ProcessId process) const { return processes_.at(process).location; }
    /// Not for a general network, whose clocks are cells of its valuation.
    Rational clock(ProcessId process, ClockId clock) const
    {
        return now_ - clocks_.value().resetAt(process)[clock];
    }
    std::size_t count(LocationId location) const;

    /// How an inhibitor arc blocks it, if one does.
    std::optional<Message> inhibitionOf(GroupId transition) const;
    /// One that can fire.
    std::optional<GroupId> urgentTransition() const;
    /// The earliest one. That of an urgent transition is no process's.
    std::optional<Deadline> deadline() const;
    /// Why time cannot pass until `time`, if it cannot.
    std::optional<Message> obstacleToWaiting(const Rational& time) const;
    void waitUntil(const Rational& time) { now_ = time; }

    /// The delays that the invariants allow.
    DelayRange delays() const;

    /// What a process could do from where it is, whatever its guards say.
    std::vector<Move> movesOf(ProcessId process) const;
    /// Of a sender or a receiver. Nothing if it cannot be worked out.
    std::optional<Address> channelOf(Move move) const;
    /// The delays after which a process passes its own part of a step, whoever else is needed. That is its guard,
    /// and for an independent move its target's invariant too.
    DelayRange delaysFor(Move move, std::optional<ProcessId> peer = {}) const;
    /// Why it does not pass that now, with no peer. Requires one of movesOf().
    std::optional<Message> obstacleToOwnPart(Move move) const;
    /// The delays after which the invariants would hold once `moves` are made, as far as delaysFor() has not said.
    DelayRange delaysForInvariantsAfter(const std::vector<Move>& moves) const;

    /// Why `moves` cannot be made now, if they cannot. They may be anything that a file holds.
    std::optional<Message> obstacleTo(const std::vector<Move>& moves) const { return obstacleTo(moves, now_); }
    /// The same at a later time, until which the network must be able to wait.
    std::optional<Message> obstacleTo(const std::vector<Move>& moves, const Rational& time) const;
    /// Of the other processes in a needed location, the one that came last.
    std::optional<ProcessId> partnerFor(const Move& move) const;
    /// Requires that there is no obstacle.
    void apply(const std::vector<Move>& moves);

    /// `watches` are by observer. Requires those that `formula` names, and its processes. Throws DataFault.
    bool satisfies(const Formula& formula, const std::vector<const ObserverState*>& watches = {}) const;

private:
    struct Process {
        LocationId location = 0;
        std::size_t arrival = 0; ///< the number of moves made by then
    };

    std::optional<Message> faultInForm(const std::vector<Move>& moves) const;
    std::optional<Message> faultInRule(const std::vector<Move>& moves) const;
    std::optional<Message> obstacleToStart(Move move) const;
    std::optional<Message> obstacleToNeeds(Move move) const;
    std::optional<EdgeId> inhibitorOf(GroupId transition) const;
    bool satisfiesNamed(const NamedAtom& atom, const std::vector<const ObserverState*>& watches) const;
    std::string nameOf(ProcessId process) const { return population_.nameOf(process); }
    /// Of one that computes with the counts of a net.
    Datum valueOf(const Term& term) const;
    void enter(ProcessId id, LocationId location);

    const Model* model_;
    Population population_;
    Budget* budget_;
    std::optional<Valuation> valuation_;
    std::optional<ProcessClocks> clocks_; ///< if there is no valuation
    Rational now_;
    std::size_t moves_ = 0;
    std::map<ProcessId, Process> processes_;
    mutable std::vector<std::size_t> ruleSizes_; ///< by group, once a rule has been met
    std::map<LocationId, std::set<std::pair<std::size_t, ProcessId>>> occupants_; ///< by arrival
    std::map<std::string, std::set<ProcessId>> fired_;                            ///< who has, in a general network
};

} // namespace slotwise
