#pragma once

#include "engine/interop/common/exporting.h"
#include "engine/interop/tapaal/tapaal_export.h"

namespace slotwise {

enum class PeerTool : std::uint8_t { Uppaal, TChecker };

/// The network of those sizes, of whatever kind. The notes, which the file repeats, list what is left out or means
/// something else there. Throws Error, as for a net.
Conversion networkFor(PeerTool peer, const Exhibit& exhibit, const Sizes& sizes);
Conversion networkFor(PeerTool peer, const ModelFile& file, const Sizes& sizes);

/// Throws Error for a net, which has no network of one size.
void requireProcesses(const Model& model);

} // namespace slotwise
