#pragma once

#include "engine/model/population.h"
#include "engine/transform/reductions/conversion.h"

#include <functional>

namespace slotwise {

/// What an export is made from.
struct Exhibit {
    const Model& model;
    std::vector<Figure> locations = {}; ///< may be empty
    std::vector<Figure> edges = {};
    std::vector<Query> queries = {};

    static Exhibit of(const ModelFile& file);
};

enum class PeerTool : std::uint8_t { Uppaal, TChecker };

/// The network of those sizes, of whatever kind. Throws Error for a net.
Conversion networkFor(PeerTool peer, const ModelFile& file, const Sizes& sizes);

/// Of one of the paper's kinds: a network of `processes`, with a counter for each location that a guard or a query
/// counts. Throws Error for a net.
Conversion toUppaal(const Exhibit& exhibit, std::size_t processes);

/// In the editor's dialect. Throws Error unless it is a net that TAPAAL can hold, which has at most one clock.
Conversion toTapaal(const Exhibit& exhibit);

/// A formula in C's signs. Nothing if `atom` has no way to write one of its atoms.
std::optional<std::string> formulaText(const Formula& formula,
                                       const std::function<std::optional<std::string>(const Formula&)>& atom);

/// What a location guard asks of the counters of its locations. Requires an edge with `needs`.
std::string partnerGuard(const Edge& edge, const std::function<std::string(LocationId)>& counter);

/// Throws Error for a net, which has no network of one size.
void requireProcesses(const Model& model);

} // namespace slotwise
