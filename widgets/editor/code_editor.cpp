#include "widgets/editor/code_editor.h"

#include "widgets/editor/completion.h"
#include "widgets/support/text.h"

#include <QAbstractTextDocumentLayout>

namespace slotwise {
namespace {

constexpr int fewestLines = 2;
constexpr int mostLines = 30;

/// The editor and the file differ only in their blanks, so a place is known by how much else comes before it.
qsizetype inkIn(QStringView text)
{
    return std::ranges::count_if(text, [](QChar c) { return !c.isSpace(); });
}

/// Just past so much ink, or with `skipBlanks` at the ink that follows.
qsizetype placeAfter(QStringView text, qsizetype ink, bool skipBlanks)
{
    qsizetype at = 0;
    for (; at < text.size() && (ink > 0 || (skipBlanks && text[at].isSpace())); ++at)
        ink -= text[at].isSpace() ? 0 : 1;
    return at;
}

/// Without the margin that all its lines share. The first has lost its own already.
QString dedented(const QString& code, qsizetype firstMargin)
{
    QStringList lines = code.trimmed().split('\n');
    qsizetype margin = firstMargin;
    for (const QString& line : lines.mid(1))
        if (inkIn(line) > 0)
            margin = std::min(margin, placeAfter(line, 0, true));
    for (qsizetype i = 1; i < lines.size(); ++i)
        lines[i].remove(0, margin);
    return lines.join('\n');
}

} // namespace

CodeEditor::CodeEditor(Document& document, edits::CodePlace place) : SourceEditor(document), place_(place)
{
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    connect(this->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &CodeEditor::fitHeight, Qt::QueuedConnection);
    fitHeight();
}

void CodeEditor::setPlace(edits::CodePlace place)
{
    if (std::exchange(place_, place) != place)
        follow();
}

void CodeEditor::fitHeight()
{
    const int lines = std::clamp(static_cast<int>(document()->size().height()), fewestLines, mostLines);
    setFixedHeight(lines * fontMetrics().lineSpacing() + 2 * frameWidth() +
                   static_cast<int>(2 * document()->documentMargin()) + 4);
}

std::vector<Value> CodeEditor::values() const
{
    std::vector<Value> found;
    if (model_.model().isGeneral() && (!place_.part || model_.graph().templateOf(*place_.part)))
        for (const StatementId id : edits::codeStatements(model_, place_))
            found.push_back(model_.file().source.statements[id].head);
    return found;
}

QString CodeEditor::wantedText() const
{
    if (!model_.model().isGeneral())
        return draft_;
    QStringList parts;
    for (const Value& value : values()) {
        const std::size_t first = model_.text().find_first_not_of(" \t\n", value.span.begin);
        const std::size_t column = first - (model_.text().rfind('\n', first) + 1);
        parts << dedented(qt(model_.file().source.textOf(value)),
                          value.quoted ? 0 : static_cast<qsizetype>(column));
    }
    return parts.join('\n');
}

void CodeEditor::write(const QString& text, MergeKey merge)
{
    if (model_.model().isGeneral())
        edits::setCode(model_, place_, text, merge);
    else
        draft_ = text;
}

std::optional<int> CodeEditor::positionOf(std::size_t offset) const
{
    qsizetype ink = 0;
    for (Value value : values()) {
        const bool isHere = value.withQuotes().begin <= offset && offset <= value.withQuotes().end;
        value.span.end = isHere ? std::clamp(offset, value.span.begin, value.span.end) : value.span.end;
        ink += inkIn(qt(model_.file().source.textOf(value)));
        if (isHere) {
            const bool endsWord = offset > 0 && !QChar::isSpace(static_cast<uchar>(model_.text()[offset - 1]));
            return static_cast<int>(placeAfter(shownText(), ink, !endsWord));
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> CodeEditor::offsetOf(int position) const
{
    const QString shown = shownText();
    qsizetype ink = inkIn(QStringView(shown).left(position));
    const bool atInk = position < shown.size() && !shown[position].isSpace();
    for (const Value& value : values()) {
        const QString code = qt(model_.file().source.textOf(value));
        if (ink + (atInk ? 1 : 0) > inkIn(code))
            ink -= inkIn(code);
        else if (!value.quoted)
            return value.span.begin +
                   static_cast<std::size_t>(code.left(placeAfter(code, ink, atInk)).toUtf8().size());
    }
    return std::nullopt;
}

QStringList CodeEditor::words() const
{
    return wordsFor(model_, "code", place_.part);
}

QString CodeEditor::problems() const
{
    QStringList lines;
    for (const Problem& problem : model_.file().problems)
        if (positionOf(problem.span.begin))
            lines << translated(problem.message);
    return lines.mid(0, 3).join('\n');
}

} // namespace slotwise
