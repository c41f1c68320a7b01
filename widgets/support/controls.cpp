#include "widgets/support/controls.h"

#include <QEvent>
#include <QVBoxLayout>

namespace slotwise {

namespace {

void makePlain(QLabel* label)
{
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // a long name must not widen the panel
}

} // namespace

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    makePlain(label);
    label->setText(text);
    return label;
}

StatusLabel::StatusLabel(QColor Theme::* colour) : colour_(colour)
{
    makePlain(this);
    setColour(colour);
    hide();
}

void StatusLabel::setColour(QColor Theme::* colour)
{
    colour_ = colour;
    const QColor wanted = Theme::of(palette()).*colour;
    if (palette().color(QPalette::WindowText) != wanted) {
        QPalette own;
        own.setColor(QPalette::WindowText, wanted);
        setPalette(own);
    }
}

void StatusLabel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        setColour(colour_);
    QLabel::changeEvent(event);
}

QLabel* mutedLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headingLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* unwrapped(QLabel* label)
{
    label->setWordWrap(false);
    label->setMinimumWidth(0);
    return label;
}

void setTextOrHide(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setHidden(text.isEmpty());
}

QPushButton* button(const char* id, const QString& text, const std::function<void()>& clicked)
{
    auto* control = new QPushButton(text);
    control->setObjectName(id);
    QObject::connect(control, &QPushButton::clicked, control, clicked);
    return control;
}

QPushButton* narrowed(QPushButton* control)
{
    control->setFixedWidth(control->fontMetrics().horizontalAdvance(control->text()) + 20);
    return control;
}

QLineEdit* lineEdit(const char* id, const QString& placeholder)
{
    QLineEdit* field = named(new QLineEdit, id, placeholder);
    field->setPlaceholderText(placeholder);
    return field;
}

QVBoxLayout* panelLayout(QWidget* panel)
{
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->setSpacing(6);
    return layout;
}

} // namespace slotwise
