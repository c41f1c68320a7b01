#pragma once

#include "engine/search/fixed_size/product.h"
#include "engine/search/fixed_size/zone_graph.h"
#include "engine/search/trace/outcome.h"

#include <functional>

namespace slotwise {

/// Makes a witness of a computation of the product's processes, which are numbered by component. The goal
/// is what the target asks of the others at its end. Nothing if that does not replay.
using Realize = std::function<std::optional<Witness>(Witness, const Goal&)>;

/// Both must outlive what it makes.
ZoneGraphMaker graphOf(const Product& product, const Realize& realize);

/// As searchZoneGraph().
inline Outcome searchProduct(const Product& product, Budget& budget, const Realize& realize)
{
    return searchZoneGraph(graphOf(product, realize), budget);
}

} // namespace slotwise
