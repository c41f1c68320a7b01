#include "engine/search/backward/cube.h"

#include <numeric>

namespace slotwise {

Cube Cube::everything(const Rulebook& book)
{
    return {.members = {}, .data = {}, .zone = Zone::everything(1 + book.sharedClocks().size())};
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

void Cube::release(Address cell)
{
    std::erase_if(data, [&](const CellTest& test) { return test.cell == cell; });
}

std::optional<ClockIndex> Cube::indexOf(Address clock, const Rulebook& book) const
{
    const Member* owner = book.map().isShared(clock) ? nullptr : &members[book.map().seatAt(clock)];
    const std::vector<Address>& clocks = owner ? book.sort(owner->sort).clocks : book.sharedClocks();
    const auto found = std::ranges::find(clocks, book.map().atFirstSeat(clock));
    if (found == clocks.end())
        return std::nullopt;
    return (owner ? owner->firstClock : 1) + static_cast<ClockIndex>(found - clocks.begin());
}

bool Cube::leavesOpen(ClockIndex clock) const
{
    for (ClockIndex other = 0; other < zone.size(); ++other)
        if (other != clock && (zone.at(clock, other) != unbounded || zone.at(other, clock) != zone.at(other, 0)))
            return false;
    return true;
}

bool Cube::isProcessCell(Address cell, const CellMap& map) const
{
    return map.cellAt(cell, map.isShared(cell) ? 0 : members[map.seatAt(cell)].sort).kind == Type::Kind::Process;
}

bool Cube::hasRoomFor(InstantiationId sort, const CellMap& map) const
{
    const std::optional<std::uint32_t> count = map.codeOf(sort).count;
    return !count || std::ranges::count(members, sort, &Member::sort) < *count;
}

Seat Cube::join(InstantiationId sort, LocationId location, const Rulebook& book)
{
    const auto first = static_cast<ClockIndex>(zone.size());
    members.push_back({sort, location, first});
    std::vector<ClockIndex> sources(first + book.sort(sort).clocks.size());
    std::iota(sources.begin(), sources.begin() + first, 0);
    zone.gather(Zone(zone), sources);
    for (ClockIndex clock = first; clock < zone.size(); ++clock)
        zone.free(clock);
    return size() - 1;
}

bool Cube::needsNothingOf(Seat seat, bool asAtFirst, const Rulebook& book) const
{
    const CellMap& map = book.map();
    const Member& member = members[seat];
    for (const auto& [cell, values] : data) {
        if (!map.isShared(cell) && map.seatAt(cell) == seat &&
            !(asAtFirst && values.contains(map.cellAt(cell, member.sort).initial)))
            return false;
        if (isProcessCell(cell, map) && values.contains(seat + 1) && !values.contains(size() + 1))
            return false;
    }
    for (ClockIndex clock = 0; clock < book.sort(member.sort).clocks.size(); ++clock)
        if (!leavesOpen(member.firstClock + clock))
            return false;
    return true;
}

bool Cube::isAnyone(Seat seat, const Rulebook& book) const
{
    return needsNothingOf(seat, false, book) && std::ranges::none_of(data, [&](const CellTest& test) {
               return isProcessCell(test.cell, book.map()) && !test.values.contains(seat + 1) &&
                      test.values.contains(size() + 1);
           });
}

void Cube::dismiss(Seat seat, const Rulebook& book)
{
    const CellMap& map = book.map();
    std::erase_if(data,
                  [&](const CellTest& test) { return !map.isShared(test.cell) && map.seatAt(test.cell) == seat; });
    for (auto& [cell, values] : data) {
        if (isProcessCell(cell, map))
            values = (values & Values(0, seat)) | (values - Values(0, seat + 1)).shifted(-1) |
                     (values & Values(maxProcesses));
        if (!map.isShared(cell) && map.seatAt(cell) > seat)
            cell = map.at(map.seatAt(cell) - 1, map.atFirstSeat(cell));
    }
    const auto clocks = static_cast<ClockIndex>(book.sort(members[seat].sort).clocks.size());
    std::vector<ClockIndex> sources(zone.size() - clocks);
    for (ClockIndex clock = 0; clock < sources.size(); ++clock)
        sources[clock] = clock < members[seat].firstClock ? clock : clock + clocks;
    zone.gather(Zone(zone), sources);
    for (auto later = members.erase(members.begin() + seat); later != members.end(); ++later)
        later->firstClock -= clocks;
}

bool Cube::normalise(const Rulebook& book)
{
    const CellMap& map = book.map();
    bool isEmpty = false;
    std::size_t kept = 0;
    for (CellTest& test : data) {
        const Member owner = map.isShared(test.cell) ? Member() : members[map.seatAt(test.cell)];
        const Values possible = book.invariant().valuesOf(map.atFirstSeat(test.cell), owner.sort, owner.location);
        Values values = test.values & possible;
        isEmpty = isEmpty || values.empty();
        if (values != possible)
            data[kept++] = {test.cell, std::move(values)};
    }
    data.resize(kept);
    return !isEmpty;
}

bool Cube::holdsTheStart(const CellMap& map) const
{
    const auto isAtFirst = [&](const CellTest& test) {
        const InstantiationId sort = map.isShared(test.cell) ? 0 : members[map.seatAt(test.cell)].sort;
        return test.values.contains(map.cellAt(test.cell, sort).initial) ||
               std::ranges::any_of(map.watched(), [&](const auto& watched) { return watched.second == test.cell; });
    };
    return std::ranges::all_of(
               members, [&](const Member& member) { return member.location == map.codeOf(member.sort).start; }) &&
           std::ranges::all_of(data, isAtFirst) &&
           std::ranges::all_of(zone.bounds(), [](Bound bound) { return bound >= atMost(0); });
}

} // namespace slotwise
