#pragma once

#include "engine/base/message.h"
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
    void setBudget(Budget* budget);

    const Rational& now() const { return now_; }
    /// With the tokens that have been consumed, and one more than the greatest number of one that was made.
    ProcessId processCount() const { return processes_.empty() ? 0 : processes_.rbegin()->first + 1; }
    /// Without the tokens that have been consumed.
    std::vector<ProcessId> living() const;
    LocationId location(ProcessId process) const { return processes_.at(process).location; }
    Rational clock(ProcessId process, ClockId clock) const { return now_ - processes_.at(process).resetAt[clock]; }
    std::size_t count(LocationId location) const;

    /// An inhibitor arc that blocks it.
    std::optional<EdgeId> inhibitorOf(GroupId transition) const;
    /// One that can fire.
    std::optional<GroupId> urgentTransition() const;
    /// The earliest one. That of an urgent transition is no process's.
    std::optional<Deadline> deadline() const;
    /// Why time cannot pass until `time`, if it cannot.
    std::optional<Message> obstacleToWaiting(const Rational& time) const;
    void waitUntil(const Rational& time) { now_ = time; }

    /// Why `moves` cannot be made now, if they cannot.
    std::optional<Message> obstacleTo(const std::vector<Move>& moves) const;
    /// The same for what one process does, whoever else is needed.
    std::optional<Message> obstacleToOwnPart(Move move) const;
    /// Of the other processes in a needed location, the one that came last.
    std::optional<ProcessId> partnerFor(const Move& move) const;
    void apply(const std::vector<Move>& moves);

    /// `watches` are by observer. Requires those that `formula` names, and its processes. Throws DataFault.
    bool satisfies(const Formula& formula, const std::vector<const ObserverState*>& watches = {}) const;
    /// The first atom that fails now for clocks that were reset at these times; null if none does.
    const ClockAtom* firstBroken(std::span<const ClockAtom> constraint, const std::vector<Rational>& resetAt) const;

private:
    struct Process {
        LocationId location = 0;
        std::vector<Rational> resetAt;
        std::size_t arrival = 0; ///< the number of moves made by then
    };

    std::optional<Message> faultInForm(const std::vector<Move>& moves) const;
    std::optional<Message> faultInRule(const std::vector<Move>& moves) const;
    std::optional<Message> obstacleToStart(Move move) const;
    std::string nameOf(ProcessId process) const { return population_.nameOf(process); }
    std::optional<Deadline> deadlineOf(ProcessId id) const;
    /// Of one that computes with the counts of a net.
    Datum valueOf(const Term& term) const;
    void enter(ProcessId id);
    void leave(ProcessId id);

    const Model* model_;
    Population population_;
    std::optional<Valuation> valuation_;
    Rational now_;
    std::size_t moves_ = 0;
    std::map<ProcessId, Process> processes_;
    mutable std::vector<std::size_t> ruleSizes_; ///< by group, once a rule has been met
    std::map<LocationId, std::set<std::pair<std::size_t, ProcessId>>> occupants_; ///< by arrival
    std::set<Deadline> deadlines_;
    std::map<std::string, std::set<ProcessId>> fired_; ///< who has, in a general network
};

} // namespace slotwise
