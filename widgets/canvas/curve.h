#pragma once

#include <QPainterPath>
#include <QPolygonF>

#include <functional>
#include <vector>

namespace slotwise {

double lengthOf(QPointF vector);
/// Points to the right if `vector` has no length.
QPointF unitOf(QPointF vector);
/// A quarter turn anticlockwise, as seen on the screen.
QPointF leftOf(QPointF vector);
QPointF turned(QPointF vector, double degrees);
double distanceToSegment(QPointF point, QPointF from, QPointF to);

/// A chain of cubic Bézier segments.
class Curve {
public:
    struct Segment {
        QPointF from, pull1, pull2, to;

        QPointF at(double t) const;
        Segment between(double t0, double t1) const;
    };

    Curve() = default;
    explicit Curve(std::vector<Segment> segments);

    /// A smooth curve through two or more points.
    static Curve through(const std::vector<QPointF>& points);
    /// Straight from each of two or more points to the next, with its corners just rounded.
    static Curve cornered(const std::vector<QPointF>& points);
    /// From the 3n + 1 points of n segments.
    static Curve fromBezier(const QPolygonF& points);

    /// Without the parts at its ends that lie inside the given shapes.
    Curve trimmed(const std::function<bool(QPointF)>& insideStart,
                  const std::function<bool(QPointF)>& insideEnd) const;

    const std::vector<Segment>& segments() const { return segments_; }
    const QPolygonF& line() const { return line_; }
    double length() const { return length_; }
    QPainterPath path() const;

    /// `share` of the way along it, from 0 to 1.
    QPointF pointAt(double share) const;
    QPointF directionAt(double share) const;
    double distanceTo(QPointF point) const;
    /// The share at which it comes nearest to `point`.
    double shareNearest(QPointF point) const;

private:
    std::vector<Segment> segments_;
    QPolygonF line_;
    double length_ = 0;
};

} // namespace slotwise
