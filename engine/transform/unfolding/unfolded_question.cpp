// A question about a general network as one about its unfolding, and a trace of that mapped back. The way there
// only adds behaviour and weakens the target. The way back is a guess, which the checker must pass.
#include "engine/model/named_parties.h"
#include "engine/transform/unfolding/target_relaxer.h"
#include "engine/transform/unfolding/unfolding.h"

namespace slotwise {
namespace {

/// Nothing if an instantiation would pass its fixed count.
std::optional<Sizes> sizesWithRoomFor(const std::vector<InstantiationId>& instantiations, const Model& general)
{
    const auto counts = general.counts();
    Sizes sizes(counts.size());
    for (const InstantiationId id : instantiations)
        ++sizes[id];
    for (InstantiationId id = 0; id < sizes.size(); ++id) {
        if (sizes[id] > counts[id].value_or(maxProcesses))
            return std::nullopt;
        sizes[id] = counts[id].value_or(std::max(sizes[id], 1U));
    }
    return sizes;
}

} // namespace

UnfoldedQuestion::UnfoldedQuestion(const Model& general, const Formula& target, Budget& budget)
    : general_(general), unfolding_(unfold(general, Unfolding::Start::Common, budget))
{
    const NamedParties parties(general, target);
    const Population smallest(general, parties.leastSizes(general));
    const Sizes& least = smallest.sizes();
    const bool hasCommonStart = least.size() > 1;
    for (const InstanceId named : parties.processes)
        numbers_.emplace(named, hasCommonStart ? static_cast<ProcessId>(numbers_.size()) : named);
    for (const std::uint32_t observer : parties.observers)
        for (InstanceId& watched : unfolding_.model->observers[observer].watched)
            watched = numbers_.at(watched);

    TargetRelaxer relaxer(unfolding_, smallest, numbers_, target, budget);
    const auto requireNamedProcesses = [&](Formula& conjunction) { // each in its own instantiation
        for (const InstanceId named : parties.processes)
            conjunction.operands.push_back(relaxer.isAmong(named, [](LocationId) { return true; }));
    };
    if (const auto* liveness = std::get_if<LivenessAtom>(&target.node)) {
        const Formula& from = target.operands[0];
        const Formula& forEver = target.operands[1];
        // "From the start" becomes: at time 0, once the common start has been left.
        Formula premise{.operands = {liveness->fromTheStart ? Formula{TimeAtom()} : relaxer.relaxed(from)}};
        requireNamedProcesses(premise);
        target_ = {LivenessAtom{.divergent = liveness->divergent}, {std::move(premise), relaxer.relaxed(forEver)}};
        return;
    }

    // The relaxed target may no longer name everybody, and from the common start a process may become of any
    // instantiation. So the target also says who must be there.
    target_.operands.push_back(relaxer.relaxed(target));
    if (hasCommonStart || least[0] > parties.processes.size())
        requireNamedProcesses(target_);
    for (InstantiationId id = 0; hasCommonStart && id < least.size(); ++id) {
        const bool needsUnnamed = least[id] > std::ranges::count(parties.processes, id, instantiationIn);
        const auto isOwn = [&](LocationId location) { return unfolding_.places[location].instantiation == id; };
        if (needsUnnamed && !general.program.instantiations[id].count)
            target_.operands.push_back(relaxer.atLeast(static_cast<Constant>(least[id]), isOwn));
    }
}

std::optional<Witness> UnfoldedQuestion::folded(const Witness& trace) const
{
    const std::vector<InstantiationId> instantiations = instantiationsIn(trace);
    const std::optional<Sizes> sizes = sizesWithRoomFor(instantiations, general_);
    if (!sizes)
        return std::nullopt;
    const Population population(general_, *sizes);
    const std::optional<std::vector<ProcessId>> processes = processesFor(instantiations, population);
    if (!processes)
        return std::nullopt;
    Witness witness{.start = population.start(), .end = trace.end};
    for (const Step& step : trace.steps)
        if (!unfolding_.leavesTheCommonStart(step.moves[0].edge))
            witness.steps.push_back(foldedStep(step, *processes, population));
    return witness;
}

// One that never moves is taken to be of the first.
std::vector<InstantiationId> UnfoldedQuestion::instantiationsIn(const Witness& trace) const
{
    std::vector<InstantiationId> instantiations(trace.start.size());
    for (const Step& step : trace.steps)
        for (const Move move : step.moves)
            instantiations[move.process] = unfolding_.places[model().edges[move.edge].target].instantiation;
    return instantiations;
}

// Named processes get their names, and the others the first places that no name claims.
std::optional<std::vector<ProcessId>>
UnfoldedQuestion::processesFor(const std::vector<InstantiationId>& instantiations,
                               const Population& population) const
{
    std::map<ProcessId, ProcessId> named;
    for (const auto& [instance, number] : numbers_) {
        const std::optional<ProcessId> process = population.processOf(instance);
        if (!process)
            return std::nullopt;
        if (number < instantiations.size() && instantiations[number] == instantiationIn(instance))
            named[number] = *process;
    }
    std::vector<ProcessId> processes;
    std::vector<std::uint32_t> firstFree(population.sizes().size());
    for (ProcessId process = 0; process < instantiations.size(); ++process) {
        if (named.contains(process)) {
            processes.push_back(named.at(process));
            continue;
        }
        const InstantiationId id = instantiations[process];
        while (numbers_.contains(instanceId(id, firstFree[id])))
            ++firstFree[id];
        if (firstFree[id] >= population.sizes()[id])
            return std::nullopt;
        processes.push_back(population.firstOf(id) + firstFree[id]++);
    }
    return processes;
}

// A general network updates in the order of the moves: a rule's in the order of its seats, and else the sender
// before the receivers, which go by instantiation.
Step UnfoldedQuestion::foldedStep(const Step& step, const std::vector<ProcessId>& processes,
                                  const Population& population) const
{
    std::vector<Move> moves = step.moves;
    if (model().edges[moves[0].edge].role == Edge::Role::Member)
        std::ranges::sort(moves, {}, &Move::edge);
    for (Move& move : moves)
        move = {processes[move.process], model().drawnEdge(move.edge), unfolding_.selections[move.edge]};
    if (general_.edges[moves[0].edge].role == Edge::Role::Send)
        std::ranges::stable_sort(moves.begin() + 1, moves.end(), {},
                                 [&](Move move) { return population.instantiationOf(move.process); });
    return {step.time, std::move(moves)};
}

} // namespace slotwise
