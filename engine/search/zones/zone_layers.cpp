// The timetable by zones, and timelocks: a timelock is where a window's zone meets a trap (traps.cpp).
// Extrapolation by lower and upper bounds adds values that can do less than a real one, and those might lie in a
// trap. So wherever there are traps, each clock gets one bound for both, and then no false timelock is found.
//
// A timetable that is cut off has every partner there from then on, which only adds behaviour.
#include "engine/search/zones/zone_layers.h"

#include "engine/base/thresholds.h"
#include "engine/search/zones/traps.h"
#include "engine/search/zones/window_sweep.h"

#include <algorithm>
#include <utility>

namespace slotwise {
namespace {

using Traps = std::vector<std::vector<Zone>>;

/// The latest moment of a trapped stay says best what stops time.
std::optional<Timelock> timelockIn(const WindowSweep& sweep, const ZoneAutomaton& automaton, const Traps& traps,
                                   Budget& budget)
{
    const Window& window = sweep.window();
    const auto clock = static_cast<ClockIndex>(automaton.model.clocks.size() + 1);
    Zone zone;
    for (Window::NodeId node = 0; node < window.nodes().size(); ++node) {
        const DiscreteId discrete = window.nodes()[node].discrete;
        for (const Zone& trap : traps[discrete]) {
            budget.spend();
            if (!window.load(node, zone) || !zone.intersect(trap))
                continue;
            const Slot first = zone.slotsOf(clock).first;
            zone.constrain(clock, {first, first});
            zone.up();
            zone.intersect(trap);
            const Slot last = std::min(zone.slotsOf(clock).last, first + 2 * automaton.largestConstant);
            zone.constrain(clock, {last, last});
            return Timelock{.slot = sweep.start() + last,
                            .location = automaton.discretes[discrete].location,
                            .clocks = zone.describe(automaton.model.clocks),
                            .constraint = zone.constraintOn(automaton.model.clocks.size())};
        }
    }
    return std::nullopt;
}

std::optional<Timelock> firstIn(const Traps& traps, ZoneAutomaton& automaton, Budget& budget)
{
    if (std::ranges::all_of(traps, &std::vector<Zone>::empty))
        return std::nullopt;
    automaton.equalizeLimits();
    std::optional<Timelock> timelock;
    for (WindowSweep sweep(automaton, budget); !timelock && !sweep.closed();) {
        sweep.advance();
        timelock = timelockIn(sweep, automaton, traps, budget);
    }
    return timelock;
}

Timetable sweepToTheLoop(ZoneAutomaton& automaton, Budget& budget,
                         const std::function<void(const WindowSweep&)>& keep)
{
    const Traps traps = findTraps(automaton, budget);
    if (!std::ranges::all_of(traps, &std::vector<Zone>::empty))
        automaton.equalizeLimits();
    WindowSweep sweep(automaton, budget);
    while (!sweep.closed()) {
        sweep.advance();
        keep(sweep);
        if (!sweep.timetable().timelock)
            sweep.timetable().timelock = timelockIn(sweep, automaton, traps, budget);
    }
    return std::move(sweep.timetable());
}

} // namespace

Timetable timetableByZones(const Model& model, Budget& budget)
{
    ZoneAutomaton automaton(model.automaton(), budget);
    return sweepToTheLoop(automaton, budget, [](const WindowSweep&) {});
}

Timetable timetableWithin(std::uint64_t work, const Model& model, std::optional<Slot>& cutAt, Budget& budget)
{
    const ZoneAutomaton automaton(model.automaton(), budget);
    WindowSweep sweep(automaton, budget);
    const std::uint64_t spent = budget.spent();
    while (!sweep.closed() && budget.spent() - spent < work &&
           wholeTime(sweep.end()) < threshold::latestTimeOfACalendar)
        sweep.advance();
    Timetable& timetable = sweep.timetable();
    cutAt = sweep.closed() ? std::nullopt : std::optional(sweep.end());
    if (cutAt) {
        timetable.lasso = {*cutAt, 2};
        for (std::vector<SlotSet>* sets : {&timetable.occupied, &timetable.ready, &timetable.fired})
            for (SlotSet& times : *sets)
                times.insert({*cutAt, *cutAt + 1});
    }
    return std::move(timetable);
}

std::optional<Timelock> firstTimelock(const Model& model, Budget& budget, bool& suspected)
{
    ZoneAutomaton automaton(model.automaton(), budget);
    const Traps traps = findTraps(automaton, budget);
    suspected = !std::ranges::all_of(traps, &std::vector<Zone>::empty);
    return firstIn(traps, automaton, budget);
}

std::optional<Timelock> firstDeadEnd(const Model& model, Budget& budget)
{
    ZoneAutomaton automaton(model.automaton(), budget);
    return firstIn(findDeadEnds(automaton, budget), automaton, budget);
}

ZoneLayers::ZoneLayers(std::shared_ptr<const Model> model, Budget& budget)
    : model_(std::move(model)), automaton_(model_->automaton(), budget)
{
    automaton_.equalizeLimits(); // or the zones would show values that no process has
    timetable_ = sweepToTheLoop(automaton_, budget, [&](const WindowSweep& sweep) {
        windows_.emplace(sweep.start(), Start{sweep.seeds(), sweep.width(), sweep.window().order()});
    });
}

std::vector<ZoneLayers::State> ZoneLayers::Viewer::statesAt(Slot slot)
{
    slot = layers_.timetable_.lasso.fold(slot);
    const auto& [start, beginning] = *std::prev(layers_.windows_.upper_bound(slot));
    budget_ = budget_.renewed();
    if (std::exchange(start_, std::nullopt) != start)
        window_.saturate(beginning.seeds, beginning.width, beginning.order,
                         [](const Window::Node&) { return false; });
    start_ = start;
    std::vector<State> states;
    for (const auto& [seed, origin] : window_.slice(slot - start))
        states.push_back({layers_.automaton_.discretes[seed.discrete].location,
                          seed.zone.describe(layers_.model_->automaton().clocks)});
    std::erase_if(states,
                  [&](const State& state) { return layers_.model_->locations[state.location].isTransition; });
    std::ranges::stable_sort(states, {}, &State::location);
    return states;
}

} // namespace slotwise
