#include "widgets/editor/source_editor.h"

#include "widgets/document/edits.h"
#include "widgets/editor/completion.h"
#include "widgets/editor/highlighter.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QInputDialog>
#include <QMenu>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QToolTip>

namespace slotwise {
namespace {

/// A pause this long in the typing begins a new undo step.
constexpr int pauseMilliseconds = 1200;

} // namespace

SourceEditor::SourceEditor(Document& document)
    : model_(document), highlighter_(new Highlighter(this->document(), *this)),
      completion_(new Completion(this, [this](const QString& rest) { insertPlainText(rest); }))
{
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    connect(this, &SourceEditor::textChanged, this, &SourceEditor::typed);
    connect(&document, &Document::changed, this, &SourceEditor::follow);
}

/// toPlainText() would turn no-break spaces into plain ones.
QString SourceEditor::shownText() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

/// Replaces only what differs, so that the cursor and the scroll position stay.
void SourceEditor::follow()
{
    if (!isVisible())
        return;
    if (!typing_) {
        const QScopedValueRollback following(following_, true);
        const QString shown = shownText();
        const QString wanted = wantedText();
        qsizetype head = std::ranges::mismatch(shown, wanted).in1 - shown.begin();
        qsizetype tail =
            std::mismatch(shown.rbegin(), shown.rend() - head, wanted.rbegin(), wanted.rend() - head).first -
            shown.rbegin();
        head -= head > 0 && shown[head - 1].isHighSurrogate() ? 1 : 0;
        tail -= tail > 0 && shown[shown.size() - tail].isLowSurrogate() ? 1 : 0;
        QTextCursor cursor(document());
        cursor.setPosition(static_cast<int>(head));
        cursor.setPosition(static_cast<int>(shown.size() - tail), QTextCursor::KeepAnchor);
        cursor.insertText(wanted.mid(head, wanted.size() - head - tail));
        if (shown.isEmpty())
            moveCursor(QTextCursor::Start);
        else if (hasFocus() && shown != wanted)
            setTextCursor(cursor);
        burst_ = 0;
    }
    mark();
}

void SourceEditor::typed()
{
    if (following_ || !isVisible())
        return;
    if (burst_ == 0 || sinceTyped_.elapsed() > pauseMilliseconds)
        burst_ = model_.newMergeKey();
    sinceTyped_.start();
    const QScopedValueRollback typing(typing_, true);
    write(shownText().replace(QChar::LineSeparator, '\n').remove(QChar::Null), burst_);
}

void SourceEditor::mark()
{
    if (!isVisible())
        return;
    const Theme& theme = Theme::of(palette());
    QList<QTextEdit::ExtraSelection> marks;
    const auto add = [&](Span span, const QTextCharFormat& format) {
        const std::optional<int> begin = positionOf(span.begin);
        const std::optional<int> end = positionOf(span.end);
        if (!begin || !end)
            return;
        QTextCursor cursor(document());
        cursor.setPosition(*end);
        cursor.setPosition(std::max(*begin - (begin == end ? 1 : 0), 0), QTextCursor::KeepAnchor);
        marks.push_back({cursor, format});
    };
    QTextCharFormat format;
    format.setBackground(theme.tint(theme.accent, 0.1));
    if (const auto item = model_.onlySelected())
        add(model_.file().source.statements[model_.figure(*item).statement].span, format);
    format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    for (const Problem& problem : model_.file().problems) {
        const QColor colour = problem.severity == Severity::Warning ? theme.doubtful : theme.bad;
        format.setUnderlineColor(colour);
        format.setBackground(theme.tint(colour, 0.14));
        format.setToolTip(translated(problem.message));
        add(problem.span, format);
    }
    setExtraSelections(marks);
}

bool SourceEditor::event(QEvent* event)
{
    if (event->type() == QEvent::KeyPress && completion_->takes(*event)) {
        event->ignore();
        return false;
    }
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        const QScopedValueRollback following(following_, true);
        highlighter_->rehighlight();
        mark();
    }
    return QPlainTextEdit::event(event);
}

bool SourceEditor::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int position = cursorForPosition(help->pos()).position();
    QString text;
    for (const QTextEdit::ExtraSelection& marked : extraSelections())
        if (marked.cursor.selectionStart() <= position && position <= marked.cursor.selectionEnd())
            text = marked.format.toolTip();
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void SourceEditor::showEvent(QShowEvent* event)
{
    QPlainTextEdit::showEvent(event);
    follow();
    const QScopedValueRollback following(following_, true);
    highlighter_->rehighlight(); // the theme may have changed meanwhile
}

void SourceEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_F2) {
        if (const auto symbol = symbolAt(textCursor().position()))
            askToRename(*symbol);
        return;
    }
    QPlainTextEdit::keyPressEvent(event);
    // A declaration brings new names, so no word is preselected.
    if (!event->text().isEmpty() && event->text().front().isPrint())
        completion_->offer(
            textCursor().block().text().left(textCursor().positionInBlock()), [this] { return words(); }, true,
            cursorRect().translated(viewport()->pos()));
    else if (event->key() != Qt::Key_Shift)
        completion_->dismiss();
}

void SourceEditor::contextMenuEvent(QContextMenuEvent* event)
{
    const std::unique_ptr<QMenu> menu(createStandardContextMenu());
    if (const auto symbol = symbolAt(cursorForPosition(event->pos()).position())) {
        menu->addSeparator();
        menu->addAction(tr("Re&name Everywhere…"), Qt::Key_F2, this, [this, symbol] { askToRename(*symbol); });
    }
    menu->exec(event->globalPos());
}

std::optional<Mention> SourceEditor::symbolAt(int position) const
{
    const std::optional<std::size_t> offset = offsetOf(position);
    std::vector<Mention> mentions;
    readModelFile(model_.text(), &mentions);
    const auto found = std::ranges::find_if(mentions, [&](const Mention& mention) {
        return offset && !mention.key.empty() && mention.span.begin <= *offset && *offset <= mention.span.end;
    });
    return found == mentions.end() ? std::nullopt : std::optional(*found);
}

void SourceEditor::askToRename(const Mention& symbol)
{
    const QString name = QInputDialog::getText(this, tr("Rename"), tr("New name, wherever it is used:"),
                                               QLineEdit::Normal, qt(symbol.span.in(model_.text())));
    try {
        if (!name.isEmpty())
            edits::renameSymbol(model_, symbol.key, name);
    } catch (const Error& error) {
        emit refused(translated(error.message()));
    }
}

} // namespace slotwise
