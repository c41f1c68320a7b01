// Symbolic execution (King, 1976) of a model's code. It follows model/interpreter.cpp case by case, but a cell that
// is read holds an unknown, whose set is what the state allows there. Whatever a configuration of the state does in
// the interpreter, one of the paths does too, and the sets that this path ends with still hold that configuration.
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

/// Of operands, for which a result is worked out in advance. It must not pass the values that count as few.
constexpr Ranges::Value mostPairsComputed = 256;
/// Networks are taken to have fewer processes than this, so that counts can be added without overflow.
constexpr Datum unheardOfCount = 1 << 30;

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

/// The code is at fault unless the value lies in the range.
void Execution::require(const Sum& value, Range range)
{
    const bool fits = faults_ == Faults::Wanted ? unknowns_.liesIn(value, rangesOf(range))
                                                : unknowns_.confine(value, rangesOf(range));
    if (!fits)
        throw Fault();
}

/// Forks on a fault that cannot be pinned down.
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

/// Pins one unknown after another, until one side is a number. Two wide sides may compare either way.
bool Execution::compare(Term::Op op, const Sum& left, const Sum& right)
{
    using Op = Term::Op;
    if (left.unknowns == right.unknowns)
        return op == Op::Unequal ? left.number != right.number : holds(left.number, relationOf(op), right.number);
    do {
        if (const auto bound = unknowns_.numberOf(right))
            return unknowns_.liesIn(left, rangesWhere(op, *bound));
        if (const auto bound = unknowns_.numberOf(left)) {
            const Op swapped = op == Op::Unequal ? op : operatorFor(mirrored(relationOf(op)));
            return unknowns_.liesIn(right, rangesWhere(swapped, *bound));
        }
        if (unknowns_.has(Unknowns::Kind::Process, left)) {
            ASSERT(op == Op::Equal || op == Op::Unequal);
            return areSameProcess(left, right) == (op == Op::Equal);
        }
    } while (unknowns_.pinOne(right) || unknowns_.pinOne(left));
    return eitherWay();
}

/// The sum, which is at fault if it overflows.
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

/// How many outsiders a `count` can see there.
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
    const Program& program = ghostModel_.model().program;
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

} // namespace slotwise::proof
