#pragma once

#include "widgets/drawing/drawing.h"

#include <memory>

namespace slotwise {

/// One drag on the drawing. It shows what would happen, and changes the document only when it is finished.
class Gesture {
public:
    virtual ~Gesture() = default;

    /// Without `snap`, things go exactly where the pointer is.
    virtual void drag(QPointF at, bool snap) = 0;
    virtual void finish() = 0;
    virtual void paint(QPainter&) const {}
};

namespace gestures {

/// Moves the selection, which `grabbed` is part of.
std::unique_ptr<Gesture> move(Document& document, Drawing& drawing, Item grabbed, QPointF from);
std::unique_ptr<Gesture> moveCaption(Document& document, Drawing& drawing, Item owner, QPointF from);
/// Moves the bend `index` of the edge, or without one makes a bend at `from`.
std::unique_ptr<Gesture> bend(Document& document, Drawing& drawing, EdgeId edge, std::optional<std::size_t> index,
                              QPointF from);
std::unique_ptr<Gesture> newEdge(Document& document, Drawing& drawing, LocationId source);
std::unique_ptr<Gesture> moveEnd(Document& document, Drawing& drawing, EdgeId edge, bool isTarget);
/// Adds to the selection as it stands.
std::unique_ptr<Gesture> rubberBand(Document& document, Drawing& drawing, QPointF from);

QPointF onGrid(QPointF point);

} // namespace gestures
} // namespace slotwise
