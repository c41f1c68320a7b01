// Checks a witness against the model and the query as they were asked. It replays the steps one by one on a
// Configuration, in exact arithmetic, and then judges the target: at the end for a condition, along the run for a
// formula of MITL (mitl.h), and with the loop for a question about endless runs (lasso.h). It takes nothing on
// trust from the search that found the witness, so a mistake there cannot end as a verdict that rests on one.

#include "engine/checkers/witness/checker.h"

#include "engine/checkers/witness/lasso.h"
#include "engine/checkers/witness/mitl.h"
#include "engine/model/named_parties.h"

#include <algorithm>

namespace slotwise {
namespace {

bool mayStartIn(const Location& location)
{
    return location.initial || !location.tokens.empty();
}

std::optional<Message> faultInMarking(const Model& net, const std::vector<LocationId>& start)
{
    for (LocationId id = 0; id < net.locations.size(); ++id) {
        const Location& place = net.locations[id];
        const auto given = mayStartIn(place) ? std::ranges::count(start, id) : 0;
        const auto marked = std::ssize(place.tokens);
        if (given < marked || (given > marked && !place.initial))
            return Message::tr("The number of tokens that '%1' starts with is %2, not %3.")
                .arg(place.name)
                .arg(place.tokens.size())
                .arg(given);
    }
    return std::nullopt;
}

std::optional<Message> faultInStart(const Model& model, const std::vector<LocationId>& start,
                                    const NamedParties& parties)
{
    if (start.empty() && !model.isNet())
        return Message::tr("A network has at least one process.");
    const Population population = Population::startingIn(model, start);
    if (model.isGeneral() && population.start() != start)
        return Message::tr("These are not the processes of a network of this model, in their initial locations.");
    for (const InstanceId named : parties.processes)
        if (!population.processOf(named))
            return Message::tr("The query names %1, and the witness has no such process.").arg(model.nameOf(named));
    for (ProcessId process = 0; process < start.size(); ++process)
        if (start[process] >= model.locations.size() || !mayStartIn(model.locations[start[process]]))
            return Message::tr("%1 does not start in the initial location.").arg(population.nameOf(process));
    return model.isMarked ? faultInMarking(model, start) : std::nullopt;
}

} // namespace

std::optional<WitnessFault> checkWitness(const Model& model, const Witness& witness, const Formula& target,
                                         Budget& budget)
{
    const NamedParties parties(model, target);
    if (std::optional<Message> fault = faultInStart(model, witness.start, parties))
        return WitnessFault{{}, std::move(*fault)};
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
        const auto* refuted = std::get_if<RefutedAtom>(&target.node);
        const bool isMet = refuted ? refutationOf(refuted->formula, model, witness, budget).has_value()
                                   : observation.runsThatSatisfy(target, network).has_value();
        if (!isMet)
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
