// Keeps the timed steps of each process of a witness in the making, and at the end merges them into one
// computation. Time passes for all at once, so each process must last until the end within its invariants. It is
// carried there on edges that need nobody (unaided_runs.cpp), which always works in a timelock-free model.
#include "engine/search/trace/process_plans.h"

#include "engine/base/assertion.h"

#include <algorithm>
#include <ranges>

namespace slotwise {
namespace {

/// Half a unit short of a strict bound. Requires an invariant that bounds a clock.
Rational lastMoment(const ProcessState& state, const Constraint& invariant)
{
    std::optional<Rational> last;
    for (const ClockAtom& atom : invariant) {
        if (atom.minus) // a delay does not change it
            continue;
        const Rational margin = isStrict(atom.relation) ? Rational(1, 2) : Rational(0);
        const Rational bound = state.resetAt[atom.clock] + atom.bound - margin;
        if (!last || bound < *last)
            last = bound;
    }
    return std::max(last.value(), state.now);
}

} // namespace

bool StepOrder::operator<(const StepOrder& other) const
{
    return time != other.time ? time < other.time : std::pair(order, leader) < std::pair(other.order, other.leader);
}

/// `path` follows what the process has done, which stays as it is.
bool ProcessPlans::schedule(const Process& process, std::vector<Waypoint>& path, const Constraint& atEnd)
{
    path.insert(path.begin(), {{}, {}, process.state.now});
    const bool timed = scheduler_.schedule({process.state.location}, path, atEnd, process.state.resetAt);
    path.erase(path.begin());
    return timed;
}

void ProcessPlans::append(Process& process, PlannedStep step) const
{
    const TimedEdge& edge = automaton_.edges[step.origin.edge];
    process.state.location = edge.target;
    process.state.now = step.turn.time;
    for (const ClockId clock : edge.resets)
        process.state.resetAt[clock] = step.turn.time;
    process.steps.push_back(std::move(step));
    budget_.spend(4);
}

bool ProcessPlans::assign(ProcessId id, const PlannedPath& planned)
{
    ASSERT(id <= size() && (planned.times.empty() || planned.times.size() == planned.steps.size()));
    Process recruit{planned.from, {}, {planned.from, std::vector<Rational>(automaton_.clocks.size()), 0}};
    Process& process = id < size() ? processes_[id] : recruit;
    std::vector<Waypoint> path;
    path.reserve(planned.steps.size() + 2);
    for (const TrailStep& step : planned.steps)
        path.push_back({step.during, step.edge,
                        planned.times.empty() ? std::nullopt : std::optional(planned.times[path.size()])});
    path.push_back(planned.until);
    if (!schedule(process, path, planned.atEnd))
        return false;

    std::vector<PlannedStep> steps;
    steps.reserve(path.size());
    for (const TrailStep& step : planned.steps)
        steps.push_back({{path[steps.size()].time.value(), step.order, id}, step});
    if (planned.turn)
        steps.push_back(
            {*planned.turn,
             {.edge = planned.until.edge.value(), .during = {}, .order = planned.turn->order, .trail = {}}});
    if (!steps.empty() && !process.steps.empty() && !(process.steps.back().turn < steps[0].turn))
        return false;
    if (!planned.steps.empty() && planned.steps.back().order >= StepOrder::afterAllDuties &&
        path.back().time == path.end()[-2].time)
        return false; // it would come too late for the duty that it is on its way to
    for (PlannedStep& step : steps)
        append(process, std::move(step));
    process.state.now = path.back().time.value();
    if (id == size())
        processes_.push_back(std::move(recruit));
    return true;
}

bool ProcessPlans::holdUntil(ProcessId id, const Rational& time)
{
    ProcessState& state = processes_[id].state;
    if (time <= state.now)
        return true;
    for (const ClockAtom& atom : automaton_.locations[state.location].invariant)
        if (!atom.minus && !holds(time - state.resetAt[atom.clock], atom.relation, atom.bound))
            return false;
    state.now = time;
    return true;
}

bool ProcessPlans::carry(ProcessId id, const Rational& end)
{
    if (holdUntil(id, end))
        return true;
    Process& process = processes_[id];
    std::optional<std::vector<EdgeId>> onward;
    if (automaton_.isNet) { // a token that leaves may make others, so it waits first, or they would never end
        ProcessState late = process.state;
        late.now = lastMoment(late, automaton_.locations[late.location].invariant);
        onward = unaided_.edgesUntil(late, end);
        if (onward)
            process.state = std::move(late);
    }
    if (!onward)
        onward = unaided_.edgesUntil(process.state, end);
    if (!onward)
        return false;

    std::vector<Waypoint> path;
    path.reserve(onward->size() + 1);
    for (const EdgeId edge : *onward)
        path.push_back({{0, endOfTime}, edge});
    path.push_back({{}, {}, end});
    if (!schedule(process, path))
        return false;
    for (const Waypoint& point : path | std::views::take(onward->size())) {
        append(process, {{point.time.value(), ++lastOrder_, id},
                         {.edge = point.edge.value(), .during = {}, .order = {}, .trail = {}}});
        if (automaton_.isNet && !makeTokens(id, process.steps.back()))
            return false;
    }
    return true;
}

std::optional<std::vector<TrailStep>> ProcessPlans::unaidedWay(ProcessId id, const UnaidedRuns::Goal& goal,
                                                               const Rational& time)
{
    const std::optional<std::vector<EdgeId>> edges = unaided_.edgesUntil(processes_[id].state, time, &goal);
    if (!edges)
        return std::nullopt;
    std::vector<TrailStep> steps;
    steps.reserve(edges->size());
    for (const EdgeId edge : *edges)
        steps.push_back({.edge = edge, .during = {0, slotOf(time)}, .order = ++lastOrder_, .trail = {}});
    return steps;
}

/// Those that the transition of `step` makes. Returns false once the generations of one instant go round in a
/// circle.
bool ProcessPlans::makeTokens(ProcessId parent, const PlannedStep& step)
{
    const Process& maker = processes_[parent];
    const std::size_t generation = maker.steps.front().turn.time == step.turn.time ? maker.generation + 1 : 0;
    for (const EdgeId id : partners_.gates()[automaton_.edges[step.origin.edge].group].edges) {
        const TimedEdge& edge = automaton_.edges[id];
        for (std::uint32_t made = 0; made < edge.weight && automaton_.isOutput(edge); ++made)
            append(processes_.emplace_back(Process{.start = edge.source,
                                                   .steps = {},
                                                   .state = {edge.source, maker.state.resetAt, 0},
                                                   .generation = generation}),
                   {step.turn, {.edge = id, .during = {}, .order = {}, .trail = {}}});
    }
    return generation <= automaton_.locations.size();
}

Witness ProcessPlans::merge(const Rational& end) const
{
    Witness witness{.start = {}, .steps = {}, .end = end};
    std::vector<std::pair<const StepOrder*, Move>> all;
    for (const Process& process : processes_) {
        for (const PlannedStep& step : process.steps)
            all.emplace_back(&step.turn, Move{static_cast<ProcessId>(witness.start.size()), step.origin.edge});
        witness.start.push_back(process.start);
    }
    const auto rank = [&](Move move) {
        return std::pair(automaton_.edges[move.edge].role != Edge::Role::Send, move.edge);
    };
    std::ranges::stable_sort(all, [&](const auto& a, const auto& b) {
        budget_.spend();
        return *a.first == *b.first ? rank(a.second) < rank(b.second) : *a.first < *b.first;
    });
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (i == 0 || *all[i].first != *all[i - 1].first)
            witness.steps.push_back({all[i].first->time, {}});
        witness.steps.back().moves.push_back(all[i].second);
        budget_.spend();
    }
    if (automaton_.isNet)
        numberTokens(witness, automaton_);
    return witness;
}

std::optional<Witness> ProcessPlans::finish(const Rational& end)
{
    for (ProcessId id = 0; id < size(); ++id)
        if (!carry(id, end))
            return std::nullopt;
    return merge(end);
}

} // namespace slotwise
