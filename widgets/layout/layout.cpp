#include "widgets/layout/layout.h"

#include <QDataStream>

namespace slotwise {

QDataStream& operator<<(QDataStream& out, const LayoutRequest::Box& box)
{
    return out << box.size << box.pinned << box.pin << box.group;
}

QDataStream& operator>>(QDataStream& in, LayoutRequest::Box& box)
{
    return in >> box.size >> box.pinned >> box.pin >> box.group;
}

QDataStream& operator<<(QDataStream& out, const LayoutRequest::Arc& arc)
{
    return out << arc.from << arc.to << arc.label;
}

QDataStream& operator>>(QDataStream& in, LayoutRequest::Arc& arc)
{
    return in >> arc.from >> arc.to >> arc.label;
}

QDataStream& operator<<(QDataStream& out, const LayoutRequest& request)
{
    return out << request.method << request.boxes << request.arcs << request.groupTitles;
}

QDataStream& operator>>(QDataStream& in, LayoutRequest& request)
{
    return in >> request.method >> request.boxes >> request.arcs >> request.groupTitles;
}

QDataStream& operator<<(QDataStream& out, const Layout& layout)
{
    return out << layout.centres << layout.splines << layout.labels << layout.groups;
}

QDataStream& operator>>(QDataStream& in, Layout& layout)
{
    return in >> layout.centres >> layout.splines >> layout.labels >> layout.groups;
}

} // namespace slotwise
