#pragma once

#include "widgets/document/edits.h"

/// Where things go when they are moved, as figures for edits::reshape() or for a preview.
namespace slotwise::moves {

/// The bends of an edge follow its ends, so that it keeps its shape.
edits::Figures to(const Document& document, const std::map<Item, Point>& positions);
edits::Figures by(const Document& document, const Selection& items, Point delta);

/// In one row (Horizontal) or one column.
edits::Figures aligned(const Document& document, const Selection& items, Qt::Orientation orientation);
/// With equal gaps along the longer side.
edits::Figures spread(const Document& document, const Selection& items);
/// Without bends and dragged labels.
edits::Figures straightened(const Document& document, const Selection& items);

/// `point` if a new location has room there, or else a spot about an edge's length away.
Point freeSpotNear(const Document& document, Point point);

inline constexpr double gridSize = 20;

double snapped(double coordinate);

} // namespace slotwise::moves
