// Checks that the complement of the cubes is an inductive invariant that excludes the target, in networks of every
// size. Take a computation that ends in the target, and so in a cube. The cubes are closed under undoing a step and
// a delay, so each earlier configuration lies in one too. But the start lies in none.
//
// Only configurations that can be reached matter to this argument. So a piece is first cut down to what always
// holds (repertoire.cpp), and is split into cases that no reachable configuration escapes.
#include "engine/checkers/certificate/cube_checker.h"

#include "engine/checkers/certificate/cube_index.h"
#include "engine/checkers/certificate/pre_image.h"
#include "engine/checkers/certificate/wording.h"

#include <utility>

namespace slotwise::proof {
namespace {

class CubeCheck {
public:
    explicit CubeCheck(Evaluator& evaluator)
        : proof_(evaluator.proof), ghostModel_(evaluator.ghostModel), population_(ghostModel_.population()),
          evaluator_(evaluator), preImage_(evaluator), index_(evaluator)
    {}

    void run()
    {
        for (const SymbolicState& state : targetStates())
            if (const std::optional<SymbolicState> part = uncovered(state))
                throw Refusal(Message::tr("The grounds do not rule the target out where %1.").arg(textOf(*part)));
        for (const Cube& cube : proof_.cubes) {
            if (containsInitial(cube))
                throw Refusal(
                    Message::tr("The grounds rule out the start itself: %1.").arg(wordsFor(ghostModel_, cube)));
            const std::optional<SymbolicState> after = stateOf(cube);
            if (!after)
                continue;
            preImage_.forEachStep(*after, [&](EdgeId lead, const SymbolicState& before) {
                if (const std::optional<SymbolicState> part = uncovered(before))
                    throw Refusal(
                        Message::tr(
                            "The edge %1 leads to what the grounds rule out (%2), from what they do not (%3).")
                            .arg(ghostModel_.model().describeEdge(lead))
                            .arg(wordsFor(ghostModel_, cube))
                            .arg(textOf(*part)));
            });
            for (const SymbolicState& state : allowed(*after))
                for (const SymbolicState& before : preImage_.beforeDelay(state))
                    if (const std::optional<SymbolicState> part = uncovered(before))
                        throw Refusal(
                            Message::tr(
                                "Waiting leads to what the grounds rule out (%1), from what they do not (%2).")
                                .arg(wordsFor(ghostModel_, cube))
                                .arg(textOf(*part)));
        }
    }

private:
    Message textOf(const SymbolicState& state) const
    {
        return wordsFor(ghostModel_, {state.members, state.values, state.zone.differences()});
    }

    bool containsInitial(const Cube& cube) const
    {
        const auto allowsInitial = [&](const auto& each) {
            return each.second.contains(ghostModel_.cellAt(each.first).initial) ||
                   std::ranges::any_of(ghostModel_.watched(),
                                       [&](const auto& watched) { return watched.second == each.first; });
        };
        return std::ranges::all_of(
                   cube.members,
                   [&](const auto& member) { return member.second == population_.codeOf(member.first).start; }) &&
               std::ranges::all_of(cube.values, allowsInitial) &&
               std::ranges::all_of(cube.clocks,
                                   [](const Difference& each) { return each.bound >= (each.isStrict ? 1 : 0); });
    }

    std::optional<SymbolicState> stateOf(const Cube& cube) const
    {
        Renaming same;
        same.reserve(cube.members.size());
        for (const auto& [member, location] : cube.members)
            same.emplace_back(member, member);
        SymbolicState state{cube.members};
        if (!evaluator_.restrict(state, evaluator_.demandOf(cube, same)))
            return std::nullopt;
        for (const auto& watched : ghostModel_.watched())
            if (std::ranges::none_of(same, [&](const auto& member) {
                    return evaluator_.valuesOf(state, watched.second) == Ranges::only(member.first + 1);
                }))
                throw Refusal(Message::tr("The grounds do not follow all that the observers watch."));
        return state;
    }

    SymbolicStates targetStates()
    {
        SymbolicStates states(1);
        for (const InstanceId instance : ghostModel_.parties().processes) {
            const ProcessId process = population_.processOf(instance).value();
            for (const SymbolicState& state : std::exchange(states, {})) {
                for (const auto& [place, values] : proof_.places) {
                    evaluator_.budget.spend(8);
                    if (place.first != instantiationIn(instance))
                        continue;
                    states.emplace_back(state).members[process] = place.second;
                    if (ghostModel_.watched().contains(instance))
                        states.back().values[ghostModel_.watched().at(instance)] = Ranges::only(process + 1);
                }
            }
        }
        return satisfying(std::move(states), ghostModel_.target(), true);
    }

