// TAPAAL answers questions on deadlock and on endless runs with an engine that lets only whole units of time pass,
// and that takes only nets without strict bounds. In such a net, a marking whose ages are whole is stuck in that
// engine exactly if it is stuck here, so each of its runs is one of ours. The answers can thus differ only if we
// have a witness, and one of its steps falls between two whole times. Both reach the same markings, so other
// questions never differ.
#include "engine/portfolio/whole_times.h"

#include <algorithm>

namespace slotwise {

std::optional<Message> warningOfFractions(const Model& model, const Query& query, const Witness& witness)
{
    if (!model.isMarked || (!query.isAboutRuns() && !query.formula.asksForDeadlock()))
        return std::nullopt;
    bool hasStrictBound = false;
    model.automaton().forEachAtom([&](const ClockAtom& atom) {
        hasStrictBound = hasStrictBound || atom.relation == Relation::Less || atom.relation == Relation::Greater;
    });
    const auto isWhole = [](const Step& step) { return step.time.get_den() == 1; };
    if (hasStrictBound || std::ranges::all_of(witness.steps, isWhole))
        return std::nullopt;
    return Message::tr("This run fires between whole units of time. TAPAAL's discrete engine has no such runs, so "
                       "its answer may be the opposite.");
}

} // namespace slotwise
