// Turns the target into cubes: its disjunctive normal form, with the processes that it names as the first members.
//
// From there on the members have no names. That is sound because no code of a model can name a process, so those
// of one type are interchangeable: if some two can do a thing, P1 and P2 can. An atom that is at fault counts as
// both true and false, so a query is never ruled out merely because it cannot be evaluated.
#include "engine/search/backward/target_cubes.h"

#include "engine/base/thresholds.h"
#include "engine/search/backward/cube_completion.h"
#include "engine/search/backward/time_predecessors.h"

namespace slotwise {
namespace {

/// The states of the cubes in which the formula has the truth value `wanted`.
PartialCubes whereFormulaIs(bool wanted, const Formula& formula, PartialCubes cubes,
                            const TransitionRelation& transitions, CodePreImage& code)
{
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective) {
        const std::vector<GuardCase>& cases = transitions.casesOf(formula);
        PartialCubes out = wanted ? code.passing(cubes, cases, {}) : code.failing(cubes, cases, {});
        append(out, code.faulting(cubes, cases, {}));
        return out;
    }
    if (*connective == Formula::Connective::Not)
        return whereFormulaIs(!wanted, formula.operands[0], std::move(cubes), transitions, code);
    if (const bool needsAll = (*connective == Formula::Connective::And) == wanted; needsAll) {
        for (const Formula& operand : formula.operands)
            cubes = whereFormulaIs(wanted, operand, std::move(cubes), transitions, code);
        return cubes;
    }
    PartialCubes out;
    for (const Formula& operand : formula.operands)
        append(out, whereFormulaIs(wanted, operand, cubes, transitions, code));
    return out;
}

/// Until now the member's location was a cell, so that the target could test it like any other. This splits the
/// cubes by it. Where the target asks nothing of the member, it becomes an outsider instead.
PartialCubes withLocationOf(MemberId member, const PartialCubes& cubes, const TransitionRelation& transitions,
                            Budget& budget)
{
    const Address cell = transitions.map().ofMember(member, transitions.map().locationCell());
    PartialCubes out;
    for (const PartialCube& cube : cubes) {
        if (cube.anyProcessWouldDo(member, transitions) && cube.counts.empty()) {
            out.emplace_back(cube).removeMember(member, transitions);
            continue;
        }
        const Values* allowed = cube.valuesOf(cell);
        for (const auto& [location, place] : transitions.placesOf(cube.members[member].processType)) {
            if (allowed && !allowed->contains(location))
                continue;
            budget.spend(8);
            PartialCube& located = out.emplace_back(cube);
            located.free(cell);
            located.members[member].location = location;
        }
    }
    return out;
}

} // namespace

PartialCubes targetCubes(const TransitionRelation& transitions, const CubePrecision& precision, Budget& budget)
{
    const CellMap& map = transitions.map();
    if (map.named().size() > threshold::mostMembers)
        throw Interrupted(Message::tr("The query names too many processes to be decided for every size."));
    PartialCube named{Cube::everything(transitions)};
    for (const InstanceId process : map.named())
        named.addMember(instantiationIn(process), 0, transitions); // its location comes later
    for (const auto& [process, cell] : map.watched())
        named.restrict(cell, Values(valueOfMember(map.memberOf(process))));

    CodePreImage code(transitions, budget);
    PartialCubes cubes = whereFormulaIs(true, transitions.target(), {named}, transitions, code);
    for (MemberId member = named.size(); member-- > 0;) // from the last, since a removal renumbers the later ones
        cubes = withLocationOf(member, cubes, transitions, budget);

    CubeCompletion completion(transitions, precision, budget);
    cubes = completion.withPresentTypes(completion.completed(cubes));
    return TimePredecessors(transitions, budget).beforeDelay(std::move(cubes));
}

} // namespace slotwise
