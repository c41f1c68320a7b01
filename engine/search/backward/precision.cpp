// Chooses which processes to keep in sight after a spurious path. The search asks nothing of outsiders, so such a
// path usually has one that stays in a location longer than it may, or misses a broadcast that it must receive.
//
// This is a heuristic, and no verdict depends on it: every precision only splits cubes into cases that cover them
// (cube_completion.cpp). There are finitely many precisions, so refinement ends.
#include "engine/search/backward/precision.h"

#include "engine/base/thresholds.h"

namespace slotwise {
namespace {

class PrecisionRefiner {
public:
    PrecisionRefiner(CubePrecision& precision, const TransitionRelation& transitions)
        : precision_(precision), transitions_(transitions), map_(transitions.map())
    {}

    /// What is cheap to keep is kept all at once. Of the rest, one thing at a time.
    bool refine(std::span<const Cube::Member> newcomers)
    {
        const bool keptAStarter = keepThoseAtTheStart();
        const bool keptAFewType = keepFewTypesAmong(newcomers);
        return keptAStarter || keptAFewType || keepOneOf(newcomers) || keepAnyFewType();
    }

private:
    bool hasAnyCount(InstantiationId type) const { return !map_.codeOf(type).count; }

    /// Whether all its processes can be members of every cube.
    bool isFew(InstantiationId type) const
    {
        return map_.codeOf(type).count.value_or(maxProcesses) <= threshold::mostKeptOfOneSort;
    }

    /// Keeps a process in sight that may be in this location. Returns whether that is new, and can help.
    bool keep(InstantiationId type, LocationId location)
    {
        const TransitionRelation::Place& place = transitions_.place(type, location);
        if (!place.canBlock)
            return false;
        if (isFew(type))
            return precision_.present.insert(type).second;
        const bool isStart = location == map_.codeOf(type).start;
        if (isStart && hasAnyCount(type) && precision_.present.insert(type).second)
            return true;
        return !place.entering.empty() && precision_.entered.insert(location).second;
    }

    /// Every network has a process of each type, whether or not the path mentions it.
    bool keepThoseAtTheStart()
    {
        bool isFiner = false;
        for (InstantiationId type = 0; type < map_.processTypeCount(); ++type)
            if (!precision_.present.contains(type) && (isFew(type) || hasAnyCount(type)))
                isFiner |= keep(type, map_.codeOf(type).start);
        return isFiner;
    }

    bool keepFewTypesAmong(std::span<const Cube::Member> newcomers)
    {
        bool isFiner = false;
        for (const Cube::Member& newcomer : newcomers)
            if (isFew(newcomer.processType))
                isFiner |= keep(newcomer.processType, newcomer.location);
        return isFiner;
    }

    /// After its last step a newcomer is an outsider, so the path leaves it standing there.
    bool keepOneOf(std::span<const Cube::Member> newcomers)
    {
        for (const Cube::Member& newcomer : newcomers)
            if (keep(newcomer.processType, newcomer.location))
                return true;
        return false;
    }

    /// A process that the path never mentions may have had to receive a broadcast.
    bool keepAnyFewType()
    {
        for (InstantiationId type = 0; type < map_.processTypeCount(); ++type)
            for (const auto& [location, place] : transitions_.placesOf(type))
                if (isFew(type) && keep(type, location))
                    return true;
        return false;
    }

    CubePrecision& precision_;
    const TransitionRelation& transitions_;
    const CellMap& map_;
};

} // namespace

bool refinePrecision(CubePrecision& precision, std::span<const Cube::Member> newcomers,
                     const TransitionRelation& transitions)
{
    return PrecisionRefiner(precision, transitions).refine(newcomers);
}

} // namespace slotwise
