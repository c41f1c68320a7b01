#pragma once

#include "engine/syntax/dtn/model_file.h"
#include "widgets/canvas/diagram.h"
#include "widgets/layout/layout.h"

#include <ranges>

namespace slotwise {

/// Makes what Graphviz finds into positions that suit a canvas.
class Arranging {
public:
    /// The locations of one part.
    using Cluster = std::ranges::iota_view<LocationId, LocationId>;

    struct Result {
        std::vector<Point> positions;
        double scale = 0; ///< at which all of it fits the canvas
    };

    /// `pins` are the positions that must stay.
    Arranging(const Diagram& diagram, std::vector<std::optional<Point>> pins, const std::vector<Cluster>& parts);

    const LayoutRequest& request() const { return request_; }
    bool isTooLarge() const;
    /// Asks for springs from now on. Returns false if that would change nothing.
    bool trySprings();
    Result resultOf(const Layout& layout, QSizeF canvas) const;

private:
    QRectF boxOf(std::size_t node, QPointF centre) const;
    QRectF boundsOf(Cluster cluster, const QList<QPointF>& centres) const;
    void wrap(Cluster cluster, QList<QPointF>& centres, QSizeF canvas) const;
    void spread(Cluster cluster, QList<QPointF>& centres, QSizeF canvas) const;
    std::vector<QRectF> framesAt(const QList<QPointF>& centres) const;
    void pack(QList<QPointF>& centres, const std::vector<QRectF>& extents, QSizeF canvas) const;
    std::vector<Point> settled(const QList<QPointF>& centres) const;

    Diagram diagram_;
    std::vector<std::optional<Point>> pins_;
    std::vector<Cluster> loose_; ///< the parts without any pin
    LayoutRequest request_;
};

} // namespace slotwise
