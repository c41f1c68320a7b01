#include "engine/check/engine_choice.h"

#include "engine/regions/layers.h"
#include "engine/regions/reachability.h"
#include "engine/windows/zone_layers.h"
#include "engine/windows/zone_search.h"

#include <set>

namespace slotwise {

// Zones win but for one case: they list the combinations of diagonals up front, where regions meet only those that
// occur. That tells if there are many, and the constants are small.
Engine engineFor(const Model& model, Engine wanted)
{
    if (wanted != Engine::Auto)
        return wanted;
    constexpr std::size_t manyPairs = 6;
    constexpr Constant small = 20;
    std::set<std::pair<ClockId, ClockId>> pairs;
    model.forEachAtom([&](const ClockAtom& atom) {
        if (atom.minus)
            pairs.insert(std::minmax(atom.clock, *atom.minus));
    });
    return pairs.size() > manyPairs && model.largestConstant() <= small ? Engine::Regions : Engine::Zones;
}

Reachability reachInLayers(const Model& model, const Formula& target, Engine wanted, Budget& budget)
{
    return (engineFor(model, wanted) == Engine::Regions ? reachByRegions : reachByZones)(model, target, budget);
}

Timetable timetableOf(const Model& model, Engine wanted, Budget& budget)
{
    return (engineFor(model, wanted) == Engine::Regions ? timetableByRegions : timetableByZones)(model, budget);
}

} // namespace slotwise
