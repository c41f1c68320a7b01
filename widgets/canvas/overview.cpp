#include "widgets/canvas/overview.h"

#include "widgets/canvas/canvas.h"
#include "widgets/canvas/diagram_painter.h"
#include "widgets/support/controls.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QMouseEvent>
#include <QPainter>

namespace slotwise {

Overview::Overview(Canvas& canvas)
    : QWidget(&canvas), canvas_(canvas), frames_(named(new QComboBox(this), "go-to-frame", tr("Go to")))
{
    named(this, "overview", tr("Map of the whole drawing"));
    setToolTip(tr("The whole drawing. Drag to move about, or press Ctrl+0 to see all of it."));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_OpaquePaintEvent);
    frames_->setPlaceholderText(tr("Go to…"));
    frames_->setFocusPolicy(Qt::TabFocus);
    frames_->setMaxVisibleItems(25);
    connect(frames_, &QComboBox::activated, this, [this](int index) {
        frames_->setCurrentIndex(-1);
        canvas_.showFrame(static_cast<std::size_t>(index));
    });
    hide();
}

void Overview::followDiagram()
{
    map_ = {};
    frames_->clear();
    for (const Diagram::Group& group : canvas_.diagram().groups)
        frames_->addItem(group.title);
    frames_->view()->setMinimumWidth(frames_->view()->sizeHintForColumn(0) + 24);
    frames_->setVisible(frames_->count() > 1);
    followView();
}

void Overview::followView()
{
    const QSize most = QSize(160, 110).boundedTo(canvas_.size() / 4);
    const QSize map = canvas_.bounds().size().scaled(most, Qt::KeepAspectRatio).toSize().expandedTo({110, 40});
    const int list = frames_->isHidden() ? 0 : frames_->sizeHint().height();
    if (size() != map + QSize(0, list))
        map_ = {};
    setGeometry({QPoint(canvas_.width() - map.width() - 6, canvas_.height() - map.height() - list - 6),
                 map + QSize(0, list)});
    frames_->setGeometry(0, 0, width(), list);
    const bool hidesSome = !canvas_.bounds().isEmpty() && !canvas_.view().contains(canvas_.bounds());
    setVisible(hidesSome && canvas_.height() > 2 * height());
    update();
}

QRect Overview::mapRect() const
{
    return rect().adjusted(0, frames_->isHidden() ? 0 : frames_->height(), 0, 0);
}

QTransform Overview::toMap() const
{
    const QRectF room = mapRect().adjusted(4, 4, -4, -4);
    const QRectF whole = canvas_.bounds();
    const double scale = std::min(room.width() / whole.width(), room.height() / whole.height());
    return QTransform::fromTranslate(room.center().x(), room.center().y())
        .scale(scale, scale)
        .translate(-whole.center().x(), -whole.center().y());
}

void Overview::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::of(palette());
    if (map_.isNull()) {
        map_ = QPixmap(size() * devicePixelRatio());
        map_.setDevicePixelRatio(devicePixelRatio());
        map_.fill(palette().window().color());
        QPainter painter(&map_);
        painter.setTransform(toMap(), true);
        DiagramPainter(painter, theme, {.visible = canvas_.bounds(), .scale = std::min(toMap().m11(), 0.25)})
            .paint(canvas_.diagram(), {});
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, map_);
    painter.setPen(theme.tint(theme.muted, 0.6));
    painter.drawRect(mapRect().adjusted(0, 0, -1, -1));
    QColor glass = theme.accent;
    glass.setAlpha(35);
    painter.setPen(theme.accent);
    painter.setBrush(glass);
    painter.drawRect(toMap().mapRect(canvas_.view()).toAlignedRect() & mapRect().adjusted(0, 0, -1, -1));
}

void Overview::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        map_ = {};
}

void Overview::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() & Qt::LeftButton)
        canvas_.lookAt(toMap().inverted().map(event->position()), std::max(canvas_.scale(), legibleScale));
}

} // namespace slotwise
