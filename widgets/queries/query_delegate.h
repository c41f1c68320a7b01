#pragma once

#include <QStyledItemDelegate>

class QListView;

namespace slotwise {

class Document;

/// How a query stands. Only the first two are answers about the model as it is now.
enum class QueryStatus : std::uint8_t { Satisfied, Violated, Unknown, Stale, Open, Faulty };

/// Paints a query with its sentence, its verdict, its reason, and a button for its witness or its grounds.
class QueryDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    enum Role { StatusRole = Qt::UserRole, SentenceRole, ReasonRole, WarningRole, WitnessRole, GroundsRole };

    QueryDelegate(const Document& document, QListView* view);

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
    /// Empty if the row has none.
    static QString buttonText(const QModelIndex& index);
    /// Of the sentence, the reason or the warnings, which stand one below the other.
    QRect textRect(const QRect& row, const QModelIndex& index, Role role) const;

    const Document& document_;
    QListView* view_;
};

} // namespace slotwise
