#pragma once

#include "widgets/canvas/diagram.h"

namespace slotwise {

/// Gives every link its curve. Those without bends fan out if parallel, and bow around the nodes in their way;
/// loops and the initial arrow take the freest side of their node.
void routeLinks(Diagram& diagram);

/// Redraws one link in the shape that it has, after its ends or its bends have moved.
void shapeLink(Diagram::Link& link, const std::vector<Diagram::Node>& nodes);

/// Puts each caption where the user dragged it, or else where it covers least. The groups follow.
void placeCaptions(Diagram& diagram);

} // namespace slotwise
