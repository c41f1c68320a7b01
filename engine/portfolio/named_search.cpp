// The method `copies`: a target that names processes or observers, for networks of every size. The layers give the
// times at which partners can be had, and a CalendarNetwork puts the named processes beside those times. If that
// network does not reach the target, none does. If it does, its trace gets real partners, and counts only once it
// has been replayed.

#include "engine/portfolio/named_search.h"

#include "engine/base/thresholds.h"
#include "engine/checkers/witness/checker.h"
#include "engine/search/fixed_size/network_search.h"
#include "engine/search/trace/schedule.h"
#include "engine/search/trace/trace_builder.h"
#include "engine/search/trace/witness_search.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/transform/calendar_network.h"

#include <algorithm>
#include <map>

namespace slotwise {
namespace {

/// In the order that CalendarNetwork asks for.
std::vector<SlotSet> timesOfAtoms(const Model& model, const Target& target, const Timetable& timetable)
{
    const Lasso& lasso = timetable.lasso;
    std::vector<SlotSet> sets;
    for (const LocationId location : target.locations())
        sets.push_back(timetable.occupied[location].unrolled(lasso, 1));
    std::map<std::string, SlotSet> since;
    for (EdgeId edge = 0; edge < model.edges.size(); ++edge)
        if (target.labels().contains(model.edges[edge].label) && !timetable.fired[edge].empty())
            since[model.edges[edge].label].insert(
                {timetable.fired[edge].ranges().front().first, lasso.end() + lasso.length - 1});
    for (const std::string& label : target.labels())
        sets.push_back(since[label]);
    return sets;
}

/// A computation that lasts until `cutAt` may count on partners who never come.
Outcome searchCopies(const Model& model, const Formula& target, const Timetable* timetable,
                     std::optional<Slot> cutAt, Engine engine, Budget& budget)
{
    const NamedParties parties(model, target);
    const Target normalized(model, target);
    const Calendar calendar =
        timetable ? Calendar(model.automaton(), *timetable, timesOfAtoms(model, normalized, *timetable))
                  : Calendar();
    const auto lasso = timetable && !cutAt ? std::optional(timetable->lasso) : std::nullopt;
    const CalendarNetwork network(model, parties, normalized, calendar, budget);

    const auto complete = [&](Witness trace, SourceQuestion::Assumptions assumptions) -> std::optional<Witness> {
        if (cutAt && slotOf(trace.end) >= *cutAt)
            return std::nullopt;
        std::optional<Witness> witness = withPartners(model, network.namedPartOf(std::move(trace)), parties,
                                                      network.goalOf(assumptions).value(), engine, lasso, budget);
        const bool replays = witness && !checkWitness(model, *witness, target, budget);
        return replays ? witness : std::nullopt;
    };
    const auto areConsistent = [&](SourceQuestion::Assumptions assumptions) {
        return network.goalOf(assumptions).has_value();
    };
    return reachInGeneralNetwork(network.population(), network.target(),
                                 {complete, areConsistent, normalized.expiry()}, budget);
}

} // namespace

std::optional<Witness> withPartners(const Model& model, const Witness& computation, const NamedParties& parties,
                                    const Goal& goal, Engine engine, std::optional<Lasso> lasso, Budget& budget)
{
    std::set<Slot> wanted;
    for (const Step& step : computation.steps)
        if (!model.automaton().edges[step.moves[0].edge].needsNobody())
            wanted.insert(slotOf(step.time));
    const Slot end = slotOf(computation.end);
    const bool hasGoal = !goal.counts.empty() || !goal.fired.empty();
    if (hasGoal)
        wanted.insert(end);

    std::optional<Witness> witness;
    engineFor(model, engine)
        .withTrails(model, {.wanted = wanted, .labels = goal.fired, .lasso = lasso}, budget,
                    [&](const TrailSource& trails) {
                        witness = TraceBuilder::build(model.automaton(), trails, computation.end, budget,
                                                      [&](TraceBuilder& builder) {
                                                          builder.seat(computation, parties.processes);
                                                          if (hasGoal)
                                                              buildGoal(goal, trails.occupiedAt(end), builder);
                                                      });
                    });
    return witness;
}

// The partners' times may repeat only after ages, so the search does not wait for them.
Outcome reachByCopies(const Model& model, const Formula& target, Engine engine, Budget& budget)
{
    if (const Target normalized(model, target);
        normalized.locations().empty() && normalized.labels().empty() &&
        std::ranges::all_of(model.automaton().edges, &TimedEdge::needsNobody))
        return searchCopies(model, target, nullptr, std::nullopt, engine, budget);
    if (engineFor(model, engine).id == Engine::Regions) {
        const Timetable timetable = timetableOf(model, engine, budget);
        return searchCopies(model, target, &timetable, std::nullopt, engine, budget);
    }
    for (std::uint64_t work = threshold::workForTheFirstTimetable;; work *= 8) {
        std::optional<Slot> cutAt;
        const Timetable timetable = timetableWithin(work, model, cutAt, budget);
        if (!cutAt)
            return searchCopies(model, target, &timetable, cutAt, engine, budget);
        const bool isLast = wholeTime(*cutAt) >= threshold::latestTimeOfACalendar;
        Outcome outcome = Inconclusive{.cause = Inconclusive::Cause::NoWitness};
        const auto search = [&](Budget& own) {
            outcome = searchCopies(model, target, &timetable, cutAt, engine, own);
        };
        isLast ? search(budget) : tryWithin(work, budget, search);
        if (!outcome.inconclusive())
            return outcome;
        if (isLast)
            throw Interrupted(Message::tr("The times of the partners have not repeated by %1, and no clock can be "
                                          "compared with a later time.")
                                  .arg(wholeTime(*cutAt)));
    }
}

} // namespace slotwise
