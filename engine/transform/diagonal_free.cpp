// Removes the diagonals `x - y ~ c` from an automaton. Time does not change the truth of a diagonal, so a boolean
// can keep it, and only an edge that resets one of its clocks must set that anew. After `x := 0` the diagonal is
// `-y ~ c`, a test of one clock before the edge. So the edge selects the interval that y lies in, tests that it
// does, and stores the truth. The network has the same computations, on the same edges.
//
// The search can deal with diagonals itself, but it then keeps their clocks everywhere, and may give up symmetry.

#include "engine/transform/diagonal_free.h"

#include "engine/base/thresholds.h"
#include "engine/model/terms.h"
#include "engine/transform/as_general.h"
#include "engine/transform/edge_effects.h"

namespace slotwise {
namespace {

using Diagonals = std::set<ClockAtom>;

/// By location: those that can be tested before one of their clocks is reset.
std::vector<Diagonals> liveDiagonalsOf(const Automaton& automaton, Budget& budget)
{
    std::vector<Diagonals> live(automaton.locations.size());
    std::vector<std::pair<LocationId, ClockAtom>> open;
    const auto mark = [&](LocationId location, const ClockAtom& atom) {
        if (atom.minus && live[location].insert(atom).second)
            open.emplace_back(location, atom);
    };
    std::vector<std::vector<const TimedEdge*>> incoming(live.size());
    for (const TimedEdge& edge : automaton.edges) {
        incoming[edge.target].push_back(&edge);
        for (const ClockAtom& atom : edge.guard)
            mark(edge.source, atom);
    }
    for (LocationId location = 0; location < live.size(); ++location)
        for (const ClockAtom& atom : automaton.locations[location].invariant)
            mark(location, atom);
    while (!open.empty()) {
        const auto [location, diagonal] = open.back();
        open.pop_back();
        for (const TimedEdge* edge : incoming[location])
            if (!resetsEither(*edge, diagonal))
                mark(edge->source, diagonal);
        budget.spend();
    }
    return live;
}

/// By clock: the first slots of the intervals that an edge must tell apart, from 0 up.
using IntervalStarts = std::map<ClockId, std::set<Slot>>;

IntervalStarts intervalsOf(const Automaton& automaton, const TimedEdge& edge, const Diagonals& liveAfter)
{
    IntervalStarts starts;
    for (const ClockAtom& diagonal : liveAfter) {
        const std::optional<OtherClock> other = otherClockOf(automaton, edge, diagonal);
        if (!other || other->values.empty())
            continue;
        starts[other->clock].insert({0, other->values.first});
        if (other->values.last < endOfTime)
            starts[other->clock].insert(other->values.last + 1);
    }
    return starts;
}

bool hasTooManyCases(const IntervalStarts& intervals)
{
    const std::size_t most = threshold::mostCasesOfAnEdge;
    std::size_t cases = 1;
    for (const auto& [clock, starts] : intervals)
        cases = std::min(cases * starts.size(), most + 1);
    return cases > most;
}

/// Rewrites the code that asGeneral() has made of an automaton.
class DiagonalRemover {
public:
    DiagonalRemover(const Automaton& automaton, Program& program, const std::vector<Diagonals>& live)
        : automaton_(automaton), global_(program.global), code_(program.instantiations[0]), live_(live)
    {
        for (const Diagonals& diagonals : live)
            for (const ClockAtom& diagonal : diagonals)
                if (!flags_.contains(diagonal))
                    addFlag(diagonal);
    }

    /// `condition` was made of `atoms`.
    void readFlags(Condition& condition, const Constraint& atoms) const
    {
        for (const ClockAtom& atom : atoms) {
            if (!atom.minus)
                continue;
            Term isSet = combined(Term::Op::Equal, combined(Term::Op::Load, flags_.at(atom)), Term::number(1));
            condition.data = combined(Term::Op::And, std::move(isSet), std::move(condition.data));
        }
        std::erase_if(condition.clocks, [](const ClockTest& test) { return test.minus.has_value(); });
    }

