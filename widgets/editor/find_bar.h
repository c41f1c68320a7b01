#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;

namespace slotwise {

class Canvas;

/// Finds items of a canvas by any of their text.
class FindBar : public QWidget {
    Q_OBJECT

public:
    explicit FindBar(Canvas& canvas);

    void open();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Selects the match that is `step` after the selected one.
    void find(int step);

    Canvas& canvas_;
    QLineEdit* field_;
    QLabel* count_;
};

} // namespace slotwise
