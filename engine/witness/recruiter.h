#pragma once

#include "engine/witness/schedule.h"
#include "engine/witness/trail.h"
#include "engine/witness/witness.h"

#include <queue>

namespace slotwise {

/// Where a process stands when its last duty is done.
struct Standing {
    LocationId location = 0;
    std::vector<Rational> resetAt; ///< by clock
    Rational now;
};

/// Finds edges that need nobody, with their slots, on which a process lasts until `end`. They close with a waypoint
/// without an edge.
using CarryOn = std::function<std::optional<std::vector<Waypoint>>(const Standing& from, const Rational& end)>;

/// Builds a computation of a concrete network from trails. Each step that needs a partner gets one who is in place
/// at that very instant: a process that is there anyway, or else a new one, whose own steps are served in turn.
/// The result is a proposal until the checker has passed it.
class Recruiter {
public:
    /// The computation will end in `endSlot`.
    Recruiter(const Model& model, const TrailSource& trails, Slot endSlot, Budget& budget);

    /// Sees to it that `count` processes are in `location` at the end. `trail` leads there.
    void station(LocationId location, std::size_t count, Trail trail);
    /// Adds a process that ends on `trail` with `atEnd` true.
    void stationExactly(Trail trail, const Constraint& atEnd);
    /// Sees to it that `label` fires. `trail` ends with it.
    void fire(const std::string& label, Trail trail);

    bool empty() const { return processes_.empty(); }

    /// Nothing if some process cannot last until the end, as happens in models with timelocks.
    std::optional<Witness> finish(const CarryOn& carryOn);

private:
    /// A step's place in the computation.
    struct Turn {
        Rational time;
        std::uint32_t order = 0;
        ProcessId process = 0;

        bool operator<(const Turn& other) const;
    };

    struct PlannedStep {
        Turn turn;
        EdgeId edge = 0;
    };

    struct Process {
        std::vector<PlannedStep> steps;
        Standing standing;
    };

    /// The time between a process's step `next - 1` and its step `next`.
    struct Stay {
        ProcessId process = 0;
        std::size_t next = 0;
    };

    struct Request {
        PlannedStep step;
        Trail partner;

        bool operator<(const Request& other) const { return other.step.turn < step.turn; } // the earliest on top
    };

    void recruit(const std::vector<TrailStep>& steps, Waypoint until, const Constraint& atEnd = {});
    void serveRequests();
    bool servedByExisting(const PlannedStep& step);
    bool holdUntil(Process& process, const Rational& time);
    bool extend(ProcessId id, const CarryOn& carryOn);
    Witness merge() const;

    const Model& model_;
    const TrailSource& trails_;
    Budget& budget_;
    Scheduler scheduler_;
    Rational end_;
    bool endIsExact_ = false; ///< clock values at the end matter, not only its slot
    bool failed_ = false;
    std::vector<Process> processes_;
    std::map<LocationId, std::vector<Stay>> stays_;
    std::set<std::string> fired_;
    std::priority_queue<Request> requests_;
};

} // namespace slotwise
