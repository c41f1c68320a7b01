// A step that leaves a range, indexes outside an array or divides by zero cannot be taken, so no search ever gets
// past one. This makes faults reachable instead.
//
// An update that ends at a fault raises an added flag, which lifts all invariants so that its step is taken. An
// invariant that is at fault lets its process stay. Guards cannot raise a flag, so the target looks at them itself:
// it asks whether the first process of an instantiation is where a guard or an invariant is at fault. The processes
// of one instantiation are alike, so the first stands for all.
//
// Until the first fault nothing differs from the model. Hence every fault of the model makes the target reachable.

#include "engine/transform/fault_question.h"

#include "engine/model/effects.h"
#include "engine/model/terms.h"

#include <algorithm>

namespace slotwise {
namespace {

/// As a count. It leaves room to add up a few in 32 bits, which would else be in doubt in every model that does.
constexpr Datum beyondAnyConstant = maxConstant + 1;

bool liesWithin(Range inner, Range outer)
{
    return outer.hull(inner) == outer;
}

Term faultsOf(Term term)
{
    return {.op = Term::Op::Faults, .operands = {std::move(term)}, .range = {0, 1}};
}

/// Evaluates all that a search does of `condition`, and `then` if the data pass it.
Term evaluationOf(const Condition& condition, Term then)
{
    using enum Term::Op;
    const Term nothing = Term::number(0);
    std::vector<Term> parts;
    for (const ClockTest& test : condition.clocks) {
        const Term sides = combined(Sequence, {test.clock, test.minus.value_or(nothing), test.bound});
        parts.push_back(combined(Choose, {test.when, sides, nothing}));
    }
    parts.push_back(std::move(then));
    return combined(Choose, {condition.data, combined(Sequence, std::move(parts)), nothing});
}

class FaultExposer {
public:
    FaultExposer(const Model& general, FaultScope scope)
        : question_{.model = general, .target = {Formula::Connective::Or}}, program_(question_.model.program),
          flag_(program_.global.size()), scope_(scope)
    {
        const Type boolean{.kind = Type::Kind::Boolean, .range = {0, 1}};
        program_.global.variables.push_back({.name = "a fault", .type = boolean, .first = flag_});
        program_.global.cells.push_back({.kind = boolean.kind, .range = boolean.range});
    }

    std::optional<FaultQuestion> run()
    {
        for (InstantiationId id = 0; id < program_.instantiations.size(); ++id) {
            Instantiation& code = program_.instantiations[id];
            for (EdgeId edge = code.firstEdge; code.hasEdge(edge); ++edge) {
                watchGuard(id, edge);
                exposeUpdate(code, edge);
            }
        }
        for (InstantiationId id = 0; id < program_.instantiations.size(); ++id)
            for (LocationId i = 0; i < program_.instantiations[id].invariants.size(); ++i)
                liftInvariant(id, i);
        if (hasFlag_)
            question_.target.operands.push_back({flagIsRaised()});
        if (question_.target.operands.empty())
            return std::nullopt;
        return std::move(question_);
    }

private:
    Term flagIsRaised() const { return {.op = Term::Op::Load, .operands = {Term::number(flag_)}, .range = {0, 1}}; }

    bool storeIsHarmless(const Term& store, const Storage& own) const
    {
        const Term& root = rootOf(store.operands[0]);
        if (!root.isNumber() && root.op != Term::Op::Own)
            return false;
        const Storage& storage = root.isNumber() ? program_.global : own;
        if (storage.variableAt(root.value).type.holds(Type::Kind::Record) && &root != store.operands.data())
            return false; // its fields may have other ranges than the root's
        const Storage::Cell& cell = storage.cells[root.value];
        return cell.kind == Type::Kind::Boolean || cell.kind == Type::Kind::Process ||
               liesWithin(store.operands[1].range, cell.range);
    }

    /// Of the operation itself, by the ranges of its operands.
    bool isHarmless(const Term& term, const Storage& own) const
    {
        using enum Term::Op;
        switch (term.op) {
        case Index:
            return liesWithin(term.operands[1].range, {term.operands[2].value, term.operands[3].value});
        case Negate:
        case Add:
        case Subtract:
        case Multiply:
            return term.range.low > Range::widest().low && term.range.high < Range::widest().high;
        case Divide:
        case Remainder:
            return term.operands[1].range.low > 0;
        case Store:
            return storeIsHarmless(term, own);
        case SetClock:
            return liesWithin(term.operands[1].range, {0, maxConstant});
        case Power:
        case ShiftLeft:
        case ShiftRight:
        case Sum:
        case Modify:
        case Increment:
        case Copy:
        case Call:
            return false;
        default:
            return true;
        }
    }

    /// The reader's range for a count ends with the largest network that can be run. A verdict for every size goes
    /// further. Returns whether the range of `term` rests on such a count.
    bool widenCounts(Term& term) const
    {
        using enum Term::Op;
        if (term.op == Count) {
            const TemplateId owner = question_.model.locations[term.value].owner;
            const bool isOpen = std::ranges::any_of(program_.instantiations, [&](const Instantiation& code) {
                return code.owner == owner && !code.count;
            });
            term.range.high = isOpen ? beyondAnyConstant : term.range.high;
            return isOpen;
        }
        bool restsOnOne = false;
        for (Term& operand : term.operands)
            restsOnOne = widenCounts(operand) || restsOnOne;
        if (!restsOnOne || term.op == Load)
            return false;
        term.range = term.range.hull(combined(term.op, term.operands, term.value).range);
        return true;
    }

