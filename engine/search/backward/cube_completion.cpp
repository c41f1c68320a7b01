// Adds members that take no part in a step: the bystanders that a guard such as `count(q) >= 2` needs, and the
// processes that the precision keeps in sight.
//
// No reachable configuration is lost. A member is added only where such a process must exist, and the cube is split
// over every type and location that it can have. A count that must be small is asked of the members alone, which
// only adds behaviour.
#include "engine/search/backward/cube_completion.h"

#include "engine/base/thresholds.h"

#include <utility>

namespace slotwise {

/// Meets the counts from `count` on. A *choice* numbers a location of that count together with a process type.
/// Bystanders are added with rising choices, from `firstChoice` on, so that no multiset of them is made twice.
void CubeCompletion::addBystanders(const PartialCube& cube, std::size_t count, std::size_t firstChoice,
                                   PartialCubes& out)
{
    budget_.spend(4);
    if (cube.exceedsACount())
        return;
    if (count == cube.counts.size()) {
        out.push_back(cube);
        return;
    }
    const CountTest& test = *cube.counts[count].test;
    const bool isMet = test.values.contains(cube.membersIn(cube.counts[count]));
    const bool isLeftToOutsiders = cube.size() >= threshold::mostMembers;
    if (isMet || isLeftToOutsiders) {
        addBystanders(cube, count + 1, 0, out);
        return;
    }
    const std::size_t types = map_.processTypeCount();
    for (std::size_t choice = firstChoice; choice < test.locations.size() * types; ++choice) {
        const auto type = static_cast<InstantiationId>(choice % types);
        const LocationId location = test.locations[choice / types];
        if (!transitions_.reaches(type, location) || !cube.hasRoomFor(type, map_))
            continue;
        PartialCube larger = cube;
        larger.addNewcomer(type, location, transitions_);
        addBystanders(larger, count, choice, out);
    }
}

/// One cube for each location that the newcomer can be in; none if there is no room for it.
PartialCubes CubeCompletion::withNewcomer(const PartialCube& cube, InstantiationId type)
{
    if (!cube.hasRoomFor(type, map_))
        return {};
    PartialCubes out;
    for (const auto& [location, place] : transitions_.placesOf(type)) {
        budget_.spend(8);
        out.emplace_back(cube).addNewcomer(type, location, transitions_);
    }
    return out;
}

/// Splits the cube by who entered the location last: nobody, a member, or a newcomer. So it is never an outsider.
void CubeCompletion::addLastToEnter(const PartialCube& cube, LocationId location, PartialCubes& out)
{
    const Address cell = map_.lastInto(location);
    if (cube.valuesOf(cell)) { // it has been split before, and the step did not enter the location
        out.push_back(cube);
        return;
    }
    Values nobodyOrAMember(0);
    for (MemberId member = 0; member < cube.size(); ++member)
        if (transitions_.reaches(cube.members[member].processType, location))
            nobodyOrAMember = nobodyOrAMember | Values(valueOfMember(member));
    out.emplace_back(cube).restrict(cell, nobodyOrAMember);

    const Values theNewcomer(valueOfMember(cube.size()));
    for (InstantiationId type = 0; type < map_.processTypeCount(); ++type) {
        if (!transitions_.reaches(type, location))
            continue;
        for (PartialCube& larger : withNewcomer(cube, type)) { // anywhere, since it may have left again
            larger.restrict(cell, theNewcomer);
            out.push_back(std::move(larger));
        }
    }
}

PartialCubes CubeCompletion::completed(const PartialCubes& cubes)
{
    PartialCubes out;
    for (const PartialCube& cube : cubes)
        addBystanders(cube, 0, 0, out);
    for (const LocationId location : precision_.entered)
        for (const PartialCube& cube : std::exchange(out, {}))
            addLastToEnter(cube, location, out);
    return out;
}

PartialCubes CubeCompletion::withPresentTypes(PartialCubes cubes)
{
    for (const InstantiationId type : precision_.present) {
        const std::size_t inEveryNetwork = map_.codeOf(type).count.value_or(1);
        PartialCubes open = std::exchange(cubes, {});
        while (!open.empty()) {
            PartialCube cube = std::move(open.back());
            open.pop_back();
            if (cube.countOf(type) >= inEveryNetwork)
                cubes.push_back(std::move(cube));
            else
                append(open, withNewcomer(cube, type));
        }
    }
    return cubes;
}

} // namespace slotwise
