#pragma once

#include "widgets/canvas/diagram.h"
#include "widgets/document/edits.h"

namespace slotwise {

inline QPointF toQt(Point point)
{
    return {point.x, point.y};
}

inline Point toPoint(QPointF point)
{
    return {point.x(), point.y()};
}

/// The document's items with their text, not yet routed. Locations without a position stand in rows below the rest.
Diagram diagramOf(const Document& document);

/// A typeset guard of a net as TAPAAL writes it, "[3,5]", if it is one interval. Else as it is.
QString asInterval(const QString& guard, const Model& net);

/// Moves things as edits::reshape() would, quickly enough for every frame of a drag.
void preview(Diagram& diagram, const edits::Figures& figures);

/// The property that a tag shows.
std::string_view propertyOf(Ink tag);

} // namespace slotwise
