#pragma once

#include "widgets/queries/query_report.h"

#include <QStyledItemDelegate>

class QListView;

namespace slotwise {

struct Theme;

QColor colourOf(const QueryReport& report, const Theme& theme);

/// Paints a query in one line: its verdict, its name or formula, and a button for its witness or its grounds.
class QueryDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    static constexpr int reportRole = Qt::UserRole;

    QueryDelegate(const Document& document, QListView* view);

    int rowHeight() const;
    /// Makes the column of the verdicts as wide as they are now.
    void measure();
    /// Where the button is, in a row with this rectangle.
    QRect buttonIn(const QRect& row, const QModelIndex& index) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

signals:
    void buttonClicked(int row);
    void edited(int row, const QString& text) const;

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;

private:
    const Document& document_;
    QListView* view_;
    int verdictWidth_ = 0;
};

} // namespace slotwise
