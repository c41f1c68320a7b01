#pragma once

#include "engine/search/backward/code_pre_image.h"

namespace slotwise {

/// Whether an observer of the target watches that member. Requires a cube that descends from the target's, since
/// those say which member each watched process is.
bool isWatched(const Cube& cube, MemberId member, const CellMap& map);

/// The states that lead into the cubes by what the observers do when `mover` takes `edge`. Requires the same.
/// Throws Interrupted.
PartialCubes beforeObservers(PartialCubes cubes, const Edge& edge, MemberId mover, const CellMap& map,
                             CodePreImage& code);

} // namespace slotwise
