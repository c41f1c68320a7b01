#include "widgets/queries/query_details.h"

#include "widgets/queries/query_delegate.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

/// A longer formula may be cut short in the list.
constexpr qsizetype longestListedWhole = 20;

} // namespace

QueryDetails::QueryDetails()
{
    named(this, "query-details", tr("About the chosen query"));
    setReadOnly(true);
    setTabChangesFocus(true);
    setFrameShape(QFrame::NoFrame);
    viewport()->setAutoFillBackground(false);
    document()->setDocumentMargin(1);
    write();
}

void QueryDetails::setReport(std::optional<QueryReport> report)
{
    if (std::exchange(report_, std::move(report)) != report_)
        write();
}

void QueryDetails::changeEvent(QEvent* event)
{
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        write();
}

void QueryDetails::write()
{
    const Theme& theme = Theme::of(palette());
    clear();
    QTextCursor cursor(document());
    const auto add = [&](const QString& text, const QColor& colour, bool beginsLine, bool isBold = false) {
        QTextCharFormat format;
        format.setForeground(colour);
        format.setFontWeight(isBold ? QFont::Bold : QFont::Normal);
        if (!text.isEmpty())
            cursor.insertText((cursor.atStart() ? "" : beginsLine ? "\n" : " ") + text.left(5000), format);
    };
    if (!report_) {
        add(tr("A query asks whether something can happen, E<> done, or always holds, A[] !error. Type one below, "
               "or choose a Property."),
            theme.muted, true);
        return;
    }
    add(report_->verdict + (report_->verdict.endsWith(u'…') ? "" : "."), colourOf(*report_, theme), true, true);
    add(report_->reason, theme.ink, false);
    add(report_->warnings.join('\n'), theme.doubtful, true);
    if (!report_->name.isEmpty() || report_->formula.size() > longestListedWhole)
        add(typeset(report_->formula.toStdString()), theme.ink, true, true);
    if (report_->name.size() > longestListedWhole)
        add(report_->name, theme.ink, true);
    if (!report_->sentence.isEmpty())
        add(tr("Asked: “%1”").arg(report_->sentence), theme.muted, true);
    add(report_->method, theme.muted, false);
    moveCursor(QTextCursor::Start);
}

} // namespace slotwise
