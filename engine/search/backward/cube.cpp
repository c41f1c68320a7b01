#include "engine/search/backward/cube.h"

#include "engine/base/assertion.h"

#include <cassert>
#include <numeric>

namespace slotwise {
namespace {

/// A set of processes, after `member` has become an outsider and the later ones have moved up.
Values renumberedWithout(MemberId member, const Values& processes)
{
    const Values earlier = processes & Values(0, valueOfMember(member) - 1);
    const Values later = processes - Values(0, valueOfMember(member));
    const Values lastOutsider = processes & Values(maxProcesses); // so that the outsiders stay whole
    return earlier | later.shifted(-1) | lastOutsider;
}

} // namespace

Cube Cube::everything(const TransitionRelation& transitions)
{
    return {.members = {}, .data = {}, .zone = Zone::everything(1 + transitions.sharedClocks().size())};
}

std::size_t Cube::countOf(InstantiationId type) const
{
    return static_cast<std::size_t>(std::ranges::count(members, type, &Member::processType));
}

const Storage::Cell& Cube::declarationOf(Address cell, const CellMap& map) const
{
    return map.cellAt(cell, map.isShared(cell) ? 0 : members[map.ownerOf(cell)].processType);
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
    const CellMap& map = transitions.map();
    const Member* owner = map.isShared(clock) ? nullptr : &members[map.ownerOf(clock)];
    const std::vector<Address>& clocks =
        owner ? transitions.clocksOf(owner->processType) : transitions.sharedClocks();
    const ClockIndex first = owner ? owner->firstClock : 1;
    const auto found = std::ranges::find(clocks, map.ofFirstMember(clock));
    if (found == clocks.end())
        return std::nullopt;
    return first + static_cast<ClockIndex>(found - clocks.begin());
}

// In a closed zone, a free clock has no bound from above, and from below only those that follow from `clock >= 0`.
bool Cube::isUnconstrained(ClockIndex clock) const
{
    for (ClockIndex other = 0; other < zone.size(); ++other)
        if (other != clock && (zone.at(clock, other) != unbounded || zone.at(other, clock) != zone.at(other, 0)))
            return false;
    return true;
}

bool Cube::hasRoomFor(InstantiationId type, const CellMap& map) const
{
    const std::optional<std::uint32_t> count = map.codeOf(type).count;
    return !count || countOf(type) < *count;
}

MemberId Cube::addMember(InstantiationId type, LocationId location, const TransitionRelation& transitions)
{
    ASSERT(hasRoomFor(type, transitions.map()));
    const auto first = static_cast<ClockIndex>(zone.size());
    members.push_back({type, location, first});
    std::vector<ClockIndex> sources(first + transitions.clocksOf(type).size());
    std::iota(sources.begin(), sources.begin() + first, 0);
    zone.gather(Zone(zone), sources);
    for (ClockIndex clock = first; clock < zone.size(); ++clock)
        zone.free(clock);
    return size() - 1;
}

void Cube::removeMember(MemberId member, const TransitionRelation& transitions)
{
    ASSERT(member < size());
    assert(isReplaceableButForItsCells(member, transitions));
    const CellMap& map = transitions.map();
    std::erase_if(data, [&](const CellTest& test) { return map.belongsTo(test.cell, member); });
    for (auto& [cell, values] : data) {
        if (isProcessCell(cell, map))
            values = renumberedWithout(member, values);
        if (!map.isShared(cell) && map.ownerOf(cell) > member)
            cell = map.ofMember(map.ownerOf(cell) - 1, map.ofFirstMember(cell));
    }
    const auto clocks = static_cast<ClockIndex>(transitions.clocksOf(members[member].processType).size());
    std::vector<ClockIndex> sources(zone.size() - clocks);
    for (ClockIndex clock = 0; clock < sources.size(); ++clock)
        sources[clock] = clock < members[member].firstClock ? clock : clock + clocks;
    zone.gather(Zone(zone), sources);
    for (auto later = members.erase(members.begin() + member); later != members.end(); ++later)
        later->firstClock -= clocks;
}

bool Cube::isReplaceableButForItsCells(MemberId member, const TransitionRelation& transitions) const
{
    for (const auto& [cell, values] : data)
        if (values.contains(valueOfMember(member)) && !hasOutsiders(values) &&
            isProcessCell(cell, transitions.map()))
            return false;
    for (ClockIndex clock = 0; clock < transitions.clocksOf(members[member].processType).size(); ++clock)
        if (!isUnconstrained(members[member].firstClock + clock))
            return false;
    return true;
}

bool Cube::anyProcessWouldDo(MemberId member, const TransitionRelation& transitions) const
{
    const auto isItsOwn = [&](const CellTest& test) { return transitions.map().belongsTo(test.cell, member); };
    return std::ranges::none_of(data, isItsOwn) && isReplaceableButForItsCells(member, transitions);
}

bool Cube::aFreshProcessWouldDo(MemberId member, const TransitionRelation& transitions) const
{
    const CellMap& map = transitions.map();
    const auto wantsAChange = [&](const CellTest& test) {
        return map.belongsTo(test.cell, member) && !test.values.contains(declarationOf(test.cell, map).initial);
    };
    return std::ranges::none_of(data, wantsAChange) && isReplaceableButForItsCells(member, transitions);
}

bool Cube::isAnonymous(MemberId member, const TransitionRelation& transitions) const
{
    const auto wantsAnother = [&](const CellTest& test) {
        return isProcessCell(test.cell, transitions.map()) && !test.values.contains(valueOfMember(member)) &&
               hasOutsiders(test.values);
    };
    return anyProcessWouldDo(member, transitions) && std::ranges::none_of(data, wantsAnother);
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
    const auto isAtTheStart = [&](const Member& member) {
        return member.location == map.codeOf(member.processType).start;
    };
    // At the start the processes of a type are alike, so any member can be the one that an observer watches.
    const auto namesAWatchedProcess = [&](Address cell) {
        return std::ranges::any_of(map.watched(), [&](const auto& watched) { return watched.second == cell; });
    };
    const auto allowsInitial = [&](const CellTest& test) {
        return test.values.contains(declarationOf(test.cell, map).initial) || namesAWatchedProcess(test.cell);
    };
    const auto allowsZero = [](Bound bound) { return bound >= atMost(0); };
    return std::ranges::all_of(members, isAtTheStart) && std::ranges::all_of(data, allowsInitial) &&
           std::ranges::all_of(zone.bounds(), allowsZero);
}

} // namespace slotwise
