#include "engine/portfolio/last_gate.h"

#include "engine/checkers/witness/checker.h"

namespace slotwise {

Witness witnessFrom(Witness trace, const Question& question, Size size, const Budget& budget)
{
    trim(trace, question.model, question.asked, size, budget);
    Budget forTheGate = budget.withGrace(); // a witness that was found in time is seldom lost here
    if (const auto fault = checkWitness(question.model, trace, question.asked, forTheGate))
        throw InternalFault(Message::tr("A witness failed its check. %1").arg(fault->message));
    return trace;
}

} // namespace slotwise
