// Symbolic execution of a model's code on the state before a step. A value is a number, one cell or count plus a
// number, or unknown.
//
// A test of a cell plus a number forks and narrows the premise, which is exact, and costs the same however wide the
// variable is. Other arithmetic tries each value of a narrow operand, which is exact too. All else yields an
// unknown, and that over-approximates: it passes any test either way, and marks the run as doubtful, since it may
// have been a fault.
#include "engine/search/backward/symbolic_run.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"
#include "engine/model/interpreter.h"

namespace slotwise {
namespace {

/// Networks are taken to have no more processes than this, when a number is added to a count.
constexpr std::int64_t mostCounted = (1 << 30) - 1;

bool isComparisonOperator(Term::Op op)
{
    return op >= Term::Op::Less && op <= Term::Op::Unequal;
}

/// The comparison with its sides swapped.
Term::Op mirroredComparison(Term::Op op)
{
    return op == Term::Op::Unequal ? op : operatorFor(mirrored(relationOf(op)));
}

/// The values v for which `v op bound` holds.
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

/// Which of so many branches this run takes here.
std::int64_t CaseSplitter::Run::choose(std::int64_t branches)
{
    if (forks_ == trail_.size())
        trail_.push_back({.branches = branches});
    ASSERT(trail_[forks_].branches == branches); // a run depends on nothing but the branches that it has taken
    return trail_[forks_++].taken;
}

/// What the premise allows the operand's cell or count, without the offset.
Values& CaseSplitter::Run::valuesInPremise(Operand operand)
{
    if (operand.isCount())
        return premise.counts[operand.index].values;
    ASSERT(operand.isCell());
    const Address cell = operand.index;
    if (const auto found = std::ranges::find(premise.cells, cell, &CellTest::cell); found != premise.cells.end())
        return found->values;
    return premise.cells.emplace_back(CellTest{cell, map_.declared(cell, processTypeAt(cell))}).values;
}

/// Forks if the premise leaves it open, and narrows the premise to the answer. Requires an integer.
bool CaseSplitter::Run::liesIn(Operand operand, const Values& values)
{
    if (operand.isNumber())
        return values.contains(operand.offset);
    if (operand.isUnknown())
        return eitherWay();
    Values& possible = valuesInPremise(operand);
    const Values passing = possible & values.shifted(-std::int64_t{operand.offset});
    const bool passes = passing == possible || (!passing.empty() && eitherWay());
    possible = passes ? passing : possible - passing;
    return passes;
}

std::optional<Datum> CaseSplitter::Run::concrete(Operand operand, std::int64_t most)
{
    if (operand.isNumber())
        return operand.offset;
    if (operand.isUnknown())
        return std::nullopt;
    Values possible = valuesInPremise(operand);
    if (operand.isCell() && possible.size() > threshold::fewValues) {
        possible = possible & splitter_.domains_(map_.ofFirstMember(operand.index), processTypeAt(operand.index));
        splitter_.usesDomains_ = true;
    }
    if (possible.empty())
        throw Impossible();
    if (possible.size() > most)
        return std::nullopt;
    const Datum value = possible.at(choose(possible.size()));
    valuesInPremise(operand) = Values(value);
    return value + operand.offset;
}

/// Who a process is depends on the cube, so a comparison of two is only noted in the premise.
bool CaseSplitter::Run::areEqual(Operand left, Operand right)
{
    if (!isProcess(left) && !isProcess(right))
        return !isZero(apply(Term::Op::Equal, left, right));
    if (left == right)
        return true;
    const bool areSame = eitherWay();
    premise.identities.push_back({left, right, areSame});
    return areSame;
}

/// `none` is a plain number.
bool CaseSplitter::Run::isProcess(Operand operand) const
{
    if (operand.isCell())
        return cellAt(operand.index).kind == Type::Kind::Process;
    return operand.kind == Operand::Kind::Self || operand.kind == Operand::Kind::Peer ||
           operand.kind == Operand::Kind::Named;
}

/// The index of a new count over the locations of both. Nothing if that would count a location twice.
std::optional<Address> CaseSplitter::Run::mergedCounts(Operand left, Operand right)
{
    std::vector<LocationId> locations;
    std::ranges::merge(premise.counts[left.index].locations, premise.counts[right.index].locations,
                       std::back_inserter(locations));
    if (std::ranges::adjacent_find(locations) != locations.end())
        return std::nullopt;
    premise.counts.push_back({std::move(locations), Values(anyCount)});
    return static_cast<Address>(premise.counts.size() - 1);
}

/// A sum or a difference, if that is still one cell or count plus a number.
std::optional<Operand> CaseSplitter::Run::linear(Term::Op op, Operand left, Operand right)
{
    const bool adds = op == Term::Op::Add;
    if (adds && left.isNumber())
        std::swap(left, right);
    Operand result = left;
    if (adds && left.isCount() && right.isCount()) {
        const std::optional<Address> both = mergedCounts(left, right);
        if (!both)
            return std::nullopt;
        result.index = *both;
    } else if (const bool shiftsAVariable = (left.isCell() || left.isCount()) && right.isNumber();
               !shiftsAVariable) {
        return std::nullopt;
    }
    const std::int64_t offset =
        adds ? std::int64_t{left.offset} + right.offset : std::int64_t{left.offset} - right.offset;
    const bool countMayOverflow = result.isCount() && !Range::widest().contains(mostCounted + offset);
    if (!Range::widest().contains(offset) || countMayOverflow)
        return std::nullopt;
    result.offset = static_cast<Datum>(offset);
    if (result.isCell() && !liesIn(result, Values(Range::widest())))
        throw Fault();
    return result;
}

/// For an operator with one operand, `right` is 0.
Operand CaseSplitter::Run::apply(Term::Op op, Operand left, Operand right)
{
    using enum Term::Op;
    if (isProcess(left) || isProcess(right)) {
        ASSERT(op == Equal || op == Unequal);
        return numberOperand(areEqual(left, right) == (op == Equal));
    }
    if (op == Not)
        return numberOperand(isZero(left));
    if (isComparisonOperator(op) && right.isNumber())
        return numberOperand(liesIn(left, valuesWhere(op, right.offset)));
    if (isComparisonOperator(op) && left.isNumber())
        return apply(mirroredComparison(op), right, left);
    if (op == Add || op == Subtract)
        if (const std::optional<Operand> sum = linear(op, left, right))
            return *sum;
    return applyValueByValue(op, left, right);
}

Operand CaseSplitter::Run::applyValueByValue(Term::Op op, Operand left, Operand right)
{
    if (left.isNumber() && right.isNumber()) {
        try {
            return numberOperand(applyOperator(op, left.offset, right.offset));
        } catch (const DataFault&) {
            throw Fault();
        }
    }
    // One side at a time, since the other may then need no splitting.
    if (!right.isNumber())
        if (const std::optional<Datum> value = concrete(right, threshold::mostValuesSplit))
            return apply(op, left, numberOperand(*value));
    if (!left.isNumber())
        if (const std::optional<Datum> value = concrete(left, threshold::mostValuesSplit))
            return apply(op, numberOperand(*value), right);
    if (isComparisonOperator(op)) // which is never at fault
        return numberOperand(eitherWay());
    doubtful = true;
    return unknownOperand;
}

InstantiationId CaseSplitter::Run::processTypeAt(Address cell) const
{
    if (map_.isShared(cell))
        return 0;
    return splitter_.processType_ ? *splitter_.processType_ : instantiationIn(map_.named()[map_.ownerOf(cell)]);
}

// A cell that is no data is a constant, or a function's own, which is written before it is read.
Operand CaseSplitter::Run::load(Address cell)
{
    if (const auto value = written_.find(cell); value != written_.end())
        return value->second;
    return cellAt(cell).isData() ? cellOperand(cell) : numberOperand(cellAt(cell).initial);
}

Operand CaseSplitter::Run::store(Address cell, Operand value)
{
    const Storage::Cell& declaration = cellAt(cell);
    if (value.isUnknown()) // it may be out of range
        doubtful = true;
    else if (declaration.kind == Type::Kind::Boolean && !liesIn(value, {0, 1}))
        value = numberOperand(1);
    else if (declaration.kind != Type::Kind::Process && !liesIn(value, Values(declaration.range)))
        throw Fault();
    return written_[cell] = value;
}

std::vector<std::pair<Address, Operand>> CaseSplitter::Run::assignments() const
{
    std::vector<std::pair<Address, Operand>> lasting;
    for (const auto& [cell, value] : written_)
        if (cellAt(cell).isData() && value != cellOperand(cell))
            lasting.emplace_back(cell, value);
    return lasting;
}

} // namespace slotwise
