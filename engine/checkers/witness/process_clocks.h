#pragma once

#include "engine/checkers/witness/deadline.h"
#include "engine/checkers/witness/delay_range.h"
#include "engine/model/witness.h"

#include <memory>
#include <unordered_map>

namespace slotwise {

/// The first atom that fails at `time`, for clocks that were reset at these times; null if none does.
const ClockAtom* firstBroken(std::span<const ClockAtom> constraint, const std::vector<Rational>& resetAt,
                             const Rational& time);

/// The clocks of a network of the paper's kinds or of a net, and what a move does to them. It is to these what a
/// Valuation is to a general network.
class ProcessClocks {
public:
    /// `model` must outlive it.
    ProcessClocks(const Model& model, const std::vector<LocationId>& start);

    /// By clock.
    const std::vector<Rational>& resetAt(ProcessId process) const { return processes_.at(process).resetAt; }
    /// The earliest one.
    std::optional<Deadline> deadline() const;
    /// Why time cannot pass until `time`, if it cannot.
    std::optional<Message> obstacleToWaiting(const Rational& time) const;
    /// What it could do from where it is, whatever its guards say.
    std::vector<Move> movesOf(ProcessId process) const;

    // These require that the process is where the edge begins, or that the edge makes it.

    /// Why the move fails its guard or its target's invariant at `time`, if it does.
    std::optional<Message> obstacleTo(Move move, const Rational& time) const;
    /// The delays after which it passes both.
    DelayRange delaysFor(Move move, const Rational& now) const;
    void apply(Move move, const Rational& now);

private:
    struct Process {
        LocationId location = 0;
        std::vector<Rational> resetAt;
    };

    std::optional<Deadline> deadlineOf(ProcessId id, const Process& process) const;

    const Model* model_;
    const Automaton* automaton_;
    std::unordered_map<ProcessId, Process> processes_;
    std::set<Deadline> deadlines_;
    mutable std::shared_ptr<const std::vector<std::vector<EdgeId>>> edgesFrom_; ///< by location, once it is needed
};

} // namespace slotwise
