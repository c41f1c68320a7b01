#include "engine/semantics/checker.h"

#include "engine/semantics/configuration.h"

namespace slotwise {

std::optional<WitnessFault> checkWitness(const Model& model, const Witness& witness, const Formula& target,
                                         Budget& budget)
{
    if (target.namesProcesses())
        throw Interrupted(Message::tr("This version does not decide queries that name a process or an observer."));
    if (witness.start.empty())
        return WitnessFault{{}, Message::tr("A network has at least one process.")};
    for (ProcessId process = 0; process < witness.start.size(); ++process)
        if (witness.start[process] >= model.locations.size() || !model.locations[witness.start[process]].initial)
            return WitnessFault{
                {}, Message::tr("%1 does not start in the initial location.").arg(processName(process))};

    Configuration network(model, witness.start);
    for (std::size_t i = 0; i < witness.steps.size(); ++i) {
        const Step& step = witness.steps[i];
        std::optional<Message> obstacle = network.obstacleToWaiting(step.time);
        if (!obstacle) {
            network.waitUntil(step.time);
            obstacle = network.obstacleTo(step.moves);
        }
        if (obstacle)
            return WitnessFault{
                i, Message::tr("Step %1, at time %2: %3").arg(i + 1).arg(step.time.get_str()).arg(*obstacle)};
        network.apply(step.moves);
        budget.spend();
    }
    if (const auto obstacle = network.obstacleToWaiting(witness.end))
        return WitnessFault{{}, Message::tr("After the last step: %1").arg(*obstacle)};
    network.waitUntil(witness.end);
    if (!network.satisfies(target))
        return WitnessFault{
            {}, Message::tr("Every step is possible, but the query's target does not hold at the end.")};
    return std::nullopt;
}

} // namespace slotwise
