#pragma once

#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <optional>

namespace slotwise {

/// A graph to lay out. It holds sizes only, so no text of the user's ever reaches Graphviz.
struct LayoutRequest {
    enum class Method : std::uint8_t {
        Ranks,       ///< from left to right
        RoutedRanks, ///< closer together, and with splines
        Springs,     ///< quick on a large graph
        Stress,      ///< springs that keep to the lengths of their labels
        AroundPins,
    };

    struct Box {
        QSizeF size;
        bool pinned = false;
        QPointF pin = {};
        qint32 group = -1;
    };

    struct Arc {
        quint32 from = 0;
        quint32 to = 0;
        QSizeF label;
    };

    Method method = Method::Ranks;
    QList<Box> boxes;
    QList<Arc> arcs;
    QList<QSizeF> groupTitles;
};

/// In the order of the request, with y growing downwards.
struct Layout {
    QList<QPointF> centres;
    QList<QPolygonF> splines; ///< Bézier points; may be empty
    QList<QPointF> labels;
    QList<QRectF> groups;
};

/// What `slotwise-layout place` reads.
QByteArray encoded(const LayoutRequest& request);
/// Of what it writes for `request`; nothing if that is not whole.
std::optional<Layout> decoded(const QByteArray& bytes, const LayoutRequest& request);

} // namespace slotwise
