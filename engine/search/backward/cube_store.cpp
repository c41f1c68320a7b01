// Subsumption of cubes up to a renaming of their members. A cube is dropped only if a renaming has been found under
// which each constraint of another follows from its own. To miss one only costs time.
#include "engine/search/backward/cube_store.h"

#include "engine/base/thresholds.h"

#include <numeric>
#include <ranges>

namespace slotwise {

Address CubeStore::imageOf(Address cell) const
{
    const CellMap& map = transitions_.map();
    return map.isShared(cell) ? cell : map.at(images_[map.ownerOf(cell)], map.ofFirstMember(cell));
}

/// Of one seat, or the shared ones. Cells of type process must wait for the whole renaming.
bool CubeStore::coversData(std::optional<MemberId> memberId, const Cube& general, const Cube& special) const
{
    const CellMap& map = transitions_.map();
    return std::ranges::all_of(general.data, [&](const CellTest& test) {
        if (map.isShared(test.cell) ? memberId.has_value() : map.ownerOf(test.cell) != memberId)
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
        if (!general.isProcessCell(test.cell, transitions_.map()))
            continue;
        const Values& values = *special.valuesOf(imageOf(test.cell));
        for (MemberId memberId = 0; memberId <= special.size(); ++memberId) // one past the last is outside, in both
            if (values.contains(memberId + 1) &&
                !test.values.contains(std::ranges::find(images_, memberId) - images_.begin() + 1))
                return false;
    }
    return true;
}

bool CubeStore::coversFrom(MemberId memberId, const Cube& general, const Cube& special)
{
    if (memberId == general.size())
        return coversProcesses(general, special);
    const Cube::Member& member = general.members[memberId];
    const std::size_t clocks = transitions_.processType(member.processType).clocks.size();
    if (general.isAnonymous(memberId, transitions_)) { // the shelves have seen to it that one is left for it
        images_.push_back(special.size() + 1);
        clocks_.resize(clocks_.size() + clocks, 0);
        if (coversFrom(memberId + 1, general, special))
            return true;
        images_.pop_back();
        clocks_.resize(member.firstClock);
        return false;
    }
    for (MemberId image = 0; image < special.size() && tries_ < threshold::mostRenamingsTried; ++image) {
        const Cube::Member& other = special.members[image];
        if (other.location != member.location || other.processType != member.processType ||
            std::ranges::count(images_, image) > 0)
            continue;
        ++tries_;
        budget_.spend(1 + memberId / 2);
        images_.push_back(image);
        for (ClockIndex clock = 0; clock < clocks; ++clock)
            clocks_.push_back(other.firstClock + clock);
        if (coversClocks(member.firstClock, general, special) && coversData(memberId, general, special) &&
            coversFrom(memberId + 1, general, special))
            return true;
        images_.pop_back();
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
    images_.clear();
    clocks_.resize(1 + transitions_.sharedClocks().size());
    std::iota(clocks_.begin(), clocks_.end(), 0);
    return coversClocks(1, general, special) && coversData({}, general, special) && coversFrom(0, general, special);
}

std::optional<CubeId> CubeStore::add(Cube cube)
{
    Bucket own;
    for (const Cube::Member& member : cube.members) {
        own.locations.emplace_back(member.processType, member.location);
        own.digest |= std::uint64_t{1} << (member.location + 17 * member.processType) % 64;
    }
    std::ranges::sort(own.locations);
    const auto liesWithin = [](const Bucket& few, const Bucket& many) {
        return (few.digest & ~many.digest) == 0 && std::ranges::includes(many.locations, few.locations);
    };
    budget_.spend(1 + buckets_.size() / 16);
    for (const Bucket& bucket : buckets_)
        if (liesWithin(bucket, own) && std::ranges::any_of(bucket.cubes | std::views::reverse,
                                                           [&](CubeId id) { return covers(*cubes_[id], cube); }))
            return std::nullopt;
    Bucket* home = nullptr;
    for (Bucket& bucket : buckets_) {
        if (!liesWithin(own, bucket))
            continue;
        std::erase_if(bucket.cubes, [&](CubeId id) {
            if (covers(cube, *cubes_[id]))
                cubes_[id].reset();
            return !cubes_[id];
        });
        home = bucket.locations.size() == own.locations.size() ? &bucket : home;
    }
    const auto id = static_cast<CubeId>(cubes_.size());
    (home ? *home : buckets_.emplace_back(std::move(own))).cubes.push_back(id);
    cubes_.emplace_back(std::move(cube));
    return id;
}

} // namespace slotwise