    /// A state in which the target cannot be evaluated counts as one of it.
    SymbolicStates satisfying(SymbolicStates states, const Formula& formula, bool wanted)
    {
        SymbolicStates all;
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
        for (const Formula& operand : formula.operands)
            std::ranges::move(satisfying(states, operand, wanted), std::back_inserter(all));
        return all;
    }

    SymbolicStates satisfyingAtom(SymbolicStates states, const Formula& atom, bool wanted)
    {
        SymbolicStates all;
        const auto keep = [&](SymbolicState state, const Demand& demand) {
            if (!wanted)
                std::ranges::move(evaluator_.outside(std::move(state), demand), std::back_inserter(all));
            else if (evaluator_.restrict(state, demand))
                evaluator_.append(all, std::move(state));
        };
        if (const std::optional<Demand> demand = demandOf(atom)) {
            for (SymbolicState& state : states)
                keep(std::move(state), *demand);
            return all;
        }
        const Condition condition = conditionOf(atom);
        const auto processType = [&](SymbolicState part, const Evaluator::Judgement& judgement) {
            using enum Evaluator::Judgement::Data;
            if (judgement.data == Hold)
                keep(std::move(part), {{}, judgement.clocks});
            else if (judgement.data == AtFault || !wanted)
                evaluator_.append(all, std::move(part));
        };
        for (const SymbolicState& state : states)
            evaluator_.judge(state, {}, condition, Execution::Faults::Wanted, processType);
        return all;
    }

    /// Of an atom about ghosts.
    std::optional<Demand> demandOf(const Formula& atom) const
    {
        if (const auto* fired = std::get_if<FiredAtom>(&atom.node))
            return Demand{
                {{ghostModel_.flag(fired->label, fired->by ? population_.processOf(*fired->by) : std::nullopt)
                      .value(),
                  Ranges::only(1)}}};
        const auto* named = std::get_if<NamedAtom>(&atom.node);
        if (!named || named->owner != NamedAtom::Owner::Observer)
            return std::nullopt;
        const Address cell = ghostModel_.observers().at(named->index);
        if (const auto* test = std::get_if<ClockAtom>(&named->condition))
            return Demand{{}, differencesOf({test, 1}, cell + 1)};
        return Demand{{{cell, Ranges::only(std::get<LocationId>(named->condition))}}};
    }

    /// Of any other.
    static Condition conditionOf(const Formula& atom)
    {
        using enum Term::Op;
        if (const auto* term = std::get_if<Term>(&atom.node))
            return {*term};
        if (const auto* test = std::get_if<ClockTest>(&atom.node))
            return {.clocks = {*test}};
        if (const auto* time = std::get_if<TimeAtom>(&atom.node))
            return {.clocks = {{.clock = {Time}, .relation = time->relation, .bound = Term::number(time->bound)}}};
        if (const auto* count = std::get_if<CountAtom>(&atom.node))
            return {{operatorFor(count->relation),
                     0,
                     {{Count, static_cast<Datum>(count->location)}, Term::number(count->bound)}}};
        const auto& named = std::get<NamedAtom>(atom.node);
        return {{At,
                 static_cast<Datum>(std::get<LocationId>(named.condition)),
                 {Term{Instance, static_cast<Datum>(named.index)}}}};
    }

    /// Where the members' invariants hold, and the tallies.
    SymbolicStates allowed(const SymbolicState& given)
    {
        SymbolicStates states{given};
        for (const auto& [member, location] : given.members) {
            if (!proof_.places.contains({population_.instantiationOf(member), location}) ||
                (given.noneCommitted &&
                 ghostModel_.model().locations[location].urgency == Location::Urgency::Committed))
                return {};
            states = evaluator_.passing(states, {member}, population_.codeOf(member).invariant(location));
        }
        SymbolicStates left;
        for (SymbolicState& state : states)
            if (evaluator_.restrict(state, Demand{state.values}) &&
                std::ranges::all_of(proof_.linearInvariants,
                                    [&](const LinearInvariant& invariant) { return restrictBy(invariant, state); }))
                left.push_back(std::move(state));
        return left;
    }

    /// The least and the greatest that a process of any sort can have there.
    std::pair<Ranges::Value, Ranges::Value> weightsIn(LocationId location, const LinearInvariant& invariant) const
    {
        std::set<Ranges::Value> weights;
        for (InstantiationId processType = 0; processType < ghostModel_.processTypeCount(); ++processType)
            if (const Place place{processType, location}; proof_.places.contains(place))
                weights.insert(invariant.weights.contains(place) ? invariant.weights.at(place) : 0);
        if (weights.empty())
            return {0, 0};
        return {*weights.begin(), *weights.rbegin()};
    }

