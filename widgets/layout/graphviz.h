#pragma once

#include "widgets/layout/layout.h"

#include <optional>

namespace slotwise {

/// Graphviz is not thread-safe, cannot be interrupted, and switches the locale. Call this through a LayoutJob only.
std::optional<Layout> layOutWithGraphviz(const LayoutRequest& request);

} // namespace slotwise
