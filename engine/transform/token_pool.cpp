// Turns a timed Petri net into a network with a fixed number of processes. Each process is a token. One that does
// not exist waits in a pool: an input arc leads there, and an output arc leads from there and resets every clock,
// so a token's earlier life leaves no trace.
//
// A net starts with any number of tokens in each initial place, and a network has one start. So all processes begin
// in an added committed location, from which each goes to an initial place or to the pool. Until the last has gone,
// no time passes, no transition fires and the target does not count.

#include "engine/transform/token_pool.h"

#include "engine/base/assertion.h"

#include <numeric>

namespace slotwise {
namespace {

LocationId unplacedLocationOf(const Automaton& net)
{
    return static_cast<LocationId>(net.locations.size());
}

} // namespace

Automaton withTokenPool(Automaton net)
{
    ASSERT(net.isNet);
    const std::optional<LocationId> pool = net.pool();
    for (Edge& arc : net.edges) {
        if (net.isOutput(arc))
            arc.source = pool.value();
        if (net.isInput(arc))
            arc.target = pool.value();
    }
    std::vector<ClockId> allClocks(net.clocks.size());
    std::iota(allClocks.begin(), allClocks.end(), 0);
    for (const LocationId start : net.startLocations())
        net.edges.push_back({{unplacedLocationOf(net), start}, {}, allClocks});
    for (Location& location : net.locations)
        location.initial = location.isTransition = false;
    net.locations.push_back({{.name = "unplaced", .initial = true, .urgency = Location::Urgency::Committed}});
    net.isNet = false;
    return net;
}

Formula onceTokensArePlaced(Formula target, const Automaton& net)
{
    const Formula allArePlaced{CountAtom{unplacedLocationOf(net), Relation::Equal, 0}};
    return {Formula::Connective::And, {allArePlaced, std::move(target)}};
}

Witness withoutTokenPool(Witness trace, const Automaton& net)
{
    const std::vector<LocationId> starts = net.startLocations();
    const std::size_t tokens = trace.start.size();
    ASSERT(trace.steps.size() >= tokens);
    for (const Step& placing : std::span(trace.steps).first(tokens)) {
        const Move move = placing.moves[0];
        trace.start[move.process] = starts.at(move.edge - net.edges.size());
    }
    trace.steps.erase(trace.steps.begin(), trace.steps.begin() + static_cast<std::ptrdiff_t>(tokens));
    numberTokens(trace, net);
    return trace;
}

} // namespace slotwise