    bool mayFault(Term whole, const Storage& own) const
    {
        if (scope_ == FaultScope::EverySize)
            widenCounts(whole);
        bool found = false;
        whole.forEach([&](const Term& term) { found = found || !isHarmless(term, own); });
        return found;
    }

    /// Adds to the target that the first process of `sort` is in `location`, and `condition` holds for it.
    void watch(InstantiationId sort, LocationId location, Term condition)
    {
        const InstanceId first = instanceId(sort, 0);
        Term process{.op = Term::Op::Instance, .value = static_cast<Datum>(first)};
        question_.target.operands.push_back(
            {.operands = {{NamedAtom{.index = first, .condition = location}},
                          {combined(Term::Op::Within, std::move(process), std::move(condition))}}});
    }

    /// A target has no peer. Without the conjuncts that look at it, more of the guard is evaluated.
    /// Where there `isAPeer`, it can only equal what is not none.
    Condition forAnyPeer(Condition guard, bool isAPeer, const Storage& own)
    {
        EffectFinder finder(program_, &own);
        std::vector<Term> conjuncts =
            guard.data.op == Term::Op::And ? guard.data.operands : std::vector{guard.data};
        for (Term& conjunct : conjuncts) {
            for (std::size_t side = 0; side < 2 && isAPeer && conjunct.op == Term::Op::Equal; ++side)
                if (conjunct.operands[side].op == Term::Op::Peer &&
                    !finder.of(conjunct.operands[1 - side]).usesPeer)
                    conjunct = combined(Term::Op::Unequal, conjunct.operands[1 - side], Term::number(0));
        }
        std::erase_if(conjuncts, [&](const Term& conjunct) {
            const bool goes = finder.of(conjunct).usesPeer;
            question_.isComplete = question_.isComplete && !(goes && mayFault(conjunct, own));
            return goes;
        });
        guard.data = combined(Term::Op::And, std::move(conjuncts));
        std::erase_if(guard.clocks, [&](const ClockTest& test) {
            const Condition alone{.clocks = {test}};
            const bool goes = finder.of(alone).usesPeer;
            question_.isComplete = question_.isComplete && !(goes && mayFault(evaluationOf(alone, {}), own));
            return goes;
        });
        return guard;
    }

    void watchGuard(InstantiationId sort, EdgeId id)
    {
        const Instantiation& code = program_.instantiations[sort];
        const EdgeCode& edge = code.edge(id);
        if (!mayFault(evaluationOf(edge.guard, edge.channel), code.own))
            return;
        question_.suspects.insert(id);
        const Edge& form = question_.model.edges[id];
        const bool isAPeer = form.role == Edge::Role::Receive ||
                             (form.role == Edge::Role::Send && form.channel == ChannelKind::Handshake);
        Term isAtFault = faultsOf(evaluationOf(forAnyPeer(edge.guard, isAPeer, code.own), edge.channel));
        for (const EdgeCode::Choice& choice : edge.select)
            isAtFault =
                combined(Term::Op::Exists,
                         {Term::number(choice.range.low), Term::number(choice.range.high), isAtFault}, choice.cell);
        watch(sort, question_.model.edges[id].source, std::move(isAtFault));
    }

    void exposeUpdate(Instantiation& code, EdgeId id)
    {
        const Term raise = combined(Term::Op::Store, Term::number(flag_), Term::number(1));
        for (Term& part : code.edges[id - code.firstEdge].update.operands) {
            if (!mayFault(part, code.own))
                continue;
            part = combined(Term::Op::Choose, {faultsOf(part), raise, Term::number(0)});
            question_.suspects.insert(id);
            hasFlag_ = true;
        }
    }

    void liftInvariant(InstantiationId sort, LocationId index)
    {
        using enum Term::Op;
        Instantiation& code = program_.instantiations[sort];
        Condition& invariant = code.invariants[index];
        if (invariant.isTrue())
            return;
        Term isLifted = hasFlag_ ? flagIsRaised() : Term::number(0);
        if (const Term evaluation = evaluationOf(invariant, {}); mayFault(evaluation, code.own)) {
            const LocationId location = code.firstLocation + index;
            watch(sort, location, faultsOf(evaluation));
            isLifted = combined(Or, isLifted, faultsOf(evaluation));
            question_.suspectInvariants.insert(location);
        }
        invariant.data = combined(Or, isLifted, invariant.data);
        for (ClockTest& test : invariant.clocks)
            test.when = combined(And, combined(Not, isLifted), test.when);
    }

    FaultQuestion question_;
    Program& program_;
    Address flag_;
    FaultScope scope_;
    bool hasFlag_ = false; ///< some update can raise it
};

} // namespace

std::optional<FaultQuestion> faultQuestionOf(const Model& general, FaultScope scope)
{
    return FaultExposer(general, scope).run();
}

} // namespace slotwise
