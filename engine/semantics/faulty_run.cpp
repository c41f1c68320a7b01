#include "engine/semantics/faulty_run.h"

#include "engine/semantics/checker.h"

namespace slotwise {
namespace {

using FaultyMove = std::pair<Move, Message>;

std::optional<FaultyMove> faultOfAGuard(const Valuation& state)
{
    const ProcessId processes = state.population().size();
    for (ProcessId process = 0; process < processes; ++process) {
        for (const Move move : state.movesOf(process)) {
            const Edge& edge = state.population().model().edges[move.edge];
            for (ProcessId other = 0; other < processes; ++other) {
                const bool isAlone = other == process;
                if (!isAlone && edge.role == Edge::Role::Alone)
                    continue;
                if (auto fault = state.faultOfGuard(move, isAlone ? std::nullopt : std::optional(other)))
                    return FaultyMove(move, std::move(*fault));
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<FaultyRun> firstFaultAlong(const Model& general, const Witness& trace, Budget& budget)
{
    Configuration network(general, trace.start, &budget);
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
        found = faultOfAGuard(network.valuation().value());
    if (!found || checkWitness(general, run, {}, budget))
        return std::nullopt;
    return FaultyRun{std::move(run), found->first, std::move(found->second)};
}

} // namespace slotwise
