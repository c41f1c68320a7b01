// How an Execution walks over the terms of some code. It follows model/interpreter.cpp case by case, and in the
// same order of evaluation, so that it meets the same faults. All that can fork is in execution.cpp and
// unknowns.cpp, but for an index that cannot be followed.
#include "engine/base/assertion.h"
#include "engine/checkers/certificate/execution.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// In terms, of a guard or a statement. It is no less than a search follows.
constexpr std::size_t longestExecution = 20'000;

Sum sumOfProcess(std::optional<ProcessId> process)
{
    return {process ? Ranges::Value{*process} + 1 : 0};
}

} // namespace

void Execution::runStatement(const Term& statement)
{
    steps_ = 0;
    evaluate(statement);
}

Sum Execution::evaluate(const Term& term)
{
    using Op = Term::Op;
    const std::vector<Term>& operands = term.operands;
    const auto isTrueTerm = [this](const Term& operand) { return isTrue(operand); };
    algebra_.budget.spend();
    if (++steps_ > longestExecution)
        throw TooLong();
    if (term.op <= Op::Load)
        return place(term);
    if (term.op <= Op::Within)
        return network(term);
    if (term.op <= Op::Unequal) {
        const Sum left = evaluate(operands[0]);
        const Sum right = operands.size() > 1 ? evaluate(operands[1]) : Sum();
        return apply(term.op, left, right);
    }
    if (term.op == Op::And)
        return sumOfTruth(std::ranges::all_of(operands, isTrueTerm));
    if (term.op == Op::Or)
        return sumOfTruth(std::ranges::any_of(operands, isTrueTerm));
    if (term.op == Op::Choose)
        return evaluate(operands[isTrue(operands[0]) ? 1 : 2]);
    if (term.op == Op::Same)
        return same(term);
    if (term.op <= Op::Each)
        return quantified(term);
    if (term.op <= Op::SetClock)
        return change(term);
    return term.op == Op::Call ? call(term) : statement(term);
}

Sum Execution::place(const Term& term)
{
    switch (term.op) {
    case Term::Op::Number:
        return {term.value};
    case Term::Op::Time:
        return {ghostModel_.time()};
    case Term::Op::Own:
        return {ghostModel_.population().baseOf(self_.value()) + term.value};
    case Term::Op::Field:
        return {addressOf(term.operands[0]) + term.value};
    case Term::Op::Index:
        return element(term);
    default:
        ASSERT(term.op == Term::Op::Load);
        return load(addressOf(term.operands[0]));
    }
}

/// Forks on the index. If that cannot be followed, it may pick any element.
Sum Execution::element(const Term& term)
{
    const Address array = addressOf(term.operands[0]);
    const Sum index = evaluate(term.operands[1]);
    const Range indices{term.operands[2].value, term.operands[3].value};
    const Address elementSize = term.value;
    require(index, indices);
    const bool isFollowed = rangesOf(indices).includes(unknowns_.valuesOf(index));
    const Ranges::Value position = isFollowed ? unknowns_.pin(index) - indices.low : forks_.choose(indices.size());
    return {array + position * elementSize};
}

Sum Execution::network(const Term& term)
{
    using Op = Term::Op;
    if (term.op == Op::Self || term.op == Op::Peer)
        return sumOfProcess(term.op == Op::Self ? self_ : actor_.peer);
    if (term.op == Op::Instance) {
        const ProcessId instance = ghostModel_.population().processOf(static_cast<InstanceId>(term.value)).value();
        return sumOfProcess(instance);
    }
    if (term.op == Op::Count)
        return count(static_cast<LocationId>(term.value));
    // At and Within, which only a target has. Their process is one that it names, or `none`.
    const auto named = unknowns_.numberOf(evaluate(term.operands[0])).value();
    const auto process = named == 0 ? std::nullopt : std::optional(static_cast<ProcessId>(named - 1));
    if (term.op == Op::At)
        return sumOfTruth(state_.members.at(process.value()) == static_cast<LocationId>(term.value));
    const std::optional<ProcessId> outer = std::exchange(self_, process);
    Sum value = evaluate(term.operands[1]);
    self_ = outer;
    return value;
}

