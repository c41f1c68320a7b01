#pragma once

#include <QPixmap>
#include <QWidget>

class QComboBox;

namespace slotwise {

class Canvas;

/// A small map in a canvas's corner, with a list of the diagram's frames to go by. It is there while some of the
/// diagram is out of sight.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Canvas& canvas);

    void followDiagram();
    void followView();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent*) override {}

private:
    QRect mapRect() const;
    QTransform toMap() const;

    Canvas& canvas_;
    QComboBox* frames_;
    QPixmap map_; ///< null until it is next painted
};

} // namespace slotwise
