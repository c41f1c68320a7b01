#include "engine/search/backward/partial_cube.h"

namespace slotwise {

MemberId PartialCube::addNewcomer(InstantiationId type, LocationId location, const TransitionRelation& transitions)
{
    const MemberId member = addMember(type, location, transitions);
    newcomers.push_back(members[member]);
    return member;
}

std::int64_t PartialCube::membersIn(const Count& count) const
{
    std::int64_t found = 0;
    for (MemberId member = 0; member < size(); ++member)
        if (member != count.self && std::ranges::binary_search(count.test->locations, members[member].location))
            ++found;
    return found;
}

bool PartialCube::exceedsACount() const
{
    return std::ranges::any_of(
        counts, [this](const Count& count) { return membersIn(count) > count.test->values.greatest(); });
}

void append(PartialCubes& cubes, PartialCubes more)
{
    std::ranges::move(more, std::back_inserter(cubes));
}

} // namespace slotwise
