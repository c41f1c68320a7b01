#pragma once

#include "engine/checkers/witness/timeline.h"
#include "widgets/canvas/diagram.h"
#include "widgets/canvas/overlay.h"
#include "widgets/document/graph.h"

namespace slotwise {

/// The processes on the drawing of their model. Between two frames, those that move are on their way.
Overlay tokensAt(const Diagram& drawing, const Graph& graph, const Timeline& timeline, double position);

} // namespace slotwise
