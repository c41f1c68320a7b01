#include "engine/checkers/witness/checker.h"

#include "engine/checkers/witness/lasso.h"
#include "engine/checkers/witness/mitl.h"
#include "engine/model/named_parties.h"

#include <algorithm>

namespace slotwise {

std::optional<WitnessFault> checkWitness(const Model& model, const Witness& witness, const Formula& target,
                                         Budget& budget)
{
    const auto mayStartIn = [](const Location& location) { return location.initial || !location.tokens.empty(); };
    const NamedParties parties(model, target);
    if (witness.start.empty() && !model.isNet())
        return WitnessFault{{}, Message::tr("A network has at least one process.")};
    const Population population = Population::startingIn(model, witness.start);
    if (model.program && population.start() != witness.start)
        return WitnessFault{
            {}, Message::tr("These are not the processes of a network of this model, in their initial locations.")};
    for (const InstanceId named : parties.processes)
        if (!population.processOf(named))
            return WitnessFault{
                {},
                Message::tr("The query names %1, and the witness has no such process.").arg(model.nameOf(named))};
    for (ProcessId process = 0; process < witness.start.size(); ++process)
        if (witness.start[process] >= model.locations.size() ||
            !mayStartIn(model.locations[witness.start[process]]))
            return WitnessFault{
                {}, Message::tr("%1 does not start in the initial location.").arg(population.nameOf(process))};

    for (LocationId id = 0; id < model.locations.size() && model.isMarked; ++id) {
        const Location& place = model.locations[id];
        const auto given = mayStartIn(place) ? std::ranges::count(witness.start, id) : 0;
        if (given < std::ssize(place.tokens) || (given > std::ssize(place.tokens) && !place.initial))
            return WitnessFault{{},
                                Message::tr("The number of tokens that '%1' starts with is %2, not %3.")
                                    .arg(place.name)
                                    .arg(place.tokens.size())
                                    .arg(given)};
    }
    Configuration network(model, witness.start, &budget);
    Observation observation(model, parties.observers, budget);
    for (std::size_t i = 0; i < witness.steps.size(); ++i) {
        const Step& step = witness.steps[i];
        std::optional<Message> obstacle = network.obstacleToWaiting(step.time);
        if (!obstacle) {
            network.waitUntil(step.time);
            obstacle = network.obstacleTo(step.moves);
        }
        if (obstacle)
            return WitnessFault{
                i, Message::tr("Step %1, at time %2: %3").arg(i + 1).arg(timeMessage(step.time)).arg(*obstacle)};
        observation.see(network, i, step.moves);
        network.apply(step.moves);
        budget.spend(step.moves.size());
    }
    if (const auto obstacle = network.obstacleToWaiting(witness.end))
        return WitnessFault{{}, Message::tr("After the last step: %1").arg(*obstacle)};
    network.waitUntil(witness.end);
    try {
        if (std::holds_alternative<LivenessAtom>(target.node)) {
            const std::optional<Message> fault = faultInLasso(model, witness, target, budget);
            return fault ? std::optional(WitnessFault{{}, *fault}) : std::nullopt;
        }
        if (const auto* refuted = std::get_if<RefutedAtom>(&target.node);
            refuted ? !refutationOf(refuted->formula, model, witness, budget)
                    : !observation.runsThatSatisfy(target, network))
            return WitnessFault{
                {}, Message::tr("Every step is possible, but the query's target does not hold at the end.")};
    } catch (const DataFault& fault) {
        return WitnessFault{{}, Message::tr("The query cannot be evaluated: %1").arg(fault.message())};
    }
    return std::nullopt;
}

std::vector<ObserverRun> observe(const Model& model, const Witness& witness, const Formula& target,
                                 const std::vector<std::uint32_t>& observers, Budget& budget)
{
    if (observers.empty())
        return {};
    Configuration network(model, witness.start);
    Observation observation(model, observers, budget);
    for (std::size_t i = 0; i < witness.steps.size(); ++i) {
        network.waitUntil(witness.steps[i].time);
        observation.see(network, i, witness.steps[i].moves);
        network.apply(witness.steps[i].moves);
    }
    network.waitUntil(witness.end);
    return observation.runsThatSatisfy(target, network).value();
}

} // namespace slotwise
