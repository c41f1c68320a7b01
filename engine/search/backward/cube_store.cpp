// Subsumption of cubes. A general cube covers a special one if its members can be mapped one to one to members of
// the special cube, so that each of its constraints follows from the special cube's. Such a renaming is sought by
// backtracking, member by member.
//
// The test under-approximates: a cube is dropped only if a renaming has been found. To miss one, or to miss that
// several cubes cover a third between them, only keeps the search going.
#include "engine/search/backward/cube_store.h"

#include "engine/base/assertion.h"
#include "engine/base/thresholds.h"

#include <numeric>
#include <ranges>

namespace slotwise {

/// Requires a shared cell, or one of a member that has an image.
Address CubeStore::imageOf(Address cell) const
{
    return map_.isShared(cell) ? cell : map_.ofMember(images_[map_.ownerOf(cell)], map_.ofFirstMember(cell));
}

/// For the cells of one member, or with none for the shared ones. Which processes a cell can hold depends on the
/// whole renaming, so of such a cell only `none` is compared here.
bool CubeStore::coversData(std::optional<MemberId> owner, const Cube& general, const Cube& special) const
{
    return std::ranges::all_of(general.data, [&](const CellTest& test) {
        const bool isInTurn = owner ? map_.belongsTo(test.cell, *owner) : map_.isShared(test.cell);
        if (!isInTurn)
            return true;
        const Values* values = special.valuesOf(imageOf(test.cell));
        if (!values)
            return false;
        if (general.isProcessCell(test.cell, map_))
            return test.values.contains(0) || !values->contains(0);
        return test.values.includes(*values);
    });
}

/// For the bounds between each clock from this one on that has an image, and all earlier clocks.
bool CubeStore::coversClocks(ClockIndex from, const Cube& general, const Cube& special) const
{
    for (ClockIndex clock = from; clock < clockImages_.size(); ++clock)
        for (ClockIndex other = 0; other < clock; ++other)
            if (general.zone.at(clock, other) < special.zone.at(clockImages_[clock], clockImages_[other]) ||
                general.zone.at(other, clock) < special.zone.at(clockImages_[other], clockImages_[clock]))
                return false;
    return true;
}

/// Requires a whole renaming that has passed coversData().
bool CubeStore::coversProcessCells(const Cube& general, const Cube& special) const
{
    for (const CellTest& test : general.data) {
        if (!general.isProcessCell(test.cell, map_))
            continue;
        const Values* values = special.valuesOf(imageOf(test.cell));
        ASSERT(values != nullptr);
        // In both cubes, one past the last member stands for the outsiders. So does a process that is no image.
        for (MemberId process = 0; process <= special.size(); ++process) {
            if (!values->contains(valueOfMember(process)))
                continue;
            const auto original = static_cast<MemberId>(std::ranges::find(images_, process) - images_.begin());
            if (!test.values.contains(valueOfMember(original)))
                return false;
        }
    }
    return true;
}

/// Looks for images for the members that have none yet. If it returns false, the renaming is as it was.
bool CubeStore::extendRenaming(const Cube& general, const Cube& special)
{
    const auto next = static_cast<MemberId>(images_.size());
    if (next == general.size())
        return coversProcessCells(general, special);
    const Cube::Member& member = general.members[next];
    const std::size_t clocks = transitions_.clocksOf(member.processType).size();
    const auto takeBack = [&] {
        images_.pop_back();
        clockImages_.resize(member.firstClock);
    };
    if (general.isAnonymous(next, transitions_)) {
        // The buckets have seen to it that a process in its location is left over, and any will do. So it gets an
        // image that is no process, and its free clocks are compared as if they were 0, which always passes.
        images_.push_back(special.size() + 1);
        clockImages_.resize(clockImages_.size() + clocks, 0);
        if (extendRenaming(general, special))
            return true;
        takeBack();
        return false;
    }
    for (MemberId image = 0; image < special.size() && tries_ < threshold::mostRenamingsTried; ++image) {
        const Cube::Member& other = special.members[image];
        const bool isAlike = other.location == member.location && other.processType == member.processType;
        if (!isAlike || std::ranges::count(images_, image) > 0)
            continue;
        ++tries_;
        budget_.spend(1 + next / 2);
        images_.push_back(image);
        for (ClockIndex clock = 0; clock < clocks; ++clock)
            clockImages_.push_back(other.firstClock + clock);
        if (coversClocks(member.firstClock, general, special) && coversData(next, general, special) &&
            extendRenaming(general, special))
            return true;
        takeBack();
    }
    return false;
}

bool CubeStore::covers(const Cube& general, const Cube& special)
{
    budget_.spend();
    if (general.data.size() > special.data.size()) // then it constrains a cell that the other leaves free
        return false;
    tries_ = 0;
    images_.clear();
    clockImages_.resize(1 + transitions_.sharedClocks().size());
    std::iota(clockImages_.begin(), clockImages_.end(), 0);
    return coversClocks(1, general, special) && coversData({}, general, special) &&
           extendRenaming(general, special);
}

CubeStore::Bucket CubeStore::emptyBucketFor(const Cube& cube)
{
    Bucket bucket;
    for (const Cube::Member& member : cube.members) {
        bucket.places.emplace_back(member.processType, member.location);
        bucket.digest |= std::uint64_t{1} << ((member.location + 17 * member.processType) % 64);
    }
    std::ranges::sort(bucket.places);
    return bucket;
}

bool CubeStore::isCovered(const Cube& cube, const Bucket& own)
{
    for (const Bucket& bucket : buckets_)
        if (bucket.liesWithin(own))
            for (const CubeId id : bucket.cubes | std::views::reverse)
                if (covers(*cubes_[id], cube))
                    return true;
    return false;
}

void CubeStore::dropThoseCoveredBy(const Cube& cube, Bucket& bucket)
{
    for (const CubeId id : bucket.cubes)
        if (covers(cube, *cubes_[id]))
            cubes_[id].reset();
    std::erase_if(bucket.cubes, [this](CubeId id) { return !cubes_[id]; });
}

std::optional<CubeId> CubeStore::add(Cube cube)
{
    Bucket own = emptyBucketFor(cube);
    budget_.spend(1 + buckets_.size() / 16);
    if (isCovered(cube, own))
        return std::nullopt;
    Bucket* home = nullptr;
    for (Bucket& bucket : buckets_) {
        if (!own.liesWithin(bucket))
            continue;
        dropThoseCoveredBy(cube, bucket);
        if (bucket.places.size() == own.places.size())
            home = &bucket;
    }
    if (!home)
        home = &buckets_.emplace_back(std::move(own));
    const auto id = static_cast<CubeId>(cubes_.size());
    home->cubes.push_back(id);
    cubes_.emplace_back(std::move(cube));
    return id;
}

} // namespace slotwise
