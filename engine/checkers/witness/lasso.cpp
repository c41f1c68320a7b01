// Checks what a finite computation claims of an endless one. Two configurations in one region can take the same
// steps (Alur and Dill, 1994), so a stretch that comes back to its region can be repeated for ever. If it takes a
// unit of time or more, each clock is set in it or is past its constants, and then the repetitions can let time
// pass every bound.

#include "engine/checkers/witness/lasso.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/clock_regions.h"
#include "engine/checkers/witness/deadlock.h"
#include "engine/model/named_parties.h"

namespace slotwise {
namespace {

/// Follows whether the premise has held since the last moment at which the claim did not.
class LivenessMonitor {
public:
    explicit LivenessMonitor(const Formula& target) : target_(target) { ASSERT(target.operands.size() == 2); }

    /// At each moment that differs from its neighbours.
    void wait(Configuration& network, const Rational& until, bool isIncluded = true)
    {
        std::set<Rational> times = ClockRegions::turningPoints(target_, network);
        times.insert(until);
        look(network);
        for (auto time = times.upper_bound(network.now()); time != times.end() && *time <= until; ++time) {
            network.waitUntil((network.now() + *time) / 2);
            look(network);
            network.waitUntil(*time);
            if (*time < until || isIncluded)
                look(network);
        }
    }

    std::optional<Rational> lastFailure;
    std::size_t failures = 0;
    bool isArmed = false;

private:
    void look(const Configuration& network)
    {
        const Formula& premise = target_.operands[0];
        const Formula& claim = target_.operands[1];
        if (network.satisfies(claim)) {
            isArmed = isArmed || network.satisfies(premise);
            return;
        }
        isArmed = false;
        ++failures;
        lastFailure = network.now();
    }

    const Formula& target_;
};

std::optional<Message> faultAtTheEnd(Configuration& network, const Formula& target, LivenessMonitor& monitor)
{
    const std::optional<Deadline> deadline = network.deadline();
    if (deadline && std::get<LivenessAtom>(target.node).divergent)
        return Message::tr("Time cannot pass every bound after the last step.");
    if (deadline && !isDeadlocked(network))
        return Message::tr("The run is not maximal: a step is still possible, and time cannot pass for ever.");
    std::set<Rational> times = ClockRegions::turningPoints(target, network);
    times.insert(network.now());
    monitor.wait(network, deadline ? deadline->time : Rational(*times.rbegin() + 1),
                 !deadline || deadline->reachable);
    return std::nullopt;
}

/// Calls `visit` at the start of each stay, with when it ends and the moves that end it.
void forEachStay(const Model& model, const Witness& witness, const std::vector<ObserverRun>& runs, Budget& budget,
                 const auto& visit)
{
    Configuration network(model, witness.start, &budget);
    ClockRegions::Watches watches;
    for (const ObserverRun& run : runs)
        watches[run.observer] = {model.observers[run.observer].initialLocation(),
                                 std::vector<Rational>(model.observers[run.observer].clocks.size())};
    for (std::size_t i = 0; i < witness.steps.size(); ++i) {
        const Step& step = witness.steps[i];
        visit(network, watches, i, step);
        network.waitUntil(step.time);
        network.apply(step.moves);
        for (const ObserverRun& run : runs) {
            for (const ObserverRun::Reaction& reaction :
                 std::ranges::equal_range(run.reactions, i, {}, &ObserverRun::Reaction::step)) {
                const TimedEdge& edge = model.observers[run.observer].edges[reaction.edge];
                watches[run.observer].location = edge.target;
                for (const ClockId clock : edge.resets)
                    watches[run.observer].resetAt[clock] = step.time;
            }
        }
        budget.spend(witness.start.size() + step.moves.size());
    }
    visit(network, watches, witness.steps.size(), Step{witness.end, {}});
}

/// Just before each of those steps, which rise; one past the last stands for the end. The regions are those of
/// the steps from the first of them on.
std::vector<ClockRegions::Key> regionsBefore(std::span<const std::size_t> steps, const Model& model,
                                             const Witness& witness, const Formula& target, Budget& budget)
{
    ASSERT(!steps.empty() && std::ranges::is_sorted(steps));
    ClockRegions regions(model, target);
    forEachStay(model, witness, {}, budget,
                [&](Configuration& network, const auto&, std::size_t index, const Step& step) {
                    if (index >= steps.front())
                        regions.note(network, step.moves);
                });
    std::vector<ClockRegions::Key> keys;
    forEachStay(model, witness, {}, budget,
                [&](Configuration& network, const auto&, std::size_t index, const Step& step) {
                    network.waitUntil(step.time);
                    if (std::ranges::binary_search(steps, index))
                        keys.push_back(regions.keyOf(network));
                });
    return keys;
}

} // namespace

std::string_view spelling(Ending ending)
{
    return std::array{"stuck", "waits", "repeats", "zeno"}[static_cast<std::size_t>(ending)];
}

Ending endingOf(const Model& model, const Witness& witness)
{
    if (witness.loop.value() < witness.steps.size())
        return witness.steps[witness.loop.value()].time == witness.end ? Ending::Zeno : Ending::Repeats;
    return Configuration::after(model, witness).deadline() ? Ending::Stuck : Ending::Waits;
}

std::optional<Message> faultInLasso(const Model& model, const Witness& witness, const Formula& target,
                                    Budget& budget)
{
    const LivenessAtom run = std::get<LivenessAtom>(target.node);
    const std::size_t loop = witness.loop.value_or(witness.steps.size());
    if (loop > witness.steps.size())
        return Message::tr("The loop begins after the last step.");
    LivenessMonitor monitor(target);
    std::size_t failuresBefore = 0;
    std::optional<Message> fault;
    forEachStay(model, witness, {}, budget,
                [&](Configuration& network, const auto&, std::size_t index, const Step& step) {
                    monitor.wait(network, step.time);
                    if (index == witness.steps.size() && index == loop)
                        fault = faultAtTheEnd(network, target, monitor);
                    if (index == loop)
                        failuresBefore = monitor.failures;
                });
    if (fault)
        return fault;
    const std::size_t failuresAllowed = run.fromTheStart ? 0 : failuresBefore;
    if (monitor.failures > failuresAllowed || !monitor.isArmed)
        return monitor.lastFailure
                   ? Message::tr("Every step is possible, but at time %1 the run leaves what it must keep to.")
                         .arg(timeMessage(*monitor.lastFailure))
                   : Message::tr("Every step is possible, but the query's premise never holds.");
    if (loop == witness.steps.size())
        return std::nullopt;
    // In one unit of time, a clock that is neither reset nor past its constants leaves its region.
    if (run.divergent && witness.end - witness.steps[loop].time < 1)
        return Message::tr("To show that time passes every bound, the loop must take at least one unit of it.");
    if (const auto keys = regionsBefore(std::array{loop, witness.steps.size()}, model, witness, target, budget);
        keys[0] != keys[1])
        return Message::tr("The loop does not come back to the region in which it began.");
    return std::nullopt;
}

std::optional<Witness> closeLoop(const Model& model, Witness unrolled, std::span<const std::size_t> turns,
                                 const Formula& target, Budget& budget)
{
    std::map<ClockRegions::Key, std::size_t> firsts;
    const std::vector<ClockRegions::Key> keys = regionsBefore(turns, model, unrolled, target, budget);
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        const std::size_t first = firsts.emplace(keys[turn], turns[turn]).first->second;
        const Rational end = unrolled.steps[turns[turn]].time;
        const bool isNew = first == turns[turn];
        const bool isTooBrief =
            std::get<LivenessAtom>(target.node).divergent && end - unrolled.steps[first].time < 1;
        if (isNew || isTooBrief)
            continue;
        unrolled.steps.resize(turns[turn]);
        unrolled.end = end;
        unrolled.loop = first;
        return unrolled;
    }
    return std::nullopt;
}

