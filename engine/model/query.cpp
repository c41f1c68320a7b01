#include "engine/model/query.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace slotwise {

bool Formula::namesProcesses() const
{
    return std::holds_alternative<NamedAtom>(node) || std::ranges::any_of(operands, &Formula::namesProcesses);
}

std::vector<FiredAtom> Formula::events() const
{
    std::vector<FiredAtom> all;
    for (std::vector open{this}; !open.empty();) {
        const Formula& formula = *open.back();
        open.pop_back();
        if (const auto* event = std::get_if<FiredAtom>(&formula.node);
            event && std::ranges::count(all, *event) == 0)
            all.push_back(*event);
        for (const Formula& operand : formula.operands)
            open.push_back(&operand);
    }
    return all;
}

bool Formula::asksForDeadlock() const
{
    return std::holds_alternative<DeadlockAtom>(node) || std::ranges::any_of(operands, &Formula::asksForDeadlock);
}

bool Quantity::isClock() const
{
    return !std::holds_alternative<Term>(atom.node) && !std::holds_alternative<CountAtom>(atom.node);
}

Formula Quantity::compared(Relation relation, Constant bound) const
{
    Formula whole{atom.node};
    if (auto* term = std::get_if<Term>(&whole.node))
        *term = {.op = operatorFor(relation), .operands = {*term, Term::number(bound)}, .range = {0, 1}};
    else if (auto* test = std::get_if<ClockTest>(&whole.node))
        *test = {.clock = test->clock, .relation = relation, .bound = Term::number(bound)};
    else if (auto* count = std::get_if<CountAtom>(&whole.node))
        *count = {count->location, relation, bound};
    else if (auto* named = std::get_if<NamedAtom>(&whole.node))
        named->condition = ClockAtom{std::get<ClockAtom>(named->condition).clock, {}, relation, bound};
    else
        whole.node = TimeAtom{relation, bound};
    return whole;
}

Formula Query::target() const
{
    if (isAboutRuns())
        return {LivenessAtom{.fromTheStart = quantifier != Quantifier::LeadsTo, .divergent = divergent},
                {premise, quantifier == Quantifier::PossiblyAlways ? formula : negation(formula)}};
    if (asksForABound()) { // with a comparison that always holds, so that it names what the quantity does
        const Constant least = std::holds_alternative<Term>(quantity.atom.node) ? Range::widest().low : 0;
        return {.operands = {formula, quantity.compared(Relation::AtLeast, least)}};
    }
    return quantifier == Quantifier::Always ? negation(formula) : formula;
}

bool Query::isShownByAWitness() const
{
    return quantifier == Quantifier::Possibly || quantifier == Quantifier::PossiblyAlways || asksForABound();
}

void Query::makeDivergent()
{
    if (isAboutRuns() && !std::exchange(divergent, true))
        text += " { divergent }";
}

} // namespace slotwise
