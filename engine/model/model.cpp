#include "engine/model/model.h"

#include <algorithm>
#include <cassert>

namespace slotwise {

LocationId Automaton::initialLocation() const
{
    const auto initial = std::ranges::find_if(locations, &Location::initial);
    assert(initial != locations.end());
    return static_cast<LocationId>(initial - locations.begin());
}

std::string Automaton::describeEdge(EdgeId edge) const
{
    const Edge& e = edges[edge];
    const std::string ends = locations[e.source].name + " -> " + locations[e.target].name;
    return e.label.empty() ? ends : ends + " (" + e.label + ")";
}

} // namespace slotwise
