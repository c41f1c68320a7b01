#include "widgets/editor/expression_field.h"

#include "widgets/document/document.h"
#include "widgets/support/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace slotwise {

ExpressionField::ExpressionField(const Document& document, QWidget* parent)
    : QLineEdit(parent), document_(document), completer_(new QCompleter(QStringList(), this))
{
    setMaxLength(std::numeric_limits<int>::max()); // or a long guard would be cut when it is next edited
    completer_->setWidget(this);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ExpressionField::accept);
}

QStringList ExpressionField::words() const
{
    const Model& model = document_.model();
    const auto isFor = [&](std::initializer_list<std::string_view> purposes) {
        return std::ranges::count(purposes, purpose_) > 0;
    };
    QStringList words;
    if (isFor({"guard", "invariant", "reset"}))
        for (const std::string& clock : document_.graph().automaton(document_.ownerOfSelection()).clocks)
            words << qt(clock);
    if (isFor({"guard", "invariant", "weight", "constant", "query"}))
        for (const auto& [name, value] : model.constants)
            words << qt(name);
    if (isFor({"needs", "query"}))
        for (const Location& location : model.locations)
            words << qt(location.name);
    if (isFor({"send", "receive", "rule"}))
        for (const std::string& group : model.groups)
            words << qt(group);
    if (isFor({"query", "on"}))
        for (const Edge& edge : model.edges)
            words << qt(edge.label);
    if (isFor({"query"})) {
        words << "count" << "fired" << "time";
        for (const std::string& clock : model.clocks)
            words << qt(clock);
        for (const Observer& observer : model.observers) {
            words << qt(observer.name);
            for (const Location& location : observer.locations)
                words << qt(location.name);
        }
    }
    return words;
}

QString ExpressionField::wordBeforeCursor() const
{
    const QString before = text().left(cursorPosition());
    qsizetype start = before.size();
    while (start > 0 &&
           (before[start - 1].isLetterOrNumber() || before[start - 1].isMark() || before[start - 1] == '_'))
        --start;
    return before.mid(start);
}

void ExpressionField::offer()
{
    const QString word = wordBeforeCursor();
    QStringList matches = word.isEmpty() ? QStringList() : words();
    // A channel or a rule needs no declaration, so what is typed may be a whole new name, and no word is
    // preselected.
    const bool mayBeNew = purpose_ == "send" || purpose_ == "receive" || purpose_ == "rule";
    matches.removeIf([&](const QString& known) { return !known.startsWith(word) || (mayBeNew && known == word); });
    // A word that is already whole is left alone, so that Enter means "done".
    if (matches.isEmpty() || matches.contains(word)) {
        completer_->popup()->hide();
        return;
    }
    matches.sort();
    matches.removeDuplicates();
    static_cast<QStringListModel*>(completer_->model())->setStringList(matches);
    completer_->complete();
    completer_->popup()->setCurrentIndex(mayBeNew ? QModelIndex() : completer_->completionModel()->index(0, 0));
}

void ExpressionField::accept(const QString& word)
{
    insert(word.mid(wordBeforeCursor().size()));
    completer_->popup()->hide();
}

bool ExpressionField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool history = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        const bool accepts =
            key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter || key->key() == Qt::Key_Tab;
        if (accepts && event->type() == QEvent::KeyPress && !completer_->popup()->currentIndex().isValid())
            completer_->popup()->hide();
        const bool forPopup =
            completer_->popup()->isVisible() &&
            (accepts || key->key() == Qt::Key_Escape || key->key() == Qt::Key_Up || key->key() == Qt::Key_Down);
        if (forPopup || (history && (live_ || !isModified()))) {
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
    if (text() != before && !deleting && isVisible())
        offer();
    else if (text() != before)
        completer_->popup()->hide();
}

} // namespace slotwise
