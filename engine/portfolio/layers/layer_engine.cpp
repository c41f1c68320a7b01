#include "engine/portfolio/layers/layer_engine.h"

#include "engine/base/thresholds.h"
#include "engine/search/regions/derivations.h"
#include "engine/search/regions/layers.h"
#include "engine/search/regions/reachability.h"
#include "engine/search/zones/zone_layers.h"
#include "engine/search/zones/zone_search.h"
#include "engine/search/zones/zone_trails.h"

namespace slotwise {
namespace {

void withRegionTrails(const Model& model, const LayerEngine::TrailRequest& request, Budget& budget,
                      const LayerEngine::TrailUser& use)
{
    const RegionSpace space(model.automaton());
    use(Derivations(space, request.wanted, request.lasso, request.labels, budget));
}

void withZoneTrails(const Model& model, const LayerEngine::TrailRequest& request, Budget& budget,
                    const LayerEngine::TrailUser& use)
{
    const ZoneAutomaton automaton(model.automaton(), budget);
    WindowSweep sweep(automaton, budget);
    ZoneTrails trails(automaton, request.labels, budget);
    while (!request.wanted.empty() && sweep.end() <= *request.wanted.rbegin() && !sweep.closed()) {
        sweep.advance();
        trails.record(sweep);
    }
    use(trails);
}

constexpr LayerEngine regionEngine{.id = Engine::Regions,
                                   .reach = reachByRegions,
                                   .timetable = timetableByRegions,
                                   .withTrails = withRegionTrails};
constexpr LayerEngine zoneEngine{
    .id = Engine::Zones, .reach = reachByZones, .timetable = timetableByZones, .withTrails = withZoneTrails};

// Zones win but for one case: they list the combinations of diagonals up front, where regions meet only those that
// occur. That tells if there are many, and the constants are small.
bool favoursRegions(const Model& model)
{
    std::set<std::pair<ClockId, ClockId>> pairs;
    model.automaton().forEachAtom([&](const ClockAtom& atom) {
        if (atom.minus)
            pairs.insert(std::minmax(atom.clock, *atom.minus));
    });
    return pairs.size() > threshold::manyDiagonalPairs &&
           model.automaton().largestConstant() <= threshold::smallConstant;
}

} // namespace

const LayerEngine& engineFor(const Model& model, Engine wanted)
{
    switch (wanted) {
    case Engine::Auto:
        return favoursRegions(model) ? regionEngine : zoneEngine;
    case Engine::Regions:
        return regionEngine;
    case Engine::Zones:
        return zoneEngine;
    }
    throw InternalFault(Message::tr("There is no such engine."));
}

} // namespace slotwise
