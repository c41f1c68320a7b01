#include "widgets/editor/expression_field.h"

#include "widgets/document/document.h"
#include "widgets/editor/completion.h"
#include "widgets/support/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace slotwise {

ExpressionField::ExpressionField(const Document& document, QWidget* parent)
    : QLineEdit(parent), document_(document),
      completion_(new Completion(this, [this](const QString& rest) { insert(rest); }))
{
    setMaxLength(std::numeric_limits<int>::max()); // or a long guard would be cut when it is next edited
}

void ExpressionField::setFaulty(bool isFaulty)
{
    isFaulty_ = isFaulty;
    update();
}

void ExpressionField::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (!isFaulty_)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Theme::of(palette()).bad, 2));
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 2, 2);
}

bool ExpressionField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool history = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        if (completion_->takes(*event) || (history && (live_ || !isModified()))) {
            event->ignore();
            return false;
        }
    }
    return QLineEdit::event(event);
}

void ExpressionField::keyPressEvent(QKeyEvent* event)
{
    const QString before = text();
    const bool deleting = event->key() == Qt::Key_Backspace || event->key() == Qt::Key_Delete;
    QLineEdit::keyPressEvent(event);
    // What is typed may be a whole new name: a rule needs no declaration, nor does a channel in the paper's kinds.
    const bool mayBeNew = purpose_ == "rule" || purpose_ == "select" || purpose_ == "parameters" ||
                          (!document_.model().isGeneral() && (purpose_ == "send" || purpose_ == "receive"));
    if (text() != before && !deleting && isVisible())
        completion_->offer(
            text().left(cursorPosition()),
            [&] { return wordsFor(document_, purpose_, document_.partOfSelection()); }, mayBeNew);
    else if (text() != before)
        completion_->dismiss();
}

} // namespace slotwise
