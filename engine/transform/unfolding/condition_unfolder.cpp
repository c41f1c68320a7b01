// A guard of the paper's automata is a conjunction of clock atoms, and a set of locations of which another process
// must be in one. Whatever does not fit that is taken to hold. Negations are pushed inwards first, so that this
// only ever weakens a condition.
#include "engine/transform/unfolding/condition_unfolder.h"

namespace slotwise {
namespace {

/// Nothing unless the term is a sum of counts.
std::optional<std::vector<LocationId>> locationsSummedIn(const Term& term)
{
    std::vector<LocationId> counted;
    bool isSum = true;
    term.forEach([&](const Term& part) {
        if (part.op == Term::Op::Count)
            counted.push_back(static_cast<LocationId>(part.value));
        else if (part.op != Term::Op::Add)
            isSum = false;
    });
    return isSum ? std::optional(std::move(counted)) : std::nullopt;
}

/// The paper's invariants bound a clock from above only, and a difference from one side.
bool fitsAnInvariant(const ClockTest& test)
{
    return test.minus ? test.relation != Relation::Equal : !boundsBelow(test.relation);
}

} // namespace

Message moreThanALocationGuard()
{
    return Message::tr("a guard that asks for more than some other process");
}

DataDemand ConditionUnfolder::demandOf(const Term& term, bool positive)
{
    using enum Term::Op;
    if (data_.isKnown(term)) {
        const std::optional<Datum> value = data_.valueOf(term);
        return {.possible = value && (*value != 0) == positive, .isAtFault = !value};
    }
    if (term.op == Not)
        return demandOf(term.operands[0], !positive);
    if (term.op != And && term.op != Or)
        return demandOfCounts(term, positive);
    const bool needsAll = (term.op == And) == positive;
    return needsAll ? demandOfAll(term.operands, positive) : demandOfAny(term.operands, positive);
}

/// Only one operand can keep its need for another process.
DataDemand ConditionUnfolder::demandOfAll(const std::vector<Term>& operands, bool positive)
{
    DataDemand whole;
    for (const Term& operand : operands) {
        DataDemand part = demandOfOperand(operand, positive);
        if (!part.possible)
            return part;
        if (whole.needs.empty())
            whole.needs = std::move(part.needs);
        else if (!part.needs.empty())
            into_.relax(moreThanALocationGuard());
    }
    return whole;
}

DataDemand ConditionUnfolder::demandOfAny(const std::vector<Term>& operands, bool positive)
{
    DataDemand whole{.possible = false};
    for (const Term& operand : operands) {
        DataDemand part = demandOfOperand(operand, positive);
        const bool holdsAnyway = part.possible && part.needs.empty();
        if (holdsAnyway)
            return part;
        whole.needs.insert(whole.needs.end(), part.needs.begin(), part.needs.end());
        whole.possible = whole.possible || part.possible;
    }
    return whole;
}

DataDemand ConditionUnfolder::demandOfOperand(const Term& operand, bool positive)
{
    DataDemand part = demandOf(operand, positive);
    if (part.isAtFault) // it fails the whole guard, but only if the operands before it leave that open
        into_.relax(Message::tr("a guard that may be at fault"));
    return part;
}

/// `count(a) + count(b) > 0` is a location guard. A larger bound is weakened to that, and all else to true.
DataDemand ConditionUnfolder::demandOfCounts(const Term& term, bool positive)
{
    using enum Term::Op;
    static const Term zero = Term::number(0);
    const bool isComparison = term.op >= Less && term.op <= Unequal; // else it is read as `term != 0`
    const Term::Op comparison = isComparison ? term.op : Unequal;
    const Term& left = isComparison ? term.operands[0] : term;
    const Term& right = isComparison ? term.operands[1] : zero;

    std::optional<std::vector<LocationId>> counted = locationsSummedIn(left);
    const std::optional<Datum> bound = data_.isKnown(right) ? data_.valueOf(right) : std::nullopt;
    const auto holdsFor = [&](Datum count) { return (applyOperator(comparison, count, *bound) != 0) == positive; };
    const bool needsSomebody = counted && bound && !holdsFor(0);
    const bool anybodyWillDo = needsSomebody && holdsFor(1) && holdsFor(maxProcesses);
    if (!anybodyWillDo)
        into_.relax(data_.effectsOf(term).counts ? moreThanALocationGuard()
                                                 : Message::tr("a guard on forgotten data"));
    return needsSomebody ? DataDemand{.needs = std::move(*counted)} : DataDemand();
}

std::optional<Constraint> ConditionUnfolder::constraintOf(const Condition& condition, Use use)
{
    Constraint atoms;
    for (const ClockTest& test : condition.clocks)
        if (!addAtom(test, use, atoms))
            return std::nullopt;
    return atoms;
}

bool ConditionUnfolder::addAtom(const ClockTest& test, Use use, Constraint& atoms)
{
    const auto leaveOut = [this] {
        into_.relax(Message::tr("a clock constraint that the paper's automata cannot hold"));
        return true;
    };
    const bool isKnown = data_.isKnown(test.when) && data_.isKnown(test.clock) && data_.isKnown(test.bound) &&
                         (!test.minus || data_.isKnown(*test.minus));
    if (!isKnown)
        return leaveOut();
    const std::optional<Datum> isAsked = data_.valueOf(test.when);
    if (isAsked == 0)
        return true;
    const std::optional<Address> address = data_.valueOf(test.clock);
    const std::optional<Address> minusAddress = test.minus ? data_.valueOf(*test.minus) : address;
    const std::optional<Datum> bound = data_.valueOf(test.bound);
    if (!isAsked || !address || !minusAddress || !bound)
        return false;

    const std::optional<ClockId> clock = clockAt(*address);
    const std::optional<ClockId> minus = test.minus ? clockAt(*minusAddress) : std::nullopt;
    const bool areClocksKept = clock && (minus || !test.minus);
    const bool isAlwaysZero = areClocksKept && clock == minus; // x - x
    if (isAlwaysZero && !holds(0, test.relation, *bound))
        return false;
    const bool fits = std::abs(std::int64_t{*bound}) <= maxConstant && (use == Use::Guard || fitsAnInvariant(test));
    if (!areClocksKept || !fits)
        return leaveOut();
    if (!isAlwaysZero)
        atoms.push_back({.clock = *clock, .minus = minus, .relation = test.relation, .bound = *bound});
    return true;
}

// A process is of one instantiation for ever, so those of different ones can share the clocks of the same name.
std::optional<ClockId> ConditionUnfolder::clockAt(Address address)
{
    const std::optional<Address> cell = data_.ownCellAt(address);
    if (!cell || data_.isForgotten(*cell))
        return std::nullopt;
    const auto [entry, isNew] = into_.codes[id_].clocks.try_emplace(*cell);
    if (isNew) {
        std::vector<std::string>& names = into_.clocks;
        std::string name = data_.code().own.nameOf(*cell);
        entry->second = static_cast<ClockId>(std::ranges::find(names, name) - names.begin());
        if (entry->second == names.size())
            names.push_back(std::move(name));
    }
    return entry->second;
}

} // namespace slotwise
