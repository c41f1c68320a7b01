// TChecker's code has no functions, quantifiers or disjunctions. So a term is first specialised to one process,
// peer and selection, and what is left becomes `if` expressions over plain variables. A step that would leave a
// range cannot be taken here: a guard demands that it does not, and an update sets a variable that an invariant
// forbids.
#include "engine/interop/tchecker/tchecker_code.h"

#include "engine/interop/common/exporting.h"
#include "engine/model/terms.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <span>
#include <utility>

namespace slotwise {
namespace {

constexpr std::size_t mostTerms = 100'000;

std::string allOf(const std::vector<std::string>& conjuncts)
{
    return conjuncts.empty() ? "0 == 0" : absl::StrJoin(conjuncts, " && ");
}

std::string either(const std::string& condition, const std::string& then, const std::string& otherwise)
{
    return "(if " + condition + " then " + then + " else " + otherwise + ")";
}

/// `count(q) >= 1`
bool asksForAPartner(const Term& term)
{
    return term.op == Term::Op::AtLeast && term.operands[0].op == Term::Op::Count &&
           term.operands[1] == Term::number(1);
}

} // namespace

std::vector<TcheckerConjunct> TcheckerConjunct::waysToFail() const
{
    if (!relation)
        return {{either(subject, "1", "0") + " == 0"}};
    if (const std::optional<Relation> opposite = negated(*relation))
        return {{subject, opposite, bound}};
    return {{subject, Relation::Less, bound}, {subject, Relation::Greater, bound}};
}

std::string textOf(const TcheckerGuard& guard)
{
    return absl::StrJoin(guard, " && ", [](std::string* out, const TcheckerConjunct& each) {
        absl::StrAppend(out, each.subject, each.relation ? spelling(*each.relation) : "", each.bound);
    });
}

TcheckerCode::TcheckerCode(const Population& population, const TcheckerNames& names, ProcessId self, LocationId at)
    : population_(population), names_(names), self_(self), at_(at)
{}

void TcheckerCode::choose(const EdgeCode& edge, std::uint32_t selection)
{
    for (std::size_t i = 0; i < edge.select.size(); ++i)
        bound_[edge.select[i].cell] = edge.chosen(selection, i);
}

Term TcheckerCode::quantified(const Term& term)
{
    using enum Term::Op;
    std::vector<Term> parts;
    for (std::int64_t each = term.operands[0].value; each <= term.operands[1].value; ++each) {
        bound_[term.value] = static_cast<Datum>(each);
        parts.push_back(specialised(term.operands[2]));
    }
    if (term.op != Sum)
        return combined(term.op == Forall ? And : Or, std::move(parts));
    while (parts.size() > 1) { // in pairs, which keeps the tree shallow
        for (std::size_t i = 0; 2 * i < parts.size(); ++i)
            parts[i] =
                2 * i + 1 < parts.size() ? combined(Add, parts[2 * i], parts[2 * i + 1]) : Term(parts[2 * i]);
        parts.resize((parts.size() + 1) / 2);
    }
    return parts.empty() ? Term::number(0) : parts[0];
}

/// With all that is known of this move put in, and without quantifiers.
Term TcheckerCode::specialised(const Term& term)
{
    using enum Term::Op;
    if (++size_ > mostTerms)
        throw Inexpressible(Message::tr("its code would be too long"));
    if (term.op == Call)
        throw Inexpressible(Message::tr("it calls a function"));
    if (term.op == Own)
        return Term::number(population_.baseOf(self_) + term.value);
    if (term.op == Self || term.op == Peer)
        return Term::number(term.op == Self ? static_cast<Datum>(self_ + 1) : peer_);
    if (term.op == Forall || term.op == Exists || term.op == Sum)
        return quantified(term);
    if (term.operands.empty())
        return term;
    std::vector<Term> operands;
    operands.reserve(term.operands.size());
    for (const Term& operand : term.operands)
        operands.push_back(specialised(operand));
    if (term.op == Field)
        return shiftedBy(std::move(operands[0]), term.value);
    if (term.op == Index && operands[1].isNumber() &&
        Range{operands[2].value, operands[3].value}.contains(operands[1].value))
        return shiftedBy(std::move(operands[0]), (operands[1].value - operands[2].value) * term.value);
    if (term.op == Load && operands[0].isNumber()) {
        const Storage::Cell& cell = population_.cellAt(operands[0].value);
        if (cell.life != Variable::Life::State)
            return Term::number(cell.life == Variable::Life::Constant ? cell.initial
                                                                      : bound_.at(operands[0].value));
    }
    Term result = combined(term.op, std::move(operands), term.value);
    result.range = term.op == Load ? term.range : result.range;
    return result;
}

/// TChecker would stop with an error, where here the step just cannot be taken.
void TcheckerCode::demandWithin(Range range, const Term& term, const std::string& written)
{
    if (range.hull(term.range) != range)
        demands_.push_back(written + " >= " + std::to_string(range.low) + " && " + written +
                           " <= " + std::to_string(range.high));
}

std::vector<std::pair<std::vector<std::string>, Address>> TcheckerCode::cellsOf(const Term& place)
{
    if (place.isNumber())
        return {{{}, place.value}};
    if (place.op != Term::Op::Index && place.op != Term::Op::Field)
        throw Inexpressible(Message::tr("it changes or chooses a variable within an expression"));
    auto outer = cellsOf(place.operands[0]);
    if (place.op == Term::Op::Field) {
        for (auto& [conditions, address] : outer)
            address += place.value;
        return outer;
    }
    const std::string index = value(place.operands[1]);
    const Range range{place.operands[2].value, place.operands[3].value};
    demandWithin(range, place.operands[1], index);
    decltype(outer) cells;
    for (const auto& [conditions, address] : outer) {
        for (Datum each = 0; each < range.size(); ++each) {
            if (++size_ > mostTerms)
                throw Inexpressible(Message::tr("its code would be too long"));
            cells.emplace_back(conditions, address + each * place.value)
                .first.push_back(index + " == " + std::to_string(range.low + each));
        }
    }
    return cells;
}

std::vector<std::pair<TcheckerGuard, Address>> TcheckerCode::placesOf(const Term& place)
{
    std::vector<std::pair<TcheckerGuard, Address>> places;
    for (const auto& [conditions, address] : cellsOf(specialised(place))) {
        TcheckerGuard& guard = places.emplace_back(TcheckerGuard(), address).first;
        for (const std::string& condition : conditions)
            guard.push_back({condition});
    }
    return places;
}

std::string TcheckerCode::formula(const Term& term)
{
    using enum Term::Op;
    if (term.op == Or && std::ranges::all_of(term.operands, asksForAPartner)) { // a sum is shorter than ifs
        const auto count = [this](std::string* out, const Term& each) { *out += value(each.operands[0]); };
        return absl::StrJoin(term.operands, " + ", count) + " >= 1";
    }
    if (term.op < Less || term.op > Unequal)
        return value(term) + " != 0";
    const std::string left = value(term.operands[0]);
    return left + (term.op == Unequal ? "!=" : spelling(relationOf(term.op))) + value(term.operands[1]);
}

std::string TcheckerCode::arithmetic(const Term& term)
{
    using enum Term::Op;
    static const std::map<Term::Op, const char*> signs{
        {Add, " + "}, {Subtract, " - "}, {Multiply, " * "}, {Divide, " / "}, {Remainder, " % "}};
    const std::string left = value(term.operands[0]);
    std::string right = value(term.operands[1]);
    if ((term.op == Divide || term.op == Remainder) && term.operands[1].range.contains(0)) {
        demands_.push_back(right + " != 0");
        right = either(right + " == 0", "1", right);
    }
    return "(" + left + signs.at(term.op) + right + ")";
}

std::string TcheckerCode::value(const Term& term)
{
    using enum Term::Op;
    const auto operand = [&](std::size_t i) { return value(term.operands[i]); };
    // What is evaluated only `when` something holds can be at fault only then.
    const auto guarded = [&](const std::string& when, std::size_t i) {
        std::vector<std::string> outer = std::exchange(demands_, {});
        const std::string text = operand(i);
        if (!demands_.empty())
            outer.push_back(either(when, either(allOf(demands_), "1", "0"), "1") + " == 1");
        demands_ = std::move(outer);
        return text;
    };
    switch (term.op) {
    case Number:
        return term.value < 0 ? "(" + std::to_string(term.value) + ")" : std::to_string(term.value);
    case Load: {
        std::string text;
        for (const auto& [conditions, address] : cellsOf(term.operands[0])) {
            const Storage::Cell& cell = population_.cellAt(address);
            const std::string own = cell.isData() ? names_.cells[address] : value(Term::number(cell.initial));
            text = text.empty() ? own : either(allOf(conditions), own, text);
        }
        return text;
    }
    case Count:
        if (inUpdate_)
            throw Inexpressible(Message::tr("its update counts processes"));
        return "(" + TcheckerNames::counter(term.value) + (std::cmp_equal(term.value, at_) ? " - 1)" : ")");
    case Negate:
        return "(0 - " + operand(0) + ")";
    case Not:
        return either(formula(term.operands[0]), "0", "1");
    case Add:
    case Subtract:
    case Multiply:
    case Divide:
    case Remainder:
        return arithmetic(term);
    case Minimum:
    case Maximum:
        return either(operand(0) + (term.op == Minimum ? " < " : " > ") + operand(1), operand(0), operand(1));
    case And:
    case Or: {
        std::string text = either(formula(term.operands[0]), "1", "0");
        for (std::size_t i = 1; i < term.operands.size(); ++i) {
            const std::string goesOn = text + (term.op == And ? " != 0" : " == 0");
            text = either(goesOn, either(guarded(goesOn, i) + " != 0", "1", "0"), term.op == And ? "0" : "1");
        }
        return text;
    }
    case Choose: {
        const std::string condition = operand(0);
        return either(condition + " != 0", guarded(condition + " != 0", 1), guarded(condition + " == 0", 2));
    }
    default:
        if (term.op >= Less && term.op <= Unequal)
            return either(formula(term), "1", "0");
        throw Inexpressible(term.op >= Store ? Message::tr("it changes or chooses a variable within an expression")
                                             : Message::tr("it uses an operator that is missing there"));
    }
}

std::string TcheckerCode::clockOf(const Term& place)
{
    const Term clock = specialised(place);
    if (!clock.isNumber())
        throw Inexpressible(Message::tr("which clock it compares depends on the data"));
    return names_.cells[clock.value];
}

std::optional<TcheckerGuard> TcheckerCode::guardOf(const Condition& condition)
{
    const Term data = specialised(condition.data);
    if (data.isNumber() && !data.isTrue())
        return std::nullopt;
    demands_.clear();
    TcheckerGuard conjuncts;
    for (const Term& part : data.op == Term::Op::And ? std::span(data.operands) : std::span(&data, 1))
        if (!part.isTrue())
            conjuncts.push_back({formula(part)});
    for (const ClockTest& test : condition.clocks) {
        const Term when = specialised(test.when);
        if (!when.isNumber())
            throw Inexpressible(Message::tr("which clock it compares depends on the data"));
        if (when.isTrue())
            conjuncts.push_back({clockOf(test.clock) + (test.minus ? " - " + clockOf(*test.minus) : ""),
                                 test.relation, value(specialised(test.bound))});
    }
    TcheckerGuard guard;
    for (const std::string& demand : demands_)
        guard.push_back({demand});
    guard.insert(guard.end(), conjuncts.begin(), conjuncts.end());
    return guard;
}

std::string TcheckerCode::assignment(const Term& place, const Term& result)
{
    const auto cells = cellsOf(place);
    const Storage::Cell& cell = population_.cellAt(cells.at(0).second);
    const bool isTruth = cell.kind == Type::Kind::Boolean && result.range.hull({0, 1}) != Range{0, 1};
    const std::string written = isTruth ? either(formula(result), "1", "0") : value(result);
    const Range range = cell.kind == Type::Kind::Clock ? Range{0, maxConstant} : cell.range;
    if (!isTruth && cell.kind != Type::Kind::Process)
        demandWithin(range, result, written);
    std::string text;
    for (const auto& [conditions, address] : cells) {
        const std::string own = names_.cells[address] + " = " + written;
        text = text.empty() ? own : absl::StrCat("if ", allOf(conditions), " then ", own, " else ", text, " end");
    }
    return text;
}

std::string TcheckerCode::change(const Term& term)
{
    using enum Term::Op;
    if (term.op == Sequence) {
        std::vector<std::string> parts;
        for (const Term& part : term.operands)
            if (std::string text = change(part); !text.empty())
                parts.push_back(std::move(text));
        return absl::StrJoin(parts, "; ");
    }
    demands_.clear();
    std::string text;
    if (term.op == Store || term.op == SetClock || term.op == Modify || term.op == Increment) {
        const Term right = term.op == Increment ? Term::number(term.value) : term.operands[1];
        const Term::Op sign = term.op == Modify ? static_cast<Term::Op>(term.value) : Add;
        const bool readsOldValue = term.op == Modify || term.op == Increment;
        const Term result = readsOldValue ? combined(sign, combined(Load, term.operands[0]), right) : right;
        text = assignment(term.operands[0], result);
    } else if (term.op == Copy && term.operands[0].isNumber() && term.operands[1].isNumber()) {
        Term cells{.op = Sequence};
        for (Address i = 0; i < term.value; ++i)
            cells.operands.push_back(
                combined(Store, shiftedBy(term.operands[0], i), combined(Load, shiftedBy(term.operands[1], i))));
        return change(cells);
    } else {
        value(term);
    }
    if (demands_.empty())
        return text;
    mayFault_ = true;
    return "if " + allOf(demands_) + " then " + (text.empty() ? "nop" : text) + " else " + TcheckerNames::fault +
           " = 1 end";
}

std::string TcheckerCode::statement(const Term& term)
{
    inUpdate_ = true;
    std::string text = change(specialised(term));
    inUpdate_ = false;
    return text;
}

} // namespace slotwise
