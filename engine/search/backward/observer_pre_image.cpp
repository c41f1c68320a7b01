// The pre-image of cubes under the observers' reaction to one move. An observer takes an edge for that move if one
// is enabled, and else stays where it is. Its location and clocks are shared ghosts, so its edges become cases like
// those of any other code. This is exact: a watched process is a member of every cube, so no outsider's move is
// ever seen.
#include "engine/search/backward/observer_pre_image.h"

#include "engine/base/assertion.h"

namespace slotwise {
namespace {

/// `cell` is one of CellMap::watched().
bool holdsMember(const Cube& cube, Address cell, MemberId member)
{
    const Values* process = cube.valuesOf(cell);
    ASSERT(process != nullptr);
    return process->contains(valueOfMember(member));
}

/// That the observer is in the edge's source, and its clocks pass the guard.
std::vector<GuardCase> guardCasesOf(const TimedEdge& edge, const CellMap::ObserverCells& cells, const CellMap& map)
{
    const Values source(static_cast<Datum>(edge.source));
    GuardCase there{.mayHold = true};
    there.premise.cells = {{cells.location, source}};
    for (const ClockAtom& atom : edge.guard) {
        const auto minus = atom.minus ? std::optional(cells.clock(*atom.minus)) : std::nullopt;
        there.clocks.push_back({cells.clock(atom.clock), minus, atom.relation, atom.bound});
    }
    GuardCase elsewhere{.mayFail = true};
    elsewhere.premise.cells = {{cells.location, map.declared(cells.location, 0) - source}};
    return {std::move(there), std::move(elsewhere)};
}

UpdateCase updateCaseOf(const TimedEdge& edge, const CellMap::ObserverCells& cells)
{
    UpdateCase update{.assignments = {{cells.location, {.offset = static_cast<Datum>(edge.target)}}}};
    for (const ClockId clock : edge.resets)
        update.clocks[cells.clock(clock)] = 0;
    return update;
}

} // namespace

bool isWatched(const Cube& cube, MemberId member, const CellMap& map)
{
    return std::ranges::any_of(map.watched(),
                               [&](const auto& watched) { return holdsMember(cube, watched.second, member); });
}

PartialCubes beforeObservers(PartialCubes cubes, const Edge& edge, MemberId mover, const CellMap& map,
                             CodePreImage& code)
{
    for (const auto& [index, cells] : map.observers()) {
        const Observer& observer = *cells.observer;
        PartialCubes earlier;
        for (const PartialCube& cube : cubes) {
            PartialCubes staying{cube};
            for (EdgeId id = 0; id < observer.edges.size(); ++id) {
                const TimedEdge& reaction = observer.edges[id];
                if (reaction.label != edge.label ||
                    !holdsMember(cube, map.watched().at(observer.watched[id]), mover))
                    continue;
                const std::vector<GuardCase> guard = guardCasesOf(reaction, cells, map);
                append(earlier, code.passing(code.before({cube}, {updateCaseOf(reaction, cells)}, {}), guard, {}));
                staying = code.failing(staying, guard, {});
            }
            append(earlier, std::move(staying));
        }
        cubes = std::move(earlier);
    }
    return cubes;
}

} // namespace slotwise
