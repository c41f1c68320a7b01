#include "engine/witness/witness.h"

#include <algorithm>

namespace slotwise {

void tidy(Witness& witness, std::span<const ProcessId> named)
{
    std::map<ProcessId, ProcessId> numbers;
    for (const ProcessId number : named)
        numbers.emplace(number, number);
    ProcessId unused = 0;
    const auto numberOf = [&](ProcessId process) {
        while (std::ranges::binary_search(named, unused))
            ++unused;
        const auto [entry, isNew] = numbers.emplace(process, unused);
        unused += isNew ? 1 : 0;
        return entry->second;
    };

    std::map<Rational, Rational> spread{{0, 0}, {fractionOf(witness.end), 0}};
    for (Step& step : witness.steps) {
        spread.emplace(fractionOf(step.time), 0);
        for (Move& move : step.moves)
            move.process = numberOf(move.process);
    }
    // Guards have integer constants, so any change of the fractions that keeps their order keeps the computation.
    std::size_t rank = 0;
    for (auto& [fraction, even] : spread)
        even = Rational(rank++) / spread.size();
    const auto even = [&](Rational& time) { time = floorOf(time) + spread.at(fractionOf(time)); };
    even(witness.end);
    for (Step& step : witness.steps)
        even(step.time);
}

void nameFirst(Witness& witness, std::span<const ProcessId> named)
{
    for (Step& step : witness.steps)
        for (Move& move : step.moves)
            move.process = move.process < named.size()
                               ? named[move.process]
                               : move.process + static_cast<ProcessId>(witness.start.size());
    tidy(witness, named);
}

} // namespace slotwise
