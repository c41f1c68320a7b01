// How a TraceBuilder finds the others who take part in a step: the sender of a broadcast, or a process for each
// other edge of a rule or arc of a transition. They share the step's StepOrder, and that makes their moves one step
// of the witness.
#include "engine/base/thresholds.h"
#include "engine/search/trace/trace_builder.h"

#include <algorithm>
#include <memory>
#include <ranges>

namespace slotwise {

/// One companion at a time. Its own steps are earlier, and so are served before the next one is looked for, who may
/// then be found among those that took part in them.
void TraceBuilder::serveJointStep(Request request)
{
    if (!request.vacancies) {
        if (joinsBroadcast(request))
            return;
        request.vacancies = std::make_shared<std::vector<Vacancy>>(vacanciesOf(request));
    }
    if (request.vacancies->empty())
        return;
    Vacancy& vacancy = request.vacancies->back();
    const TimedEdge& edge = automaton_.edges[vacancy.edge];
    const PlannedPath joining{.from = edge.source,
                              .steps = vacancy.steps,
                              .until = {.during = {}, .edge = vacancy.edge, .time = request.turn.time},
                              .times = {},
                              .turn = request.turn};
    if (!recall(joining, {{edge.source}, edge.guard}))
        if (const auto id = recruit(joining); id && !automaton_.isInput(edge))
            spares_[edge.target].insert(*id);
    if (--vacancy.count == 0)
        request.vacancies->pop_back();
    requests_.push(std::move(request));
}

/// A receiver moves to a broadcast of the same instant, if that falls between its own steps.
bool TraceBuilder::joinsBroadcast(const Request& request)
{
    const TimedEdge& edge = automaton_.edges[request.origin.edge];
    if (edge.role != Edge::Role::Receive || request.turn.order >= StepOrder::afterAllTrails)
        return false;
    std::vector<PlannedStep>& steps = plans_[request.stay.process].steps;
    const std::size_t own = request.stay.next;
    for (const StepOrder& turn : broadcasts_[{edge.group, request.turn.time}] | std::views::reverse |
                                     std::views::take(threshold::mostBroadcastsTried.value())) {
        const bool isAfterItsLast = own == 0 || steps[own - 1].turn < turn;
        const bool isBeforeItsNext = own + 1 == steps.size() || turn < steps[own + 1].turn;
        if (isAfterItsLast && isBeforeItsNext) {
            steps[own].turn = turn;
            return true;
        }
    }
    return false;
}

std::vector<TraceBuilder::Vacancy> TraceBuilder::vacanciesOf(const Request& request) const
{
    const Slot slot = slotOf(request.turn.time);
    const EdgeId own = request.origin.edge;
    const bool isOnATrail = request.turn.order < StepOrder::afterAllTrails;
    const std::vector<Readiness> companions = isOnATrail ? trails_.toCompanions(request.origin, slot)
                                                         : trails_.toCompanions(automaton_.edges[own].group, slot);
    std::vector<Vacancy> vacancies;
    for (const auto& [edge, trail] : companions)
        if (const std::size_t count = automaton_.edges[edge].weight - (edge == own ? 1 : 0); count > 0)
            vacancies.push_back({edge, count, trails_.steps(trail)});
    std::ranges::reverse(vacancies); // they are filled from the back
    return vacancies;
}

/// A process that a joint step has left somewhere on the planned path can go on from there.
std::optional<ProcessId> TraceBuilder::reuseSpare(const PlannedPath& planned)
{
    if (!planned.atEnd.empty())
        return std::nullopt;
    PlannedPath rest = planned;
    int tried = 0;
    // Without a step to join, the last one may be the point of the path.
    for (std::size_t done = planned.steps.size() + (planned.turn ? 1 : 0);
         done-- > 0 && tried < threshold::mostSparesTried && !spares_.empty();) {
        rest.steps = planned.steps.subspan(done);
        const auto spares = spares_.find(
            automaton_.edges[rest.steps.empty() ? planned.until.edge.value() : rest.steps[0].edge].source);
        if (spares == spares_.end())
            continue;
        for (const ProcessId id : spares->second | std::views::reverse |
                                      std::views::take(threshold::mostSparesTriedInOnePlace.value())) {
            ++tried;
            if (assign(id, rest)) {
                spares->second.erase(id);
                return id;
            }
        }
    }
    return std::nullopt;
}

} // namespace slotwise