    /// A flag is false where its diagonal is not live, so that it tells no states apart there.
    void writeFlags(EdgeCode& code, const TimedEdge& edge)
    {
        const IntervalStarts intervals = intervalsOf(automaton_, edge, live_[edge.target]);
        for (const auto& [clock, starts] : intervals)
            selectInterval(code, clock, starts);
        const auto store = [&](const ClockAtom& diagonal, Term truth) {
            code.update.operands.push_back(combined(Term::Op::Store, flags_.at(diagonal), std::move(truth)));
        };
        for (const ClockAtom& diagonal : live_[edge.source])
            if (!live_[edge.target].contains(diagonal))
                store(diagonal, Term::number(0));
        for (const ClockAtom& diagonal : live_[edge.target]) {
            if (const std::optional<OtherClock> other = otherClockOf(automaton_, edge, diagonal))
                store(diagonal, isSelected(*other, intervals));
            else if (resetsEither(edge, diagonal))
                store(diagonal, Term::number(holdsAtZero({diagonal})));
        }
    }

private:
    void addFlag(const ClockAtom& diagonal)
    {
        const Type type{.kind = Type::Kind::Boolean, .range = {0, 1}};
        const Address cell = code_.own.size();
        const bool isTrueAtFirst = live_[code_.start].contains(diagonal) && holdsAtZero({diagonal});
        code_.own.variables.push_back({"diagonal" + std::to_string(flags_.size()), type, cell});
        code_.own.cells.push_back({.kind = type.kind, .range = type.range, .initial = isTrueAtFirst});
        flags_.emplace(diagonal, Term{.op = Term::Op::Own, .value = cell});
    }

    /// The scratch cell in which edges select an interval of that clock.
    Address selectorOf(ClockId clock)
    {
        const auto [entry, isNew] = selectors_.emplace(clock, global_.size());
        if (isNew) {
            const Type type{.kind = Type::Kind::Integer,
                            .range = {0, static_cast<Datum>(threshold::mostCasesOfAnEdge.value())}};
            global_.variables.push_back(
                {"interval" + std::to_string(clock), type, entry->second, Variable::Life::Scratch});
            global_.cells.push_back({.kind = type.kind, .life = Variable::Life::Scratch, .range = type.range});
        }
        return entry->second;
    }

    Term selectorIs(ClockId clock, Term::Op comparison, std::ptrdiff_t interval)
    {
        return combined(comparison, combined(Term::Op::Load, Term::number(selectorOf(clock))),
                        Term::number(static_cast<Datum>(interval)));
    }

    void selectInterval(EdgeCode& code, ClockId clock, const std::set<Slot>& starts)
    {
        const Address selector = selectorOf(clock);
        code.select.push_back(
            {global_.variableAt(selector).name, selector, {0, static_cast<Datum>(starts.size() - 1)}});
        std::ptrdiff_t interval = 0;
        for (auto start = starts.begin(); start != starts.end(); ++start, ++interval) {
            const auto next = std::next(start);
            for (const ClockAtom& atom : atomsOf(clock, {*start, next == starts.end() ? endOfTime : *next - 1}))
                code.guard.clocks.push_back({.clock = {.op = Term::Op::Own, .value = static_cast<Datum>(clock)},
                                             .relation = atom.relation,
                                             .bound = Term::number(atom.bound),
                                             .when = selectorIs(clock, Term::Op::Equal, interval)});
        }
    }

    /// Whether the selected interval lies within the values of `other`.
    Term isSelected(const OtherClock& other, const IntervalStarts& intervals)
    {
        if (other.values.empty())
            return Term::number(0);
        const std::set<Slot>& starts = intervals.at(other.clock);
        const auto first = std::distance(starts.begin(), starts.lower_bound(other.values.first));
        const auto end = std::distance(starts.begin(), starts.upper_bound(other.values.last));
        return combined(Term::Op::And, selectorIs(other.clock, Term::Op::AtLeast, first),
                        selectorIs(other.clock, Term::Op::Less, end));
    }

    const Automaton& automaton_;
    Storage& global_;
    Instantiation& code_;
    const std::vector<Diagonals>& live_;
    std::map<ClockAtom, Term> flags_; ///< their places
    std::map<ClockId, Address> selectors_;
};

} // namespace

Model asDiagonalFreeGeneral(Automaton automaton, Budget& budget)
{
    const std::vector<Diagonals> live = liveDiagonalsOf(automaton, budget);
    const auto isTooCostly = [&](const TimedEdge& edge) {
        budget.spend(live[edge.target].size());
        return hasTooManyCases(intervalsOf(automaton, edge, live[edge.target]));
    };
    if (std::ranges::all_of(live, &Diagonals::empty) || std::ranges::any_of(automaton.edges, isTooCostly))
        return asGeneral(std::move(automaton));

    Model network = asGeneral(automaton);
    Instantiation& code = network.program.instantiations[0];
    DiagonalRemover remover(automaton, network.program, live);
    for (LocationId id = 0; id < automaton.locations.size(); ++id)
        remover.readFlags(code.invariants[id], automaton.locations[id].invariant);
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        remover.readFlags(code.edges[id].guard, automaton.edges[id].guard);
        remover.writeFlags(code.edges[id], automaton.edges[id]);
    }
    return network;
}

void dropSelections(Witness& trace)
{
    for (Step& step : trace.steps)
        for (Move& move : step.moves)
            move.selection = 0;
}

} // namespace slotwise
