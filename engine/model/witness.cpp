#include "engine/model/witness.h"

#include <algorithm>

namespace slotwise {
namespace {

/// Guards have integer constants, so any change of the fractions that keeps their order keeps the computation.
void spreadFractions(Witness& witness)
{
    std::map<Rational, Rational> spread{{0, 0}, {fractionOf(witness.end), 0}};
    for (const Step& step : witness.steps)
        if (step.time.get_den() != 1)
            spread.emplace(fractionOf(step.time), 0);
    std::size_t rank = 0;
    for (auto& [fraction, even] : spread)
        even = Rational(rank++) / spread.size();
    const auto even = [&](Rational& time) {
        if (time.get_den() != 1)
            time = floorOf(time) + spread.at(fractionOf(time));
    };
    even(witness.end);
    for (Step& step : witness.steps)
        even(step.time);
}

} // namespace

void tidy(Witness& witness, std::span<const ProcessId> named)
{
    const std::vector<LocationId> start = witness.start;
    std::map<ProcessId, ProcessId> numbers;
    for (const ProcessId number : named)
        numbers.emplace(number, number);
    ProcessId unused = 0;
    auto fresh = static_cast<ProcessId>(start.size());
    const auto numberOf = [&](ProcessId process) {
        while (std::ranges::binary_search(named, unused))
            ++unused;
        ProcessId& next = process < start.size() ? unused : fresh;
        const auto [entry, isNew] = numbers.emplace(process, next);
        next += isNew ? 1 : 0;
        return entry->second;
    };

    for (Step& step : witness.steps)
        for (Move& move : step.moves)
            move.process = numberOf(move.process);
    for (ProcessId process = 0; process < start.size(); ++process)
        witness.start[numberOf(process)] = start[process];
    spreadFractions(witness);
}

void tidy(Witness& witness, const Population& population, std::span<const InstanceId> named)
{
    std::vector<std::uint32_t> unused(population.sizes().size());
    std::map<ProcessId, ProcessId> numbers;
    for (Step& step : witness.steps) {
        for (Move& move : step.moves) {
            const InstantiationId id = population.instantiationOf(move.process);
            while (std::ranges::binary_search(named, instanceId(id, unused[id])))
                ++unused[id];
            if (std::ranges::binary_search(named, population.instanceOf(move.process)))
                continue;
            const auto [entry, isNew] = numbers.emplace(move.process, population.firstOf(id) + unused[id]);
            unused[id] += isNew ? 1 : 0;
            move.process = entry->second;
        }
    }
    spreadFractions(witness);
}

void nameFirst(Witness& witness, std::span<const ProcessId> named)
{
    std::vector<ProcessId> numbers(named.begin(), named.end());
    for (ProcessId other = 0; other < witness.start.size() && !named.empty(); ++other)
        if (!std::ranges::binary_search(named, other))
            numbers.push_back(other);
    for (Step& step : witness.steps)
        for (Move& move : step.moves)
            move.process = named.empty() ? move.process : numbers[move.process];
    tidy(witness, named);
}

void numberTokens(Witness& witness, const Automaton& net)
{
    std::map<ProcessId, ProcessId> numbers;
    std::vector<LocationId> start;
    for (ProcessId token = 0; token < witness.start.size(); ++token) {
        if (!net.locations[witness.start[token]].isTransition) {
            numbers[token] = static_cast<ProcessId>(start.size());
            start.push_back(witness.start[token]);
        }
    }
    auto fresh = static_cast<ProcessId>(start.size());
    for (Step& step : witness.steps)
        for (Move& move : step.moves)
            move.process =
                net.isOutput(net.edges[move.edge]) ? numbers[move.process] = fresh++ : numbers.at(move.process);
    witness.start = std::move(start);
}

} // namespace slotwise
