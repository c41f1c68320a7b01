// Subsumption of cubes up to a renaming of their members. A cube is dropped only if a renaming has been found under
// which each constraint of another follows from its own. To miss one only costs time.
#include "engine/search/backward/cube_store.h"

#include "engine/base/thresholds.h"

#include <numeric>
#include <ranges>

namespace slotwise {

Address CubeStore::imageOf(Address cell) const
{
    const CellMap& map = book_.map();
    return map.isShared(cell) ? cell : map.at(seats_[map.seatAt(cell)], map.atFirstSeat(cell));
}

/// Of one seat, or the shared ones. Cells of type process must wait for the whole renaming.
bool CubeStore::coversData(std::optional<Seat> seat, const Cube& general, const Cube& special) const
{
    const CellMap& map = book_.map();
    return std::ranges::all_of(general.data, [&](const CellTest& test) {
        if (map.isShared(test.cell) ? seat.has_value() : map.seatAt(test.cell) != seat)
            return true;
        const Values* values = special.valuesOf(imageOf(test.cell));
        if (values && general.isProcessCell(test.cell, map))
            return test.values.contains(0) || !values->contains(0);
        return values && test.values.includes(*values);
    });
}

bool CubeStore::coversClocks(ClockIndex from, const Cube& general, const Cube& special) const
{
    for (ClockIndex clock = from; clock < clocks_.size(); ++clock)
        for (ClockIndex other = 0; other < clock; ++other)
            if (general.zone.at(clock, other) < special.zone.at(clocks_[clock], clocks_[other]) ||
                general.zone.at(other, clock) < special.zone.at(clocks_[other], clocks_[clock]))
                return false;
    return true;
}

bool CubeStore::coversProcesses(const Cube& general, const Cube& special) const
{
    for (const CellTest& test : general.data) {
        if (!general.isProcessCell(test.cell, book_.map()))
            continue;
        const Values& values = *special.valuesOf(imageOf(test.cell));
        for (Seat seat = 0; seat <= special.size(); ++seat) // one past the last is outside, in both
            if (values.contains(seat + 1) &&
                !test.values.contains(std::ranges::find(seats_, seat) - seats_.begin() + 1))
                return false;
    }
    return true;
}

bool CubeStore::coversFrom(Seat seat, const Cube& general, const Cube& special)
{
    if (seat == general.size())
        return coversProcesses(general, special);
    const Cube::Member& member = general.members[seat];
    const std::size_t clocks = book_.sort(member.sort).clocks.size();
    if (general.isAnyone(seat, book_)) { // the shelves have seen to it that one is left for it
        seats_.push_back(special.size() + 1);
        clocks_.resize(clocks_.size() + clocks, 0);
        if (coversFrom(seat + 1, general, special))
            return true;
        seats_.pop_back();
        clocks_.resize(member.firstClock);
        return false;
    }
    for (Seat image = 0; image < special.size() && tries_ < threshold::mostRenamingsTried; ++image) {
        const Cube::Member& other = special.members[image];
        if (other.location != member.location || other.sort != member.sort || std::ranges::count(seats_, image) > 0)
            continue;
        ++tries_;
        budget_.spend(1 + seat / 2);
        seats_.push_back(image);
        for (ClockIndex clock = 0; clock < clocks; ++clock)
            clocks_.push_back(other.firstClock + clock);
        if (coversClocks(member.firstClock, general, special) && coversData(seat, general, special) &&
            coversFrom(seat + 1, general, special))
            return true;
        seats_.pop_back();
        clocks_.resize(member.firstClock);
    }
    return false;
}

bool CubeStore::covers(const Cube& general, const Cube& special)
{
    budget_.spend();
    if (general.data.size() > special.data.size())
        return false;
    tries_ = 0;
    seats_.clear();
    clocks_.resize(1 + book_.sharedClocks().size());
    std::iota(clocks_.begin(), clocks_.end(), 0);
    return coversClocks(1, general, special) && coversData({}, general, special) && coversFrom(0, general, special);
}

std::optional<CubeId> CubeStore::add(Cube cube)
{
    Shelf own;
    for (const Cube::Member& member : cube.members) {
        own.whereabouts.emplace_back(member.sort, member.location);
        own.digest |= std::uint64_t{1} << (member.location + 17 * member.sort) % 64;
    }
    std::ranges::sort(own.whereabouts);
    const auto liesWithin = [](const Shelf& few, const Shelf& many) {
        return (few.digest & ~many.digest) == 0 && std::ranges::includes(many.whereabouts, few.whereabouts);
    };
    budget_.spend(1 + shelves_.size() / 16);
    for (const Shelf& shelf : shelves_)
        if (liesWithin(shelf, own) && std::ranges::any_of(shelf.cubes | std::views::reverse,
                                                          [&](CubeId id) { return covers(*cubes_[id], cube); }))
            return std::nullopt;
    Shelf* home = nullptr;
    for (Shelf& shelf : shelves_) {
        if (!liesWithin(own, shelf))
            continue;
        std::erase_if(shelf.cubes, [&](CubeId id) {
            if (covers(cube, *cubes_[id]))
                cubes_[id].reset();
            return !cubes_[id];
        });
        home = shelf.whereabouts.size() == own.whereabouts.size() ? &shelf : home;
    }
    const auto id = static_cast<CubeId>(cubes_.size());
    (home ? *home : shelves_.emplace_back(std::move(own))).cubes.push_back(id);
    cubes_.emplace_back(std::move(cube));
    return id;
}

} // namespace slotwise
