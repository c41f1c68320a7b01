#pragma once

#include "widgets/support/theme.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <functional>

class QVBoxLayout;

namespace slotwise {

/// Gives a control the name that tests find it by, and the one that a screen reader speaks.
template <typename Widget>
Widget* named(Widget* widget, const char* id, const QString& spoken)
{
    widget->setObjectName(id);
    widget->setAccessibleName(spoken);
    return widget;
}

/// Wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {});
/// For a short text of our own, which must never be cut.
QLabel* unwrapped(QLabel* label);

/// A plain label in one of the theme's colours. It is hidden until it has text.
class StatusLabel : public QLabel {
public:
    explicit StatusLabel(QColor Theme::* colour);

    void setColour(QColor Theme::* colour);

protected:
    void changeEvent(QEvent* event) override;

private:
    QColor Theme::* colour_;
};

/// Shows `text`, or hides the label if there is none.
void setTextOrHide(QLabel* label, const QString& text);

QPushButton* button(const char* id, const QString& text, const std::function<void()>& clicked);
/// No wider than its text, for a crowded row.
QPushButton* narrowed(QPushButton* control);
QLineEdit* lineEdit(const char* id, const QString& placeholder);

/// The margins and spacing of every side panel.
QVBoxLayout* panelLayout(QWidget* panel);

} // namespace slotwise
