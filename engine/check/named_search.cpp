#include "engine/check/named_search.h"

#include "engine/network/product_search.h"
#include "engine/search/trace_builder.h"
#include "engine/search/witness_search.h"
#include "engine/semantics/checker.h"

#include <algorithm>
#include <map>

namespace slotwise {
namespace {

/// In the order that Product asks for.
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

} // namespace

std::optional<Witness> withPartners(const Model& model, const Witness& computation, const NamedParties& parties,
                                    const Goal& goal, Engine engine, std::optional<Lasso> lasso, Budget& budget)
{
    std::set<Slot> wanted;
    for (const Step& step : computation.steps)
        if (!model.edges[step.moves[0].edge].needsNobody())
            wanted.insert(slotOf(step.time));
    const Slot end = slotOf(computation.end);
    const bool hasGoal = !goal.counts.empty() || !goal.fired.empty();
    if (hasGoal)
        wanted.insert(end);

    std::optional<Witness> witness;
    engineFor(model, engine)
        .withTrails(model, {.wanted = wanted, .labels = goal.fired, .lasso = lasso}, budget,
                    [&](const TrailSource& trails) {
                        witness =
                            TraceBuilder::build(model, trails, computation.end, budget, [&](TraceBuilder& builder) {
                                builder.seat(computation, parties.processes);
                                if (hasGoal)
                                    buildGoal(goal, trails.occupiedAt(end), builder);
                            });
                    });
    return witness;
}

Outcome reachByCopies(const Model& model, const Formula& target, Engine engine, Budget& budget)
{
    const NamedParties parties(model, target);
    const Target normalized(model, target);
    Calendar calendar;
    std::optional<Lasso> lasso;
    if (!normalized.locations().empty() || !normalized.labels().empty() ||
        !std::ranges::all_of(model.edges, &Edge::needsNobody)) {
        const Timetable timetable = timetableOf(model, engine, budget);
        calendar = Calendar(model, timetable, timesOfAtoms(model, normalized, timetable));
        lasso = timetable.lasso;
    }
    return searchProduct(
        Product(model, parties, normalized, calendar, budget), budget,
        [&](const Witness& computation, const Goal& goal) {
            std::optional<Witness> witness = withPartners(model, computation, parties, goal, engine, lasso, budget);
            return witness && !checkWitness(model, *witness, target, budget) ? witness : std::nullopt;
        });
}

} // namespace slotwise
