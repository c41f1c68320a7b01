// The summary automaton as a model of its own: one process that needs no partner, and can do just what one process
// of some network can. An added clock tells the global time, and guards on it stand for the partners. The paper's
// form has a location for each region of each layer. The compact one has a copy of the model for each phase of the
// calendar.
#include "engine/portfolio/layers/summary_model.h"

#include "engine/base/fresh_names.h"
#include "engine/model/time/calendar.h"
#include "engine/portfolio/layers/layered_model.h"
#include "engine/search/regions/summary.h"
#include "engine/syntax/language/names.h"
#include "engine/transform/reductions/reductions.h"

#include <algorithm>
#include <map>
#include <set>

namespace slotwise {
namespace {

class Builder {
public:
    Builder(const Model& original, Budget& budget) : original_(original), budget_(budget)
    {
        automaton_.clocks = original.automaton().clocks;
        automaton_.clocks.push_back(original.unusedClockName("t"));
        Names clocks;
        for (std::string& clock : automaton_.clocks) // of an unfolding, such as x[1]
            clock = clocks.claim(isName(clock) ? clock : toName(clock));
    }

    ClockId addedClock() const { return static_cast<ClockId>(original_.automaton().clocks.size()); }

    /// Suffixes of one form keep the names distinct. Those of an unfolding are no names yet.
    LocationId addLocation(LocationId of, const std::string& suffix, bool initial, Constraint invariant)
    {
        const std::string name = original_.locations[of].name + suffix;
        automaton_.locations.push_back(
            {{.name = original_.foldedLocations.empty() ? name : names_.claim(toName(name)), .initial = initial},
             std::move(invariant)});
        summary_.locations.push_back(of);
        budget_.spend();
        return static_cast<LocationId>(summary_.locations.size() - 1);
    }

    void addEdge(LocationId source, LocationId target, std::optional<EdgeId> of, Constraint guard,
                 std::vector<ClockId> resets)
    {
        automaton_.edges.push_back(
            {{source, target, of ? original_.edges[*of].label : ""}, std::move(guard), std::move(resets)});
        summary_.edges.push_back(of);
        budget_.spend();
    }

    SummaryModel finish()
    {
        if (!original_.isNet())
            keepIdleLabels();
        Model rest;
        rest.constants = original_.constants;
        rest.observers = original_.observers;
        summary_.model = rest.withAutomaton(std::move(automaton_));
        return std::move(summary_);
    }

private:
    /// Queries and observers may speak of a label that never fires, so it stays, on an edge that is never enabled.
    void keepIdleLabels()
    {
        std::set<std::string> labels = automaton_.labels();
        labels.insert("");
        const LocationId initial = automaton_.initialLocation();
        for (EdgeId edge = 0; edge < original_.edges.size(); ++edge) {
            if (labels.insert(original_.edges[edge].label).second) {
                addEdge(initial, initial, edge,
                        {{.clock = addedClock(), .minus = {}, .relation = Relation::Less, .bound = 0}}, {});
                summary_.edges.back().reset();
            }
        }
    }

    const Model& original_;
    Budget& budget_;
    Automaton automaton_;
    SummaryModel summary_;
    Names names_;
};

Constraint joined(Constraint own, const Constraint& ofCalendar, ClockId clock)
{
    for (const ClockAtom& atom : ofCalendar)
        own.emplace_back(atom).clock = clock;
    return own;
}

/// Each template has its own initial location, and a model file has one.
void addCommonStart(Model& model)
{
    const std::vector<LocationId> starts = model.automaton().startLocations();
    if (starts.size() < 2)
        return;
    Automaton common = model.automaton();
    std::set<std::string> names;
    for (const Location& location : common.locations)
        names.insert(location.name);
    for (const LocationId start : starts) {
        common.locations[start].initial = false;
        common.edges.push_back({{static_cast<LocationId>(common.locations.size()), start}});
    }
    const ClockAtom atOnce{.clock = static_cast<ClockId>(common.clocks.size() - 1),
                           .minus = {},
                           .relation = Relation::AtMost,
                           .bound = 0};
    common.locations.push_back({{.name = freeName("start", names), .initial = true}, {atOnce}});
    model = model.withAutomaton(std::move(common));
}

} // namespace

SummaryModel regionSummary(const Layers& layers, Budget& budget)
{
    const Summary summary(layers);
    Builder builder(layers.model(), budget);
    const std::size_t starts = layers.model().automaton().startLocations().size();
    std::vector<LocationId> firsts{0};
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot) {
        for (StateId state = 0; state < layers.states(slot).size(); ++state)
            builder.addLocation(layers.space().location(layers.states(slot)[state]),
                                "_" + std::to_string(slot) + "_" + std::to_string(state),
                                slot == 0 && state < starts, summary.invariant({slot, state}));
        firsts.push_back(firsts.back() + layers.states(slot).size());
    }
    const auto idOf = [&](SummaryState state) {
        return firsts[static_cast<std::size_t>(state.slot)] + state.state;
    };
    for (Slot slot = 0; slot < layers.lasso().end(); ++slot)
        for (const SummaryEdge& edge : summary.edgesFrom(slot, budget))
            builder.addEdge(idOf(edge.from), idOf(edge.to),
                            edge.edge == delayEdge ? std::nullopt : std::optional(edge.edge), summary.guard(edge),
                            summary.resets(edge));
    return builder.finish();
}

