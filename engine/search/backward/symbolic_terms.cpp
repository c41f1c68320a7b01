// How a symbolic run (symbolic_run.cpp) walks over the terms of some code. It follows model/interpreter.cpp case by
// case, and in the same order of evaluation, so that it meets the same faults.
#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/search/backward/symbolic_run.h"

#include <utility>

namespace slotwise {
namespace {

Operand memberOperand(MemberId member)
{
    return {.kind = Operand::Kind::Named, .index = static_cast<Address>(member)};
}

} // namespace

Address CaseSplitter::Run::addressOf(const Term& place)
{
    const Operand address = evaluate(place);
    ASSERT(address.isNumber()); // each index has been forked on
    return address.offset;
}

Operand CaseSplitter::Run::evaluate(const Term& term)
{
    using enum Term::Op;
    const std::vector<Term>& operands = term.operands;
    const auto holds = [this](const Term& operand) { return isTrue(operand); };
    splitter_.budget_.spend();
    if (++steps_ > threshold::longestSymbolicRun)
        throw TooLong();
    if (term.op <= Load)
        return place(term);
    if (term.op <= Within)
        return network(term);
    if (term.op <= Unequal) {
        const Operand left = evaluate(operands[0]);
        const Operand right = operands.size() > 1 ? evaluate(operands[1]) : numberOperand(0);
        return apply(term.op, left, right);
    }
    if (term.op == And)
        return numberOperand(std::ranges::all_of(operands, holds));
    if (term.op == Or)
        return numberOperand(std::ranges::any_of(operands, holds));
    if (term.op == Choose)
        return evaluate(isTrue(operands[0]) ? operands[1] : operands[2]);
    if (term.op == Same)
        return same(term);
    if (term.op <= Each)
        return quantified(term);
    if (term.op <= SetClock)
        return change(term);
    return term.op == Call ? call(term) : statement(term);
}

Operand CaseSplitter::Run::place(const Term& term)
{
    switch (term.op) {
    case Term::Op::Number:
        return numberOperand(term.value);
    case Term::Op::Time:
        return numberOperand(map_.time());
    case Term::Op::Own:
        return numberOperand(map_.ofMember(self_.value(), map_.own(term.value)));
    case Term::Op::Field:
        return numberOperand(addressOf(term.operands[0]) + term.value);
    case Term::Op::Index:
        return element(term);
    default:
        ASSERT(term.op == Term::Op::Load);
        return load(addressOf(term.operands[0]));
    }
}

/// Forks on the index. If that is unknown, it may pick any element.
Operand CaseSplitter::Run::element(const Term& term)
{
    const Address array = addressOf(term.operands[0]);
    const Operand index = evaluate(term.operands[1]);
    const Range indices{term.operands[2].value, term.operands[3].value};
    const Address elementSize = term.value;
    if (!liesIn(index, Values(indices)))
        throw Fault();
    const std::optional<Datum> value = concrete(index, indices.size());
    const Datum position = value ? *value - indices.low : static_cast<Datum>(choose(indices.size()));
    return numberOperand(array + position * elementSize);
}

Operand CaseSplitter::Run::network(const Term& term)
{
    switch (term.op) {
    case Term::Op::Self:
        if (splitter_.processType_)
            return {Operand::Kind::Self};
        return self_ ? memberOperand(*self_) : numberOperand(0);
    case Term::Op::Peer:
        return {Operand::Kind::Peer};
    case Term::Op::Instance:
        return memberOperand(map_.memberOf(static_cast<InstanceId>(term.value)));
    case Term::Op::Count:
        return count(static_cast<LocationId>(term.value));
    case Term::Op::At: {
        const Operand process = evaluate(term.operands[0]);
        ASSERT(process.kind == Operand::Kind::Named);
        const Address location = map_.ofMember(static_cast<MemberId>(process.index), map_.locationCell());
        return numberOperand(liesIn(load(location), Values(term.value)));
    }
    default:
        return within(term);
    }
}

Operand CaseSplitter::Run::count(LocationId location)
{
    // A premise of the target counts all processes, so it cannot leave out the one whose function is being called.
    const bool isOfANamedProcess = self_ && !splitter_.processType_;
    if (!knowsCounts || isOfANamedProcess)
        return unknownOperand;
    premise.counts.push_back({{location}, Values(anyCount)});
    return {.kind = Operand::Kind::Counts, .index = static_cast<Address>(premise.counts.size() - 1)};
}

/// A term of the target as a named process would evaluate it, or within `none` as the target's own again.
Operand CaseSplitter::Run::within(const Term& term)
{
    const Operand process = evaluate(term.operands[0]);
    ASSERT(process.kind == Operand::Kind::Named || process == numberOperand(0));
    const auto inner = process.isNumber() ? std::nullopt : std::optional(static_cast<MemberId>(process.index));
    const std::optional<MemberId> outer = std::exchange(self_, inner);
    const Operand value = evaluate(term.operands[1]);
    self_ = outer;
    return value;
}

Operand CaseSplitter::Run::same(const Term& term)
{
    const Address left = addressOf(term.operands[0]);
    const Address right = addressOf(term.operands[1]);
    for (Address i = 0; i < term.value; ++i)
        if (!areEqual(load(left + i), load(right + i)))
            return numberOperand(0);
    return numberOperand(1);
}

Operand CaseSplitter::Run::quantified(const Term& term)
{
    using enum Term::Op;
    const Address variable = term.value;
    const Range range{term.operands[0].value, term.operands[1].value};
    const Term& body = term.operands[2];
    Operand total = numberOperand(0);
    for (std::int64_t i = range.low; i <= range.high && !returned_; ++i) {
        written_[variable] = numberOperand(static_cast<Datum>(i));
        const Operand value = evaluate(body);
        if (term.op == Sum)
            total = apply(Add, total, value);
        else if (term.op == Forall && isZero(value))
            return numberOperand(0);
        else if (term.op == Exists && !isZero(value))
            return numberOperand(1);
    }
    return term.op == Forall ? numberOperand(1) : total;
}

Operand CaseSplitter::Run::change(const Term& term)
{
    using enum Term::Op;
    const Address cell = addressOf(term.operands[0]);
    const Operand value = term.operands.size() > 1 ? evaluate(term.operands[1]) : numberOperand(term.value);
    switch (term.op) {
    case Store:
        return store(cell, value);
    case Modify:
        return store(cell, apply(static_cast<Term::Op>(term.value), load(cell), value));
    case Increment: {
        const Operand old = load(cell);
        store(cell, apply(Add, old, value));
        return old;
    }
    case Copy:
        splitter_.budget_.spend(term.value);
        for (Address i = 0; i < term.value; ++i)
            store(cell + i, load(value.offset + i));
        return numberOperand(cell);
    case Clear:
        splitter_.budget_.spend(term.value);
        for (Address i = 0; i < term.value; ++i)
            written_[cell + i] = numberOperand(0);
        return numberOperand(cell);
    default:
        ASSERT(term.op == SetClock);
        if (!liesIn(value, {0, maxConstant}))
            throw Fault();
        clocks[cell] = concrete(value, threshold::mostValuesSplit);
        return value;
    }
}

Operand CaseSplitter::Run::call(const Term& term)
{
    const Function& function = map_.model().program.functions[term.value];
    // All arguments are evaluated before any is passed, for one of them may call this very function.
    std::vector<std::pair<Address, Operand>> passed;
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        const Operand argument = evaluate(term.operands[i]);
        if (parameter.isReference || !parameter.type.isAggregate())
            passed.emplace_back(parameter.first, argument);
        else
            for (Address cell = 0; cell < parameter.type.size; ++cell)
                passed.emplace_back(parameter.first + cell, load(argument.offset + cell));
    }
    for (const auto& [cell, value] : passed)
        store(cell, value);
    evaluate(function.body);
    if (!returned_ && function.result.kind != Type::Kind::Void)
        throw Fault();
    return std::exchange(returned_, std::nullopt).value_or(numberOperand(0));
}

Operand CaseSplitter::Run::statement(const Term& term)
{
    using enum Term::Op;
    Operand value = numberOperand(0);
    switch (term.op) {
    case Return:
        value = evaluate(term.operands[0]);
        returned_ = value;
        return value;
    case Faults:
        return faults(term.operands[0]);
    case Sequence:
        for (auto operand = term.operands.begin(); operand != term.operands.end() && !returned_; ++operand)
            value = evaluate(*operand);
        return value;
    default:
        ASSERT(term.op == While || term.op == DoWhile);
        const Term& condition = term.operands[0];
        const Term& body = term.operands[1];
        if (term.op == DoWhile && !returned_)
            evaluate(body);
        while (!returned_ && isTrue(condition))
            evaluate(body);
        return value;
    }
}

/// Whether the body ends at a fault. A doubt within it forks here, and goes no further.
Operand CaseSplitter::Run::faults(const Term& body)
{
    const bool wasDoubtful = std::exchange(doubtful, false);
    bool isAtFault = false;
    try {
        evaluate(body);
        isAtFault = doubtful && eitherWay();
    } catch (const Fault&) {
        isAtFault = true;
    }
    doubtful = wasDoubtful;
    return numberOperand(isAtFault);
}

} // namespace slotwise
