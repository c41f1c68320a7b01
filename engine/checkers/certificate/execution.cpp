// Symbolic execution (King, 1976) of a model's code. It follows model/interpreter.cpp case by case, but a cell that
// is read holds an unknown, whose set is what the piece allows there. Whatever a configuration of the piece does in
// the interpreter, one of the ways does too, and the sets that this way ends with still hold that configuration.
// What cannot be followed, such as the product of two wide variables, may have any value and may be at fault.
//
// It shares no code with the symbolic runs of the search, and that doubling is meant.
#include "engine/checkers/certificate/execution.h"

#include "engine/base/assertion.h"
#include "engine/model/effects.h"
#include "engine/model/interpreter.h"

#include <utility>

namespace slotwise::proof {
namespace {

/// In terms, of a guard or a statement. It is no less than a search follows.
constexpr std::size_t longestExecution = 20'000;
/// Of operands, for which a result is worked out in advance. It must not pass the values that count as few.
constexpr Ranges::Value mostPairsComputed = 256;
/// Networks are taken to have fewer processes than this, so that counts can be added without overflow.
constexpr Datum unheardOfCount = 1 << 30;

Ranges rangesOf(Range range)
{
    return {range.low, range.high};
}

/// The numbers that compare so with `bound`.
Ranges rangesWhere(Term::Op op, Ranges::Value bound)
{
    if (op == Term::Op::Unequal)
        return Ranges(-Ranges::most, Ranges::most) - Ranges::only(bound);
    const Relation relation = relationOf(op);
    const Ranges::Value gap = isStrict(relation) ? 1 : 0;
    return {boundsBelow(relation) ? bound + gap : -Ranges::most,
            boundsAbove(relation) ? bound - gap : Ranges::most};
}

Sum sumOfTruth(bool truth)
{
    return {truth ? 1 : 0};
}

Sum sumOfProcess(std::optional<ProcessId> process)
{
    return {process ? Ranges::Value{*process} + 1 : 0};
}

} // namespace

Execution::Execution(const StateAlgebra& algebra, const SymbolicState& state, const Actor& actor, Forks& forks,
                     Faults faults)
    : algebra_(algebra), ghostModel_(algebra.ghostModel), state_(state), actor_(actor), forks_(forks),
      faults_(faults), unknowns_(forks), self_(actor.self)
{
    for (std::size_t i = 0; actor.edge && i < actor.edge->select.size(); ++i)
        written_[actor.edge->select[i].cell] = {actor.edge->chosen(actor.selection, i)};
}

/// Every index has been pinned, so a place is a number.
Address Execution::addressIn(const Sum& place)
{
    ASSERT(place.unknowns.empty());
    return static_cast<Address>(place.number);
}

bool Execution::isZero(const Sum& value)
{
    return value.unknowns.empty() ? value.number == 0 : unknowns_.liesIn(value, Ranges::only(0));
}

std::optional<Datum> Execution::pinned(const Sum& value)
{
    if (!unknowns_.isNarrow(value))
        return std::nullopt;
    return static_cast<Datum>(unknowns_.pin(value));
}

void Execution::require(const Sum& value, Range range)
{
    const bool fits = faults_ == Faults::Wanted ? unknowns_.liesIn(value, rangesOf(range))
                                                : unknowns_.confine(value, rangesOf(range));
    if (!fits)
        throw Fault();
}

void Execution::mayBeAtFault()
{
    if (faults_ == Faults::Wanted && eitherWay())
        throw Fault();
}

/// The members are told apart. Two processes that are no members may be the same or not.
bool Execution::areSameProcess(const Sum& left, const Sum& right)
{
    Ranges known = Ranges::only(0);
    for (const auto& [member, location] : state_.members)
        known.add(member + 1, member + 1);
    if (unknowns_.liesIn(left, known))
        return unknowns_.liesIn(right, Ranges::only(unknowns_.pin(left)));
    return !unknowns_.liesIn(right, known) && eitherWay();
}

bool Execution::compare(Term::Op op, const Sum& left, const Sum& right)
{
    using Op = Term::Op;
    if (left.unknowns == right.unknowns)
        return op == Op::Unequal ? left.number != right.number : holds(left.number, relationOf(op), right.number);
    do {
        if (const auto bound = unknowns_.numberOf(right))
            return unknowns_.liesIn(left, rangesWhere(op, *bound));
        if (const auto bound = unknowns_.numberOf(left))
            return unknowns_.liesIn(
                right, rangesWhere(op == Op::Unequal ? op : operatorFor(mirrored(relationOf(op))), *bound));
        if (unknowns_.has(Unknowns::Kind::Process, left)) {
            ASSERT(op == Op::Equal || op == Op::Unequal);
            return areSameProcess(left, right) == (op == Op::Equal);
        }
    } while (unknowns_.pinOne(right) || unknowns_.pinOne(left));
    return eitherWay();
}

Sum Execution::added(Sum left, const Sum& right)
{
    left.number += right.number;
    left.unknowns.insert(left.unknowns.end(), right.unknowns.begin(), right.unknowns.end());
    if (!unknowns_.has(Unknowns::Kind::Count, left)) {
        require(left, Range::widest());
        // Two wide ones cannot be followed, but their sum can be, from here on.
        if (unknowns_.wideIn(left) > 1)
            return unknowns_.add(Unknowns::Kind::Integer, unknowns_.valuesOf(left) & rangesOf(Range::widest()));
        return left;
    }
    const Ranges rest = unknowns_.valuesOf(unknowns_.without(Unknowns::Kind::Count, left));
    if (Ranges(Range::widest().low, unheardOfCount).includes(rest))
        return left;
    mayBeAtFault();
    return unknowns_.add(Unknowns::Kind::Integer, rangesOf(Range::widest()));
}

/// Nothing if the operands have just one pair of values, or too many, or if some pair is at fault.
std::optional<Sum> Execution::deferred(Term::Op op, const Sum& left, const Sum& right)
{
    const Ranges lefts = unknowns_.valuesOf(left);
    const Ranges rights = unknowns_.valuesOf(right);
    const Ranges::Value pairs =
        std::min(lefts.size(), mostPairsComputed + 1) * std::min(rights.size(), mostPairsComputed + 1);
    if (pairs == 1 || pairs > mostPairsComputed)
        return std::nullopt;
    algebra_.budget.spend(static_cast<std::size_t>(pairs) / 2);
    const auto compute = [op](Ranges::Value first, Ranges::Value second) -> Ranges::Value {
        return applyOperator(op, static_cast<Datum>(first), static_cast<Datum>(second));
    };
    Ranges results;
    try {
        for (Ranges::Value pair = 0; pair < pairs; ++pair) {
            const Ranges::Value result = compute(lefts.at(pair % lefts.size()), rights.at(pair / lefts.size()));
            results.add(result, result);
        }
    } catch (const DataFault&) {
        return std::nullopt;
    }
    return unknowns_.defer(std::move(results), compute, left, right);
}

/// For an operator with one operand, `right` is 0.
Sum Execution::apply(Term::Op op, const Sum& left, const Sum& right)
{
    using Op = Term::Op;
    if (op == Op::Not)
        return sumOfTruth(isZero(left));
    if (op >= Op::Less && op <= Op::Unequal)
        return sumOfTruth(compare(op, left, right));
    if (op == Op::Add)
        return added(left, right);
    if (op == Op::Subtract && unknowns_.isNarrow(right))
        return added(left, {-unknowns_.pin(right)});
    if (!unknowns_.isNarrow(left) || !unknowns_.isNarrow(right)) {
        mayBeAtFault();
        return unknowns_.add(Unknowns::Kind::Integer, rangesOf(Range::widest()));
    }
    if (std::optional<Sum> result = deferred(op, left, right))
        return std::move(*result);
    const Datum first = pinned(left).value();
    const Datum second = pinned(right).value();
    try {
        return {applyOperator(op, first, second)};
    } catch (const DataFault&) {
        throw Fault();
    }
}

Ranges Execution::othersIn(LocationId location) const
{
    if (const auto known = state_.others.find(location); actor_.counts && known != state_.others.end())
        return known->second;
    return {0, algebra_.canBeOccupied(location) ? Range::widest().high : 0};
}

Sum Execution::count(LocationId location)
{
    if (!others_.contains(location))
        others_[location] = unknowns_.add(Unknowns::Kind::Count, othersIn(location));
    Sum total = others_[location];
    for (const auto& [member, where] : state_.members)
        if (actor_.counts && where == location && member != self_)
            ++total.number;
    return total;
}

Sum Execution::unknownIn(Address cell, Ranges values)
{
    const bool isProcess = ghostModel_.cellAt(cell).kind == Type::Kind::Process;
    return unknowns_.add(isProcess ? Unknowns::Kind::Process : Unknowns::Kind::Integer, std::move(values));
}

Sum Execution::load(Address cell)
{
    if (const auto value = written_.find(cell); value != written_.end())
        return value->second;
    const Storage::Cell& kind = ghostModel_.cellAt(cell);
    if (kind.life == Variable::Life::Constant)
        return {kind.initial};
    if (const auto value = read_.find(cell); value != read_.end())
        return value->second;
    Ranges values = kind.isData() ? algebra_.valuesOf(state_, cell) : ghostModel_.declared(cell);
    if (values.empty())
        throw Impossible();
    Sum value = unknownIn(cell, std::move(values));
    if (kind.isData()) // else it is a scratch cell, with whatever was left in it
        read_[cell] = value;
    return value;
}

Sum Execution::store(Address cell, Sum value)
{
    const Storage::Cell& kind = ghostModel_.cellAt(cell);
    if (kind.kind == Type::Kind::Boolean && !unknowns_.liesIn(value, {0, 1}))
        value = {1};
    require(value, kind.range);
    return written_[cell] = std::move(value);
}

void Execution::overwrite(const Variable& variable, Address base)
{
    algebra_.budget.spend(4 * static_cast<std::size_t>(variable.type.size));
    for (Address cell = base + variable.first; cell < base + variable.first + variable.type.size; ++cell) {
        if (ghostModel_.cellAt(cell).isData())
            written_[cell] = unknownIn(cell, ghostModel_.declared(cell));
        else if (ghostModel_.cellAt(cell).kind == Type::Kind::Clock)
            settings_[cell].reset();
    }
}

void Execution::overwriteBy(const Term& statement)
{
    const Program& program = ghostModel_.model().program.value();
    const Storage& own = ghostModel_.population().codeOf(self_.value()).own;
    const Effects effects = EffectFinder(program, &own).of(statement);
    if (effects.writesThroughReference)
        throw Interrupted(Message::tr("The checker of certificates cannot follow the model's code."));
    for (const auto changed : {&Effects::Access::writes, &Effects::Access::clocks}) {
        for (const Address first : effects.shared.*changed)
            overwrite(program.global.variableAt(first), 0);
        for (const Address first : effects.own.*changed)
            overwrite(own.variableAt(first), ghostModel_.population().baseOf(*self_));
    }
}

void Execution::runStatement(const Term& statement)
{
    steps_ = 0;
    evaluate(statement);
}

std::map<Address, Sum> Execution::writes() const
{
    std::map<Address, Sum> lasting = written_;
    std::erase_if(lasting, [this](const auto& each) { return !ghostModel_.cellAt(each.first).isData(); });
    return lasting;
}

std::optional<Ranges::Value> Execution::changeOf(Address cell) const
{
    const auto before = read_.find(cell);
    const Sum& after = written_.at(cell);
    if (before == read_.end() || after.unknowns != before->second.unknowns)
        return std::nullopt;
    return after.number;
}

SymbolicState Execution::narrowed() const
{
    SymbolicState part = state_;
    for (const auto& [cell, unknown] : read_)
        if (Ranges values = unknowns_.valuesOf(unknown); values != algebra_.valuesOf(state_, cell))
            part.values[cell] = std::move(values);
    for (const auto& [location, unknown] : others_)
        if (Ranges values = unknowns_.valuesOf(unknown); actor_.counts && values != othersIn(location))
            part.others[location] = std::move(values);
    return part;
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
    using Op = Term::Op;
    if (term.op == Op::Number)
        return {term.value};
    if (term.op == Op::Time)
        return {ghostModel_.time()};
    if (term.op == Op::Own)
        return {ghostModel_.population().baseOf(self_.value()) + term.value};
    const Address base = addressOf(term.operands[0]);
    if (term.op == Op::Load)
        return load(base);
    if (term.op == Op::Field)
        return {base + term.value};
    const Range indices{term.operands[2].value, term.operands[3].value};
    const Sum index = evaluate(term.operands[1]);
    require(index, indices);
    const bool isFollowed = rangesOf(indices).includes(unknowns_.valuesOf(index));
    const Ranges::Value element = isFollowed ? unknowns_.pin(index) - indices.low : forks_.choose(indices.size());
    return {base + element * term.value};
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
    Sum total;
    for (std::int64_t i = term.operands[0].value; i <= term.operands[1].value && !returned_; ++i) {
        written_[term.value] = {i};
        const Sum value = evaluate(term.operands[2]);
        if (term.op == Op::Sum)
            total = added(std::move(total), value);
        else if (term.op != Op::Each && isZero(value) == (term.op == Op::Forall))
            return sumOfTruth(term.op == Op::Exists);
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
    const Function& function = ghostModel_.model().program->functions[term.value];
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
    case Op::DoWhile:
        for (bool asks = term.op == Op::While; !returned_ && (!asks || isTrue(term.operands[0])); asks = true)
            evaluate(term.operands[1]);
        return value;
    default:
        throw Interrupted(Message::tr("The checker of certificates cannot follow the model's code."));
    }
}

} // namespace slotwise::proof
