// Confirms a search's report that a model's code can be at fault, as by leaving a range or an array. The trace is
// replayed until an update fails, or to its end, where each guard is tried. A guard that reads `peer` counts only
// with a process that could be its peer. The run up to there goes through the checker, so the state is reachable.

#include "engine/checkers/witness/faulty_run.h"

#include "engine/base/assertion.h"
#include "engine/checkers/witness/checker.h"
#include "engine/model/effects.h"

#include <algorithm>

namespace slotwise {
namespace {

using FaultyMove = std::pair<Move, Message>;

bool leadsItsRule(const Model& model, EdgeId id)
{
    return std::none_of(model.edges.begin(), model.edges.begin() + id, [&](const Edge& earlier) {
        return earlier.role == Edge::Role::Member && earlier.group == model.edges[id].group;
    });
}

/// Whether `peer` names a process in its code, and not none.
bool hasAPeer(const Model& model, EdgeId id)
{
    const Edge& edge = model.edges[id];
    return edge.role == Edge::Role::Receive ||
           (edge.role == Edge::Role::Send && edge.channel == ChannelKind::Handshake) ||
           (edge.role == Edge::Role::Member && !leadsItsRule(model, id));
}

/// Whether the process of `offer` can be the peer of `move` by it, as far as the data go.
bool answers(const Valuation& state, Move move, Move offer)
{
    const Model& model = state.population().model();
    const Edge& edge = model.edges[move.edge];
    const Edge& other = model.edges[offer.edge];
    if (edge.role == Edge::Role::Member) {
        if (other.role != edge.role || other.group != edge.group || !leadsItsRule(model, offer.edge))
            return false;
    } else {
        if (other.role != (edge.role == Edge::Role::Send ? Edge::Role::Receive : Edge::Role::Send))
            return false;
        const std::optional<Address> channel = state.channelOf(move); // which may be what is at fault
        const bool isOnTheChannel = channel ? state.channelOf(offer) == channel : other.group == edge.group;
        if (!isOnTheChannel)
            return false;
    }
    const auto peer = hasAPeer(model, offer.edge) ? std::optional(move.process) : std::nullopt;
    return state.faultOfGuard(offer, peer) || state.guardOf(offer, peer);
}

std::optional<Message> faultWithAnyPeer(const Valuation& state, Move move, Budget& budget)
{
    const Model& model = state.population().model();
    const Instantiation& code = state.population().codeOf(move.process);
    if (!hasAPeer(model, move.edge) ||
        !EffectFinder(model.program, &code.own).of(code.edge(move.edge).guard).usesPeer)
        return state.faultOfGuard(move, {});
    for (ProcessId peer = 0; peer < state.population().size(); ++peer) {
        budget.spend();
        if (peer == move.process)
            continue;
        std::optional<Message> fault = state.faultOfGuard(move, peer);
        const auto answersIt = [&](Move offer) {
            budget.spend();
            return answers(state, move, offer);
        };
        if (fault && std::ranges::any_of(state.movesOf(peer), answersIt))
            return fault;
    }
    return std::nullopt;
}

std::optional<FaultyMove> faultOfAGuard(const Valuation& state, Budget& budget)
{
    for (ProcessId process = 0; process < state.population().size(); ++process)
        for (const Move move : state.movesOf(process))
            if (auto fault = faultWithAnyPeer(state, move, budget))
                return FaultyMove(move, std::move(*fault));
    return std::nullopt;
}

} // namespace

std::optional<FaultyRun> firstFaultAlong(const Model& general, const Witness& trace, Budget& budget)
{
    Configuration network(general, trace.start, &budget);
    ASSERT(network.valuation());
    Witness run{.start = trace.start, .end = trace.end};
    std::optional<FaultyMove> found;
    for (const Step& step : trace.steps) {
        network.waitUntil(step.time);
        if (network.obstacleTo(step.moves)) {
            found = network.valuation().value().faultOfEffects(step.moves);
            run.end = step.time;
            break;
        }
        network.apply(step.moves);
        run.steps.push_back(step);
    }
    if (!found)
        found = faultOfAGuard(network.valuation().value(), budget);
    if (!found || checkWitness(general, run, {}, budget))
        return std::nullopt;
    return FaultyRun{std::move(run), found->first, std::move(found->second)};
}

} // namespace slotwise
