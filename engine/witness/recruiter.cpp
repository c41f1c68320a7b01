#include "engine/witness/recruiter.h"

#include <algorithm>
#include <limits>
#include <ranges>

namespace slotwise {
namespace {

/// Steps that only keep a process alive come last at their instant, when nobody needs it any more.
constexpr std::uint64_t afterAllDuties = std::numeric_limits<std::uint64_t>::max();

/// The steps of named processes come next to last, in the order that they were given in.
constexpr std::uint64_t afterAllTrails = afterAllDuties / 2;
/// Of those who arrived last before a step. Asking all would make a large witness quadratic.
constexpr int mostStaysTried = 200;
constexpr int mostCopiesTried = 2;
/// Roughly, with its exact times in all the tables.
constexpr std::size_t bytesPerStep = 600;

/// A zone that includes another takes its place, history and all, so a trail may go round where waiting would do.
/// The last step stays, for it may be the point of the trail.
std::vector<TrailStep> withoutDetours(const Model& model, const std::vector<TrailStep>& steps)
{
    std::map<LocationId, std::size_t> lastExit;
    for (std::size_t i = 0; i < steps.size(); ++i)
        lastExit[model.edges[steps[i].edge].source] = i;
    std::vector<TrailStep> direct;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        i = lastExit[model.edges[steps[i].edge].source];
        direct.push_back(steps[i]);
    }
    return direct;
}

} // namespace

bool Recruiter::Turn::operator<(const Turn& other) const
{
    return time != other.time ? time < other.time
                              : std::pair(order, process) < std::pair(other.order, other.process);
}

// Copies make some witnesses far smaller and others far larger, so both ways are tried, with ever more room.
std::optional<Witness> Recruiter::build(const Model& model, const TrailSource& trails, const Rational& end,
                                        Budget& budget, const Orders& orders)
{
    for (std::size_t room = 16;; room *= 4) {
        for (const bool copies : {false, true}) {
            Recruiter recruiter(model, trails, end, budget, {copies, room});
            orders(recruiter);
            if (recruiter.helpers_ <= room)
                return recruiter.finish();
        }
    }
}

Recruiter::Recruiter(const Model& model, const TrailSource& trails, const Rational& end, Budget& budget,
                     Policy policy)
    : model_(model), trails_(trails), budget_(budget), policy_(policy), scheduler_({&model}, budget), end_(end)
{}

void Recruiter::seat(const Witness& computation, const std::vector<ProcessId>& named)
{
    endIsExact_ = true;
    named_ = named;
    std::vector<std::vector<TrailStep>> steps(named.size());
    std::vector<std::vector<Waypoint>> paths(named.size());
    std::uint64_t order = afterAllTrails;
    for (const Step& step : computation.steps) {
        const Move move = step.moves[0];
        steps[move.process].push_back({move.edge, {}, order++, {}});
        paths[move.process].push_back({{}, move.edge, step.time});
    }
    for (std::size_t process = 0; process < named.size() && !failed_; ++process) {
        paths[process].push_back(theEnd());
        failed_ = !enlist(steps[process], std::move(paths[process]));
    }
    serveRequests();
}

void Recruiter::station(LocationId location, std::size_t count)
{
    const std::vector<TrailStep> steps = trails_.steps(trails_.toLocation(location, slotOf(end_)));
    budget_.expect(count * (1 + withoutDetours(model_, steps).size()) * bytesPerStep);
    // Helpers that are recruited on the way may end up here too.
    std::size_t present = 0;
    for (std::size_t seen = 0; present < count && !failed_; ++seen) {
        if (seen == processes_.size()) {
            recruit(steps, theEnd());
            serveRequests();
        }
        if (!failed_ && processes_[seen].standing.location == location && holdUntil(processes_[seen], end_))
            ++present;
    }
}

void Recruiter::stationExactly(Trail trail, const Constraint& atEnd)
{
    endIsExact_ = true;
    recruit(trails_.steps(trail), theEnd(), atEnd);
    serveRequests();
}

void Recruiter::fire(const std::string& label)
{
    if (fired_.contains(label))
        return;
    const std::vector<TrailStep> steps = trails_.steps(trails_.toFiring(label));
    recruit(steps, steps.back().during.contains(slotOf(end_)) ? theEnd() : Waypoint{steps.back().during});
    serveRequests();
}

