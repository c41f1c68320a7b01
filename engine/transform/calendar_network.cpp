// Reduces a question about named processes, in networks of every size, to one network of a fixed size.
//
// In the paper's kinds any process can be copied. So all that a process can get from the others is a partner at the
// times at which some network has one, and a Calendar has those times. The network here has a copy of the automaton
// for each named process, and one process that plays the calendar. An edge that needs a partner shakes hands with
// that process, which is willing exactly at those times.
//
// Every computation of the named processes in any network is one of this network, so what it cannot reach is
// unreachable. The converse fails with timelocks, and where the target bounds a count from above or needs a label
// not to fire. So a trace is only a proposal until it has got its partners and has been replayed.

#include "engine/transform/calendar_network.h"

#include "engine/base/assertion.h"
#include "engine/model/terms.h"
#include "engine/transform/as_general.h"
#include "engine/transform/diagonal_free.h"
#include "engine/transform/simplified_general.h"

namespace slotwise {
namespace {

constexpr InstantiationId calendarInstantiation = 1;

/// A stretch of one phase of the calendar, and a location of its process. The clock starts from 0 on each.
struct CalendarPage {
    Calendar::PhaseId phase = 0;
    Slot first = 0;       ///< within the phase; an instant
    Slot end = endOfTime; ///< likewise, and not included

