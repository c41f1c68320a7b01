// How a TraceBuilder finds the partner for a location guard. The cheapest comes first: a process that is there
// anyway; one whose duties are over, and that can get there by itself; a copy of one that has just been there; a
// new one on the partner's trail.
#include "engine/base/thresholds.h"
#include "engine/search/trace/trace_builder.h"

#include <algorithm>
#include <map>
#include <span>

namespace slotwise {

void TraceBuilder::serveLocationGuard(const Request& request)
{
    if (servedByExisting(request))
        return;
    failed_ = ++helpers_ > policy_.mostHelpers;
    const std::vector<TrailStep> steps = trails_.steps(trailToPartner(request));
    const auto needsHelp = [&](const TrailStep& step) { return !automaton_.edges[step.edge].needsNobody(); };
    const PlannedPath planned{
        .from = plans_[0].start, .steps = steps, .until = {.during = {}, .edge = {}, .time = request.turn.time}};
    if (recall(planned, {automaton_.edges[request.origin.edge].needs}))
        return;
    const bool aCopyMaySaveHelpers = policy_.copies && std::ranges::any_of(steps, needsHelp);
    if (!aCopyMaySaveHelpers || !servedByCopy(request))
        recruit(planned);
}

Trail TraceBuilder::trailToPartner(const PlannedStep& step) const
{
    const Slot slot = slotOf(step.turn.time);
    if (step.turn.order < StepOrder::afterAllTrails)
        return trails_.toPartner(step.origin, slot);
    const std::vector<LocationId> occupied = trails_.occupiedAt(slot);
    return trails_.toLocation(*std::ranges::find_first_of(occupied, automaton_.edges[step.origin.edge].needs),
                              slot);
}

/// A copy of a process that has just been there, and which stays on, can share all of that one's helpers.
bool TraceBuilder::servedByCopy(const Request& request)
{
    const Rational& time = request.turn.time;
    for (const LocationId location : automaton_.edges[request.origin.edge].needs) {
        const std::multimap<Rational, Stay>& stays = stays_[location];
        auto stay = std::make_reverse_iterator(stays.upper_bound(time));
        for (int tried = 0; tried < threshold::mostCopiesTried && stay != stays.rend(); ++stay) {
            const auto original = std::span(plans_[stay->second.process].steps).first(stay->second.next);
            if (stay->second.process < named_.size())
                continue; // its steps have no trails to end the copying
            if (!original.empty() && stay->first == time && original.back().turn.order >= request.turn.order)
                continue; // it comes too late
            ++tried;
            std::vector<TrailStep> steps;
            std::vector<Rational> times;
            for (const PlannedStep& copied : original) {
                steps.push_back(copied.origin);
                times.push_back(copied.turn.time);
            }
            if (assign(plans_.size(), {.from = plans_[0].start,
                                       .steps = steps,
                                       .until = {.during = {}, .edge = {}, .time = time},
                                       .times = std::move(times)}))
                return true;
        }
    }
    return false;
}

bool TraceBuilder::servedByExisting(const Request& request)
{
    for (const LocationId location : automaton_.edges[request.origin.edge].needs) {
        std::vector<Stay>& posted = posted_[{location, request.turn.time}];
        if (std::ranges::any_of(posted, [&](Stay stay) { return serves(stay, request); }))
            return true;
        const std::multimap<Rational, Stay>& stays = stays_[location];
        auto stay = std::make_reverse_iterator(stays.upper_bound(request.turn.time));
        for (int tried = 0; tried < threshold::mostStaysTried && stay != stays.rend(); ++tried, ++stay) {
            if (serves(stay->second, request)) {
                posted.push_back(stay->second);
                return true;
            }
        }
    }
    return false;
}

/// Whether the stay is another's and spans the request. A process's last stay is made longer for that, if it can
/// be.
bool TraceBuilder::serves(Stay stay, const Request& request)
{
    budget_.spend();
    const std::vector<PlannedStep>& steps = plans_[stay.process].steps;
    if (stay.process == request.stay.process || (stay.next > 0 && request.turn < steps[stay.next - 1].turn))
        return false;
    return stay.next < steps.size() ? request.turn < steps[stay.next].turn
                                    : plans_.holdUntil(stay.process, request.turn.time);
}

} // namespace slotwise
