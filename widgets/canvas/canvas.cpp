#include "widgets/canvas/canvas.h"

#include "widgets/canvas/diagram_painter.h"
#include "widgets/canvas/overview.h"
#include "widgets/document/moves.h"
#include "widgets/support/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace slotwise {
namespace {

constexpr double leastScale = 0.005;
constexpr double mostScale = 5;
constexpr double mostFittedScale = 1.3;
constexpr double readableScale = 0.75;
constexpr double margin = 20;

} // namespace

Canvas::Canvas() : overview_(new Overview(*this))
{
    connect(this, &Canvas::viewChanged, overview_, &Overview::followView);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 120);
}

void Canvas::setDiagram(Diagram diagram)
{
    diagram_ = std::move(diagram);
    bounds_ = diagram_.bounds();
    QToolTip::hideText(); // it may tell of what is gone
    refit();
    overview_->followDiagram();
    update();
}

void Canvas::changeDiagram(const std::function<void(Diagram&)>& change)
{
    change(diagram_);
    update();
}

void Canvas::setOverlay(Overlay overlay)
{
    overlay_ = std::move(overlay);
    update();
}

void Canvas::setSelection(const Selection& selection)
{
    selection_ = selection;
    const bool single = selection.size() == 1 && diagram_.has(*selection.begin());
    if (selection.size() <= 1)
        keyboardItem_ = single ? std::optional(*selection.begin()) : std::nullopt;
    setAccessibleDescription(single ? diagram_.element(*selection.begin()).description
                                    : tr("%n item(s) selected. Page Down selects the next one.", nullptr,
                                         static_cast<int>(selection.size())));
    update();
}

void Canvas::setTool(Tool* tool)
{
    if (tool_)
        tool_->cancel();
    tool_ = tool;
    unsetCursor();
    update();
}

void Canvas::setPlaceholder(const QString& text, const QString& whileEditing)
{
    placeholder_ = text;
    editingPlaceholder_ = whileEditing.isEmpty() ? text : whileEditing;
    update();
}

void Canvas::setGridShown(bool shown)
{
    gridShown_ = shown;
    update();
}

QPointF Canvas::pointOfInterest() const
{
    return underMouse() ? toDiagram(mapFromGlobal(QCursor::pos())) : centre_;
}

double Canvas::scaleToFit(const QRectF& rect) const
{
    return rect.isEmpty() ? 1
                          : std::min({(width() - 2 * margin) / rect.width(),
                                      (height() - 2 * margin) / rect.height(), mostFittedScale});
}

QPointF Canvas::centreWithin(const QRectF& rect, QPointF point, double scale) const
{
    const QPointF half = (middle() - QPointF(margin, margin)) / scale;
    const QPointF play(std::max(rect.width() / 2 - half.x(), 0.0), std::max(rect.height() / 2 - half.y(), 0.0));
    const QPointF apart = point - rect.center();
    return rect.center() +
           QPointF(std::clamp(apart.x(), -play.x(), play.x()), std::clamp(apart.y(), -play.y(), play.y()));
}

void Canvas::fit()
{
    lookAt(bounds_.center(), scaleToFit(bounds_));
    fitting_ = Fitting::Whole;
}

void Canvas::fitLegibly()
{
    if (scaleToFit(bounds_) >= legibleScale || diagram_.nodes.empty()) {
        fit();
    } else if (!diagram_.groups.empty() && diagram_.groups[0].rect.contains(diagram_.nodes[0].centre)) {
        showFrame(0);
    } else {
        const auto initial = std::ranges::find_if(
            diagram_.nodes, [](const Diagram::Node& node) { return node.initial || node.tokens > 0; });
        const QPointF home = (initial == diagram_.nodes.end() ? diagram_.nodes.front() : *initial).centre;
        lookAt(centreWithin(bounds_, home, readableScale), readableScale);
    }
    fitting_ = Fitting::Legible;
}