SummaryModel compactSummary(const Model& model, const Timetable& timetable, Budget& budget)
{
    const Calendar calendar(model.automaton(), timetable);
    const Automaton phases = calendar.automaton();
    Builder builder(model, budget);
    const auto happensIn = [&](const SlotSet& times, Calendar::PhaseId phase) {
        const SlotRange during = calendar.phases()[phase];
        const bool repeats = phase + 1 == phases.locations.size();
        return !times
                    .overlapping(repeats ? SlotRange{std::min(during.first, timetable.lasso.start), endOfTime}
                                         : during)
                    .empty();
    };

    const std::vector<SlotSet> activity = timetable.activity(model);
    std::map<std::pair<Calendar::PhaseId, LocationId>, LocationId> copies;
    for (Calendar::PhaseId phase = 0; phase < phases.locations.size(); ++phase)
        for (LocationId id = 0; id < model.locations.size(); ++id)
            if (happensIn(activity[id], phase))
                copies[{phase, id}] =
                    builder.addLocation(id, phases.locations.size() > 1 ? "_" + phases.locations[phase].name : "",
                                        phase == 0 && model.locations[id].initial,
                                        joined(model.automaton().locations[id].invariant,
                                               phases.locations[phase].invariant, builder.addedClock()));

    for (Calendar::PhaseId phase = 0; phase < phases.locations.size(); ++phase) {
        for (EdgeId id = 0; id < model.edges.size(); ++id) {
            const TimedEdge& edge = model.automaton().edges[id];
            if (!happensIn(timetable.fired[id], phase))
                continue;
            const auto gate = calendar.gateOf(id);
            for (const SlotRange range :
                 gate ? calendar.times(*gate, phase).ranges() : std::vector<SlotRange>{{0, endOfTime}})
                builder.addEdge(copies.at({phase, edge.source}), copies.at({phase, edge.target}), id,
                                joined(edge.guard, atomsOf(0, range), builder.addedClock()), edge.resets);
        }
    }
    for (const TimedEdge& turn : phases.edges)
        for (LocationId id = 0; id < model.locations.size(); ++id)
            if (copies.contains({turn.source, id}) && copies.contains({turn.target, id}))
                builder.addEdge(copies[{turn.source, id}], copies[{turn.target, id}], {},
                                joined({}, turn.guard, builder.addedClock()), {builder.addedClock()});
    SummaryModel summary = builder.finish();
    for (const auto& [copy, id] : copies)
        summary.phases.push_back(calendar.phases()[copy.first]);
    return summary;
}

SummaryModel summaryOf(std::shared_ptr<const Model> model, SummaryForm form, Engine engine, Budget& budget)
{
    const LayeredModel layered(std::move(model), budget);
    const std::shared_ptr<const Model> original = model = layered.analyzed();
    if (model->isNet()) {
        Automaton light = model->automaton(); // weights make no difference to the times
        for (Edge& arc : light.edges)
            arc.weight = 1;
        model = std::make_shared<Model>(petriToSynchronizing(model->withAutomaton(std::move(light))));
    }
    const std::optional<Layers> layers =
        form == SummaryForm::Regions ? std::make_optional<Layers>(model, budget) : std::nullopt;
    const Timetable timetable = layers ? layers->timetable() : timetableOf(*model, engine, budget);
    SummaryModel summary = layers ? regionSummary(*layers, budget) : compactSummary(*model, timetable, budget);
    // A net makes its own tokens, where its synchronizing form waits for partners. So only that may timelock.
    if (const auto timelock = timetable.timelock && original->isNet()
                                  ? timetableOf(*original, engine, budget).timelock
                                  : timetable.timelock)
        summary.timelock = timelock->describe(*original);
    summary.caveat = layered.caveat();
    addCommonStart(summary.model);
    return summary;
}

} // namespace slotwise
