#pragma once

#include "widgets/canvas/diagram.h"
#include "widgets/canvas/overlay.h"

#include <QWidget>

namespace slotwise {

class Overview;

/// What the pointer and the keys do while editing. Points are in the diagram's units.
class Tool {
public:
    virtual ~Tool() = default;

    virtual void press(QPointF at, Qt::KeyboardModifiers modifiers) = 0;
    /// With the button down or not.
    virtual void move(QPointF at, Qt::KeyboardModifiers modifiers) = 0;
    virtual void release(QPointF at) = 0;
    /// Drops a drag whose release will not come.
    virtual void cancel() = 0;
    virtual void doubleClick(QPointF at, Qt::KeyboardModifiers modifiers) = 0;
    /// Returns whether it used the key.
    virtual bool key(const QKeyEvent& event) = 0;
    virtual void paint(QPainter& painter) const = 0;
};

/// The one canvas for every graph: it shows a diagram, zooms and pans. Without a tool, a click selects and a drag
/// pans.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas();

    const Diagram& diagram() const { return diagram_; }
    void setDiagram(Diagram diagram);
    /// For a preview that touches only a little.
    void changeDiagram(const std::function<void(Diagram&)>& change);
    const Overlay& overlay() const { return overlay_; }
    void setOverlay(Overlay overlay);
    const Selection& selection() const { return selection_; }
    void setSelection(const Selection& selection);
    /// What Emphasis::Dead says of it.
    QString deadText(Item item) const;

    void setTool(Tool* tool);
    /// Shown while the diagram is empty; `whileEditing`, if there is one, with a tool.
    void setPlaceholder(const QString& text, const QString& whileEditing = {});
    bool gridShown() const { return gridShown_; }
    void setGridShown(bool shown);

    double scale() const { return scale_; }
    QPointF toDiagram(QPointF position) const { return centre_ + (position - middle()) / scale_; }
    QPointF fromDiagram(QPointF point) const { return middle() + (point - centre_) * scale_; }
    /// What is in sight, and all that there is.
    QRectF view() const { return {toDiagram({}), toDiagram(QPointF(width(), height()))}; }
    QRectF bounds() const { return bounds_; }
    /// A few pixels, in the diagram's units.
    double slack() const { return 6 / scale_; }
    /// Where the pointer is if it is over the canvas, else the middle.
    QPointF pointOfInterest() const;

    /// Shows everything, and goes on doing so until the view is changed or held.
    void fit();
    /// The same if all of the text can then be read. Else shows where the diagram begins, at a size that can.
    void fitLegibly();
    void showFrame(std::size_t group);
    void holdView() { fitting_ = Fitting::None; }
    void zoomBy(double factor);
    void lookAt(QPointF centre, double scale);
    /// Scrolls as little as it must, and zooms in if text is too small to read.
    void reveal(Item item);
    /// Only scrolls.
    void scrollTo(Item item);

signals:
    void selectionRequested(const slotwise::Selection& selection);
    /// A double click or Enter, without a tool.
    void activated(QPointF at);
    void viewChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    enum class Fitting : std::uint8_t { None, Whole, Legible };

    void refit();
    double scaleToFit(const QRectF& rect) const;
    /// Of a view at `scale` that shows `point`, and as little as it can beside `rect`.
    QPointF centreWithin(const QRectF& rect, QPointF point, double scale) const;
    QRectF heartOf(Item item) const;
    QPointF middle() const { return QRectF(rect()).center(); }
    void zoomAround(QPointF position, double factor);
    void selectNeighbour(int step, bool extend);
    void paintGrid(QPainter& painter) const;

    Diagram diagram_;
    QRectF bounds_;
    Overlay overlay_;
    Selection selection_;
    std::optional<Item> keyboardItem_;
    Tool* tool_ = nullptr;
    QString placeholder_;
    QString editingPlaceholder_;
    QPointF centre_;
    double scale_ = 1;
    Fitting fitting_ = Fitting::Legible;
    bool gridShown_ = true;
    bool spaceHeld_ = false;
    std::optional<QPointF> panningFrom_;
    Overview* overview_;
};

} // namespace slotwise
