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

void paintInterval(QPainter& painter, const QLineF& line, const QColor& colour, bool isHollow, const Theme& theme)
{
    const QRectF bar(line.x1(), line.y1() - 3.5, std::max(line.dx(), 1.5), 7);
    painter.fillRect(bar, theme.tint(colour, isHollow ? 1 : 0.75));
    if (isHollow && bar.width() > 3)
        painter.fillRect(bar.adjusted(1.2, 1.2, -1.2, -1.2), theme.paper);
}

/// As in a textbook: a full dot belongs to the interval, a hollow one does not.
void paintEnd(QPainter& painter, QPointF at, const QColor& colour, bool isOpen, const Theme& theme)
{
    painter.setPen(QPen(colour, 1.6));
    painter.setBrush(isOpen ? theme.paper : colour);
    painter.drawEllipse(at, 4.2, 4.2);
}

void paintStay(QPainter& painter, const QRectF& box, const QColor& colour, const Theme& theme)
{
    if (box.width() < 6) {
        painter.fillRect(box, theme.tint(colour, 0.6));
        return;
    }
    painter.setPen(QPen(colour, 1));
    painter.setBrush(theme.tint(colour, 0.24));
    painter.drawRoundedRect(box.adjusted(1, 0, -1, 0), 4, 4);
}

void paintArrow(QPainter& painter, const QLineF& line, ChartContent::Arrow::Style style, const Theme& theme)
{
    using enum ChartContent::Arrow::Style;
    const QColor colour = style == Watches ? theme.muted : theme.ink;
    const QPointF down(0, line.dy() > 0 ? 1 : -1);
    painter.setPen(QPen(colour, style == Joins ? 2.5 : 1.5, style == Watches ? Qt::DotLine : Qt::SolidLine));
    painter.drawLine(line.p1(), line.p2() - down * (style == Joins ? 0 : 6));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(line.p1(), 3.2, 3.2);
    if (style == Joins)
        painter.drawEllipse(line.p2(), 3.2, 3.2);
    else
        painter.drawPolygon(arrowHead(line.p2(), down));
}

void paintFold(QPainter& painter, const QRectF& band, const Theme& theme)
{
    painter.fillRect(band, translucent(theme.paper, 205));
    painter.fillRect(band, QBrush(theme.tint(theme.muted, 0.5), Qt::BDiagPattern));
}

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
    names_.clear();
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
    painter->setPen(theme().ink);
    for (const auto& [rect, text, ground] : names_) {
        painter->fillRect(rect.adjusted(-1, 2, 1, -2), ground);
        painter->drawText(rect, Qt::AlignCenter, text);
    }
    drawMarks(*painter);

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
    for (const ChartContent::Stretch& stretch : state_.content.stretches)
        if (!stretch.repeats && stretch.to > stretch.from)
            painter.fillRect(column(stretch), translucent(theme().muted, 34));
    if (state_.content.loop)
        painter.fillRect(column(*state_.content.loop), translucent(theme().loop, 22));
    if (const auto row = state_.markedRow)
        painter.fillRect(QRectF(area().left(), y(*row) - (y(1) - y(0)) / 2, area().width(), y(1) - y(0)),
                         translucent(theme().accent, 30));
}

