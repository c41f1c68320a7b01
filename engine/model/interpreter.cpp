#include "engine/model/interpreter.h"

#include <ranges>
#include <utility>

namespace slotwise {
namespace {

Datum fitting(std::int64_t value)
{
    if (!Range::widest().contains(value))
        throw DataFault(Message::tr("%1 does not fit in 32 bits.").arg(value));
    return static_cast<Datum>(value);
}

Datum raisedTo(Datum base, Datum exponent)
{
    if (exponent < 0)
        throw DataFault(Message::tr("The exponent %1 is negative.").arg(exponent));
    if (std::abs(std::int64_t{base}) <= 1)
        return exponent == 0 || (base == -1 && exponent % 2 == 0) ? 1 : base;
    Datum result = 1;
    while (exponent-- > 0)
        result = fitting(std::int64_t{result} * base);
    return result;
}

} // namespace

Datum applyOperator(Term::Op op, Datum left, Datum right)
{
    using enum Term::Op;
    const std::int64_t wide = left;
    if ((op == Divide || op == Remainder) && right == 0)
        throw DataFault(Message::tr("This divides by zero."));
    if ((op == ShiftLeft || op == ShiftRight) && (right < 0 || right > 31))
        throw DataFault(Message::tr("A shift by %1 is not between 0 and 31.").arg(right));
    switch (op) {
    case Negate:
        return fitting(-wide);
    case Not:
        return left == 0;
    case Add:
        return fitting(wide + right);
    case Subtract:
        return fitting(wide - right);
    case Multiply:
        return fitting(wide * right);
    case Divide:
        return fitting(wide / right);
    case Remainder:
        return fitting(wide % right);
    case Power:
        return raisedTo(left, right);
    case ShiftLeft:
        return fitting(wide * (std::int64_t{1} << right));
    case ShiftRight:
        return left >> right;
    case BitAnd:
        return left & right;
    case BitOr:
        return left | right;
    case BitXor:
        return left ^ right;
    case Minimum:
        return std::min(left, right);
    case Maximum:
        return std::max(left, right);
    case Unequal:
        return left != right;
    default:
        return holds(left, relationOf(op), right);
    }
}

void Interpreter::actAs(std::optional<ProcessId> self, std::optional<ProcessId> peer)
{
    self_ = self;
    peer_ = peer;
    returned_.reset();
}

void Interpreter::select(const EdgeCode& edge, std::uint32_t selection)
{
    for (std::size_t i = 0; i < edge.select.size(); ++i)
        memory_[edge.select[i].cell] = edge.chosen(selection, i);
}

Datum Interpreter::evaluate(const Term& term)
{
    using enum Term::Op;
    const std::vector<Term>& operands = term.operands;
    if (term.op <= Load)
        return place(term);
    if (term.op <= Within)
        return network(term);
    if (term.op <= Unequal) {
        const Datum left = evaluate(operands[0]);
        return applyOperator(term.op, left, operands.size() > 1 ? evaluate(operands[1]) : 0);
    }
    const auto isTrue = [this](const Term& operand) { return evaluate(operand) != 0; };
    if (term.op <= Or)
        return term.op == And ? std::ranges::all_of(operands, isTrue) : std::ranges::any_of(operands, isTrue);
    if (term.op == Choose)
        return evaluate(operands[isTrue(operands[0]) ? 1 : 2]);
    if (term.op == Same) {
        const Address left = evaluate(operands[0]);
        const Address right = evaluate(operands[1]);
        return std::ranges::all_of(std::views::iota(0, term.value),
                                   [&](Address i) { return load(left + i) == load(right + i); });
    }
    return term.op <= Each       ? quantified(term)
           : term.op <= SetClock ? change(term)
           : term.op == Call     ? call(term)
                                 : statement(term);
}

Datum Interpreter::place(const Term& term)
{
    using enum Term::Op;
    if (term.op == Number || term.op == Time)
        return term.op == Number ? term.value : timeAddress;
    if (term.op == Own)
        return population_->baseOf(self_.value()) + term.value;
    const Address base = evaluate(term.operands[0]);
    if (term.op != Index)
        return term.op == Load ? load(base) : base + term.value;
    const Range indices{term.operands[2].value, term.operands[3].value};
    const Datum index = evaluate(term.operands[1]);
    if (!indices.contains(index)) {
        const std::string name = population_ ? population_->nameOfArray(base) : program_.global.nameOfArray(base);
        throw DataFault(Message::tr("The index %1 lies outside [%2,%3], in '%4'.")
                            .arg(index)
                            .arg(indices.low)
                            .arg(indices.high)
                            .arg(name));
    }
    return base + (index - indices.low) * term.value;
}

Datum Interpreter::network(const Term& term)
{
    using enum Term::Op;
    const auto datumOf = [](std::optional<ProcessId> process) {
        return process ? static_cast<Datum>(*process + 1) : 0;
    };
    const auto location = static_cast<LocationId>(term.value);
    if (term.op == Self || term.op == Peer)
        return datumOf(term.op == Self ? self_ : peer_);
    if (term.op == Instance)
        return static_cast<Datum>(population_->processOf(static_cast<InstanceId>(term.value)).value() + 1);
    if (term.op == Count)
        return static_cast<Datum>(std::ranges::count(*locations_, location) -
                                  (self_ && (*locations_)[*self_] == location ? 1 : 0));
    const Datum named = evaluate(term.operands[0]);
    const auto process = named == 0 ? std::nullopt : std::optional(static_cast<ProcessId>(named - 1));
    if (term.op == At)
        return (*locations_)[process.value()] == location;
    // Within none, it is a query's own term again.
    const std::optional<ProcessId> outer = std::exchange(self_, process);
    const Datum value = evaluate(term.operands[1]);
    self_ = outer;
    return value;
}

Datum Interpreter::quantified(const Term& term)
{
    using enum Term::Op;
    Datum total = 0;
    for (std::int64_t i = term.operands[0].value; i <= term.operands[1].value && !returned_; ++i) {
        budget_.spend();
        memory_[term.value] = static_cast<Datum>(i);
        const Datum value = evaluate(term.operands[2]);
        if (term.op == Sum)
            total = applyOperator(Add, total, value);
        else if (term.op != Each && (value != 0) == (term.op == Exists))
            return term.op == Exists;
    }
    return term.op == Forall ? 1 : total;
}

std::string Interpreter::nameOf(Address address) const
{
    return population_ ? population_->nameOfCell(address) : program_.global.nameOf(address);
}

Datum Interpreter::store(Address address, Datum value)
{
    const Storage::Cell& cell = population_ ? population_->cellAt(address) : program_.global.cells[address];
    if (cell.kind == Type::Kind::Boolean)
        value = value != 0;
    if (!cell.range.contains(value))
        throw DataFault(Message::tr("'%1' would be %2, outside its range [%3,%4].")
                            .arg(nameOf(address))
                            .arg(value)
                            .arg(cell.range.low)
                            .arg(cell.range.high));
    return memory_[address] = value;
}

Datum Interpreter::change(const Term& term)
{
    using enum Term::Op;
    const Address address = evaluate(term.operands[0]);
    const Datum value = term.operands.size() > 1 ? evaluate(term.operands[1]) : term.value;
    const Datum old = term.op == Modify || term.op == Increment ? load(address) : 0;
    switch (term.op) {
    case Store:
        return store(address, value);
    case Modify:
        return store(address, applyOperator(static_cast<Term::Op>(term.value), old, value));
    case Increment:
        store(address, applyOperator(Add, old, value));
        return old;
    case Copy:
        for (Address i = 0; i < term.value; ++i)
            store(address + i, load(value + i));
        return address;
    case Clear:
        std::fill_n(memory_.begin() + address, term.value, 0);
        return address;
    default:
        if (value < 0 || value > maxConstant)
            throw DataFault(Message::tr("The clock '%1' cannot be set to %2.").arg(nameOf(address)).arg(value));
        clockSettings_.push_back({address, value});
        return value;
    }
}

Datum Interpreter::call(const Term& term)
{
    const Function& function = program_.functions[term.value];
    // All arguments are evaluated before any is passed, for one of them may call this very function.
    std::vector<std::pair<Address, Datum>> passed;
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        const Datum argument = evaluate(term.operands[i]);
        if (parameter.isReference || !parameter.type.isAggregate())
            passed.emplace_back(parameter.first, argument);
        else
            for (Address cell = 0; cell < parameter.type.size; ++cell)
                passed.emplace_back(parameter.first + cell, load(argument + cell));
    }
    for (const auto& [address, value] : passed)
        store(address, value);
    budget_.spend();
    evaluate(function.body);
    if (!returned_ && function.result.kind != Type::Kind::Void)
        throw DataFault(Message::tr("'%1' ends without returning a value.").arg(function.name));
    return std::exchange(returned_, std::nullopt).value_or(0);
}

Datum Interpreter::statement(const Term& term)
{
    using enum Term::Op;
    Datum value = 0;
    if (term.op == Return) {
        value = evaluate(term.operands[0]);
        returned_ = value;
    } else if (term.op == Faults) {
        try {
            evaluate(term.operands[0]);
        } catch (const DataFault&) {
            value = 1;
        }
    } else if (term.op == Sequence) {
        for (auto operand = term.operands.begin(); operand != term.operands.end() && !returned_; ++operand)
            value = evaluate(*operand);
    } else {
        for (bool asks = term.op == While; !returned_ && (!asks || evaluate(term.operands[0]) != 0); asks = true) {
            budget_.spend();
            evaluate(term.operands[1]);
        }
    }
    return value;
}

} // namespace slotwise
