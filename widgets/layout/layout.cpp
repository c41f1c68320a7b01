#include "widgets/layout/layout.h"

#include <QTextStream>

#include <array>

namespace slotwise {

QByteArray encoded(const LayoutRequest& request)
{
    QByteArray bytes;
    QTextStream out(&bytes);
    out.setRealNumberNotation(QTextStream::FixedNotation);
    const auto write = [&](const auto&... fields) { ((out << fields << ' '), ...) << '\n'; };
    write(std::array{"ranks", "routed-ranks", "springs", "stress",
                     "around-pins"}[static_cast<std::size_t>(request.method)]);
    write(request.groupTitles.size());
    for (const QSizeF title : request.groupTitles)
        write(title.width(), title.height());
    write(request.boxes.size());
    for (const LayoutRequest::Box& box : request.boxes)
        write(box.group, box.size.width(), box.size.height(), box.pinned ? 1 : 0, box.pin.x(), box.pin.y());
    write(request.arcs.size());
    for (const LayoutRequest::Arc& arc : request.arcs)
        write(arc.from, arc.to, arc.label.width(), arc.label.height());
    out.flush();
    return bytes;
}

std::optional<Layout> decoded(const QByteArray& bytes, const LayoutRequest& request)
{
    QTextStream in(bytes);
    const auto point = [&] {
        QPointF read;
        in >> read.rx() >> read.ry();
        return read;
    };
    Layout layout;
    while (layout.centres.size() < request.boxes.size())
        layout.centres << point();
    while (layout.splines.size() < request.arcs.size()) {
        int points = 0;
        in >> points;
        for (QPolygonF& spline = layout.splines.emplace_back(); spline.size() < points;)
            spline << point();
        layout.labels << point();
    }
    while (layout.groups.size() < request.groupTitles.size()) {
        const QPointF corner = point();
        layout.groups << QRectF(corner, point()).normalized();
    }
    return in.status() == QTextStream::Ok ? std::optional(layout) : std::nullopt;
}

} // namespace slotwise