    /// Of a set, as values of the clock on this page.
    std::vector<SlotRange> rangesOf(const Calendar& calendar, Calendar::SetId set) const
    {
        const SlotRange whole{first, end == endOfTime ? endOfTime : end - 1};
        std::vector<SlotRange> ranges;
        for (const SlotRange range : calendar.times(set, phase).overlapping(whole)) {
            const SlotRange part = range & whole;
            ranges.push_back({part.first - first, part.last >= endOfTime ? endOfTime : part.last - first});
        }
        return ranges;
    }
};

/// Cuts each phase so that none of the first `setCount` sets has many more than `most` ranges on a page.
std::vector<CalendarPage> pagesOf(const Calendar& calendar, std::size_t setCount, std::size_t most, Budget& budget)
{
    std::vector<CalendarPage> pages;
    for (Calendar::PhaseId phase = 0; phase < calendar.phases().size(); ++phase) {
        const SlotRange times = calendar.phases()[phase];
        const Slot phaseEnd = times.last == endOfTime ? endOfTime : times.last + 1 - times.first;
        for (Slot first = 0; first < phaseEnd; first = pages.back().end) {
            Slot end = phaseEnd;
            for (Calendar::SetId set = 0; set < setCount; ++set) {
                const auto ahead = calendar.times(set, phase).overlapping({first, endOfTime});
                if (ahead.size() > most)
                    end = std::min(end, 2 * wholeTime(ahead[most].first));
            }
            budget.spend(setCount);
            pages.push_back({phase, first, end});
        }
    }
    return pages;
}

std::uint32_t placeAmong(const std::vector<std::uint32_t>& sorted, std::uint32_t value)
{
    return static_cast<std::uint32_t>(std::ranges::lower_bound(sorted, value) - sorted.begin());
}

/// Each edge goes alone, or sends on the channel of its gate.
Automaton withGatesAsChannels(Automaton automaton, const Calendar& calendar)
{
    automaton.groups.clear();
    for (EdgeId id = 0; id < automaton.edges.size(); ++id) {
        TimedEdge& edge = automaton.edges[id];
        const std::optional<Calendar::SetId> gate = calendar.gateOf(id);
        edge.needs.clear();
        edge.role = gate ? Edge::Role::Send : Edge::Role::Alone;
        edge.group = static_cast<GroupId>(gate.value_or(0));
        edge.channel = ChannelKind::Handshake;
        while (gate && automaton.groups.size() <= *gate)
            automaton.groups.push_back("gate" + std::to_string(automaton.groups.size()));
    }
    return automaton;
}

/// Only the target's, and watching the copies of the named processes.
std::vector<Observer> observersOfCopies(const Model& model, const NamedParties& parties)
{
    std::vector<Observer> observers;
    for (const std::uint32_t index : parties.observers)
        for (InstanceId& watched : observers.emplace_back(model.observers[index]).watched)
            watched = placeAmong(parties.processes, watched);
    return observers;
}

/// The clock of the calendar lies in `range`.
std::vector<ClockTest> calendarTests(const Term& clock, SlotRange range)
{
    const Constraint atoms = atomsOf(0, range);
    std::vector<ClockTest> tests;
    tests.reserve(atoms.size());
    for (const ClockAtom& atom : atoms)
        tests.push_back({.clock = clock, .relation = atom.relation, .bound = Term::number(atom.bound)});
    return tests;
}

/// Adds the process that plays the calendar, and is there for the gates from `firstGate` on. Returns the address of
/// a variable with the number of its page.
Address addCalendarProcess(Model& model, const Calendar& calendar, std::span<const CalendarPage> pages,
                           Calendar::SetId firstGate, Budget& budget)
{
    Program& program = model.program;
    for (Variable& gate : program.global.variables)
        gate.type.channel = ChannelKind::Handshake;
    const Address pageCell = program.global.size();
    const Type pageType{.kind = Type::Kind::Integer, .range = {0, static_cast<Datum>(pages.size() - 1)}};
    program.global.variables.push_back({"page", pageType, pageCell});
    program.global.cells.push_back({.kind = pageType.kind, .range = pageType.range});

    const auto owner = static_cast<TemplateId>(model.templates.size());
    const auto firstPage = static_cast<LocationId>(model.locations.size());
    model.templates.push_back({"Calendar", 1});
    Instantiation& code = program.instantiations.emplace_back(
        Instantiation{.name = "Calendar",
                      .owner = owner,
                      .count = 1,
                      .own = {{{"t", {.kind = Type::Kind::Clock}}}, {{.kind = Type::Kind::Clock}}},
                      .firstLocation = firstPage,
                      .firstEdge = static_cast<EdgeId>(model.edges.size()),
                      .start = firstPage});
    const Term clock{.op = Term::Op::Own};
    const auto loopStart =
        static_cast<LocationId>(std::ranges::find(pages, pages.back().phase, &CalendarPage::phase) - pages.begin());

    std::size_t edgeCount = pages.size();
    for (const CalendarPage& page : pages)
        for (Calendar::SetId gate = firstGate; gate < model.groups.size(); ++gate)
            edgeCount += page.rangesOf(calendar, gate).size();
    code.edges.reserve(edgeCount);
    model.edges.reserve(model.edges.size() + edgeCount);

    for (LocationId number = 0; number < pages.size(); ++number) {
        const CalendarPage& page = pages[number];
        const LocationId here = firstPage + number;
        model.locations.push_back(
            {.name = "page" + std::to_string(number), .initial = number == 0, .owner = owner});
        for (auto gate = static_cast<GroupId>(firstGate); gate < model.groups.size(); ++gate) {
            for (const SlotRange range : page.rangesOf(calendar, gate)) {
                budget.spend();
                model.edges.push_back({.source = here,
                                       .target = here,
                                       .role = Edge::Role::Receive,
                                       .group = gate,
                                       .channel = ChannelKind::Handshake});
                code.edges.push_back({.guard = {.clocks = calendarTests(clock, range)},
                                      .channel = Term::number(static_cast<Datum>(gate))});
            }
        }
        Condition& invariant = code.invariants.emplace_back();
        if (page.end == endOfTime)
            continue;
        const Slot length = page.end - page.first;
        const LocationId next = number + 1 < pages.size() ? number + 1 : loopStart;
        invariant.clocks = calendarTests(clock, {0, length});
        model.edges.push_back({.source = here, .target = firstPage + next});
        EdgeCode& turn =
            code.edges.emplace_back(EdgeCode{.guard = {.clocks = calendarTests(clock, {length, length})}});
        turn.update.operands = {
            combined(Term::Op::SetClock, clock, Term::number(0)),
            combined(Term::Op::Store, Term::number(pageCell), Term::number(static_cast<Datum>(next)))};
    }
    return pageCell;
}

/// Its operands are moved, where a list in braces would copy them.
Formula joinedBy(Formula::Connective connective, auto... operands)
{
    Formula formula{connective};
    (formula.operands.push_back(std::move(operands)), ...);
    return formula;
}

/// Rewrites a target for the network with the calendar.
struct CalendarTargetWriter {
    using Node = Target::Node;
    using enum Formula::Connective;

