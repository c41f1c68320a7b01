#pragma once

#include "engine/model/partners.h"
#include "engine/model/witness.h"
#include "engine/search/trace/schedule.h"
#include "engine/search/trace/trail.h"
#include "engine/search/trace/unaided_runs.h"

#include <deque>
#include <span>

namespace slotwise {

/// A step's place in a computation. Those who move together share it.
struct StepOrder {
    /// The steps of named processes come after those of trails, in the order that they were given in.
    static constexpr std::uint64_t afterAllTrails = std::uint64_t{1} << 62;
    /// Steps that only keep a process alive come last at their instant, when nobody needs it any more.
    static constexpr std::uint64_t afterAllDuties = std::uint64_t{1} << 63;

    Rational time;
    std::uint64_t order = 0;
    ProcessId leader = 0;

    bool operator<(const StepOrder& other) const;
    bool operator==(const StepOrder&) const = default;
};

struct PlannedStep {
    StepOrder turn;
    TrailStep origin;
};

/// What a process is asked to do next.
struct PlannedPath {
    LocationId from = 0;
    std::span<const TrailStep> steps;
    Waypoint until;
    std::vector<Rational> times = {};   ///< of the steps, if they are given
    std::optional<StepOrder> turn = {}; ///< if `until` has an edge: the step that it then joins
    Constraint atEnd = {};
};

/// The processes of a computation in the making, each with its own timed steps. Whether those have their partners
/// is the builder's concern.
class ProcessPlans {
public:
    struct Process {
        LocationId start = 0;
        std::vector<PlannedStep> steps = {};
        ProcessState state;
        std::size_t generation =
            0; ///< of a token that was only made to let another leave: its forebears at that instant
    };

    /// All three must outlive it.
    ProcessPlans(const Automaton& automaton, const Partners& partners, Budget& budget)
        : automaton_(automaton), partners_(partners), budget_(budget), scheduler_({&automaton}, budget),
          unaided_(automaton, partners, budget)
    {}

    ProcessId size() const { return static_cast<ProcessId>(processes_.size()); }
    Process& operator[](ProcessId id) { return processes_[id]; }

    /// Gives the path to `id`, or with size() to a new process. Returns false if it cannot be timed.
    bool assign(ProcessId id, const PlannedPath& planned);
    /// Keeps the process where it is, if the invariant there allows.
    bool holdUntil(ProcessId id, const Rational& time);
    /// Steps that need nobody, and lead the process to `goal` at `time`, if they are soon found.
    std::optional<std::vector<TrailStep>> unaidedWay(ProcessId id, const UnaidedRuns::Goal& goal,
                                                     const Rational& time);
    /// Carries every process on to `end`. Nothing if one cannot last, as happens in models with timelocks.
    std::optional<Witness> finish(const Rational& end);

private:
    bool schedule(const Process& process, std::vector<Waypoint>& path, const Constraint& atEnd = {});
    void append(Process& process, PlannedStep step) const;
    bool carry(ProcessId id, const Rational& end);
    bool makeTokens(ProcessId parent, const PlannedStep& step);
    Witness merge(const Rational& end) const;

    const Automaton& automaton_;
    const Partners& partners_;
    Budget& budget_;
    Scheduler scheduler_;
    UnaidedRuns unaided_;
    std::deque<Process> processes_;
    std::uint64_t lastOrder_ = StepOrder::afterAllDuties;
};

} // namespace slotwise
