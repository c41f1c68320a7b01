#include "widgets/queries/query_delegate.h"

#include "widgets/editor/expression_field.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QListView>
#include <QMouseEvent>
#include <QPainter>

namespace slotwise {
namespace {

constexpr int indent = 25;
constexpr int padding = 5;

QueryReport reportIn(const QModelIndex& index)
{
    return index.data(QueryDelegate::reportRole).value<QueryReport>();
}

QString buttonText(const QueryReport& report)
{
    switch (report.offer) {
    case QueryReport::Offer::Witness:
        return QueryDelegate::tr("Replay");
    case QueryReport::Offer::Proof:
        return QueryDelegate::tr("Why?");
    case QueryReport::Offer::RunToAFault:
        return QueryDelegate::tr("Show How");
    case QueryReport::Offer::None:
        break;
    }
    return {};
}

QFont boldOf(QFont font)
{
    font.setBold(true);
    return font;
}

/// Each status has a shape of its own, for those who cannot tell the colours.
void paintSign(QPainter& painter, QPointF centre, const QueryReport& report, const Theme& theme)
{
    using enum QueryReport::Status;
    const QueryReport::Status status = report.status;
    const bool hollow = status >= Stale;
    const QColor colour = colourOf(report, theme);
    painter.setPen(QPen(colour, 1.4, status == Stale ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(hollow ? QBrush() : colour);
    painter.drawEllipse(centre, 7, 7);
    painter.setPen(QPen(hollow ? colour : theme.paper, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (status == Unknown || status == Faulty || report.isQualified) {
        painter.drawText(QRectF(centre - QPointF(9, 9), QSizeF(18, 18)), Qt::AlignCenter,
                         status == Unknown ? "?" : "!");
    } else if (status == Satisfied) {
        painter.drawPolyline(QPolygonF({{-3.4, 0.4}, {-1, 2.8}, {3.4, -2.6}}).translated(centre));
    } else if (status == Violated) {
        painter.drawLine(centre + QPointF(-2.8, -2.8), centre + QPointF(2.8, 2.8));
        painter.drawLine(centre + QPointF(-2.8, 2.8), centre + QPointF(2.8, -2.8));
    } else if (status == Absent) {
        painter.drawLine(centre + QPointF(-3.4, 0), centre + QPointF(3.4, 0));
    }
}

} // namespace

QColor colourOf(const QueryReport& report, const Theme& theme)
{
    using enum QueryReport::Status;
    return report.status == Violated || report.status == Faulty ? theme.bad
           : report.status == Unknown || report.isQualified     ? theme.doubtful
           : report.status == Satisfied                         ? theme.good
                                                                : theme.muted;
}

QueryDelegate::QueryDelegate(const Document& document, QListView* view)
    : QStyledItemDelegate(view), document_(document), view_(view)
{}

int QueryDelegate::rowHeight() const
{
    return view_->fontMetrics().height() + 7;
}

void QueryDelegate::measure()
{
    verdictWidth_ = 0;
    for (int row = 0; row < view_->model()->rowCount(); ++row)
        verdictWidth_ = std::max(
            verdictWidth_,
            QFontMetrics(boldOf(view_->font())).horizontalAdvance(reportIn(view_->model()->index(row, 0)).verdict));
}

QRect QueryDelegate::buttonIn(const QRect& row, const QModelIndex& index) const
{
    const QString text = buttonText(reportIn(index));
    const int width = text.isEmpty() ? 0 : view_->fontMetrics().horizontalAdvance(text) + 14;
    return {row.right() - width - 2, row.top() + 2, width, row.height() - 4};
}

QSize QueryDelegate::sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const
{
    return {1, rowHeight()};
}

void QueryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Theme& theme = Theme::of(option.palette);
    const QueryReport report = reportIn(index);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (option.state & QStyle::State_Selected)
        painter->fillRect(option.rect, theme.tint(theme.accent, option.state & QStyle::State_HasFocus ? 0.2 : 0.1));
    painter->setFont(boldOf(option.font));
    paintSign(*painter, {option.rect.left() + indent / 2.0, QRectF(option.rect).center().y()}, report, theme);
    painter->setPen(colourOf(report, theme));
    painter->drawText(option.rect.adjusted(indent, 0, 0, 0), Qt::AlignVCenter, report.verdict);

    const QRect button = buttonIn(option.rect, index);
    QRect line = option.rect.adjusted(indent + verdictWidth_ + 8, 0, 0, 0);
    line.setRight(button.left() - padding);
    painter->setFont(option.font);
    painter->setPen(report.status == QueryReport::Status::Stale ? theme.muted : theme.ink);
    const QString title = report.name.isEmpty() ? typeset(report.formula.left(400).toStdString()).simplified()
                                                : report.name.left(400);
    painter->drawText(line, Qt::AlignVCenter,
                      painter->fontMetrics().elidedText(title, Qt::ElideRight, line.width()));
    if (!button.isEmpty()) {
        painter->setPen(QPen(theme.accent, 1));
        painter->setBrush(theme.paper);
        painter->drawRoundedRect(QRectF(button).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        painter->drawText(button, Qt::AlignCenter, buttonText(report));
    }
    painter->restore();
}

bool QueryDelegate::editorEvent(QEvent* event, QAbstractItemModel*, const QStyleOptionViewItem& option,
                                const QModelIndex& index)
{
    const bool click = event->type() == QEvent::MouseButtonRelease || event->type() == QEvent::MouseButtonDblClick;
    if (!click || !buttonIn(option.rect, index).contains(static_cast<QMouseEvent*>(event)->pos()))
        return false;
    emit buttonClicked(index.row());
    return true;
}

QWidget* QueryDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const
{
    auto* field = new ExpressionField(document_, parent);
    field->setPurpose("query");
    field->setAccessibleName(tr("Query"));
    return field;
}

void QueryDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex&) const
{
    editor->setGeometry(option.rect);
}

void QueryDelegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const
{
    emit edited(index.row(), static_cast<ExpressionField*>(editor)->text());
}

} // namespace slotwise
