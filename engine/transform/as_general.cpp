#include "engine/transform/as_general.h"

#include "engine/model/paper_terms.h"
#include "engine/model/terms.h"

namespace slotwise {

Model asGeneral(Automaton automaton)
{
    return Model().withAutomaton(std::move(automaton), NetworkKind::General);
}

Formula asGeneral(Formula formula)
{
    for (Formula& operand : formula.operands)
        operand = asGeneral(std::move(operand));
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    if (named && named->owner == NamedAtom::Owner::Process && std::holds_alternative<ClockAtom>(named->condition)) {
        const Term process{.op = Term::Op::Instance, .value = static_cast<Datum>(named->index)};
        ClockTest test = asCondition({std::get<ClockAtom>(named->condition)}).clocks.front();
        test.clock = combined(Term::Op::Within, process, std::move(test.clock));
        if (test.minus)
            test.minus = combined(Term::Op::Within, process, std::move(*test.minus));
        formula.node = std::move(test);
    }
    return formula;
}

} // namespace slotwise