void Recruiter::recruit(const std::vector<TrailStep>& steps, const Waypoint& until, const Constraint& atEnd)
{
    budget_.spend(steps.size());
    if (steps.size() > 1000)
        budget_.expect(steps.size() * bytesPerStep);
    const auto tryOn = [&](const std::vector<TrailStep>& way) {
        std::vector<Waypoint> path;
        path.reserve(way.size() + 1);
        for (const TrailStep& step : way)
            path.push_back({step.during, step.edge});
        path.push_back(until);
        return enlist(way, std::move(path), atEnd);
    };
    const std::vector<TrailStep> direct = withoutDetours(model_, steps);
    if ((direct.size() == steps.size() || !tryOn(direct)) && !tryOn(steps))
        failed_ = true;
}

/// `path` has a waypoint for each of `steps`, and one to end on.
bool Recruiter::enlist(const std::vector<TrailStep>& steps, std::vector<Waypoint> path, const Constraint& atEnd)
{
    if (!scheduler_.schedule(path, atEnd))
        return false;

    const auto id = static_cast<ProcessId>(processes_.size());
    Process& process = processes_.emplace_back();
    Standing& standing = process.standing;
    standing = {model_.initialLocation(), std::vector<Rational>(model_.clocks.size()), path.back().time.value()};
    stays_[standing.location].emplace(0, Stay{id, 0});
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Edge& edge = model_.edges[steps[i].edge];
        const PlannedStep& step =
            process.steps.emplace_back(PlannedStep{{path[i].time.value(), steps[i].order, id}, steps[i]});
        standing.location = edge.target;
        for (const ClockId clock : edge.resets)
            standing.resetAt[clock] = step.turn.time;
        stays_[edge.target].emplace(step.turn.time, Stay{id, i + 1});
        fired_.insert(edge.label);
        budget_.spend(4);
        if (!edge.needsNobody())
            requests_.push({step});
    }
    posted_[{standing.location, standing.now}].push_back({id, steps.size()});
    return true;
}

void Recruiter::serveRequests()
{
    while (!requests_.empty() && !failed_) {
        const Request request = requests_.top();
        requests_.pop();
        if (servedByExisting(request))
            continue;
        failed_ = ++helpers_ > policy_.mostHelpers;
        const std::vector<TrailStep> steps = trails_.steps(trailToPartner(request));
        const auto needsHelp = [&](const TrailStep& step) { return !model_.edges[step.edge].needsNobody(); };
        if (!policy_.copies || std::ranges::none_of(steps, needsHelp) || !servedByCopy(request))
            recruit(steps, {{}, {}, request.turn.time});
    }
}

Trail Recruiter::trailToPartner(const PlannedStep& step) const
{
    const Slot slot = slotOf(step.turn.time);
    if (step.turn.order < afterAllTrails)
        return trails_.toPartner(step.origin, slot);
    const std::vector<LocationId> occupied = trails_.occupiedAt(slot);
    return trails_.toLocation(*std::ranges::find_first_of(occupied, model_.edges[step.origin.edge].needs), slot);
}

/// A copy of a process that has just been there, and which stays on, can share all of that one's helpers.
bool Recruiter::servedByCopy(const PlannedStep& step)
{
    const Rational& time = step.turn.time;
    for (const LocationId location : model_.edges[step.origin.edge].needs) {
        const std::multimap<Rational, Stay>& stays = stays_[location];
        auto stay = std::make_reverse_iterator(stays.upper_bound(time));
        for (int tried = 0; tried < mostCopiesTried && stay != stays.rend(); ++stay) {
            const auto original = std::span(processes_[stay->second.process].steps).first(stay->second.next);
            if (stay->second.process < named_.size())
                continue; // its steps have no trails to end the copying
            if (!original.empty() && stay->first == time && original.back().turn.order >= step.turn.order)
                continue; // it comes too late
            ++tried;
            std::vector<TrailStep> steps;
            std::vector<Waypoint> path;
            for (const PlannedStep& copied : original) {
                steps.push_back(copied.origin);
                path.push_back({{}, copied.origin.edge, copied.turn.time});
            }
            path.push_back({{}, {}, time});
            if (enlist(steps, std::move(path)))
                return true;
        }
    }
    return false;
}

