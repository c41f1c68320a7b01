#pragma once

#include "engine/search/regions/layers.h"

#include <QPolygonF>
#include <QWidget>

#include <set>

class QComboBox;

namespace slotwise {

class Document;

/// The regions of some states, projected on two clocks: points, segments, triangles and boxes.
class RegionPlot : public QWidget {
    Q_OBJECT

public:
    /// A region in the plane. What is beyond a clock's largest constant is drawn one unit wide.
    struct Shape {
        QPolygonF corners;
        std::set<LocationId> locations;
        bool chosen = false;
    };

    explicit RegionPlot(const Document& document);

    /// With no `layers` it is empty.
    void showStates(std::shared_ptr<const Layers> layers, Slot slot, std::vector<StateId> states,
                    std::optional<StateId> chosen);
    const std::vector<Shape>& shapes() const { return shapes_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void project();
    QTransform toPixels() const;
    void paintAxes(QPainter& painter) const;

    const Document& document_;
    QComboBox* across_;
    QComboBox* up_;
    std::shared_ptr<const Layers> layers_;
    Slot slot_ = 0;
    std::vector<StateId> states_;
    std::optional<StateId> chosen_;
    std::vector<Shape> shapes_;
    QRect extent_;
};

} // namespace slotwise
