#pragma once

#include "engine/interop/common/exporting.h"

namespace slotwise {

enum class PeerTool : std::uint8_t { Uppaal, TChecker };

/// The network of those sizes, of whatever kind. The notes, which the file repeats, list what is left out or means
/// something else there. Throws Error, as for a net.
Conversion networkFor(PeerTool peer, const Exhibit& exhibit, const Sizes& sizes);
Conversion networkFor(PeerTool peer, const ModelFile& file, const Sizes& sizes);

/// In the editor's dialect. Throws Error unless it is a net that TAPAAL can hold, which has at most one clock.
Conversion toTapaal(const Exhibit& exhibit);

/// Throws Error for a net, which has no network of one size.
void requireProcesses(const Model& model);

} // namespace slotwise
