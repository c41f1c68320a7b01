// Builds a computation of a concrete network from the trails of the layers, by the paper's argument that processes
// can be copied. The process in question follows its trail, at exact times. Each of its steps that needs a partner
// makes a *request*. The earliest request is served first, by a process that is in place at that very instant
// (location_guards.cpp, joint_steps.cpp), whose own steps make requests in turn. Last, all are carried on to the
// end (process_plans.cpp).
//
// That ends, because a partner's trail was found before the step that it serves. A new helper for each request
// would make the network exponentially large, so most of the code is about using one again. None of it can make a
// verdict wrong, since the result is replayed.
#include "engine/search/trace/trace_builder.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"

#include <bit>
#include <span>

namespace slotwise {
namespace {

/// Roughly, with its exact times in all the tables.
constexpr std::size_t bytesPerStep = 600;

/// A zone that includes another takes its place, history and all, so a trail may go round where waiting would do.
/// The last step stays, for it may be the point of the trail.
std::vector<TrailStep> withoutDetours(const Automaton& automaton, std::span<const TrailStep> steps)
{
    std::map<LocationId, std::size_t> lastExit;
    for (std::size_t i = 0; i < steps.size(); ++i)
        lastExit[automaton.edges[steps[i].edge].source] = i;
    std::vector<TrailStep> direct;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        i = lastExit[automaton.edges[steps[i].edge].source];
        direct.push_back(steps[i]);
    }
    return direct;
}

} // namespace

// Copies make some witnesses far smaller and others far larger, so both ways are tried, with ever more room.
std::optional<Witness> TraceBuilder::build(const Automaton& automaton, const TrailSource& trails,
                                           const Rational& end, Budget& budget, const Orders& orders)
{
    for (std::size_t room = 16;; room *= 4) {
        for (const bool copies : {false, true}) {
            TraceBuilder builder(automaton, trails, end, budget, {copies, room});
            orders(builder);
            if (builder.helpers_ <= room)
                return builder.finish();
        }
    }
}

TraceBuilder::TraceBuilder(const Automaton& automaton, const TrailSource& trails, const Rational& end,
                           Budget& budget, Policy policy)
    : automaton_(automaton), trails_(trails), budget_(budget), policy_(policy), partners_(automaton),
      plans_(automaton, partners_, budget),
      hasLocationGuards_(
          std::ranges::any_of(automaton.edges, [](const TimedEdge& edge) { return !edge.needs.empty(); })),
      end_(end)
{}

void TraceBuilder::seat(const Witness& computation, const std::vector<ProcessId>& named)
{
    ASSERT(empty());
    endIsExact_ = true;
    named_ = named;
    std::vector<std::vector<TrailStep>> steps(named.size());
    std::vector<std::vector<Rational>> times(named.size());
    std::uint64_t order = StepOrder::afterAllTrails;
    for (const Step& step : computation.steps) {
        const Move move = step.moves[0];
        steps[move.process].push_back({move.edge, {}, order++, {}});
        times[move.process].push_back(step.time);
    }
    for (ProcessId id = 0; id < named.size() && !failed_; ++id)
        failed_ =
            !assign(id, {.from = computation.start[id], .steps = steps[id], .until = theEnd(), .times = times[id]});
    serveRequests();
}

void TraceBuilder::station(LocationId location, std::size_t count)
{
    const std::vector<TrailStep> steps = trails_.steps(trails_.toLocation(location, slotOf(end_)));
    budget_.expect(count * (1 + withoutDetours(automaton_, steps).size()) * bytesPerStep);
    std::set<ProcessId> present;
    const auto keep = [&](ProcessId id) {
        if (plans_[id].state.location == location && plans_.holdUntil(id, end_)) {
            present.insert(id);
            spares_[location].erase(id);
        }
    };
    // Helpers that are recruited on the way may end up here too.
    for (ProcessId seen = 0; present.size() < count && !failed_;) {
        if (seen < plans_.size()) {
            keep(seen++);
        } else if (const auto id = recruit({.from = location, .steps = steps, .until = theEnd()})) {
            keep(*id);
            serveRequests();
        }
    }
}

void TraceBuilder::stationExactly(LocationId location, Trail trail, const Constraint& atEnd)
{
    endIsExact_ = true;
    const std::vector<TrailStep> steps = trails_.steps(trail);
    recruit({.from = location, .steps = steps, .until = theEnd(), .times = {}, .turn = {}, .atEnd = atEnd});
    serveRequests();
}

