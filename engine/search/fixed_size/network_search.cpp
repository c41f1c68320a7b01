// The search of one network: a forward search of its zone graph, refined on demand. If a path to the target cannot
// be given times, extrapolation has added a value that a diagonal or a deadlock tells from the real ones. The
// search then starts again with the Precision that rules this out. That ends, as each round adds one of finitely
// many diagonals.

#include "engine/search/fixed_size/network_search.h"

#include "engine/search/fixed_size/network_graph.h"

#include <utility>

namespace slotwise {
namespace {

using GraphSearch = std::function<Outcome(const ZoneGraphMaker&, Budget&)>;

Outcome searchNetworkGraph(SearchTask task, const GraphSearch& search, Remarks& remarks, Budget& budget)
{
    Precision& precision = task.precision;
    precision.hasEqualBounds = task.close && task.target.asksForDeadlock(); // the cells depend on all guards
    const ZoneGraphMaker makeGraph = [&](std::optional<Slot> before, Budget& own) {
        return std::make_unique<NetworkGraph>(task, before, remarks, own);
    };
    for (;;) {
        try {
            return search(makeGraph, budget);
        } catch (const Spurious& spurious) {
            const std::size_t known = precision.splits.size();
            if ((task.close || task.target.asksForDeadlock()) && !std::exchange(precision.hasEqualBounds, true))
                continue;
            precision.splits.insert(spurious.diagonals.begin(), spurious.diagonals.end());
            if (precision.splits.size() == known)
                throw InternalFault(Message::tr("A witness could not be timed."));
        } catch (const QueryFault& fault) {
            return Inconclusive{.cause = Inconclusive::Cause::BadQuery, .why = fault.message()};
        }
    }
}

} // namespace

Outcome reachInGeneralNetwork(const Population& population, const Formula& target, Remarks& remarks, Budget& budget,
                              Reduction reduction)
{
    return searchNetworkGraph({population, target, reduction == Reduction::Symmetry}, searchZoneGraph, remarks,
                              budget);
}

Outcome reachInGeneralNetwork(const Population& population, const Formula& target, const SourceQuestion& source,
                              Budget& budget)
{
    Remarks remarks; // they would be about a model that the user has never seen
    return searchNetworkGraph({.population = population, .target = target, .source = &source}, searchZoneGraph,
                              remarks, budget);
}

std::optional<Witness> depthFirstInGeneralNetwork(const Population& population, const Formula& target,
                                                  const SourceQuestion& source, Slot before, Budget& budget)
{
    const GraphSearch search = [before](const ZoneGraphMaker& makeGraph, Budget& own) -> Outcome {
        if (std::optional<Witness> witness = searchDepthFirst(makeGraph, before, own))
            return Reached{std::move(*witness)};
        return Inconclusive{.cause = Inconclusive::Cause::NoWitness};
    };
    Remarks remarks;
    Outcome outcome = searchNetworkGraph({.population = population, .target = target, .source = &source}, search,
                                         remarks, budget);
    return outcome.reached() ? std::optional(std::move(outcome.reached()->trace)) : std::nullopt;
}

Outcome findLasso(const Population& population, const Formula& target, const LoopCloser& close, Remarks& remarks,
                  Budget& budget)
{
    return searchNetworkGraph({.population = population, .target = target, .close = &close}, searchZoneGraphOnce,
                              remarks, budget);
}

Outcome followInGeneralNetwork(const Population& population, const Formula& target,
                               const std::vector<EdgeId>& leads, Budget& budget)
{
    Remarks remarks; // the end of the path would look like a timelock
    return searchNetworkGraph({.population = population, .target = target, .leads = &leads}, searchZoneGraph,
                              remarks, budget);
}

} // namespace slotwise
