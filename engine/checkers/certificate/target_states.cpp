// The target as symbolic states. The processes that it names are the members, in every combination of locations,
// and each atom then cuts those states down. It over-approximates: an atom that is at fault, or whose code cannot
// be followed, counts as both true and false.
#include "engine/checkers/certificate/target_states.h"

#include <utility>

namespace slotwise::proof {
namespace {

class TargetEvaluation {
public:
    explicit TargetEvaluation(Evaluator& evaluator)
        : ghostModel_(evaluator.ghostModel), population_(ghostModel_.population()), evaluator_(evaluator)
    {}

    SymbolicStates placingsOfTheNamed() const
    {
        SymbolicStates states(1);
        for (const InstanceId instance : ghostModel_.parties().processes) {
            const ProcessId process = population_.processOf(instance).value();
            for (const SymbolicState& state : std::exchange(states, {})) {
                for (const auto& [place, values] : evaluator_.proof.places) {
                    const auto [type, location] = place;
                    evaluator_.budget.spend(8);
                    if (type != instantiationIn(instance))
                        continue;
                    SymbolicState& placed = states.emplace_back(state);
                    placed.members[process] = location;
                    if (ghostModel_.watched().contains(instance))
                        placed.values[ghostModel_.watched().at(instance)] = Ranges::only(process + 1);
                }
            }
        }
        return states;
    }

    /// The parts of the states in which the formula has the truth value `wanted`.
    SymbolicStates satisfying(SymbolicStates states, const Formula& formula, bool wanted)
    {
        const auto* connective = std::get_if<Formula::Connective>(&formula.node);
        if (!connective)
            return satisfyingAtom(std::move(states), formula, wanted);
        if (*connective == Formula::Connective::Not)
            return satisfying(std::move(states), formula.operands[0], !wanted);
        if (const bool needsAll = (*connective == Formula::Connective::And) == wanted; needsAll) {
            for (const Formula& operand : formula.operands)
                states = satisfying(std::move(states), operand, wanted);
            return states;
        }
        SymbolicStates all;
        for (const Formula& operand : formula.operands)
            addAll(all, satisfying(states, operand, wanted));
        return all;
    }

private:
    SymbolicStates satisfyingAtom(SymbolicStates states, const Formula& atom, bool wanted)
    {
        SymbolicStates all;
        const auto keepWhereWanted = [&](SymbolicState state, const Demand& demand) {
            if (!wanted)
                addAll(all, evaluator_.outside(std::move(state), demand));
            else if (evaluator_.restrict(state, demand))
                evaluator_.append(all, std::move(state));
        };
        if (const std::optional<Demand> demand = demandOnGhosts(atom)) {
            for (SymbolicState& state : states)
                keepWhereWanted(std::move(state), *demand);
            return all;
        }
        const Condition condition = conditionOf(atom);
        const auto keepByJudgement = [&](SymbolicState part, const Evaluator::Judgement& judgement) {
            using enum Evaluator::Judgement::Data;
            if (judgement.data == Hold)
                keepWhereWanted(std::move(part), {.values = {}, .clocks = judgement.clocks});
            else if (judgement.data == AtFault || !wanted)
                evaluator_.append(all, std::move(part));
        };
        for (const SymbolicState& state : states)
            evaluator_.judge(state, {}, condition, Execution::Faults::Wanted, keepByJudgement);
        return all;
    }

    /// Of an atom about `fired` or an observer; nothing for any other.
    std::optional<Demand> demandOnGhosts(const Formula& atom) const
    {
        if (const auto* fired = std::get_if<FiredAtom>(&atom.node)) {
            const std::optional<ProcessId> by = fired->by ? population_.processOf(*fired->by) : std::nullopt;
            return Demand{.values = {{ghostModel_.flag(fired->label, by).value(), Ranges::only(1)}}};
        }
        const auto* named = std::get_if<NamedAtom>(&atom.node);
        if (!named || named->owner != NamedAtom::Owner::Observer)
            return std::nullopt;
        const Address location = ghostModel_.observers().at(named->index);
        const Clock firstClock = location + 1;
        if (const auto* test = std::get_if<ClockAtom>(&named->condition))
            return Demand{.values = {}, .clocks = differencesOf({test, 1}, firstClock)};
        return Demand{.values = {{location, Ranges::only(std::get<LocationId>(named->condition))}}};
    }

    /// Any other atom, as a guard.
    static Condition conditionOf(const Formula& atom)
    {
        using enum Term::Op;
        if (const auto* term = std::get_if<Term>(&atom.node))
            return {*term};
        if (const auto* test = std::get_if<ClockTest>(&atom.node))
            return {.clocks = {*test}};
        if (const auto* time = std::get_if<TimeAtom>(&atom.node))
            return {.clocks = {{.clock = {Time}, .relation = time->relation, .bound = Term::number(time->bound)}}};
        if (const auto* count = std::get_if<CountAtom>(&atom.node)) {
            const Term number{.op = Count, .value = static_cast<Datum>(count->location)};
            return {Term{.op = operatorFor(count->relation), .operands = {number, Term::number(count->bound)}}};
        }
        const auto& named = std::get<NamedAtom>(atom.node);
        const Term process{.op = Instance, .value = static_cast<Datum>(named.index)};
        const auto location = static_cast<Datum>(std::get<LocationId>(named.condition));
        return {Term{.op = At, .value = location, .operands = {process}}};
    }

    const GhostModel& ghostModel_;
    const Population& population_;
    Evaluator& evaluator_;
};

} // namespace

SymbolicStates targetStates(Evaluator& evaluator)
{
    TargetEvaluation evaluation(evaluator);
    return evaluation.satisfying(evaluation.placingsOfTheNamed(), evaluator.ghostModel.target(), true);
}

} // namespace slotwise::proof
