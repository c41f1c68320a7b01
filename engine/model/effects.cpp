#include "engine/model/effects.h"

#include <utility>

namespace slotwise {

void Effects::add(const Effects& other)
{
    for (const auto side : {&Effects::shared, &Effects::own})
        for (const auto set : {&Access::reads, &Access::writes, &Access::clocks})
            (this->*side.*set).insert((other.*side.*set).begin(), (other.*side.*set).end());
    writesThroughReference |= other.writesThroughReference;
    touchesProcess |= other.touchesProcess;
    usesSelf |= other.usesSelf;
    usesPeer |= other.usesPeer;
    counts |= other.counts;
}

const Term& rootOf(const Term& place)
{
    using enum Term::Op;
    if (place.op == Within)
        return rootOf(place.operands[1]);
    return place.op == Field || place.op == Index || place.op == Copy ? rootOf(place.operands[0]) : place;
}

Effects EffectFinder::of(const Term& term)
{
    Effects effects;
    collect(term, effects);
    return effects;
}

Effects EffectFinder::of(const Condition& condition)
{
    Effects effects = of(condition.data);
    for (const ClockTest& test : condition.clocks)
        for (const Term* term : {&test.when, &test.clock, test.minus ? &*test.minus : &test.clock, &test.bound})
            collect(*term, effects);
    return effects;
}

void EffectFinder::touch(const Term& place, Use use, Effects& effects) const
{
    const Term& root = rootOf(place);
    if (root.op == Term::Op::Load && use == Use::Write)
        effects.writesThroughReference = true; // the call that passed it knows what that is
    if (root.op == Term::Op::Own && !own_ && use == Use::Write)
        effects.own.writes.insert(root.value);
    const Storage* storage = root.isNumber() ? &program_.global : root.op == Term::Op::Own ? own_ : nullptr;
    if (!storage || storage->cells[root.value].life != Variable::Life::State)
        return;
    const Variable& variable = storage->variableAt(root.value);
    Effects::Access& access = root.isNumber() ? effects.shared : effects.own;
    if (variable.type.holds(Type::Kind::Clock) && use == Use::Write)
        access.clocks.insert(variable.first);
    if (variable.type.at(0).isSimple() || variable.type.holds(Type::Kind::Record))
        (use == Use::Read ? access.reads : access.writes).insert(variable.first);
}

void EffectFinder::collect(const Term& term, Effects& effects)
{
    using enum Term::Op;
    for (const Term& operand : term.operands)
        collect(operand, effects);
    effects.touchesProcess |= term.op == Own;
    effects.usesSelf |= term.op == Self;
    effects.usesPeer |= term.op == Peer;
    effects.counts |= term.op == Count || term.op == Instance;
    if (term.op == Load || term.op == Same || term.op == Modify || term.op == Increment)
        touch(term.operands[0], Use::Read, effects);
    if (term.op == Same || term.op == Copy)
        touch(term.operands[1], Use::Read, effects);
    if (term.op >= Store && term.op <= SetClock)
        touch(term.operands[0], Use::Write, effects);
    if (term.op != Call)
        return;

    const Function& function = program_.functions[term.value];
    if (!ofFunctions_.contains(term.value))
        ofFunctions_.emplace(term.value, of(function.body));
    Effects called = ofFunctions_.at(term.value);
    const bool writes = std::exchange(called.writesThroughReference, false);
    effects.add(called);
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        if (parameter.isReference || parameter.type.isAggregate())
            touch(term.operands[i], Use::Read, effects);
        if (parameter.isReference && parameter.writable && writes)
            touch(term.operands[i], Use::Write, effects);
    }
}

} // namespace slotwise
