// Symbolic execution of code on the state before a step. A value is a number, one cell or count plus a number, or
// unknown. A test of the second kind forks and narrows the premise, which is exact. Other arithmetic tries each
// value of a narrow operand, and else yields an unknown: that passes any test either way, and marks the run as
// doubtful, since it may have been a fault.
#include "engine/search/backward/symbolic_run.h"

#include "engine/base/thresholds.h"
#include "engine/model/interpreter.h"

#include <utility>

namespace slotwise {
namespace {

using OperandKind = Operand::Kind;

constexpr Operand unknownOperand{.kind = OperandKind::Unknown};
/// A number is added to a count without overflow if it could be added to this.
constexpr std::int64_t mostCounted = (1 << 30) - 1;

Operand numberOperand(Datum value)
{
    return {.offset = value};
}

/// Those that compare so with `bound`.
Values valuesWhere(Term::Op op, Datum bound)
{
    const Values all(Range::widest());
    if (op == Term::Op::Unequal)
        return all - Values(bound);
    const Relation relation = relationOf(op);
    const std::int64_t gap = isStrict(relation) ? 1 : 0;
    return {boundsBelow(relation) ? bound + gap : all.least(),
            boundsAbove(relation) ? bound - gap : all.greatest()};
}

} // namespace

CaseSplitter::Run::Run(CaseSplitter& splitter, std::vector<Fork>& trail)
    : splitter_(splitter), map_(splitter.map_), trail_(trail),
      self_(splitter.processType_ ? std::optional<MemberId>(0) : std::nullopt), written_(splitter.selected_)
{}

std::int64_t CaseSplitter::Run::choose(std::int64_t ways)
{
    if (forks_ == trail_.size())
        trail_.push_back({.ways = ways});
    return trail_[forks_++].taken;
}

InstantiationId CaseSplitter::Run::processTypeAt(Address cell) const
{
    return map_.isShared(cell)      ? 0
           : splitter_.processType_ ? *splitter_.processType_
                                    : instantiationIn(map_.named()[map_.ownerOf(cell)]);
}

/// Of a cell or a count, without the offset. An entry that says nothing does no harm.
Values& CaseSplitter::Run::known(Operand operand)
{
    if (operand.kind == OperandKind::Counts)
        return premise.counts[operand.index].values;
    const auto found = std::ranges::find(premise.cells, operand.index, &CellTest::cell);
    return found != premise.cells.end()
               ? found->values
               : premise.cells
                     .emplace_back(
                         CellTest{operand.index, map_.declared(operand.index, processTypeAt(operand.index))})
                     .values;
}

bool CaseSplitter::Run::test(Operand operand, const Values& values)
{
    if (operand.kind == OperandKind::Number)
        return values.contains(operand.offset);
    if (operand.kind == OperandKind::Unknown)
        return choose(2) == 0;
    Values& possible = known(operand);
    const Values passing = possible & values.shifted(-std::int64_t{operand.offset});
    const bool passes = passing == possible || (!passing.empty() && choose(2) == 0);
    possible = passes ? passing : possible - passing;
    return passes;
}

std::optional<Datum> CaseSplitter::Run::concrete(Operand operand, std::int64_t most)
{
    if (operand.kind == OperandKind::Number || operand.kind == OperandKind::Unknown)
        return operand.kind == OperandKind::Number ? std::optional(operand.offset) : std::nullopt;
    Values possible = known(operand);
    if (operand.kind == OperandKind::Cell && possible.size() > threshold::fewValues) {
        possible = possible & splitter_.domains_(map_.ofFirstMember(operand.index), processTypeAt(operand.index));
        splitter_.usesDomains_ = true;
    }
    if (possible.empty())
        throw Impossible();
    if (possible.size() > most)
        return std::nullopt;
    const Datum value = possible.at(choose(possible.size()));
    known(operand) = Values(value);
    return value + operand.offset;
}

bool CaseSplitter::Run::isProcess(Operand operand) const
{
    return (operand.kind >= OperandKind::Self && operand.kind <= OperandKind::Named) ||
           (operand.kind == OperandKind::Cell && cellAt(operand.index).kind == Type::Kind::Process);
}

bool CaseSplitter::Run::areEqual(Operand left, Operand right)
{
    if (!isProcess(left) && !isProcess(right))
        return !test(apply(Term::Op::Equal, left, right), Values(0));
    if (left == right)
        return true;
    premise.identities.push_back({left, right, choose(2) == 0});
    return premise.identities.back().same;
}

/// A sum that still follows one cell or count.
std::optional<Operand> CaseSplitter::Run::linear(Term::Op op, Operand left, Operand right)
{
    if (op == Term::Op::Add && left.kind == OperandKind::Number)
        std::swap(left, right);
    const bool bothCount = op == Term::Op::Add && left.kind == OperandKind::Counts && right.kind == left.kind;
    if ((left.kind != OperandKind::Cell && left.kind != OperandKind::Counts) ||
        (right.kind != OperandKind::Number && !bothCount))
        return std::nullopt;
    if (bothCount) {
        std::vector<LocationId> locations;
        std::ranges::merge(premise.counts[left.index].locations, premise.counts[right.index].locations,
                           std::back_inserter(locations));
        if (std::ranges::adjacent_find(locations) != locations.end())
            return std::nullopt;
        left.index = static_cast<Address>(premise.counts.size());
        premise.counts.push_back({std::move(locations), Values(anyCount)});
    }
    const std::int64_t offset = left.offset + (op == Term::Op::Add ? 1 : -1) * std::int64_t{right.offset};
    const bool isCount = left.kind == OperandKind::Counts;
    if (!Range::widest().contains(offset) || (isCount && !Range::widest().contains(mostCounted + offset)))
        return std::nullopt;
    left.offset = static_cast<Datum>(offset);
    if (!isCount && !test(left, Values(Range::widest())))
        throw Fault();
    return left;
}

Operand CaseSplitter::Run::apply(Term::Op op, Operand left, Operand right)
{
    using enum Term::Op;
    const bool compares = op >= Less;
    if (isProcess(left) || isProcess(right))
        return numberOperand(areEqual(left, right) == (op == Equal));
    if (op == Not)
        return numberOperand(test(left, Values(0)));
    if (compares && right.kind == OperandKind::Number)
        return numberOperand(test(left, valuesWhere(op, right.offset)));
    if (compares && left.kind == OperandKind::Number)
        return apply(op == Unequal ? op : operatorFor(mirrored(relationOf(op))), right, left);
    if (const auto sum = op == Add || op == Subtract ? linear(op, left, right) : std::nullopt)
        return *sum;
    // One side at a time, since the other may then need no splitting.
    for (Operand* side : {&right, &left}) {
        if (const auto value =
                side->kind == OperandKind::Number ? std::nullopt : concrete(*side, threshold::mostValuesSplit)) {
            *side = numberOperand(*value);
            return apply(op, left, right);
        }
    }
    if (left.kind != OperandKind::Number || right.kind != OperandKind::Number) {
        doubtful = doubtful || !compares;
        return compares ? numberOperand(choose(2) == 0) : unknownOperand;
    }
    try {
        return numberOperand(applyOperator(op, left.offset, right.offset));
    } catch (const DataFault&) {
        throw Fault();
    }
}

Operand CaseSplitter::Run::load(Address cell)
{
    if (const auto value = written_.find(cell); value != written_.end())
        return value->second;
    return cellAt(cell).isData() ? Operand{.kind = OperandKind::Cell, .index = cell}
                                 : numberOperand(cellAt(cell).initial);
}

Operand CaseSplitter::Run::store(Address cell, Operand value)
{
    const Storage::Cell& kept = cellAt(cell);
    if (value.kind == OperandKind::Unknown)
        doubtful = true;
    else if (kept.kind == Type::Kind::Boolean && !test(value, {0, 1}))
        value = numberOperand(1);
    else if (kept.kind != Type::Kind::Process && !test(value, Values(kept.range)))
        throw Fault();
    return written_[cell] = value;
}

std::vector<std::pair<Address, Operand>> CaseSplitter::Run::assignments() const
{
    std::vector<std::pair<Address, Operand>> lasting;
    for (const auto& [cell, value] : written_)
        if (cellAt(cell).isData() && value != Operand{.kind = OperandKind::Cell, .index = cell})
            lasting.emplace_back(cell, value);
    return lasting;
}

Operand CaseSplitter::Run::evaluate(const Term& term)
{
    using enum Term::Op;
    const std::vector<Term>& operands = term.operands;
    splitter_.budget_.spend();
    if (++steps_ > threshold::longestSymbolicRun)
        throw TooLong();
    if (term.op <= Load)
        return place(term);
    if (term.op <= Within)
        return network(term);
    if (term.op <= Unequal) {
        const Operand left = evaluate(operands[0]);
        return apply(term.op, left, operands.size() > 1 ? evaluate(operands[1]) : Operand());
    }
    const auto holds = [this](const Term& operand) { return isTrue(operand); };
    if (term.op <= Or)
        return numberOperand(term.op == And ? std::ranges::all_of(operands, holds)
                                            : std::ranges::any_of(operands, holds));
    if (term.op == Choose)
        return evaluate(operands[isTrue(operands[0]) ? 1 : 2]);
    if (term.op == Same) {
        const Address left = addressOf(operands[0]);
        const Address right = addressOf(operands[1]);
        Address agreeing = 0;
        while (agreeing < term.value && areEqual(load(left + agreeing), load(right + agreeing)))
            ++agreeing;
        return numberOperand(agreeing == term.value);
    }
    return term.op <= Each       ? quantified(term)
           : term.op <= SetClock ? change(term)
           : term.op == Call     ? call(term)
                                 : statement(term);
}

Operand CaseSplitter::Run::place(const Term& term)
{
    using enum Term::Op;
    if (term.op == Number || term.op == Time)
        return numberOperand(term.op == Number ? term.value : map_.time());
    if (term.op == Own)
        return numberOperand(map_.at(self_.value(), map_.own(term.value)));
    const Address base = addressOf(term.operands[0]);
    if (term.op != Index)
        return term.op == Load ? load(base) : numberOperand(base + term.value);
    const Range indices{term.operands[2].value, term.operands[3].value};
    const Operand index = evaluate(term.operands[1]);
    if (!test(index, Values(indices)))
        throw Fault();
    const std::optional<Datum> value = concrete(index, indices.size());
    return numberOperand(base +
                         (value ? *value - indices.low : static_cast<Datum>(choose(indices.size()))) * term.value);
}

Operand CaseSplitter::Run::network(const Term& term)
{
    using enum Term::Op;
    const auto named = [](MemberId memberId) {
        return Operand{.kind = OperandKind::Named, .index = static_cast<Address>(memberId)};
    };
    if (term.op == Self)
        return splitter_.processType_ ? Operand{OperandKind::Self} : self_ ? named(*self_) : Operand();
    if (term.op == Peer)
        return {OperandKind::Peer};
    if (term.op == Instance)
        return named(map_.memberOf(static_cast<InstanceId>(term.value)));
    if (term.op == Count) {
        if (!knowsCounts || (self_ && !splitter_.processType_))
            return unknownOperand;
        premise.counts.push_back({{static_cast<LocationId>(term.value)}, Values(anyCount)});
        return {.kind = OperandKind::Counts, .index = static_cast<Address>(premise.counts.size() - 1)};
    }
    const auto memberId = static_cast<MemberId>(evaluate(term.operands[0]).index);
    if (term.op == At)
        return numberOperand(test(load(map_.at(memberId, map_.locationCell())), Values(term.value)));
    const bool isNone = term.operands[0].isNumber();
    const std::optional<MemberId> outer = std::exchange(self_, isNone ? std::nullopt : std::optional(memberId));
    const Operand value = evaluate(term.operands[1]);
    self_ = outer;
    return value;
}

Operand CaseSplitter::Run::quantified(const Term& term)
{
    using enum Term::Op;
    Operand total;
    for (std::int64_t i = term.operands[0].value; i <= term.operands[1].value && !returned_; ++i) {
        written_[term.value] = numberOperand(static_cast<Datum>(i));
        const Operand value = evaluate(term.operands[2]);
        if (term.op == Sum)
            total = apply(Add, total, value);
        else if (term.op != Each && test(value, Values(0)) == (term.op == Forall))
            return numberOperand(term.op == Exists);
    }
    return term.op == Forall ? numberOperand(1) : total;
}

Operand CaseSplitter::Run::change(const Term& term)
{
    using enum Term::Op;
    const Address cell = addressOf(term.operands[0]);
    const Operand value = term.operands.size() > 1 ? evaluate(term.operands[1]) : numberOperand(term.value);
    const Operand old = load(cell);
    switch (term.op) {
    case Store:
        return store(cell, value);
    case Modify:
        return store(cell, apply(static_cast<Term::Op>(term.value), old, value));
    case Increment:
        store(cell, apply(Add, old, value));
        return old;
    case Copy:
    case Clear:
        splitter_.budget_.spend(term.value);
        for (Address i = 0; i < term.value; ++i)
            term.op == Copy ? store(cell + i, load(value.offset + i)) : written_[cell + i] = Operand();
        return numberOperand(cell);
    default:
        if (!test(value, {0, maxConstant}))
            throw Fault();
        clocks[cell] = concrete(value, threshold::mostValuesSplit);
        return value;
    }
}

Operand CaseSplitter::Run::call(const Term& term)
{
    const Function& function = map_.model().program->functions[term.value];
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
    return std::exchange(returned_, std::nullopt).value_or(Operand());
}

Operand CaseSplitter::Run::statement(const Term& term)
{
    using enum Term::Op;
    Operand value;
    if (term.op == Return) {
        value = evaluate(term.operands[0]);
        returned_ = value;
    } else if (term.op == Faults) {
        const bool wasDoubtful = std::exchange(doubtful, false);
        try {
            evaluate(term.operands[0]);
            value = numberOperand(doubtful && choose(2) == 0);
        } catch (const Fault&) {
            value = numberOperand(1);
        }
        doubtful = wasDoubtful;
    } else if (term.op == Sequence) {
        for (auto operand = term.operands.begin(); operand != term.operands.end() && !returned_; ++operand)
            value = evaluate(*operand);
    } else {
        for (bool asks = term.op == While; !returned_ && (!asks || isTrue(term.operands[0])); asks = true)
            evaluate(term.operands[1]);
    }
    return value;
}

} // namespace slotwise