// First finds the step from which the clock has run undisturbed. From there on, it looks for one region at two
// moments that are a unit of time or more apart.
bool canBeStretched(const Model& model, const Witness& witness, const Formula& condition, const Quantity& clock,
                    Budget& budget)
{
    const Formula whole{.operands = {condition, clock.compared(Relation::AtLeast, 0)}};
    const std::vector<ObserverRun> runs =
        observe(model, witness, whole, NamedParties(model, whole).observers, budget);
    std::optional<ClockRegions> regions;
    const ClockRegions::Clock bounded =
        ClockRegions::clockOf(whole.operands[1], Configuration::after(model, witness));
    std::optional<ClockRegions::Epoch> epoch;
    std::size_t first = 0;
    forEachStay(model, witness, runs, budget,
                [&](Configuration& network, const auto& watches, std::size_t index, const Step& step) {
                    const ClockRegions::Epoch own = ClockRegions::epochOf(bounded, network, watches);
                    if (epoch != own) {
                        epoch = own;
                        regions.emplace(model, whole);
                        first = index;
                    }
                    regions.value().note(network, step.moves);
                });
    std::map<ClockRegions::Key, Rational> firsts;
    bool repeats = false;
    forEachStay(model, witness, runs, budget,
                [&](Configuration& network, const auto& watches, std::size_t index, const Step& step) {
                    for (const Rational& time : {Rational(step.time - 1), step.time}) {
                        if (index < first || time < network.now() || repeats)
                            continue;
                        network.waitUntil(time);
                        const ClockRegions::Key key = regions.value().keyOf(network, watches);
                        const Rational& firstVisit = firsts.emplace(key, time).first->second;
                        repeats = time - firstVisit >= 1;
                    }
                });
    return repeats;
}

} // namespace slotwise
