#include "widgets/layers/region_plot.h"

#include "widgets/canvas/curve.h"
#include "widgets/document/document.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QComboBox>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <QVBoxLayout>

namespace slotwise {
namespace {

/// Up to here the plot spans all values of a clock, so that it holds still from slot to slot.
constexpr Constant largestShownWhole = 12;

/// Which integers, which sides are open, and how the fractions compare.
using Projection = std::tuple<int, int, bool, bool, std::optional<int>>;

Projection projectionOf(const ClockRegion& x, const ClockRegion& y)
{
    const bool ordered = x.rank > 0 && y.rank > 0;
    return {x.whole, y.whole, x.beyond || x.rank > 0, y.beyond || y.rank > 0,
            ordered ? std::optional(x.rank < y.rank   ? -1
                                    : x.rank > y.rank ? 1
                                                      : 0)
                    : std::nullopt};
}

QPolygonF cornersOf(const Projection& projection)
{
    const auto [x, y, wide, tall, order] = projection;
    QPolygonF corners{{QPointF(0, 0)}};
    if (wide && order.value_or(1) > 0)
        corners << QPointF(1, 0);
    if (wide && tall)
        corners << QPointF(1, 1);
    if (tall && order.value_or(-1) < 0)
        corners << QPointF(0, 1);
    return corners.translated(x, y);
}

} // namespace

RegionPlot::RegionPlot(const Document& document)
    : document_(document), across_(named(new QComboBox, "clock-across", tr("The clock across"))),
      up_(named(new QComboBox, "clock-up", tr("The clock upwards")))
{
    named(this, "region-plot", tr("The regions in the plane"));
    setMinimumHeight(130);
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel("→"));
    row->addWidget(across_, 1);
    row->addWidget(new QLabel("↑"));
    row->addWidget(up_, 1);
    QVBoxLayout* layout = panelLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(row);
    layout->addStretch();
    for (QComboBox* choice : {across_, up_}) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(choice, &QComboBox::activated, this, &RegionPlot::project);
    }
}

void RegionPlot::showStates(std::shared_ptr<const Layers> layers, Slot slot, std::vector<StateId> states,
                            std::optional<StateId> chosen)
{
    if (layers && (!layers_ || layers->model().automaton().clocks != layers_->model().automaton().clocks)) {
        QStringList clocks;
        for (const std::string& clock : layers->model().automaton().clocks)
            clocks << qt(clock);
        clocks << tr("time");
        for (QComboBox* choice : {across_, up_}) {
            choice->clear();
            choice->addItems(clocks);
        }
        across_->setCurrentIndex(clocks.size() == 2 ? 1 : 0);
        up_->setCurrentIndex(clocks.size() > 2 ? 1 : 0);
    }
    layers_ = std::move(layers);
    slot_ = slot;
    states_ = std::move(states);
    chosen_ = chosen;
    project();
}

void RegionPlot::project()
{
    shapes_.clear();
    update();
    if (!layers_)
        return;
    std::map<Projection, Shape> byProjection;
    for (const StateId state : states_) {
        Region region = layers_->region(slot_, state);
        region.clocks.back().whole = static_cast<Constant>(std::min<Slot>(wholeTime(slot_), maxConstant));
        Shape& shape =
            byProjection[projectionOf(region.clocks[across_->currentIndex()], region.clocks[up_->currentIndex()])];
        shape.locations.insert(region.location);
        shape.chosen = shape.chosen || state == chosen_;
    }
    QPolygonF all;
    for (auto& [projection, shape] : byProjection) {
        shape.corners = cornersOf(projection);
        all << shape.corners;
        shapes_.push_back(std::move(shape));
    }
    // Areas first, so that their borders and corners lie on top.
    std::ranges::stable_sort(shapes_, std::greater(), [](const Shape& shape) { return shape.corners.size(); });

    const auto range = [&](const QComboBox* choice, double least, double most) {
        const auto clock = static_cast<ClockId>(choice->currentIndex());
        if (clock < layers_->model().automaton().clocks.size() &&
            layers_->space().largestConstant(clock) <= largestShownWhole)
            return std::pair(0, layers_->space().largestConstant(clock) + 1);
        return std::pair(std::max(static_cast<int>(least) - 1, 0), static_cast<int>(most) + 1);
    };
    const auto [left, right] = range(across_, all.boundingRect().left(), all.boundingRect().right());
    const auto [low, high] = range(up_, all.boundingRect().top(), all.boundingRect().bottom());
    extent_ = {left, low, right - left, high - low};
}

