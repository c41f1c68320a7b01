#include "widgets/chart/chart_layers.h"

#include "widgets/canvas/diagram.h"
#include "widgets/support/text.h"

#include <ranges>

namespace slotwise {
namespace {

QColor translucent(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

} // namespace

QRectF ChartLayer::column(ChartContent::Range range) const
{
    const auto near = [&](double value) { return std::clamp(x(value), area().left() - 50, area().right() + 50); };
    return {QPointF(near(range.from), area().top()), QPointF(near(range.to), area().bottom())};
}

void RowsLayer::draw(QCPPainter* painter)
{
    const ChartContent& content = state_.content;
    const QCPRange rows = parentPlot()->yAxis->range();
    const QCPRange times = parentPlot()->xAxis->range();
    painter->setFont(parentPlot()->font());
    painter->setClipRect(area());
    drawBackground(*painter);
    for (auto row = static_cast<std::size_t>(std::max(rows.lower, 0.0));
         row < content.rows.size() && static_cast<double>(row) < rows.upper + 1; ++row)
        drawRow(*painter, row);
    double lastArrow = -1;
    for (auto arrow = std::ranges::lower_bound(content.arrows, times.lower, {}, &ChartContent::Arrow::x);
         arrow != content.arrows.end() && arrow->x <= times.upper; ++arrow) {
        if (x(arrow->x) - lastArrow >= 3 || x(arrow->x) == lastArrow) {
            drawArrow(*painter, *arrow);
            lastArrow = x(arrow->x);
        }
    }
    drawMarks(*painter);
    drawLoopMarks(*painter);

    if (!state_.notice.isEmpty()) {
        painter->setClipping(false);
        painter->fillRect(parentPlot()->viewport(), translucent(theme().paper, 205));
        painter->setPen(theme().ink);
        painter->drawText(parentPlot()->viewport().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          state_.notice);
    }
}

void RowsLayer::drawBackground(QPainter& painter) const
{
    for (const ChartContent::Range instant : state_.content.instants)
        if (const QRectF band = column(instant); band.width() >= 2)
            painter.fillRect(band, translucent(theme().muted, 26));
    if (state_.content.loop)
        painter.fillRect(column(*state_.content.loop), translucent(theme().loop, 22));
    if (const auto row = state_.markedRow)
        painter.fillRect(QRectF(area().left(), y(*row) - (y(1) - y(0)) / 2, area().width(), y(1) - y(0)),
                         translucent(theme().accent, 30));
}

void RowsLayer::drawRow(QPainter& painter, std::size_t row) const
{
    const auto& [title, bars, whenEmpty] = state_.content.rows[row];
    const QCPRange times = parentPlot()->xAxis->range();
    if (bars.empty()) {
        painter.setPen(theme().tint(theme().muted, 0.8));
        painter.drawText(QRectF(std::max(x(0), area().left()) + 8, y(row) - 12, 400, 24), Qt::AlignVCenter,
                         whenEmpty);
    }
    // Bars thinner than a pixel merge, so a period of millions is drawn as fast as one of ten.
    const double pixel = times.size() / area().width();
    auto bar = std::ranges::lower_bound(bars, times.lower, {}, &ChartContent::Bar::to);
    const auto inSight = std::ranges::upper_bound(bar, bars.end(), times.upper, {}, &ChartContent::Bar::from) - bar;
    const bool roomy = static_cast<double>(inSight) * 24 < area().width();
    while (bar != bars.end() && bar->from <= times.upper) {
        if (state_.content.lanes)
            drawStay(painter, *bar, y(row));
        else
            drawInterval(painter, *bar, y(row), roomy);
        bar = std::ranges::lower_bound(bar + 1, bars.end(), bar->to + pixel, {}, &ChartContent::Bar::to);
    }
}

void RowsLayer::drawInterval(QPainter& painter, const ChartContent::Bar& bar, double middle, bool roomy) const
{
    const QColor colour = bar.colour ? theme().location(*bar.colour) : theme().muted;
    const QRectF span = column(bar);
    painter.fillRect(QRectF(span.left(), middle - 3.5, std::max(span.width(), 1.5), 7),
                     roomy ? theme().tint(colour, 0.7) : colour);
    if (!roomy)
        return;
    // As in a textbook: a full dot belongs to the interval, a hollow one does not.
    painter.setPen(QPen(colour, 1.6));
    for (const auto& [at, open] : {std::pair(span.left(), bar.openFrom), {span.right(), bar.openTo}}) {
        painter.setBrush(open ? theme().paper : colour);
        painter.drawEllipse(QPointF(at, middle), 4.2, 4.2);
    }
}

void RowsLayer::drawStay(QPainter& painter, const ChartContent::Bar& bar, double middle) const
{
    const QColor colour = bar.colour ? theme().location(*bar.colour) : theme().muted;
    const QRectF span = column(bar);
    const QRectF box(span.left(), middle - barHeight() / 2, std::max(span.width(), 1.0), barHeight());
    if (box.width() < 6) {
        painter.fillRect(box, theme().tint(colour, 0.6));
        return;
    }
    painter.setPen(QPen(colour, 1));
    painter.setBrush(theme().tint(colour, 0.24));
    painter.drawRoundedRect(box.adjusted(1, 0, -1, 0), 4, 4);
    const QRectF inside = (box & area()).adjusted(7, 0, -2, 0);
    painter.setPen(theme().ink);
    if (inside.width() > 16)
        painter.drawText(
            inside, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(bar.text, Qt::ElideRight, static_cast<int>(inside.width())));
}

void RowsLayer::drawArrow(QPainter& painter, const ChartContent::Arrow& arrow) const
{
    if (arrow.fromRow == arrow.toRow)
        return;
    if (arrow.style == ChartContent::Arrow::Style::Joins) {
        painter.setPen(QPen(theme().ink, 2.5));
        painter.setBrush(theme().ink);
        painter.drawLine(QPointF(x(arrow.x), y(arrow.fromRow)), QPointF(x(arrow.x), y(arrow.toRow)));
        for (const std::size_t row : {arrow.fromRow, arrow.toRow})
            painter.drawEllipse(QPointF(x(arrow.x), y(row)), 3, 3);
        return;
    }
    const bool dotted = arrow.style == ChartContent::Arrow::Style::Watches;
    const double down = arrow.toRow > arrow.fromRow ? 1 : -1;
    const QPointF from(x(arrow.x), y(arrow.fromRow) + down * barHeight() / 2);
    const QPointF to(x(arrow.x), y(arrow.toRow) - down * (barHeight() / 2 - 7));
    const QColor colour = dotted ? theme().muted : theme().ink;
    painter.setPen(QPen(colour, 1.5, dotted ? Qt::DotLine : Qt::SolidLine));
    painter.drawLine(from, to - QPointF(0, down * 6));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(from, 3.2, 3.2);
    painter.drawPolygon(arrowHead(to, {0, down}));
}

void RowsLayer::drawMarks(QPainter& painter) const
{
    double free = area().right();
    for (const ChartContent::Tick& mark : state_.content.marks | std::views::reverse) {
        const double at = x(mark.x);
        if (at < area().left() || at > area().right())
            continue;
        const QColor colour = &mark == &state_.content.marks.back() ? theme().bad : theme().doubtful;
        painter.setPen(QPen(colour, 1.5, Qt::DashLine));
        painter.drawLine(QLineF(at, area().top(), at, area().bottom()));
        QRectF tag(0, area().bottom() - 19, painter.fontMetrics().horizontalAdvance(mark.text) + 12, 18);
        tag.moveLeft(std::max(std::min(at - tag.width() / 2, free - tag.width()), area().left()));
        free = tag.left() - 3;
        painter.setPen(QPen(colour, 1));
        painter.setBrush(theme().paper);
        painter.drawRoundedRect(tag, 5, 5);
        painter.drawText(tag, Qt::AlignCenter, mark.text);
    }
}

void RowsLayer::drawLoopMarks(QPainter& painter) const
{
    const auto& loop = state_.content.loop;
    if (!loop)
        return;
    const QRectF band = column(*loop);
    painter.fillRect(column({loop->to, state_.content.end * 2}), translucent(theme().paper, 140));
    painter.setPen(QPen(theme().loop, 1, Qt::DashLine));
    painter.drawLine(band.topLeft(), band.bottomLeft());
    painter.drawLine(band.topRight(), band.bottomRight());

    painter.setClipRect(area().adjusted(0, -30, 0, 0));
    const auto title = [&](const QRectF& over, const QString& text, const QColor& colour, bool mayOverflow) {
        const QRectF room = over & area();
        QRectF place(0, area().top() - 20, painter.fontMetrics().horizontalAdvance(text), 18);
        place.moveLeft(std::min(room.center().x() - place.width() / 2, area().right() - place.width()));
        painter.setPen(colour);
        if (mayOverflow || place.width() + 40 < room.width())
            painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, text);
    };
    const bool isRun = state_.content.lanes;
    title(column({0, loop->from}), isRun ? Text::tr("the way in") : Text::tr("prefix"), theme().muted, false);
    if (band.intersects(area()))
        title(band, isRun ? Text::tr("repeats for ever") : Text::tr("the layers repeat"), theme().loop, true);
}

void CursorLayer::draw(QCPPainter* painter)
{
    if (!state_.cursor || !state_.notice.isEmpty())
        return;
    const QRectF band = column(*state_.cursor);
    if (band.right() < area().left() || band.left() > area().right())
        return;
    if (band.width() > 2) {
        painter->fillRect(band & area(), translucent(theme().accent, 50));
    } else {
        painter->setPen(QPen(theme().accent, 2));
        painter->drawLine(QLineF(band.topLeft(), band.bottomLeft()));
    }
    painter->setFont(parentPlot()->font());
    QRectF grip(0, area().top() - 20, painter->fontMetrics().horizontalAdvance(state_.cursorText) + 14, 19);
    grip.moveLeft(std::min(band.center().x() - grip.width() / 2, parentPlot()->viewport().right() - grip.width()));
    painter->setPen(Qt::NoPen);
    painter->setBrush(theme().accent);
    painter->drawRoundedRect(grip, 5, 5);
    painter->setPen(theme().paper);
    painter->drawText(grip, Qt::AlignCenter, state_.cursorText);
}

} // namespace slotwise
