#include "engine/search/backward/cube.h"

#include <numeric>

namespace slotwise {

Cube Cube::everything(const TransitionRelation& transitions)
{
    return {.members = {}, .data = {}, .zone = Zone::everything(1 + transitions.sharedClocks().size())};
}

const Values* Cube::valuesOf(Address cell) const
{
    const auto found = std::ranges::lower_bound(data, cell, {}, &CellTest::cell);
    return found != data.end() && found->cell == cell ? &found->values : nullptr;
}

bool Cube::restrict(Address cell, const Values& values)
{
    auto found = std::ranges::lower_bound(data, cell, {}, &CellTest::cell);
    if (found != data.end() && found->cell == cell)
        found->values = found->values & values;
    else
        found = data.insert(found, {cell, values});
    return !found->values.empty();
}

void Cube::free(Address cell)
{
    std::erase_if(data, [&](const CellTest& test) { return test.cell == cell; });
}

std::optional<ClockIndex> Cube::indexOf(Address clock, const TransitionRelation& transitions) const
{
    const Member* owner = transitions.map().isShared(clock) ? nullptr : &members[transitions.map().ownerOf(clock)];
    const std::vector<Address>& clocks =
        owner ? transitions.processType(owner->processType).clocks : transitions.sharedClocks();
    const auto found = std::ranges::find(clocks, transitions.map().ofFirstMember(clock));
    if (found == clocks.end())
        return std::nullopt;
    return (owner ? owner->firstClock : 1) + static_cast<ClockIndex>(found - clocks.begin());
}

bool Cube::isUnconstrained(ClockIndex clock) const
{
    for (ClockIndex other = 0; other < zone.size(); ++other)
        if (other != clock && (zone.at(clock, other) != unbounded || zone.at(other, clock) != zone.at(other, 0)))
            return false;
    return true;
}

bool Cube::isProcessCell(Address cell, const CellMap& map) const
{
    return map.cellAt(cell, map.isShared(cell) ? 0 : members[map.ownerOf(cell)].processType).kind ==
           Type::Kind::Process;
}

bool Cube::hasRoomFor(InstantiationId processType, const CellMap& map) const
{
    const std::optional<std::uint32_t> count = map.codeOf(processType).count;
    return !count || std::ranges::count(members, processType, &Member::processType) < *count;
}

MemberId Cube::addMember(InstantiationId processType, LocationId location, const TransitionRelation& transitions)
{
    const auto first = static_cast<ClockIndex>(zone.size());
    members.push_back({processType, location, first});
    std::vector<ClockIndex> sources(first + transitions.processType(processType).clocks.size());
    std::iota(sources.begin(), sources.begin() + first, 0);
    zone.gather(Zone(zone), sources);
    for (ClockIndex clock = first; clock < zone.size(); ++clock)
        zone.free(clock);
    return size() - 1;
}

bool Cube::needsNothingOf(MemberId memberId, bool asAtFirst, const TransitionRelation& transitions) const
{
    const CellMap& map = transitions.map();
    const Member& member = members[memberId];
    for (const auto& [cell, values] : data) {
        if (!map.isShared(cell) && map.ownerOf(cell) == memberId &&
            !(asAtFirst && values.contains(map.cellAt(cell, member.processType).initial)))
            return false;
        if (isProcessCell(cell, map) && values.contains(memberId + 1) && !values.contains(size() + 1))
            return false;
    }
    for (ClockIndex clock = 0; clock < transitions.processType(member.processType).clocks.size(); ++clock)
        if (!isUnconstrained(member.firstClock + clock))
            return false;
    return true;
}

bool Cube::isAnonymous(MemberId memberId, const TransitionRelation& transitions) const
{
    return needsNothingOf(memberId, false, transitions) && std::ranges::none_of(data, [&](const CellTest& test) {
               return isProcessCell(test.cell, transitions.map()) && !test.values.contains(memberId + 1) &&
                      test.values.contains(size() + 1);
           });
}

void Cube::removeMember(MemberId memberId, const TransitionRelation& transitions)
{
    const CellMap& map = transitions.map();
    std::erase_if(
        data, [&](const CellTest& test) { return !map.isShared(test.cell) && map.ownerOf(test.cell) == memberId; });
    for (auto& [cell, values] : data) {
        if (isProcessCell(cell, map))
            values = (values & Values(0, memberId)) | (values - Values(0, memberId + 1)).shifted(-1) |
                     (values & Values(maxProcesses));
        if (!map.isShared(cell) && map.ownerOf(cell) > memberId)
            cell = map.at(map.ownerOf(cell) - 1, map.ofFirstMember(cell));
    }
    const auto clocks =
        static_cast<ClockIndex>(transitions.processType(members[memberId].processType).clocks.size());
    std::vector<ClockIndex> sources(zone.size() - clocks);
    for (ClockIndex clock = 0; clock < sources.size(); ++clock)
        sources[clock] = clock < members[memberId].firstClock ? clock : clock + clocks;
    zone.gather(Zone(zone), sources);
    for (auto later = members.erase(members.begin() + memberId); later != members.end(); ++later)
        later->firstClock -= clocks;
}

bool Cube::normalise(const TransitionRelation& transitions)
{
    const CellMap& map = transitions.map();
    bool isEmpty = false;
    std::size_t kept = 0;
    for (CellTest& test : data) {
        const Member owner = map.isShared(test.cell) ? Member() : members[map.ownerOf(test.cell)];
        const Values possible =
            transitions.invariant().valuesOf(map.ofFirstMember(test.cell), owner.processType, owner.location);
        Values values = test.values & possible;
        isEmpty = isEmpty || values.empty();
        if (values != possible)
            data[kept++] = {test.cell, std::move(values)};
    }
    data.resize(kept);
    return !isEmpty;
}

bool Cube::containsInitial(const CellMap& map) const
{
    const auto allowsInitial = [&](const CellTest& test) {
        const InstantiationId processType =
            map.isShared(test.cell) ? 0 : members[map.ownerOf(test.cell)].processType;
        return test.values.contains(map.cellAt(test.cell, processType).initial) ||
               std::ranges::any_of(map.watched(), [&](const auto& watched) { return watched.second == test.cell; });
    };
    return std::ranges::all_of(
               members,
               [&](const Member& member) { return member.location == map.codeOf(member.processType).start; }) &&
           std::ranges::all_of(data, allowsInitial) &&
           std::ranges::all_of(zone.bounds(), [](Bound bound) { return bound >= atMost(0); });
}

} // namespace slotwise
