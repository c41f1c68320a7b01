// What a run of a network means for a few of its processes. Each of them moves as a process of the summary can,
// since its partners are there only at the times of the layers. The claim is weakened to what those few can tell of
// it. So if copies of the summary have no such run, no network of any size has one. The converse does not hold.
#include "engine/transform/projection.h"

#include "engine/model/named_parties.h"
#include "engine/transform/coarsening.h"

#include <algorithm>

namespace slotwise {
namespace {

/// What holds of all processes holds of a few, and what holds of some may not. `mayChoose` lets one "some process
/// is there" stand, of which the process is then the one that is looked at.
Formula ofAFew(const Formula& formula, bool positive, bool& mayChoose)
{
    if (const auto* connective = std::get_if<Formula::Connective>(&formula.node)) {
        if (*connective == Formula::Connective::Not)
            return ofAFew(formula.operands[0], !positive, mayChoose);
        Formula whole{(*connective == Formula::Connective::And) == positive ? Formula::Connective::And
                                                                            : Formula::Connective::Or};
        const bool mayChooseInEach =
            std::get<Formula::Connective>(whole.node) == Formula::Connective::Or && mayChoose;
        for (const Formula& operand : formula.operands) {
            mayChoose = mayChoose || mayChooseInEach;
            whole.operands.push_back(ofAFew(operand, positive, mayChoose));
        }
        mayChoose = mayChoose && !mayChooseInEach;
        return whole;
    }
    if (const auto* count = std::get_if<CountAtom>(&formula.node)) {
        const std::optional<Relation> relation = positive ? count->relation : negated(count->relation);
        if (relation && !holds(0, *relation, count->bound) && std::exchange(mayChoose, false))
            return {CountAtom{count->location}};
        return relation && boundsAbove(*relation)
                   ? Formula{CountAtom{count->location, std::min(*relation, Relation::AtMost), count->bound}}
                   : Formula();
    }
    if (std::holds_alternative<DeadlockAtom>(formula.node) ||
        (positive && std::holds_alternative<FiredAtom>(formula.node)))
        return {};
    return positive ? formula : negation(formula);
}

bool speaksOfAll(const Formula& formula)
{
    return std::holds_alternative<CountAtom>(formula.node) || std::holds_alternative<FiredAtom>(formula.node) ||
           std::ranges::any_of(formula.operands, speaksOfAll);
}

/// Copies of the summary make the moves of a joint step one by one. So they pass through states that no network
/// has, where some have moved and others not yet. This keeps of a result of ofAFew() what holds there too, if the
/// whole holds before and after the step: whatever it says of each process by itself.
Formula alsoInMidStep(Formula claim, const Model& model)
{
    const auto* connective = std::get_if<Formula::Connective>(&claim.node);
    if (connective && *connective == Formula::Connective::And) {
        for (Formula& operand : claim.operands)
            operand = alsoInMidStep(std::move(operand), model);
        return claim;
    }
    const auto* count = std::get_if<CountAtom>(&claim.node);
    const bool wantsNobody = count && !holds(1, count->relation, count->bound);
    const bool isOneAtom = connective && *connective == Formula::Connective::Not;
    const bool isOfOne = !speaksOfAll(claim) && NamedParties(model, claim).processes.size() <= 1;
    return wantsNobody || isOneAtom || isOfOne ? claim : Formula();
}

/// Whether `edge` can be taken again on those of `leaving`, and with no reset of `kept`.
bool comesRound(const TimedEdge& edge, const std::vector<std::vector<const TimedEdge*>>& leaving,
                std::optional<ClockId> kept, Budget& budget)
{
    std::set seen{edge.target};
    for (std::vector open{edge.target}; !open.empty() && !seen.contains(edge.source);) {
        const LocationId location = open.back();
        open.pop_back();
        for (const TimedEdge* next : leaving[location])
            if (!next->resetsClock(kept) && seen.insert(next->target).second)
                open.push_back(next->target);
        budget.spend(leaving[location].size());
    }
    return seen.contains(edge.source) && !edge.resetsClock(kept);
}

} // namespace

Formula projected(const Formula& target, const Model& model)
{
    bool mayChoose = NamedParties(model, target).processes.empty();
    Formula premise = ofAFew(target.operands[0], true, mayChoose);
    mayChoose = false;
    Formula claim = ofAFew(target.operands[1], true, mayChoose);
    const bool hasJointSteps =
        std::ranges::any_of(model.edges, [](const Edge& edge) { return edge.role != Edge::Role::Alone; });
    if (hasJointSteps && NamedParties(model, target).leastSize() > 1)
        claim = alsoInMidStep(std::move(claim), model);
    return {LivenessAtom{.fromTheStart = std::get<LivenessAtom>(target.node).fromTheStart, .divergent = true},
            {std::move(premise), std::move(claim)}};
}

// One added clock is never reset, and tells the prefix. Another goes round in the period.
Model withPartnersTimes(const Model& model, const Timetable& timetable)
{
    const Partners partners(model.automaton());
    std::vector<SlotSet> sets(model.edges.size());
    for (EdgeId id = 0; id < model.edges.size(); ++id)
        sets[id] = timetable.partnerTimes(partners, id, true);
    const PeriodicTimes times(sets, timetable.lasso);
    if (times.prefix + times.period > maxConstant)
        throw Interrupted(
            Message::tr(
                "The times of the partners repeat only after %1, which is too late to compare a clock with.")
                .arg(times.prefix + times.period));
    const Lasso lasso = times.lasso();
    Automaton summary = withoutPartners(model).automaton();
    const auto age = static_cast<ClockId>(summary.clocks.size());
    const ClockId phase = age + 1;
    summary.clocks.resize(phase + 1, "t");
    const std::vector<TimedEdge> edges = std::exchange(summary.edges, {});
    for (EdgeId id = 0; id < edges.size(); ++id) {
        const auto addCopy = [&](SlotRange ages, SlotRange phases) {
            Constraint& guard = summary.edges.emplace_back(edges[id]).guard;
            for (const Constraint& atoms : {atomsOf(age, ages), atomsOf(phase, phases)})
                guard.insert(guard.end(), atoms.begin(), atoms.end());
        };
        const bool staysOpen = times.sets[id].covers({lasso.start, lasso.end() - 1});
        for (const SlotRange range : times.sets[id].ranges()) {
            if (staysOpen && range.last >= lasso.start)
                addCopy({range.first, endOfTime}, {0, endOfTime});
            else if (range.first < lasso.start)
                addCopy({range.first, std::min(range.last, lasso.start - 1)}, {0, endOfTime});
        }
        const Slot turn = (lasso.end() - 1) / lasso.length * lasso.length;
        for (const SlotSet phases = times.sets[id].unrolled(lasso, 2).window(turn, turn + lasso.length);
             const SlotRange range : phases.ranges())
            if (!staysOpen)
                addCopy({lasso.start, endOfTime}, range);
    }
    const auto period = static_cast<Constant>(times.period);
    for (LocationId id = 0; id < summary.locations.size() && !times.settles(); ++id) {
        summary.locations[id].invariant.push_back({phase, {}, Relation::AtMost, period});
        summary.edges.push_back({{id, id}, {{phase, {}, Relation::Equal, period}}, {phase}});
    }
    return model.withAutomaton(std::move(summary), NetworkKind::Disjunctive);
}

// An edge is slow if it waits for a clock that each of its cycles resets. A receiver is as slow as its sender.
std::optional<EdgeId> edgeOfAZenoCycle(const Automaton& automaton, const Timetable& timetable, Budget& budget)
{
    std::vector<std::vector<const TimedEdge*>> leaving(automaton.locations.size());
    for (EdgeId id = 0; id < automaton.edges.size(); ++id)
        if (!timetable.fired[id].empty())
            leaving[automaton.edges[id].source].push_back(&automaton.edges[id]);
    const auto isSlow = [&](const TimedEdge* edge) {
        return std::ranges::any_of(edge->guard, [&](const ClockAtom& atom) {
            return !atom.minus && boundsBelow(atom.relation) && atom.bound > 0 &&
                   !comesRound(*edge, leaving, atom.clock, budget);
        });
    };
    std::vector<std::vector<const TimedEdge*>> quick = leaving;
    for (std::vector<const TimedEdge*>& edges : quick)
        std::erase_if(edges, isSlow);
    for (const std::vector<const TimedEdge*>& edges : quick)
        for (const TimedEdge* edge : edges)
            if (edge->role != Edge::Role::Receive && comesRound(*edge, quick, std::nullopt, budget))
                return static_cast<EdgeId>(edge - automaton.edges.data());
    return std::nullopt;
}

} // namespace slotwise