bool Recruiter::servedByExisting(const PlannedStep& step)
{
    for (const LocationId location : model_.edges[step.origin.edge].needs) {
        std::vector<Stay>& posted = posted_[{location, step.turn.time}];
        if (std::ranges::any_of(posted, [&](Stay stay) { return serves(stay, step.turn); }))
            return true;
        const std::multimap<Rational, Stay>& stays = stays_[location];
        auto stay = std::make_reverse_iterator(stays.upper_bound(step.turn.time));
        for (int tried = 0; tried < mostStaysTried && stay != stays.rend(); ++tried, ++stay) {
            if (serves(stay->second, step.turn)) {
                posted.push_back(stay->second);
                return true;
            }
        }
    }
    return false;
}

bool Recruiter::serves(Stay stay, const Turn& turn)
{
    budget_.spend();
    Process& process = processes_[stay.process];
    if (stay.process == turn.process || (stay.next > 0 && turn < process.steps[stay.next - 1].turn))
        return false;
    return stay.next < process.steps.size() ? turn < process.steps[stay.next].turn : holdUntil(process, turn.time);
}

/// Keeps the process where its trail ended, if the invariant there allows.
bool Recruiter::holdUntil(Process& process, const Rational& time)
{
    Standing& standing = process.standing;
    if (time <= standing.now)
        return true;
    for (const ClockAtom& atom : model_.locations[standing.location].invariant)
        if (!atom.minus && !holds(time - standing.resetAt[atom.clock], atom.relation, atom.bound))
            return false;
    standing.now = time;
    return true;
}

bool Recruiter::extend(ProcessId id, const CarryOn& carryOn)
{
    Process& process = processes_[id];
    if (holdUntil(process, end_))
        return true;
    const auto onward = carryOn.edgesUntil(process.standing, end_);
    if (!onward)
        return false;

    std::vector<Waypoint> path;
    path.reserve(process.steps.size() + onward->size() + 2);
    for (const PlannedStep& step : process.steps)
        path.push_back({{}, step.origin.edge, step.turn.time});
    path.push_back({{}, {}, process.standing.now});
    const std::size_t settled = path.size();
    for (const EdgeId edge : *onward)
        path.push_back({{0, endOfTime}, edge});
    path.push_back(theEnd());
    if (!scheduler_.schedule(path))
        return false;
    for (const Waypoint& point : path | std::views::drop(settled))
        if (point.edge)
            process.steps.push_back({{point.time.value(), afterAllDuties, id}, {*point.edge, {}, {}, {}}});
    return true;
}

Witness Recruiter::merge() const
{
    std::vector<const PlannedStep*> all;
    for (const Process& process : processes_)
        for (const PlannedStep& step : process.steps)
            all.push_back(&step);
    std::ranges::stable_sort(all, [&](const PlannedStep* a, const PlannedStep* b) {
        budget_.spend();
        return a->turn < b->turn;
    });

    Witness witness{std::vector(processes_.size(), model_.initialLocation()), {}, end_};

    for (const PlannedStep* step : all) {

        witness.steps.push_back({step->turn.time, {{step->turn.process, step->origin.edge}}});
        budget_.spend();
    }
    return witness;
}

std::optional<Witness> Recruiter::finish()
{
    while (!failed_ && !named_.empty() && processes_.size() <= named_.back()) // P3 implies a P1 and a P2
        failed_ = !enlist({}, {{{}, {}, 0}});
    const CarryOn carryOn(model_, budget_);
    for (ProcessId id = 0; id < processes_.size() && !failed_; ++id)
        failed_ = !extend(id, carryOn);
    if (failed_)
        return std::nullopt;
    Witness witness = merge();
    if (!endIsExact_ && !witness.steps.empty() && slotOf(witness.steps.back().time) == slotOf(end_))
        witness.end = witness.steps.back().time; // nothing is gained by waiting on within the slot
    nameFirst(witness, named_);
    return witness;
}

} // namespace slotwise