void Canvas::showFrame(std::size_t group)
{
    const QRectF frame = diagram_.groups[group].rect;
    const auto initial = std::ranges::find_if(
        diagram_.nodes, [&](const Diagram::Node& node) { return node.initial && frame.contains(node.centre); });
    const double scale = std::clamp(scaleToFit(frame), legibleScale, 0.85);
    const QPointF home = initial == diagram_.nodes.end() ? frame.topLeft() : initial->centre;
    lookAt(centreWithin(bounds_, centreWithin(frame, home, scale), scale), scale);
}

void Canvas::refit()
{
    if (fitting_ == Fitting::Whole)
        fit();
    else if (fitting_ == Fitting::Legible)
        fitLegibly();
}

void Canvas::lookAt(QPointF centre, double scale)
{
    centre_ = centre;
    scale_ = std::clamp(scale, leastScale, mostScale);
    fitting_ = Fitting::None;
    update();
    emit viewChanged();
}

void Canvas::zoomBy(double factor)
{
    zoomAround(middle(), factor);
}

void Canvas::zoomAround(QPointF position, double factor)
{
    const double scale = std::clamp(scale_ * factor, leastScale, mostScale);
    lookAt(toDiagram(position) - (position - middle()) / scale, scale);
}

QRectF Canvas::heartOf(Item item) const
{
    if (!item.isEdge())
        return diagram_.boundsOf(item);
    const Diagram::Link& link = diagram_.links[item.index];
    return QRectF(link.middle(), QSizeF(1, 1)) | link.caption.rect();
}

void Canvas::reveal(Item item)
{
    if (diagram_.has(item) && scale_ < legibleScale)
        lookAt(heartOf(item).center(), readableScale);
    else
        scrollTo(item);
}

void Canvas::scrollTo(Item item)
{
    if (!diagram_.has(item) || view().contains(bounds_))
        return;
    const QRectF bounds = heartOf(item);
    const double room = std::min(width(), height()) / 5.0 / scale_; // for its surroundings, and the overview
    const QRectF view = this->view().adjusted(room, room, -room, -room);
    if (!view.contains(bounds))
        lookAt(
            centre_ +
                QPointF(std::min(bounds.left() - view.left(), 0.0) + std::max(bounds.right() - view.right(), 0.0),
                        std::min(bounds.top() - view.top(), 0.0) + std::max(bounds.bottom() - view.bottom(), 0.0)),
            scale_);
}

QString Canvas::deadText(Item item) const
{
    return item.isEdge() || (diagram_.has(item) && diagram_.nodes[item.index].isTransition)
               ? tr("Never fires, in a network of any size.")
               : tr("Never reached, in a network of any size.");
}

bool Canvas::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QStringList lines;
        if (const auto hit = diagram_.hit(toDiagram(help->pos()), slack()); hit && !hit->item.isNote()) {
            lines << diagram_.element(hit->item).description << diagram_.element(hit->item).problem;
            if ((hit->item.isEdge() ? overlay_.ofLink(hit->item.index) : overlay_.ofNode(hit->item.index)) ==
                Emphasis::Dead)
                lines << deadText(hit->item);
            lines.removeAll({});
        }
        QToolTip::showText(help->globalPos(), plainToolTip(lines.join('\n')), this);
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAround(gesture->position(), 1 + gesture->value());
    }
    if (event->type() == QEvent::FocusOut)
        spaceHeld_ = false;
    return QWidget::event(event);
}

void Canvas::paintGrid(QPainter& painter) const
{
    const double pitch = moves::gridSize * scale_;
    if (pitch < 10)
        return;
    const QPointF origin = fromDiagram({});
    QPolygonF dots;
    for (int column = 0; column * pitch < width() + pitch; ++column)
        for (int row = 0; row * pitch < height() + pitch; ++row)
            dots << QPointF(std::fmod(origin.x(), pitch) + column * pitch,
                            std::fmod(origin.y(), pitch) + row * pitch);
    const Theme& theme = Theme::of(palette());
    painter.setPen(QPen(theme.tint(theme.muted, 0.4), 0));
    painter.drawPoints(dots);
}

