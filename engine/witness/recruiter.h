#pragma once

#include "engine/witness/carry_on.h"
#include "engine/witness/schedule.h"
#include "engine/witness/trail.h"
#include "engine/witness/witness.h"

#include <queue>

namespace slotwise {

/// Builds a computation of a concrete network from trails. Each step that needs a partner gets one who is in place
/// at that very instant: a process that is there anyway, or a copy of one that has been, or a new one, whose own
/// steps are served in turn. The result is a proposal until the checker has passed it.
class Recruiter {
public:
    using Orders = std::function<void(Recruiter&)>;

    /// A computation that ends at `end`, and does what `orders` asks of the recruiter. Nothing if some process
    /// cannot last until the end, as happens in models with timelocks.
    static std::optional<Witness> build(const Model& model, const TrailSource& trails, const Rational& end,
                                        Budget& budget, const Orders& orders);

    /// Takes over a computation of the processes `named`, in their order, that lacks only its partners. Comes
    /// first.
    void seat(const Witness& computation, const std::vector<ProcessId>& named);
    /// Sees to it that `count` processes are in `location` at the end.
    void station(LocationId location, std::size_t count);
    /// Adds a process that ends on `trail` with `atEnd` true.
    void stationExactly(Trail trail, const Constraint& atEnd);
    /// Sees to it that `label` fires.
    void fire(const std::string& label);

    bool empty() const { return processes_.empty(); }

private:
    struct Policy {
        bool copies = false;
        std::size_t mostHelpers = 0;
    };

    Recruiter(const Model& model, const TrailSource& trails, const Rational& end, Budget& budget, Policy policy);

    /// A step's place in the computation.
    struct Turn {
        Rational time;
        std::uint64_t order = 0;
        ProcessId process = 0;

        bool operator<(const Turn& other) const;
    };

    struct PlannedStep {
        Turn turn;
        TrailStep origin;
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

    /// For the partner of a step.
    struct Request : PlannedStep {
        bool operator<(const Request& other) const { return other.turn < turn; } // the earliest on top
    };

    Waypoint theEnd() const { return {{}, {}, end_}; }
    void recruit(const std::vector<TrailStep>& steps, const Waypoint& until, const Constraint& atEnd = {});
    bool enlist(const std::vector<TrailStep>& steps, std::vector<Waypoint> path, const Constraint& atEnd = {});
    void serveRequests();
    Trail trailToPartner(const PlannedStep& step) const;
    bool servedByCopy(const PlannedStep& step);
    bool servedByExisting(const PlannedStep& step);
    bool serves(Stay stay, const Turn& turn);
    bool holdUntil(Process& process, const Rational& time);
    bool extend(ProcessId id, const CarryOn& carryOn);
    Witness merge() const;
    std::optional<Witness> finish();

    const Model& model_;
    const TrailSource& trails_;
    Budget& budget_;
    Policy policy_;
    std::size_t helpers_ = 0;
    Scheduler scheduler_;
    Rational end_;
    bool endIsExact_ = false; ///< clock values at the end matter, not only its slot
    bool failed_ = false;
    std::vector<ProcessId> named_; ///< the numbers that the first processes get
    std::vector<Process> processes_;
    std::map<LocationId, std::multimap<Rational, Stay>> stays_; ///< by when they begin
    std::map<std::pair<LocationId, Rational>, std::vector<Stay>>
        posted_; ///< those who have served at that very time
    std::set<std::string> fired_;
    std::priority_queue<Request> requests_;
};

} // namespace slotwise
