#include "engine/syntax/dtn/same_meaning.h"

#include <tuple>

namespace slotwise {
namespace {

/// Each clock of the one template is a cell of its own, with the same number.
std::optional<ClockAtom> clockAtomOf(const ClockTest& test)
{
    const bool isOnOwnClocks = test.clock.op == Term::Op::Own && (!test.minus || test.minus->op == Term::Op::Own);
    if (!isOnOwnClocks || !test.bound.isNumber() || !test.when.isTrue())
        return std::nullopt;
    return ClockAtom{.clock = static_cast<ClockId>(test.clock.value),
                     .minus = test.minus ? std::optional(static_cast<ClockId>(test.minus->value)) : std::nullopt,
                     .relation = test.relation,
                     .bound = test.bound.value};
}

/// `x := 0` yields 0, and a bare `x` is not known to yield anything.
bool isSameUpdate(const Term& a, const Term& b)
{
    return std::ranges::equal(a.operands, b.operands, [](const Term& first, const Term& second) {
        return first.op == second.op && first.operands == second.operands;
    });
}

/// `2 <= count(q)` or `count(q) != 2`, which a general query keeps as a term.
std::optional<Formula> countAtomOf(const Term& term)
{
    using enum Term::Op;
    if (term.op < Less || term.op > Unequal)
        return std::nullopt;
    const bool isSwapped = term.operands[0].isNumber();
    const Term& count = term.operands[isSwapped ? 1 : 0];
    const Term& bound = term.operands[isSwapped ? 0 : 1];
    if (count.op != Count || !bound.isNumber())
        return std::nullopt;
    const Relation written = term.op == Unequal ? Relation::Equal : relationOf(term.op);
    Formula atom{
        CountAtom{static_cast<LocationId>(count.value), isSwapped ? mirrored(written) : written, bound.value}};
    return term.op == Unequal ? negation(std::move(atom)) : atom;
}

/// `P1.x <= 3`
std::optional<Formula> namedAtomOf(ClockTest test)
{
    if (test.clock.op != Term::Op::Within || test.minus)
        return std::nullopt;
    const auto process = static_cast<InstanceId>(test.clock.operands[0].value);
    test.clock = Term(test.clock.operands[1]);
    const std::optional<ClockAtom> atom = clockAtomOf(test);
    return atom ? std::optional(Formula{NamedAtom{.index = process, .condition = *atom}}) : std::nullopt;
}

/// With the paper's atoms wherever they can say it, and with no && directly in an &&, or || in an ||.
Formula normalForm(const Formula& formula)
{
    if (const auto* term = std::get_if<Term>(&formula.node))
        return countAtomOf(*term).value_or(formula);
    if (const auto* test = std::get_if<ClockTest>(&formula.node))
        return namedAtomOf(*test).value_or(formula);
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective)
        return formula;
    if (*connective == Formula::Connective::Not)
        return negation(normalForm(formula.operands[0]));
    Formula whole{*connective};
    for (const Formula& operand : formula.operands) {
        Formula part = normalForm(operand);
        const auto* inner = std::get_if<Formula::Connective>(&part.node);
        if (inner && *inner == *connective)
            std::ranges::move(part.operands, std::back_inserter(whole.operands));
        else
            whole.operands.push_back(std::move(part));
    }
    if (whole.operands.size() == 1)
        return std::move(whole.operands[0]);
    return whole;
}

bool isSameTemporal(const Temporal& a, const Temporal& b)
{
    return a.kind == b.kind && a.event == b.event && a.interval.text() == b.interval.text() &&
           std::ranges::equal(a.operands, b.operands, isSameTemporal);
}

/// Compares the nodes that a query about the paper's kinds can have. Any other pair differs.
struct SameNode {
    bool operator()(Formula::Connective a, Formula::Connective b) const { return a == b; }
    bool operator()(const FiredAtom& a, const FiredAtom& b) const { return a == b; }
    bool operator()(DeadlockAtom, DeadlockAtom) const { return true; }
    bool operator()(const RefutedAtom& a, const RefutedAtom& b) const
    {
        return isSameTemporal(a.formula, b.formula);
    }
    bool operator()(const TimeAtom& a, const TimeAtom& b) const
    {
        return std::tie(a.relation, a.bound) == std::tie(b.relation, b.bound);
    }
    bool operator()(const CountAtom& a, const CountAtom& b) const
    {
        return std::tie(a.location, a.relation, a.bound) == std::tie(b.location, b.relation, b.bound);
    }
    bool operator()(const NamedAtom& a, const NamedAtom& b) const
    {
        return std::tie(a.owner, a.index, a.condition) == std::tie(b.owner, b.index, b.condition);
    }
    bool operator()(const auto&, const auto&) const { return false; }
};

bool isSameTree(const Formula& a, const Formula& b)
{
    return std::visit(SameNode(), a.node, b.node) && std::ranges::equal(a.operands, b.operands, isSameTree);
}

bool isSameQuery(const Query& a, const Query& b)
{
    const auto isSame = [](const Formula& first, const Formula& second) {
        return isSameTree(normalForm(first), normalForm(second));
    };
    const auto probe = [](const Query& query) { return query.quantity.compared(Relation::AtLeast, 1); };
    return a.quantifier == b.quantifier && a.divergent == b.divergent && isSame(a.formula, b.formula) &&
           isSame(a.premise, b.premise) && (!a.asksForABound() || isSame(probe(a), probe(b)));
}

} // namespace

std::vector<ValuePlace> valuesThatDiffer(const ModelFile& original, const ModelFile& general)
{
    const Model& before = *original.model;
    const Model& after = *general.model;
    const bool hasSameItems =
        after.isGeneral() && after.program.instantiations.size() == 1 &&
        after.locations.size() == before.locations.size() && after.edges.size() == before.edges.size() &&
        after.observers.size() == before.observers.size() && general.queries.size() == original.queries.size();
    if (!hasSameItems)
        return {{.statement = 1}};

    std::vector<ValuePlace> places;
    const auto expect = [&](bool isSame, StatementId statement, std::string_view key = {}) {
        if (!isSame)
            places.push_back({statement, key});
    };
    const Instantiation& meant = before.program.instantiations[0];
    const Instantiation& code = after.program.instantiations[0];
    for (LocationId id = 0; id < before.locations.size(); ++id)
        expect(code.invariant(id) == meant.invariant(id), original.locations[id].statement, "invariant");
    for (EdgeId id = 0; id < before.edges.size(); ++id) {
        const StatementId statement = original.edges[id].statement;
        expect(code.edge(id).guard == meant.edge(id).guard, statement, "guard");
        expect(isSameUpdate(code.edge(id).update, meant.edge(id).update), statement, "reset");
    }
    for (std::size_t i = 0; i < original.queries.size(); ++i) {
        const std::optional<Query>& asked = original.queries[i].query;
        const std::optional<Query>& read = general.queries[i].query;
        expect(!asked || (read && isSameQuery(*asked, *read)), original.queries[i].statement);
    }
    for (std::size_t i = 0; i < before.observers.size(); ++i)
        expect(before.observers[i] == after.observers[i], original.observers[i].opening);
    expect(before.constants == after.constants, 1);
    return places;
}

} // namespace slotwise
