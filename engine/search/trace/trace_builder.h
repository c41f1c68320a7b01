#pragma once

#include "engine/search/trace/process_plans.h"

#include <functional>
#include <map>
#include <memory>
#include <queue>
#include <set>

namespace slotwise {

/// Builds a computation of a concrete network from trails. Each step gets its partners at that very instant:
/// processes that are there anyway, or new ones, whose own steps are served in turn. The result is a proposal until
/// the checker has passed it.
class TraceBuilder {
public:
    using Orders = std::function<void(TraceBuilder&)>;

    /// A computation that ends at `end`, and does what `orders` asks of the builder. Nothing if some process
    /// cannot last until the end, as happens in models with timelocks.
    static std::optional<Witness> build(const Automaton& automaton, const TrailSource& trails, const Rational& end,
                                        Budget& budget, const Orders& orders);

    /// Takes over a computation of the processes `named`, in their order, that lacks only its partners. Comes
    /// first.
    void seat(const Witness& computation, const std::vector<ProcessId>& named);
    /// Sees to it that `count` processes are in `location` at the end. Requires that the trails occupy it then.
    void station(LocationId location, std::size_t count);
    /// Adds a process that ends on `trail`, in `location`, with `atEnd` true.
    void stationExactly(LocationId location, Trail trail, const Constraint& atEnd);
    /// Sees to it that `label` fires. Requires that the trails have it fire by the end.
    void fire(const std::string& label);
    bool empty() const { return plans_.size() == 0; }

private:
    struct Policy {
        bool copies = false;
        std::size_t mostHelpers = 0;
    };

    /// The time between a process's step `next - 1` and its step `next`.
    struct Stay {
        ProcessId process = 0;
        std::size_t next = 0;
    };

    /// So many processes are still to join a step on this edge.
    struct Vacancy {
        EdgeId edge = 0;
        std::size_t count = 0;
        std::vector<TrailStep> steps;
    };

    /// For the partners of the step that ends a stay.
    struct Request : PlannedStep {
        Stay stay;
        std::shared_ptr<std::vector<Vacancy>> vacancies = {}; ///< once they are known

        bool operator<(const Request& other) const { return other.turn < turn; } // the earliest on top
    };

    TraceBuilder(const Automaton& automaton, const TrailSource& trails, const Rational& end, Budget& budget,
                 Policy policy);

    Waypoint theEnd() const { return {.during = {}, .edge = {}, .time = end_}; }
    std::optional<ProcessId> recruit(PlannedPath planned);
    bool recall(PlannedPath planned, UnaidedRuns::Goal goal);
    bool assign(ProcessId id, const PlannedPath& planned);
    void serveRequests();
    std::optional<Witness> finish();

    // In location_guards.cpp.
    void serveLocationGuard(const Request& request);
    Trail trailToPartner(const PlannedStep& step) const;
    bool servedByCopy(const Request& request);
    bool servedByExisting(const Request& request);
    bool serves(Stay stay, const Request& request);

    // In joint_steps.cpp.
    void serveJointStep(Request request);
    bool joinsBroadcast(const Request& request);
    std::vector<Vacancy> vacanciesOf(const Request& request) const;
    std::optional<ProcessId> reuseSpare(const PlannedPath& planned);

    const Automaton& automaton_;
    const TrailSource& trails_;
    Budget& budget_;
    Policy policy_;
    Partners partners_;
    ProcessPlans plans_;
    bool hasLocationGuards_;
    std::size_t helpers_ = 0;
    std::size_t recallsFailed_ = 0; ///< since the last that worked
    Rational end_;
    bool endIsExact_ = false; ///< clock values at the end matter, not only its slot
    bool failed_ = false;
    std::vector<ProcessId> named_; ///< the numbers that the first processes get
    std::set<std::string> fired_;
    std::priority_queue<Request> requests_;

    std::map<LocationId, std::multimap<Rational, Stay>> stays_; ///< by when they begin
    std::map<std::pair<LocationId, Rational>, std::vector<Stay>>
        posted_; ///< those who have served at that very time
    std::map<std::pair<GroupId, Rational>, std::vector<StepOrder>> broadcasts_;
    std::map<LocationId, std::set<ProcessId>> spares_; ///< they have done their part in a joint step
};

} // namespace slotwise