Sum Execution::same(const Term& term)
{
    const Address left = addressOf(term.operands[0]);
    const Address right = addressOf(term.operands[1]);
    for (Address i = 0; i < term.value; ++i) {
        algebra_.budget.spend(2);
        const Sum own = load(left + i);
        if (!compare(Term::Op::Equal, own, load(right + i)))
            return sumOfTruth(false);
    }
    return sumOfTruth(true);
}

Sum Execution::quantified(const Term& term)
{
    using Op = Term::Op;
    const Address variable = term.value;
    const Range range{term.operands[0].value, term.operands[1].value};
    const Term& body = term.operands[2];
    Sum total;
    for (std::int64_t i = range.low; i <= range.high && !returned_; ++i) {
        written_[variable] = {i};
        const Sum value = evaluate(body);
        if (term.op == Op::Sum)
            total = added(std::move(total), value);
        else if (term.op == Op::Forall && isZero(value))
            return sumOfTruth(false);
        else if (term.op == Op::Exists && !isZero(value))
            return sumOfTruth(true);
    }
    return term.op == Op::Forall ? sumOfTruth(true) : total;
}

Sum Execution::change(const Term& term)
{
    using Op = Term::Op;
    const Address cell = addressOf(term.operands[0]);
    Sum value = term.operands.size() > 1 ? evaluate(term.operands[1]) : Sum{term.value};
    switch (term.op) {
    case Op::Store:
        return store(cell, std::move(value));
    case Op::Modify:
        return store(cell, apply(static_cast<Op>(term.value), load(cell), value));
    case Op::Increment: {
        Sum old = load(cell);
        store(cell, added(old, value));
        return old;
    }
    case Op::Copy:
    case Op::Clear:
        algebra_.budget.spend(2 * static_cast<std::size_t>(term.value));
        for (Address i = 0; i < term.value; ++i) {
            if (term.op == Op::Copy)
                store(cell + i, load(addressIn(value) + i));
            else
                written_[cell + i] = {};
        }
        return {cell};
    default:
        ASSERT(term.op == Op::SetClock);
        require(value, {0, maxConstant});
        settings_[cell] = pinned(value);
        return value;
    }
}

Sum Execution::call(const Term& term)
{
    const Function& function = ghostModel_.model().program.functions[term.value];
    // All arguments are evaluated before any is passed, for one of them may call this very function.
    std::vector<std::pair<Address, Sum>> passed;
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        const Sum argument = evaluate(term.operands[i]);
        if (parameter.isReference || !parameter.type.isAggregate())
            passed.emplace_back(parameter.first, argument);
        else
            for (Address cell = 0; cell < parameter.type.size; ++cell)
                passed.emplace_back(parameter.first + cell, load(addressIn(argument) + cell));
    }
    algebra_.budget.spend(2 * passed.size());
    for (auto& [cell, value] : passed)
        store(cell, std::move(value));
    evaluate(function.body);
    if (!returned_ && function.result.kind != Type::Kind::Void)
        throw Fault();
    return std::exchange(returned_, std::nullopt).value_or(Sum());
}

Sum Execution::statement(const Term& term)
{
    using Op = Term::Op;
    Sum value;
    switch (term.op) {
    case Op::Return:
        value = evaluate(term.operands[0]);
        returned_ = value;
        return value;
    case Op::Sequence:
        for (auto operand = term.operands.begin(); operand != term.operands.end() && !returned_; ++operand)
            value = evaluate(*operand);
        return value;
    case Op::While:
    case Op::DoWhile: {
        const Term& condition = term.operands[0];
        const Term& body = term.operands[1];
        if (term.op == Op::DoWhile && !returned_)
            evaluate(body);
        while (!returned_ && isTrue(condition))
            evaluate(body);
        return value;
    }
    default:
        throw Interrupted(Message::tr("The checker of certificates cannot follow the model's code."));
    }
}

} // namespace slotwise::proof
