#pragma once

#include "engine/checkers/witness/observation.h"

#include <set>

namespace slotwise {

/// A computation, laid out for looking at: any frame can be shown without replaying those before it.
class Timeline {
public:
    /// The network at the start, after one delay, or after one step.
    struct Frame {
        Rational time;
        std::optional<std::size_t> step = {};
        std::optional<ProcessId> partner = {};
    };

    /// A process between two of its steps. Before it is made and after it is consumed, a token is in a transition.
    struct Stay {
        std::size_t firstFrame = 0;
        LocationId location = 0;
        std::vector<Rational> resetAt; ///< by clock
    };

    /// An observer beside the processes.
    struct Watcher {
        std::uint32_t observer = 0;
        std::vector<Stay> stays = {};
        std::vector<ObserverRun::Reaction> reactions = {}; ///< each begins the stay after the one of its index
    };

    /// A variable or a clock of a general network, at one frame.
    struct Reading {
        Datum value = 0;
        Rational zero;        ///< of a clock: when it was 0, or would have been
        bool changed = false; ///< by the step into this frame
    };

    /// Requires that the checker passes `computation`.
    Timeline(const Model& model, Witness computation, const std::vector<ObserverRun>& runs = {});

    const Population& population() const { return population_; }
    Reading readingAt(Address cell, std::size_t frame) const;
    const Witness& computation() const { return computation_; }
    const std::vector<Frame>& frames() const { return frames_; }
    ProcessId processCount() const { return static_cast<ProcessId>(stays_.size()); }
    const std::vector<Stay>& stays(ProcessId process) const { return stays_[process]; }
    const Stay& stayAt(ProcessId process, std::size_t frame) const { return stayAt(stays_[process], frame); }
    static const Stay& stayAt(const std::vector<Stay>& stays, std::size_t frame);
    const std::vector<Watcher>& watchers() const { return watchers_; }
    /// Of the step that led to `frame`; empty after a delay.
    std::span<const Move> movesInto(std::size_t frame) const;
    /// Those whose steps `process` enables, by being there or by sending.
    const std::set<ProcessId>& served(ProcessId process) const { return served_[process]; }

    /// The computation as far as `frame`.
    Witness upTo(std::size_t frame) const;

private:
    void noteChanges(const Valuation& before, const Valuation& after);

    Witness computation_;
    Population population_;
    std::map<Address, std::map<std::size_t, Reading>> changes_; ///< by frame
    std::vector<Frame> frames_;
    std::vector<std::vector<Stay>> stays_;
    std::vector<std::set<ProcessId>> served_;
    std::vector<Watcher> watchers_;
};

} // namespace slotwise