void RowsLayer::drawRow(QPainter& painter, std::size_t row)
{
    const auto& [title, bars, whenEmpty] = state_.content.rows[row];
    const QCPRange times = parentPlot()->xAxis->range();
    if (bars.empty()) {
        painter.setPen(theme().muted);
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
    const bool isHollow = state_.content.isUpperBound;
    paintInterval(painter, {span.left(), middle, span.right(), middle}, colour, isHollow, theme());
    if (!roomy)
        return;
    paintEnd(painter, {span.left(), middle}, isHollow ? theme().tint(colour, 0.6) : colour, bar.openFrom, theme());
    paintEnd(painter, {span.right(), middle}, isHollow ? theme().tint(colour, 0.6) : colour, bar.openTo, theme());
}

void RowsLayer::drawStay(QPainter& painter, const ChartContent::Bar& bar, double middle)
{
    const QRectF span = column(bar);
    const QRectF box(span.left(), middle - barHeight() / 2, std::max(span.width(), 1.0), barHeight());
    const QColor colour = bar.colour ? theme().location(*bar.colour) : theme().muted;
    paintStay(painter, box, colour, theme());
    // A name without room is left to the colour and the tooltip.
    const QRectF inside = (box & area()).adjusted(7, 0, -2, 0);
    if (const double width = inside.width() > 6 ? painter.fontMetrics().horizontalAdvance(bar.text) : 7;
        width <= inside.width())
        names_.push_back(
            {{inside.topLeft(), QSizeF(width, inside.height())}, bar.text, theme().tint(colour, 0.24)});
}

void RowsLayer::drawArrow(QPainter& painter, const ChartContent::Arrow& arrow) const
{
    if (arrow.fromRow == arrow.toRow)
        return;
    const double down = arrow.style == ChartContent::Arrow::Style::Joins ? 0 : arrow.toRow > arrow.fromRow ? 1 : -1;
    paintArrow(painter,
               {x(arrow.x), y(arrow.fromRow) + down * barHeight() / 2, x(arrow.x),
                y(arrow.toRow) - down * (barHeight() / 2 - 7)},
               arrow.style, theme());
}

std::vector<RowsLayer::Headline> RowsLayer::headlines() const
{
    const ChartContent& content = state_.content;
    const QFontMetricsF metrics(parentPlot()->font());
    std::vector<Headline> all;
    const auto add = [&](ChartContent::Range over, Headline line, bool mayShift) {
        const QRectF band = column(over);
        if (band.right() < area().left() || band.left() > area().right())
            return;
        const double middle = (std::max(band.left(), area().left()) + std::min(band.right(), area().right())) / 2;
        line.rect = {0, area().top() - 20, metrics.horizontalAdvance(line.text) + 10, 18};
        line.rect.moveLeft(std::min(middle - line.rect.width() / 2, area().right() + 10 - line.rect.width()));
        for (const Headline& other : all) {
            if (!other.rect.adjusted(-3, 0, 3, 0).intersects(line.rect))
                continue;
            if (!mayShift)
                return;
            line.rect.moveRight(other.rect.left() - 4);
        }
        all.push_back(std::move(line));
    };
    for (const ChartContent::Tick& mark : content.marks | std::views::reverse)
        add({mark.x, mark.x},
            {{}, mark.text, &mark == &content.marks.back() ? theme().bad : theme().doubtful, true}, true);
    if (content.loop)
        add(*content.loop, {{}, content.lanes ? Text::tr("repeats for ever") : Text::tr("period"), theme().loop},
            false);
    for (const bool repeats : {true, false})
        for (std::size_t i = content.stretches.size(); i-- > 0;)
            if (const ChartContent::Stretch& stretch = content.stretches[i]; stretch.repeats == repeats)
                add(stretch, {{}, stretch.badge, theme().accent, true, i}, false);
    if (content.loop && content.loop->from > 0)
        add({0, content.loop->from},
            {{}, content.lanes ? Text::tr("the way in") : Text::tr("prefix"), theme().muted}, false);
    return all;
}

std::optional<std::size_t> RowsLayer::stretchAt(QPointF position) const
{
    if (position.y() < area().top())
        for (const Headline& line : headlines())
            if (line.rect.adjusted(-2, -2, 2, 2).contains(position))
                return line.stretch;
    return std::nullopt;
}

void RowsLayer::drawMarks(QPainter& painter) const
{
    const ChartContent& content = state_.content;
    for (const ChartContent::Stretch& stretch : content.stretches)
        if (stretch.isFolded)
            paintFold(painter, column(stretch), theme());
    for (const ChartContent::Tick& mark : content.marks) {
        painter.setPen(QPen(&mark == &content.marks.back() ? theme().bad : theme().doubtful, 1.5, Qt::DashLine));
        painter.drawLine(QLineF(x(mark.x), area().top(), x(mark.x), area().bottom()));
    }
    if (content.loop) {
        const QRectF band = column(*content.loop);
        painter.fillRect(column({content.loop->to, content.end * 2}),
                         translucent(theme().paper, content.lanes ? 60 : 140));
        painter.setPen(QPen(theme().loop, 1, Qt::DashLine));
        painter.drawLine(band.topLeft(), band.bottomLeft());
        painter.drawLine(band.topRight(), band.bottomRight());
    }
    painter.setClipping(false);
    painter.setBrush(theme().paper);
    for (const Headline& line : headlines()) {
        painter.setPen(QPen(theme().tint(line.colour, 0.6), 1));
        if (line.isBoxed)
            painter.drawRoundedRect(line.rect, 5, 5);
        painter.setPen(line.colour);
        painter.drawText(line.rect, Qt::AlignCenter, line.text);
    }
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
    QRectF grip(0, area().bottom() + 3, painter->fontMetrics().horizontalAdvance(state_.cursorText) + 14, 19);
    grip.moveLeft(std::min(band.center().x() - grip.width() / 2, parentPlot()->viewport().right() - grip.width()));
    // The grip takes the place of the axis's labels that it would cut.
    const QCPAxis& axis = *parentPlot()->xAxis;
    for (qsizetype i = 0; i < axis.tickVectorLabels().size(); ++i) {
        const double width = painter->fontMetrics().horizontalAdvance(axis.tickVectorLabels()[i]) + 4;
        if (const QRectF label(x(axis.tickVector()[i]) - width / 2, grip.top() + 2, width, 22);
            label.intersects(grip))
            painter->fillRect(label, theme().paper);
    }
    painter->setPen(Qt::NoPen);
    painter->setBrush(theme().accent);
    painter->drawRoundedRect(grip, 5, 5);
    painter->setPen(theme().paper);
    painter->drawText(grip, Qt::AlignCenter, state_.cursorText);
}

} // namespace slotwise
