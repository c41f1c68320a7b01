#pragma once

#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace slotwise {

/// The buttons and keys that step through something: Home, Left, Space, Right, End.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport();

    /// Makes the keys work while `widget` has the focus, or stops that.
    void listenOn(QWidget* widget, bool listen = true);

    bool playing() const;
    void setPlaying(bool playing);
    /// In steps a second.
    double speed() const;
    /// For controls of the owner's, at the right.
    void append(QWidget* widget);

signals:
    void first();
    void back();
    void forward();
    void last();
    void playingChanged(bool playing);

private:
    QAction* add(const char* id, const char* icon, const QString& text, Qt::Key key);

    QHBoxLayout* row_;
    QList<QAction*> keys_;
    QAction* play_ = nullptr;
    QComboBox* speed_;
};

} // namespace slotwise