    bool restrictBy(const LinearInvariant& invariant, SymbolicState& state) const
    {
        if (const std::optional<ProcessId> owner = ghostModel_.ownerOf(invariant.counter);
            owner && !state.members.contains(*owner))
            return true;
        Ranges::Value low = ghostModel_.cellAt(invariant.counter).initial;
        for (const auto& [member, location] : state.members)
            if (const auto weight = invariant.weights.find({population_.instantiationOf(member), location});
                weight != invariant.weights.end())
                low += weight->second;
        Ranges::Value high = low;
        for (const auto& [location, number] : state.others) { // a count may tell of more strangers than have joined
            const auto [lightest, heaviest] = weightsIn(location, invariant);
            const Ranges::Value outsiders = std::min<Ranges::Value>(number.least(), Range::widest().high);
            low = std::min(low + std::max<Ranges::Value>(lightest, 0) * outsiders, Ranges::most);
            high = std::max(high + std::min<Ranges::Value>(heaviest, 0) * outsiders, -Ranges::most);
        }
        for (const auto& [place, weight] : invariant.weights) // of the strangers
            if (weight != 0 && evaluator_.hasRoom(state, place.first))
                (weight < 0 ? low : high) = weight < 0 ? -Ranges::most : Ranges::most;
        return evaluator_.restrict(state, invariant.counter, {low, high});
    }

    /// Splits it by where some process is that every network has, or by who has entered a location last.
    std::optional<SymbolicStates> casesOf(const SymbolicState& state) const
    {
        SymbolicStates cases;
        const auto addOutsiders = [&](InstantiationId processType, std::optional<Address> holder) {
            for (const auto& [place, values] : proof_.places) {
                SymbolicState larger = state;
                const std::optional<ProcessId> outsider =
                    place.first == processType ? evaluator_.addMember(larger, place) : std::nullopt;
                if (outsider && (!holder || evaluator_.restrict(larger, *holder, Ranges::only(*outsider + 1))))
                    cases.push_back(std::move(larger));
            }
        };
        for (const LocationId location : proof_.entered) {
            const Address cell = ghostModel_.lastInto(location);
            if (!evaluator_.valuesOf(state, cell).contains(GhostModel::outsider))
                continue;
            Ranges inside = Ranges::only(0);
            for (const auto& [member, where] : state.members)
                if (proof_.places.contains({population_.instantiationOf(member), location}))
                    inside.add(member + 1, member + 1);
            if (!evaluator_.restrict(cases.emplace_back(state), cell, inside))
                cases.pop_back();
            for (InstantiationId processType = 0; processType < ghostModel_.processTypeCount(); ++processType)
                if (proof_.places.contains({processType, location}))
                    addOutsiders(processType, cell);
            return cases;
        }
        for (const InstantiationId processType : proof_.present) {
            if (ghostModel_.codeOf(processType).count
                    ? evaluator_.hasRoom(state, processType)
                    : std::ranges::none_of(state.members, [&](const auto& member) {
                          return population_.instantiationOf(member.first) == processType;
                      })) {
                addOutsiders(processType, {});
                return cases;
            }
        }
        return std::nullopt;
    }

    /// Some of it that lies in no cube.
    std::optional<SymbolicState> uncovered(const SymbolicState& given)
    {
        if (index_.holds(given))
            return std::nullopt;
        for (const SymbolicState& state : allowed(given)) {
            std::optional<SymbolicState> part = index_.partOutside(state);
            const std::optional<SymbolicStates> cases = part ? casesOf(state) : SymbolicStates();
            if (!cases)
                return part;
            for (const SymbolicState& each : *cases)
                if (std::optional<SymbolicState> left = uncovered(each))
                    return left;
        }
        return std::nullopt;
    }

    const CubeProof& proof_;
    const GhostModel& ghostModel_;
    const Population& population_;
    Evaluator& evaluator_;
    PreImage preImage_;
    CubeIndex index_;
};

} // namespace

void checkCubes(const CubeProof& proof, const Claim& claim, Budget& budget)
{
    const GhostModel ghostModel(claim);
    budget.spend(static_cast<std::size_t>(ghostModel.size()) + 16 * claim.model.edges.size());
    Evaluator evaluator(ghostModel, proof, budget);
    try {
        CubeCheck(evaluator).run();
    } catch (const Refusal& refusal) {
        if (!evaluator.hasGivenUp())
            throw;
        throw Interrupted(
            Message::tr("Some of the model's code has too many cases to follow, so this may be a false "
                        "alarm. %1")
                .arg(refusal.message()));
    }
}

} // namespace slotwise::proof
