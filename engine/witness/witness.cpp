#include "engine/witness/witness.h"

namespace slotwise {

void tidy(Witness& witness)
{
    std::map<ProcessId, ProcessId> numbers;
    std::map<Rational, Rational> spread{{0, 0}, {fractionOf(witness.end), 0}};
    for (Step& step : witness.steps) {
        spread.emplace(fractionOf(step.time), 0);
        for (Move& move : step.moves)
            move.process = numbers.emplace(move.process, static_cast<ProcessId>(numbers.size())).first->second;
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

} // namespace slotwise