void TraceBuilder::fire(const std::string& label)
{
    if (fired_.contains(label))
        return;
    const std::vector<TrailStep> steps = trails_.steps(trails_.toFiring(label));
    const TrailStep& last = steps.back();
    recruit({.from = 0,
             .steps = steps,
             .until = last.during.contains(slotOf(end_)) ? theEnd() : Waypoint{last.during}});
    serveRequests();
}

/// `planned.from` counts only if it has no steps.
std::optional<ProcessId> TraceBuilder::recruit(PlannedPath planned)
{
    const std::span<const TrailStep> whole = planned.steps;
    budget_.spend(whole.size());
    if (whole.size() > 1000)
        budget_.expect(whole.size() * bytesPerStep);
    const std::vector<TrailStep> direct = withoutDetours(automaton_, whole);
    planned.from = whole.empty() ? planned.from : automaton_.edges[whole[0].edge].source;
    if (const auto spare = reuseSpare(planned))
        return spare;
    const ProcessId id = plans_.size();
    planned.steps = direct;
    if (direct.size() < whole.size() && assign(id, planned))
        return id;
    planned.steps = whole;
    failed_ = failed_ || !assign(id, planned);
    return failed_ ? std::nullopt : std::optional(id);
}

/// Has one whose duties are over get to `goal` on its own, in place of a new process on the planned way.
bool TraceBuilder::recall(PlannedPath planned, UnaidedRuns::Goal goal)
{
    ++recallsFailed_;
    // After many failures in a row, only each 2^k-th is tried.
    const bool isWorthATry = std::cmp_less_equal(recallsFailed_, threshold::mostSparesTried.value()) ||
                             std::has_single_bit(recallsFailed_);
    if (automaton_.isNet || !isWorthATry)
        return false;
    const Rational time = planned.until.time.value();
    goal.mostZones = threshold::zonesForARecall * (planned.steps.size() + 8);
    int tried = 0;
    for (ProcessId id = plans_.size(); id-- > 0;) {
        if (tried >= threshold::mostSparesTried ||
            std::cmp_greater_equal(plans_.size() - id, threshold::mostStaysTried.value()))
            break;
        if (plans_[id].state.now >= time)
            continue;
        ++tried;
        const std::optional<std::vector<TrailStep>> way = plans_.unaidedWay(id, goal, time);
        planned.steps = way ? *way : std::span<const TrailStep>();
        if (way && assign(id, planned)) {
            recallsFailed_ = 0;
            return true;
        }
    }
    return false;
}

/// As ProcessPlans::assign(), and notes whom the new steps can serve, and whom they need.
bool TraceBuilder::assign(ProcessId id, const PlannedPath& planned)
{
    const std::size_t before = id < plans_.size() ? plans_[id].steps.size() : 0;
    if (!plans_.assign(id, planned))
        return false;
    const ProcessPlans::Process& process = plans_[id];
    if (hasLocationGuards_) {
        stays_[process.start].emplace(0, Stay{id, 0});
        posted_[{process.state.location, process.state.now}].push_back({id, process.steps.size()});
    }
    for (std::size_t i = before; i < process.steps.size(); ++i) {
        const PlannedStep& step = process.steps[i];
        const TimedEdge& edge = automaton_.edges[step.origin.edge];
        fired_.insert(edge.label);
        if (hasLocationGuards_)
            stays_[edge.target].emplace(step.turn.time, Stay{id, i + 1});
        if (edge.role == Edge::Role::Send)
            broadcasts_[{edge.group, step.turn.time}].push_back(step.turn);
        const bool joinsAnothersStep = i >= before + planned.steps.size();
        if (!edge.needsNobody() && !joinsAnothersStep)
            requests_.push({step, {id, i}});
    }
    return true;
}

void TraceBuilder::serveRequests()
{
    while (!requests_.empty() && !failed_) {
        Request request = requests_.top();
        requests_.pop();
        if (automaton_.edges[request.origin.edge].role == Edge::Role::Alone)
            serveLocationGuard(request);
        else
            serveJointStep(std::move(request));
    }
}

std::optional<Witness> TraceBuilder::finish()
{
    while (!failed_ && !named_.empty() && plans_.size() <= named_.back()) // P3 implies a P1 and a P2
        failed_ = !assign(
            plans_.size(),
            {.from = automaton_.initialLocation(), .steps = {}, .until = {.during = {}, .edge = {}, .time = 0}});
    std::optional<Witness> witness = failed_ ? std::nullopt : plans_.finish(end_);
    if (!witness)
        return std::nullopt;
    if (!endIsExact_ && !witness->steps.empty() && slotOf(witness->steps.back().time) == slotOf(end_))
        witness->end = witness->steps.back().time; // nothing is gained by waiting on within the slot
    nameFirst(*witness, named_);
    return witness;
}

} // namespace slotwise
