#include "widgets/canvas/curve.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace slotwise {
namespace {

QPointF mix(QPointF a, QPointF b, double t)
{
    return a + (b - a) * t;
}

double shareOfSegment(QPointF point, QPointF from, QPointF to)
{
    const double squared = QPointF::dotProduct(to - from, to - from);
    return squared == 0 ? 0 : std::clamp(QPointF::dotProduct(point - from, to - from) / squared, 0.0, 1.0);
}

/// Where `segment` first leaves a shape on its way from `inner` to `outer`, if it does.
std::optional<double> exitOf(const Curve::Segment& segment, double inner, double outer,
                             const std::function<bool(QPointF)>& inside)
{
    constexpr int probes = 8;
    const double stride = (outer - inner) / probes;
    for (int i = 0; i < probes; ++i, inner += stride) {
        outer = inner + stride;
        if (inside(segment.at(outer)))
            continue;
        for (int halving = 0; halving < 16; ++halving)
            (inside(segment.at((inner + outer) / 2)) ? inner : outer) = (inner + outer) / 2;
        return inner;
    }
    return std::nullopt;
}

} // namespace

double lengthOf(QPointF vector)
{
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unitOf(QPointF vector)
{
    const double length = lengthOf(vector);
    return length < 1e-9 ? QPointF(1, 0) : vector / length;
}

QPointF leftOf(QPointF vector)
{
    return {vector.y(), -vector.x()};
}

QPointF turned(QPointF vector, double degrees)
{
    const double angle = degrees * std::numbers::pi / 180;
    return vector * std::cos(angle) + leftOf(vector) * std::sin(angle);
}

double distanceToSegment(QPointF point, QPointF from, QPointF to)
{
    return lengthOf(point - mix(from, to, shareOfSegment(point, from, to)));
}

QPointF Curve::Segment::at(double t) const
{
    const double s = 1 - t;
    return s * s * s * from + 3 * s * s * t * pull1 + 3 * s * t * t * pull2 + t * t * t * to;
}

Curve::Segment Curve::Segment::between(double t0, double t1) const
{
    const auto blossom = [&](double u, double v, double w) {
        const QPointF middle = mix(pull1, pull2, u);
        return mix(mix(mix(from, pull1, u), middle, v), mix(middle, mix(pull2, to, u), v), w);
    };
    return {.from = blossom(t0, t0, t0),
            .pull1 = blossom(t0, t0, t1),
            .pull2 = blossom(t0, t1, t1),
            .to = blossom(t1, t1, t1)};
}

Curve::Curve(std::vector<Segment> segments) : segments_(std::move(segments)), line_{segments_.front().from}
{
    for (const Segment& segment : segments_) {
        const double sag = std::max(distanceToSegment(segment.pull1, segment.from, segment.to),
                                    distanceToSegment(segment.pull2, segment.from, segment.to));
        const int pieces = sag < 0.1 ? 1 : sag < 40 ? 8 : 16;
        for (int i = 1; i <= pieces; ++i) {
            const QPointF next = segment.at(static_cast<double>(i) / pieces);
            length_ += lengthOf(next - line_.back());
            line_ << next;
        }
    }
}

Curve Curve::through(const std::vector<QPointF>& points)
{
    // Each inner point has the direction from the one before it to the one after; the ends just follow.
    const std::size_t last = points.size() - 1;
    std::vector<Segment> segments;
    for (std::size_t i = 0; i < last; ++i) {
        const QPointF from = points[i];
        const QPointF to = points[i + 1];
        const double reach = lengthOf(to - from) * 0.36;
        QPointF pull1 = i > 0 ? from + unitOf(to - points[i - 1]) * reach : mix(from, to, 1.0 / 3);
        QPointF pull2 = i + 1 < last ? to - unitOf(points[i + 2] - from) * reach : mix(from, to, 2.0 / 3);
        if (i == 0 && last > 1)
            pull1 = mix(from, mix(to, pull2, 1.5), 2.0 / 3);
        else if (i + 1 == last && last > 1)
            pull2 = mix(to, mix(from, pull1, 1.5), 2.0 / 3);
        segments.push_back({from, pull1, pull2, to});
    }
    return Curve(std::move(segments));
}

Curve Curve::cornered(const std::vector<QPointF>& points)
{
    constexpr double rounding = 9;
    std::vector<Segment> segments;
    QPointF from = points[0];
    for (std::size_t i = 1; i < points.size(); ++i) {
        const QPointF corner = points[i];
        const auto toward = [&](QPointF other) {
            return corner + unitOf(other - corner) * std::min(rounding, lengthOf(other - corner) / 2);
        };
        const QPointF to = i + 1 < points.size() ? toward(points[i - 1]) : corner;
        segments.push_back({from, mix(from, to, 1.0 / 3), mix(from, to, 2.0 / 3), to});
        if (i + 1 < points.size())
            segments.push_back({to, corner, corner, from = toward(points[i + 1])});
    }
    return Curve(std::move(segments));
}

Curve Curve::fromBezier(const QPolygonF& points)
{
    std::vector<Segment> segments;
    for (qsizetype i = 0; i + 3 < points.size(); i += 3)
        segments.push_back({points[i], points[i + 1], points[i + 2], points[i + 3]});
    return Curve(std::move(segments));
}

Curve Curve::trimmed(const std::function<bool(QPointF)>& insideStart,
                     const std::function<bool(QPointF)>& insideEnd) const
{
    std::vector<Segment> rest = segments_;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        if (const auto exit = exitOf(rest[i], 0, 1, insideStart)) {
            rest[i] = rest[i].between(*exit, 1);
            rest.erase(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(i));
            break;
        }
    }
    for (std::size_t i = rest.size(); i-- > 0;) {
        if (const auto entry = exitOf(rest[i], 1, 0, insideEnd)) {
            rest[i] = rest[i].between(0, *entry);
            rest.resize(i + 1);
            break;
        }
    }
    return Curve(std::move(rest));
}

QPainterPath Curve::path() const
{
    QPainterPath path(line_.front());
    for (const Segment& segment : segments_)
        path.cubicTo(segment.pull1, segment.pull2, segment.to);
    return path;
}

QPointF Curve::pointAt(double share) const
{
    double left = share * length_;
    for (qsizetype i = 1; i < line_.size(); ++i) {
        const double piece = lengthOf(line_[i] - line_[i - 1]);
        if (left <= piece && piece > 0)
            return mix(line_[i - 1], line_[i], std::max(left, 0.0) / piece);
        left -= piece;
    }
    return line_.back();
}

QPointF Curve::directionAt(double share) const
{
    return unitOf(pointAt(share + 0.04) - pointAt(share - 0.04));
}

double Curve::distanceTo(QPointF point) const
{
    return lengthOf(point - pointAt(shareNearest(point)));
}

double Curve::shareNearest(QPointF point) const
{
    double nearest = std::numeric_limits<double>::infinity();
    double found = 0;
    double passed = 0;
    for (qsizetype i = 1; i < line_.size(); ++i) {
        const double piece = lengthOf(line_[i] - line_[i - 1]);
        if (const double distance = distanceToSegment(point, line_[i - 1], line_[i]); distance < nearest) {
            nearest = distance;
            found = passed + piece * shareOfSegment(point, line_[i - 1], line_[i]);
        }
        passed += piece;
    }
    return length_ > 0 ? found / length_ : 0;
}

} // namespace slotwise
