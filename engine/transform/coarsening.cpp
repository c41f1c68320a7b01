// Simpler models of the paper's kinds. To drop a test of a clock, or the need of a partner, only lets more steps
// happen and more time pass, so what the simpler model cannot reach, the original cannot either. A trace that the
// original forbids tells which clock to take back, as in refinement that is guided by counterexamples.
#include "engine/transform/coarsening.h"

#include "engine/base/assertion.h"

#include <algorithm>

namespace slotwise {
namespace {

std::set<std::string> unfiredIn(const Formula& formula, bool positive)
{
    if (const auto* fired = std::get_if<FiredAtom>(&formula.node); fired && !positive && !fired->by)
        return {fired->label};
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective || formula.operands.empty())
        return {};
    const bool isNot = *connective == Formula::Connective::Not;
    std::set<std::string> labels = unfiredIn(formula.operands[0], positive != isNot);
    for (std::size_t i = 1; i < formula.operands.size(); ++i) {
        std::set<std::string> more = unfiredIn(formula.operands[i], positive);
        if ((*connective == Formula::Connective::And) == positive)
            labels.merge(more);
        else
            std::erase_if(labels, [&](const std::string& label) { return !more.contains(label); });
    }
    return labels;
}

} // namespace

Model withOnlyClocks(const Model& model, const std::set<ClockId>& kept)
{
    const auto goes = [&](const ClockAtom& atom) {
        return !kept.contains(atom.clock) || (atom.minus && !kept.contains(*atom.minus));
    };
    Automaton coarse = model.automaton();
    for (TimedLocation& location : coarse.locations)
        std::erase_if(location.invariant, goes);
    for (TimedEdge& edge : coarse.edges)
        std::erase_if(edge.guard, goes);
    return model.withAutomaton(std::move(coarse));
}

Model withoutPartners(const Model& model)
{
    ASSERT(!model.isNet());
    Automaton alone = model.automaton();
    alone.groups.clear();
    for (TimedEdge& edge : alone.edges)
        edge = {{edge.source, edge.target, edge.label}, edge.guard, edge.resets};
    return model.withAutomaton(std::move(alone), NetworkKind::Disjunctive);
}

std::set<ClockId> clocksOf(const Formula& target)
{
    std::set<ClockId> clocks;
    if (const auto* named = std::get_if<NamedAtom>(&target.node);
        named && named->owner == NamedAtom::Owner::Process)
        if (const auto* atom = std::get_if<ClockAtom>(&named->condition))
            clocks = {atom->clock, atom->minus.value_or(atom->clock)};
    for (const Formula& operand : target.operands)
        clocks.merge(clocksOf(operand));
    return clocks;
}

std::optional<ClockId> clockThatForbids(const Witness& trace, const Automaton& automaton,
                                        const std::set<ClockId>& kept)
{
    struct Process {
        LocationId location = 0;
        std::vector<Rational> resetAt;
    };
    std::map<ProcessId, Process> processes;
    for (const LocationId start : trace.start)
        processes.emplace(processes.size(), Process{start, std::vector<Rational>(automaton.clocks.size())});
    std::optional<std::pair<Constant, ClockId>> found;
    const auto test = [&](const Process& process, const Constraint& atoms, const Rational& now) {
        for (const ClockAtom& atom : atoms) {
            const ClockId clock = kept.contains(atom.clock) ? atom.minus.value_or(atom.clock) : atom.clock;
            if (!kept.contains(clock) &&
                !holds((atom.minus ? process.resetAt[*atom.minus] : now) - process.resetAt[atom.clock],
                       atom.relation, atom.bound))
                found = std::max(found, std::optional(std::pair(atom.bound, clock)));
        }
    };
    for (const Step& step : trace.steps) {
        for (const Move move : step.moves) {
            const TimedEdge& edge = automaton.edges[move.edge];
            Process& process = processes[move.process];
            process.resetAt.resize(automaton.clocks.size()); // a token that is made
            test(process, automaton.locations[edge.source].invariant, step.time);
            test(process, edge.guard, step.time);
            process.location = edge.target;
            for (const ClockId clock : edge.resets)
                process.resetAt[clock] = step.time;
        }
    }
    for (const auto& [id, process] : processes)
        test(process, automaton.locations[process.location].invariant, trace.end);
    return found ? std::optional(found->second) : std::nullopt;
}

std::set<std::string> labelsRuledOut(const Formula& target)
{
    return unfiredIn(target, true);
}

Model withoutLabels(const Model& model, const std::set<std::string>& labels)
{
    Automaton pruned = model.automaton();
    if (pruned.clocks.empty())
        pruned.clocks.push_back(model.unusedClockName("never"));
    for (TimedEdge& edge : pruned.edges)
        if (labels.contains(edge.label))
            edge.guard = {{.clock = 0, .minus = {}, .relation = Relation::Less, .bound = 0}};
    return model.withAutomaton(std::move(pruned));
}

Formula withoutLabels(Formula target, const std::set<std::string>& labels)
{
    if (const auto* fired = std::get_if<FiredAtom>(&target.node); fired && labels.contains(fired->label))
        return {Formula::Connective::Or};
    for (Formula& operand : target.operands)
        operand = withoutLabels(std::move(operand), labels);
    return target;
}

} // namespace slotwise