    const NamedParties& parties;
    const Target& target;
    const Calendar& calendar;
    std::span<const CalendarPage> pages;
    Address pageCell = 0;
    std::vector<const Node*>& assumed;
    Budget& budget;

    /// Holds where `node` can hold with the help of other processes.
    Formula possibly(const Node& node)
    {
        switch (node.kind) {
        case Node::Kind::All: {
            Formula all{And};
            for (const Node& operand : node.operands)
                all.operands.push_back(possibly(operand));
            // The search takes them in order, and should fail before it branches.
            std::ranges::stable_partition(all.operands,
                                          [](const Formula& operand) { return !hasAlternatives(operand); });
            return all;
        }
        case Node::Kind::Any: { // the first way assumes nothing, so it is the best
            Formula any = joinedBy(Or, certainly(node));
            for (const Node& operand : node.operands)
                any.operands.push_back(possibly(operand));
            return any;
        }
        case Node::Kind::Count:
            return possibleCount(node);
        case Node::Kind::Fired: {
            const auto label = std::distance(target.labels().begin(), target.labels().find(node.label));
            const Calendar::SetId since = target.locations().size() + static_cast<std::size_t>(label);
            return joinedBy(Or, certainly(node), joinedBy(And, assume(node), isTimeOf(since, 0, pages.size())));
        }
        case Node::Kind::Unfired:
            return joinedBy(And, negation({FiredAtom{node.label}}), assume(node));
        case Node::Kind::Time: {
            if (node.times().empty())
                return {Or};
            Formula all{And};
            for (const ClockAtom& atom : atomsOf(0, node.times()))
                all.operands.push_back({TimeAtom{atom.relation, atom.bound}});
            return all;
        }
        case Node::Kind::Clock:
            return asGeneral(Formula{NamedAtom{node.owner, indexOf(node), node.clock}});
        default:
            return certainly(node);
        }
    }

    /// Holds where the locations and labels of the named parties make `node` true, whatever else is the case.
    Formula certainly(const Node& node)
    {
        budget.spend();
        switch (node.kind) {
        case Node::Kind::All:
        case Node::Kind::Any: {
            Formula formula{node.kind == Node::Kind::All ? And : Or};
            for (const Node& operand : node.operands)
                formula.operands.push_back(certainly(operand));
            return formula;
        }
        case Node::Kind::Count:
            return hasUpperBound(node) ? Formula{Or} : namedAreEnough(node);
        case Node::Kind::Fired:
            return {FiredAtom{node.label}};
        case Node::Kind::At:
            return {NamedAtom{node.owner, indexOf(node), node.location}};
        case Node::Kind::NotAt:
            return negation({NamedAtom{node.owner, indexOf(node), node.location}});
        case Node::Kind::Time:
            return {node.times() == SlotRange{0, endOfTime} ? And : Or};
        default:
            return {Or};
        }
    }

    /// A count in this network is that of the named processes. Any number of others can join them while the
    /// location is occupied.
    Formula possibleCount(const Node& node)
    {
        const auto occupied = static_cast<Calendar::SetId>(
            std::distance(target.locations().begin(), target.locations().find(node.location)));
        if (!hasUpperBound(node))
            return joinedBy(Or, namedAreEnough(node),
                            joinedBy(And, assume(node), isTimeOf(occupied, 0, pages.size())));
        Formula all = joinedBy(
            And, Formula{CountAtom{node.location, Relation::AtMost, static_cast<Constant>(node.range.most)}},
            assume(node));
        if (node.range.least > 0)
            all.operands.push_back(joinedBy(Or, namedAreEnough(node), isTimeOf(occupied, 0, pages.size())));
        return all;
    }

