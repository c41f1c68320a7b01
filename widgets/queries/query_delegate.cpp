#include "widgets/queries/query_delegate.h"

#include "widgets/editor/expression_field.h"
#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QListView>
#include <QMouseEvent>
#include <QPainter>

namespace slotwise {
namespace {

constexpr int indent = 34;
constexpr int padding = 5;

/// Each status has a shape of its own, for those who cannot tell the colours.
void paintSign(QPainter& painter, QPointF centre, QueryStatus status, const Theme& theme)
{
    using enum QueryStatus;
    const bool hollow = status == Stale || status == Open;
    const QColor colour = status == Satisfied ? theme.good
                          : status == Unknown ? theme.doubtful
                          : hollow            ? theme.muted
                                              : theme.bad;
    painter.setPen(QPen(colour, 1.4, status == Stale ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(hollow || status == Faulty ? QBrush() : colour);
    painter.drawEllipse(centre, 8.5, 8.5);
    painter.setPen(QPen(status == Faulty ? colour : theme.paper, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (status == Satisfied) {
        painter.drawPolyline(QPolygonF({{-4, 0.5}, {-1.2, 3.3}, {4, -3}}).translated(centre));
    } else if (status == Violated) {
        painter.drawLine(centre + QPointF(-3.3, -3.3), centre + QPointF(3.3, 3.3));
        painter.drawLine(centre + QPointF(-3.3, 3.3), centre + QPointF(3.3, -3.3));
    } else if (!hollow) {
        painter.drawText(QRectF(centre - QPointF(9, 9), QSizeF(18, 18)), Qt::AlignCenter,
                         status == Faulty ? "!" : "?");
    }
}

} // namespace

QueryDelegate::QueryDelegate(const Document& document, QListView* view)
    : QStyledItemDelegate(view), document_(document), view_(view)
{}

QString QueryDelegate::buttonText(const QModelIndex& index)
{
    return index.data(WitnessRole).toBool() ? tr("Replay")
           : index.data(GroundsRole).toBool()
               ? (static_cast<QueryStatus>(index.data(StatusRole).toInt()) == QueryStatus::Satisfied
                      ? tr("Why is it safe?")
                      : tr("Why not?"))
               : QString();
}

QRect QueryDelegate::buttonIn(const QRect& row, const QModelIndex& index) const
{
    const QSize size(view_->fontMetrics().horizontalAdvance(buttonText(index)) + 16,
                     view_->fontMetrics().height() + 4);
    return {QPoint(row.right() - size.width() - padding, row.top() + padding - 2), size};
}

QRect QueryDelegate::textRect(const QRect& row, const QModelIndex& index, Role role) const
{
    const int top = role > SentenceRole ? textRect(row, index, static_cast<Role>(role - 1)).bottom() + 2
                                        : row.top() + padding + view_->fontMetrics().height() + 2;
    QRect room(row.left() + indent, top, row.width() - indent - padding, 0);
    if (const QString text = index.data(role).toString(); !text.isEmpty())
        room.setHeight(view_->fontMetrics().boundingRect(room, Qt::TextWordWrap, text).height());
    return room;
}

QSize QueryDelegate::sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const
{
    const int width = view_->viewport()->width();
    return {width, textRect({0, 0, width, 0}, index, WarningRole).bottom() + padding};
}

void QueryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Theme& theme = Theme::of(option.palette);
    const auto status = static_cast<QueryStatus>(index.data(StatusRole).toInt());
    const bool hasButton = !buttonText(index).isEmpty();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (option.state & QStyle::State_Selected)
        painter->fillRect(option.rect,
                          theme.tint(theme.accent, option.state & QStyle::State_HasFocus ? 0.18 : 0.08));

    QFont bold = option.font;
    bold.setBold(true);
    painter->setFont(bold);
    paintSign(*painter, option.rect.topLeft() + QPointF(indent / 2.0, padding + 10), status, theme);
    const QRect button = buttonIn(option.rect, index);
    const QRect line(QPoint(option.rect.left() + indent, button.top()),
                     QPoint((hasButton ? button.left() : button.right()) - padding, button.bottom()));
    painter->setPen(status == QueryStatus::Stale ? theme.muted : theme.ink);
    painter->drawText(line, Qt::AlignVCenter,
                      painter->fontMetrics().elidedText(typeset(index.data().toString().toStdString()),
                                                        Qt::ElideRight, line.width()));

    painter->setFont(option.font);
    painter->setPen(theme.muted);
    painter->drawText(textRect(option.rect, index, SentenceRole), Qt::TextWordWrap,
                      index.data(SentenceRole).toString());
    painter->setPen(status == QueryStatus::Faulty                                 ? theme.bad
                    : status == QueryStatus::Stale || status == QueryStatus::Open ? theme.muted
                                                                                  : theme.ink);
    painter->drawText(textRect(option.rect, index, ReasonRole), Qt::TextWordWrap,
                      index.data(ReasonRole).toString());
    painter->setPen(theme.doubtful);
    painter->drawText(textRect(option.rect, index, WarningRole), Qt::TextWordWrap,
                      index.data(WarningRole).toString());
    if (hasButton) {
        painter->setPen(QPen(theme.accent, 1));
        painter->setBrush(theme.paper);
        painter->drawRoundedRect(QRectF(button).adjusted(0.5, 0.5, -0.5, -0.5), 9, 9);
        painter->drawText(button, Qt::AlignCenter, buttonText(index));
    }
    painter->restore();
}

bool QueryDelegate::editorEvent(QEvent* event, QAbstractItemModel*, const QStyleOptionViewItem& option,
                                const QModelIndex& index)
{
    const bool click = event->type() == QEvent::MouseButtonRelease || event->type() == QEvent::MouseButtonDblClick;
    if (!click || buttonText(index).isEmpty() ||
        !buttonIn(option.rect, index).contains(static_cast<QMouseEvent*>(event)->pos()))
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
    editor->setGeometry(option.rect.left() + indent - 4, option.rect.top() + 1, option.rect.width() - indent,
                        editor->sizeHint().height());
}

void QueryDelegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const
{
    emit edited(index.row(), static_cast<ExpressionField*>(editor)->text());
}

} // namespace slotwise
