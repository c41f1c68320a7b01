#include "engine/witness/recruiter.h"

#include <algorithm>
#include <limits>
#include <ranges>

namespace slotwise {
namespace {

/// Steps that only keep a process alive come last at their instant, when nobody needs it any more.
constexpr std::uint32_t afterAllDuties = std::numeric_limits<std::uint32_t>::max();

/// Guards have integer constants, so any change of the fractions that keeps their order keeps the computation.
void spreadFractionsEvenly(Witness& witness)
{
    std::map<Rational, Rational> spread{{0, 0}, {fractionOf(witness.end), 0}};
    for (const Step& step : witness.steps)
        spread.emplace(fractionOf(step.time), 0);
    std::size_t rank = 0;
    for (auto& [fraction, even] : spread)
        even = Rational(rank++) / spread.size();
    const auto move = [&](Rational& time) { time = floorOf(time) + spread.at(fractionOf(time)); };
    move(witness.end);
    for (Step& step : witness.steps)
        move(step.time);
}

} // namespace

bool Recruiter::Turn::operator<(const Turn& other) const
{
    return time != other.time ? time < other.time
                              : std::pair(order, process) < std::pair(other.order, other.process);
}

Recruiter::Recruiter(const Model& model, const TrailSource& trails, Slot endSlot, Budget& budget)
    : model_(model), trails_(trails), budget_(budget), scheduler_(model, budget), end_(Rational(endSlot) / 2)
{}

void Recruiter::station(LocationId location, std::size_t count, Trail trail)
{
    const std::vector<TrailStep> steps = trails_.steps(trail);
    budget_.expect(count * (sizeof(Process) + steps.size() * sizeof(PlannedStep)));
    // Helpers that are recruited on the way may end up here too.
    std::size_t present = 0;
    for (std::size_t seen = 0; present < count && !failed_; ++seen) {
        if (seen == processes_.size()) {
            recruit(steps, {slotOf(end_), {}, end_});
            serveRequests();
        }
        if (!failed_ && processes_[seen].standing.location == location && holdUntil(processes_[seen], end_))
            ++present;
    }
}

void Recruiter::stationExactly(Trail trail, const Constraint& atEnd)
{
    endIsExact_ = true;
    recruit(trails_.steps(trail), {slotOf(end_), {}, end_}, atEnd);
    serveRequests();
}

void Recruiter::fire(const std::string& label, Trail trail)
{
    if (fired_.contains(label))
        return;
    const std::vector<TrailStep> steps = trails_.steps(trail);
    const Slot slot = steps.back().slot;
    recruit(steps, {slot, {}, slot == slotOf(end_) ? std::optional(end_) : std::nullopt});
    serveRequests();
}

void Recruiter::recruit(const std::vector<TrailStep>& steps, Waypoint until, const Constraint& atEnd)
{
    std::vector<Waypoint> path;
    path.reserve(steps.size() + 1);
    for (const TrailStep& step : steps)
        path.push_back({step.slot, step.edge});
    path.push_back(std::move(until));
    if (!scheduler_.schedule(path, atEnd)) {
        failed_ = true;
        return;
    }

    const auto id = static_cast<ProcessId>(processes_.size());
    Process& process = processes_.emplace_back();
    Standing& standing = process.standing;
    standing = {model_.initialLocation(), std::vector<Rational>(model_.clocks.size()), path.back().time.value()};
    stays_[standing.location].push_back({id, 0});
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Edge& edge = model_.edges[steps[i].edge];
        const PlannedStep& step =
            process.steps.emplace_back(PlannedStep{{path[i].time.value(), steps[i].order, id}, steps[i].edge});
        standing.location = edge.target;
        for (const ClockId clock : edge.resets)
            standing.resetAt[clock] = step.turn.time;
        stays_[edge.target].push_back({id, i + 1});
        fired_.insert(edge.label);
        if (!edge.needsNobody())
            requests_.push({step, steps[i].partner});
    }
}

void Recruiter::serveRequests()
{
    while (!requests_.empty() && !failed_) {
        const Request request = requests_.top();
        requests_.pop();
        const Rational& time = request.step.turn.time;
        if (!servedByExisting(request.step))
            recruit(trails_.steps(request.partner), {slotOf(time), {}, time});
    }
}

bool Recruiter::servedByExisting(const PlannedStep& step)
{
    for (const LocationId location : model_.edges[step.edge].needs) {
        for (const auto [id, next] : stays_[location] | std::views::reverse) {
            budget_.spend();
            Process& process = processes_[id];
            if (id == step.turn.process || (next > 0 && step.turn < process.steps[next - 1].turn))
                continue;
            if (next < process.steps.size() ? step.turn < process.steps[next].turn
                                            : holdUntil(process, step.turn.time))
                return true;
        }
    }
    return false;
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
    const auto onward = carryOn(process.standing, end_);
    if (!onward)
        return false;

    std::vector<Waypoint> path;
    for (const PlannedStep& step : process.steps)
        path.push_back({slotOf(step.turn.time), step.edge, step.turn.time});
    path.push_back({slotOf(process.standing.now), {}, process.standing.now});
    const std::size_t settled = path.size();
    path.insert(path.end(), onward->begin(), onward->end());
    if (!scheduler_.schedule(path))
        return false;
    for (const Waypoint& point : path | std::views::drop(settled))
        if (point.edge && point.time && *point.time < end_)
            process.steps.push_back({{*point.time, afterAllDuties, id}, *point.edge});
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

    // Processes are numbered as they first move, so that the timelines read from the top.
    Witness witness{std::vector(processes_.size(), model_.initialLocation()), {}, end_, processes_.size() == 1};
    std::map<ProcessId, ProcessId> numbers;
    for (const PlannedStep* step : all) {
        const ProcessId number =
            numbers.emplace(step->turn.process, static_cast<ProcessId>(numbers.size())).first->second;
        witness.steps.push_back({step->turn.time, {{number, step->edge}}});
        budget_.spend();
    }
    return witness;
}

std::optional<Witness> Recruiter::finish(const CarryOn& carryOn)
{
    for (ProcessId id = 0; id < processes_.size() && !failed_; ++id)
        failed_ = !extend(id, carryOn);
    if (failed_)
        return std::nullopt;
    Witness witness = merge();
    if (!endIsExact_ && !witness.steps.empty() && slotOf(witness.steps.back().time) == slotOf(end_))
        witness.end = witness.steps.back().time; // nothing is gained by waiting on within the slot
    spreadFractionsEvenly(witness);
    return witness;
}

} // namespace slotwise
