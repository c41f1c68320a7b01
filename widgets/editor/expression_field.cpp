#include "widgets/editor/expression_field.h"

#include "widgets/document/document.h"
#include "widgets/editor/completion.h"

#include <QKeyEvent>

namespace slotwise {

ExpressionField::ExpressionField(const Document& document, QWidget* parent)
    : QLineEdit(parent), document_(document),
      completion_(new Completion(this, [this](const QString& rest) { insert(rest); }))
{
    setMaxLength(std::numeric_limits<int>::max()); // or a long guard would be cut when it is next edited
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
                          (!document_.model().program && (purpose_ == "send" || purpose_ == "receive"));
    if (text() != before && !deleting && isVisible())
        completion_->offer(
            text().left(cursorPosition()),
            [&] { return wordsFor(document_, purpose_, document_.partOfSelection()); }, mayBeNew);
    else if (text() != before)
        completion_->dismiss();
}

} // namespace slotwise