QTransform RegionPlot::toPixels() const
{
    const QRectF area = QRectF(rect()).adjusted(40, up_->geometry().bottom() + 16, -16, -24);
    return QTransform()
        .translate(area.left(), area.bottom())
        .scale(area.width() / extent_.width(), -area.height() / extent_.height())
        .translate(-extent_.x(), -extent_.y());
}

void RegionPlot::paintAxes(QPainter& painter) const
{
    const Theme& theme = Theme::of(palette());
    const QTransform map = toPixels();
    const QRectF area = map.mapRect(QRectF(extent_));
    painter.fillRect(area, theme.paper);
    for (const bool across : {true, false}) {
        const auto clock = static_cast<ClockId>((across ? across_ : up_)->currentIndex());
        const int first = across ? extent_.x() : extent_.y();
        const int count = across ? extent_.width() : extent_.height();
        for (int value = first; value <= first + count; value += 1 + count / 14) {
            const QPointF at = map.map(QPointF(value, value));
            const bool beyond = clock < layers_->model().automaton().clocks.size() &&
                                value > layers_->space().largestConstant(clock);
            painter.setPen(QPen(theme.faint, 1));
            painter.drawLine(across ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                    : QLineF(area.left(), at.y(), area.right(), at.y()));
            painter.setPen(theme.muted);
            painter.drawText(across ? QRectF(at.x() - 40, area.bottom() + 4, 80, 18)
                                    : QRectF(0, at.y() - 9, area.left() - 8, 18),
                             Qt::AlignVCenter | (across ? Qt::AlignHCenter : Qt::AlignRight),
                             beyond ? "∞" : QString::number(value));
        }
    }
}

void RegionPlot::paintEvent(QPaintEvent*)
{
    if (!layers_)
        return;
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Shape& shape : shapes_) {
        const QColor colour =
            shape.chosen ? theme.ink
            : shape.locations.size() == 1
                ? theme.location(document_.colourOf(layers_->model().drawnLocation(*shape.locations.begin())))
                : theme.muted;
        QPolygonF corners = toPixels().map(shape.corners);
        QPointF middle;
        for (const QPointF corner : corners)
            middle += corner / static_cast<double>(corners.size());
        for (QPointF& corner : corners) // regions are open: they stop short of their borders
            corner += unitOf(middle - corner) * std::min(7.0, lengthOf(middle - corner) / 2);
        painter.setPen(corners.size() == 2 ? QPen(colour, 3.5, Qt::SolidLine, Qt::RoundCap) : Qt::NoPen);
        painter.setBrush(corners.size() == 1 ? colour : theme.tint(colour, 0.5));
        if (corners.size() == 1)
            painter.drawEllipse(middle, 4.5, 4.5);
        else
            painter.drawPolygon(corners);
    }
}

bool RegionPlot::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList names;
    for (const Shape& shape : shapes_) {
        const QPolygonF corners = toPixels().map(shape.corners);
        if (corners.size() > 2 ? corners.containsPoint(help->pos(), Qt::OddEvenFill)
                               : distanceToSegment(help->pos(), corners.front(), corners.back()) < 6) {
            names.clear();
            for (const LocationId location : shape.locations)
                names << qt(layers_->model().locations[location].name);
        }
    }
    QToolTip::showText(help->globalPos(), plainToolTip(names.join(", ")), this);
    return true;
}

} // namespace slotwise