    /// Holds at the times of `set`, given that the calendar is on one of the pages from `first` to before `end`. It
    /// halves them, so that only a few are looked at.
    Formula isTimeOf(Calendar::SetId set, std::size_t first, std::size_t end)
    {
        if (end - first > 1) {
            const std::size_t middle = (first + end) / 2;
            const Formula isEarly{combined(Term::Op::Less, combined(Term::Op::Load, Term::number(pageCell)),
                                           Term::number(static_cast<Datum>(middle)))};
            return joinedBy(Or, joinedBy(And, isEarly, isTimeOf(set, first, middle)),
                            joinedBy(And, negation(isEarly), isTimeOf(set, middle, end)));
        }
        const Term process{.op = Term::Op::Instance, .value = instanceId(calendarInstantiation, 0)};
        const Term clock = combined(Term::Op::Within, process, Term{.op = Term::Op::Own});
        Formula any{Or};
        for (const SlotRange range : pages[first].rangesOf(calendar, set)) {
            budget.spend();
            Formula& all = any.operands.emplace_back(Formula{And});
            for (ClockTest& test : calendarTests(clock, range))
                all.operands.push_back({std::move(test)});
        }
        return any;
    }

    Formula assume(const Node& node)
    {
        assumed.push_back(&node);
        return assumption(static_cast<AssumptionId>(assumed.size() - 1));
    }

    std::uint32_t indexOf(const Node& atom) const
    {
        return placeAmong(atom.owner == NamedAtom::Owner::Process ? parties.processes : parties.observers,
                          atom.index);
    }

    static bool hasUpperBound(const Node& count) { return count.range.most != CountRange().most; }

    static Formula namedAreEnough(const Node& count)
    {
        return {CountAtom{count.location, Relation::AtLeast, static_cast<Constant>(count.range.least)}};
    }

    static bool hasAlternatives(const Formula& formula)
    {
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        return (connective && *connective == Or) || std::ranges::any_of(formula.operands, hasAlternatives);
    }
};

} // namespace

CalendarNetwork::CalendarNetwork(const Model& model, const NamedParties& parties, const Target& target,
                                 const Calendar& calendar, Budget& budget, std::size_t rangesOnAPage)
    : model_(asSimplifiedGeneral(withGatesAsChannels(model.automaton(), calendar), budget)),
      copies_(static_cast<std::uint32_t>(parties.processes.size()))
{
    ASSERT(model.isInThePapersClass() && !model.isNet() && copies_ > 0);
    ASSERT(rangesOnAPage > 0);
    model_.observers = observersOfCopies(model, parties);
    model_.templates[0].count = model_.program.instantiations[0].count = copies_;
    const std::size_t targetSets = target.locations().size() + target.labels().size();
    const std::vector<CalendarPage> pages =
        pagesOf(calendar, std::max(targetSets, model_.groups.size()), rangesOnAPage, budget);
    const Address pageCell = addCalendarProcess(model_, calendar, pages, targetSets, budget);
    target_ =
        CalendarTargetWriter{parties, target, calendar, pages, pageCell, assumed_, budget}.possibly(target.root());
}

std::optional<Goal> CalendarNetwork::goalOf(std::span<const AssumptionId> assumptions) const
{
    Goal goal;
    for (const AssumptionId id : assumptions)
        if (!Target::absorb(*assumed_[id], goal))
            return std::nullopt;
    return goal;
}

Witness CalendarNetwork::namedPartOf(Witness trace) const
{
    dropSelections(trace);
    trace.start.resize(copies_);
    for (Step& step : trace.steps)
        std::erase_if(step.moves, [&](const Move& move) { return move.process >= copies_; });
    std::erase_if(trace.steps, [](const Step& step) { return step.moves.empty(); });
    return trace;
}

} // namespace slotwise