void Canvas::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    if (tool_ && gridShown_)
        paintGrid(painter);
    if (diagram_.nodes.empty() && diagram_.notes.empty()) {
        painter.setPen(theme.muted);
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tool_ ? editingPlaceholder_ : placeholder_);
    }
    painter.translate(fromDiagram({}));
    painter.scale(scale_, scale_);
    DiagramPainter artist(painter, theme,
                          {.visible = view(), .scale = scale_, .forScreen = true, .selection = selection_});
    artist.paint(diagram_, overlay_);
    artist.paintNames(diagram_);
    if (tool_)
        tool_->paint(painter);
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    const auto showsAll = [&](QSizeF size) {
        return QRectF(centre_ - QPointF(size.width(), size.height()) / 2 / scale_, size / scale_).contains(bounds_);
    };
    if (fitting_ == Fitting::None && showsAll(event->oldSize()) && !showsAll(event->size()))
        fitting_ = scale_ < legibleScale ? Fitting::Whole : Fitting::Legible;
    refit();
    emit viewChanged();
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    if (tool_)
        tool_->cancel();
    const QPointF at = toDiagram(event->position());
    const bool left = event->button() == Qt::LeftButton;
    if (event->button() == Qt::MiddleButton || (left && (spaceHeld_ || !tool_)))
        panningFrom_ = event->position();
    if (left && tool_ && !spaceHeld_) {
        tool_->press(at, event->modifiers());
    } else if ((left && !tool_) || event->button() == Qt::RightButton) {
        const auto hit = diagram_.hit(at, slack());
        if (left || !hit || !selection_.contains(hit->item))
            emit selectionRequested(hit ? Selection{hit->item} : Selection{});
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    if (panningFrom_) {
        setCursor(Qt::ClosedHandCursor);
        lookAt(centre_ - (event->position() - std::exchange(*panningFrom_, event->position())) / scale_, scale_);
    } else if (tool_) {
        tool_->move(toDiagram(event->position()), event->modifiers());
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (std::exchange(panningFrom_, std::nullopt))
        unsetCursor();
    if (tool_ && event->button() == Qt::LeftButton)
        tool_->release(toDiagram(event->position()));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        mousePressEvent(event);
    else if (tool_)
        tool_->doubleClick(toDiagram(event->position()), event->modifiers());
    else
        emit activated(toDiagram(event->position()));
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    QPointF delta =
        event->pixelDelta().isNull() ? QPointF(event->angleDelta()) * 0.6 : QPointF(event->pixelDelta());
    if (event->modifiers() & Qt::ControlModifier) {
        zoomAround(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
        return;
    }
    if (event->modifiers() & Qt::ShiftModifier)
        delta = delta.transposed();
    lookAt(centre_ - delta / scale_, scale_);
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (tool_ && tool_->key(*event))
        return;
    if (key == Qt::Key_Space) {
        spaceHeld_ = true;
    } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        selectNeighbour(key == Qt::Key_PageDown ? 1 : -1, event->modifiers() & Qt::ShiftModifier);
    } else if (key == Qt::Key_Escape) {
        emit selectionRequested({});
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && keyboardItem_ && diagram_.has(*keyboardItem_) &&
               keyboardItem_->isLocation()) {
        emit activated(diagram_.nodes[keyboardItem_->index].centre);
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        lookAt(centre_ + turned({-60 / scale_, 0}, -90.0 * (key - Qt::Key_Left)), scale_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        spaceHeld_ = false;
    QWidget::keyReleaseEvent(event);
}

void Canvas::selectNeighbour(int step, bool extend)
{
    const std::vector<Item> items = diagram_.items();
    if (items.empty())
        return;
    const auto count = std::ssize(items);
    const auto current = keyboardItem_ ? std::ranges::find(items, *keyboardItem_) - items.begin()
                         : step > 0    ? -1
                                       : 0;
    const Item next = items[(current + step + count) % count];
    Selection selection = extend ? selection_ : Selection{};
    selection.insert(next);
    emit selectionRequested(selection);
    keyboardItem_ = next;
    reveal(next);
}

} // namespace slotwise
