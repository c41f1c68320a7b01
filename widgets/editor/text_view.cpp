#include "widgets/editor/text_view.h"

#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QPainter>
#include <QTextBlock>

namespace slotwise {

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

TextView::TextView(Document& document) : SourceEditor(document), gutter_(new Gutter(this))
{
    named(this, "text-view", tr("The model as text"));
    setFrameShape(NoFrame);
    connect(this, &TextView::blockCountChanged, gutter_, &Gutter::fit);
    connect(this, &TextView::updateRequest, gutter_, qOverload<>(&QWidget::update));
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
                const auto item = model_.itemAt(offsetOf(textCursor().position()).value());
                model_.select(item ? Selection{*item} : Selection{});
            }
        },
        Qt::QueuedConnection);
}

QString TextView::wantedText() const
{
    return qt(model_.text());
}

void TextView::write(const QString& text, MergeKey merge)
{
    model_.edit(tr("Typing"), text.toStdString(), merge);
}

std::optional<int> TextView::positionOf(std::size_t offset) const
{
    const auto position = static_cast<int>(qt(std::string_view(model_.text()).substr(0, offset)).size());
    return std::min(position, document()->characterCount() - 1);
}

std::optional<std::size_t> TextView::offsetOf(int position) const
{
    return static_cast<std::size_t>(qt(model_.text()).left(position).toUtf8().size());
}

void TextView::goTo(std::size_t offset)
{
    QTextCursor cursor = textCursor();
    cursor.setPosition(positionOf(offset).value());
    setTextCursor(cursor);
}

void TextView::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    gutter_->fit();
}

} // namespace slotwise
