#include "widgets/editor/text_view.h"

#include "widgets/editor/highlighter.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QToolTip>

namespace slotwise {
namespace {

/// A pause this long in the typing begins a new undo step.
constexpr int pauseMilliseconds = 1200;

} // namespace

class TextView::Gutter : public QWidget {
public:
    explicit Gutter(TextView* view) : QWidget(view), view_(*view) {}

    void fit()
    {
        const int width = fontMetrics().horizontalAdvance(QString::number(std::max(view_.blockCount(), 10))) + 14;
        view_.setViewportMargins(width, 0, 0, 0);
        setGeometry(QRect(view_.contentsRect().topLeft(), QSize(width, view_.contentsRect().height())));
    }

protected:
    void paintEvent(QPaintEvent*) override
    {
        const Theme& theme = Theme::of(palette());
        QPainter painter(this);
        painter.fillRect(rect(), theme.paper);
        painter.setPen(theme.tint(theme.muted, 0.8));
        for (QTextBlock block = view_.firstVisibleBlock(); block.isValid(); block = block.next()) {
            const double top = view_.blockBoundingGeometry(block).translated(view_.contentOffset()).top();
            if (top > height())
                break;
            painter.drawText(QRectF(0, top, width() - 6, fontMetrics().height()), Qt::AlignRight,
                             QString::number(block.blockNumber() + 1));
        }
    }

private:
    TextView& view_;
};

TextView::TextView(Document& document)
    : model_(document), gutter_(new Gutter(this)), highlighter_(new Highlighter(this->document(), *this))
{
    named(this, "text-view", tr("The model as text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFrameShape(NoFrame);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    connect(this, &TextView::blockCountChanged, gutter_, &Gutter::fit);
    connect(this, &TextView::updateRequest, gutter_, qOverload<>(&QWidget::update));
    connect(this, &TextView::textChanged, this, &TextView::typed);
    connect(&document, &Document::changed, this, &TextView::follow);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (const auto item = model_.onlySelected(); item && isVisible() && !hasFocus())
            goTo(model_.file().source.statements[model_.figure(*item).statement].span.begin);
        mark();
    });
    // Queued, for the cursor moves before the document has heard of the key that moved it.
    connect(
        this, &TextView::cursorPositionChanged, this,
        [this] {
            if (hasFocus()) {
                const auto item = model_.itemAt(offsetOf(textCursor().position()));
                model_.select(item ? Selection{*item} : Selection{});
            }
        },
        Qt::QueuedConnection);
}

/// toPlainText() would turn no-break spaces into plain ones.
QString TextView::shownText() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

int TextView::positionOf(std::size_t offset) const
{
    const auto position = static_cast<int>(qt(std::string_view(model_.text()).substr(0, offset)).size());
    return std::min(position, document()->characterCount() - 1);
}

std::size_t TextView::offsetOf(int position) const
{
    return static_cast<std::size_t>(qt(model_.text()).left(position).toUtf8().size());
}

void TextView::goTo(std::size_t offset)
{
    QTextCursor cursor = textCursor();
    cursor.setPosition(positionOf(offset));
    setTextCursor(cursor);
}

/// Replaces only what differs, so that the cursor and the scroll position stay.
void TextView::follow()
{
    if (!isVisible())
        return;
    if (!typing_) {
        const QScopedValueRollback following(following_, true);
        const QString shown = shownText();
        const QString wanted = qt(model_.text());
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

void TextView::typed()
{
    if (following_ || !isVisible())
        return;
    if (burst_ == 0 || sinceTyped_.elapsed() > pauseMilliseconds)
        burst_ = model_.newMergeKey();
    sinceTyped_.start();
    const QScopedValueRollback typing(typing_, true);
    model_.edit(tr("Typing"), shownText().replace(QChar::LineSeparator, '\n').remove(QChar::Null).toStdString(),
                burst_);
}

void TextView::mark()
{
    if (!isVisible())
        return;
    const Theme& theme = Theme::of(palette());
    QList<QTextEdit::ExtraSelection> marks;
    const auto add = [&](Span span) -> QTextCharFormat& {
        QTextCursor cursor(document());
        cursor.setPosition(positionOf(span.end));
        cursor.setPosition(std::max(positionOf(span.begin) - (span.empty() ? 1 : 0), 0), QTextCursor::KeepAnchor);
        return marks.emplace_back(QTextEdit::ExtraSelection{cursor, {}}).format;
    };
    if (const auto item = model_.onlySelected())
        add(model_.file().source.statements[model_.figure(*item).statement].span)
            .setBackground(theme.tint(theme.accent, 0.1));
    for (const Problem& problem : model_.file().problems) {
        QTextCharFormat& format = add(problem.span);
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(theme.bad);
        format.setBackground(theme.tint(theme.bad, 0.14));
        format.setToolTip(translated(problem.message));
    }
    setExtraSelections(marks);
}

bool TextView::event(QEvent* event)
{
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

bool TextView::viewportEvent(QEvent* event)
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

void TextView::showEvent(QShowEvent* event)
{
    QPlainTextEdit::showEvent(event);
    follow();
    const QScopedValueRollback following(following_, true);
    highlighter_->rehighlight(); // the theme may have changed meanwhile
}

void TextView::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    gutter_->fit();
}

} // namespace slotwise
