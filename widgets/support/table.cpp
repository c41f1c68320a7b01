#include "widgets/support/table.h"

#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace slotwise {

class Table::Rows : public QAbstractTableModel {
public:
    Rows(QStringList headers, Source source, Table* table)
        : QAbstractTableModel(table), headers_(std::move(headers)), source_(std::move(source)), table_(table)
    {}

    void resize(std::size_t rows)
    {
        constexpr std::size_t mostRows = 10'000'000; // the view's pixel arithmetic overflows beyond
        beginResetModel();
        rows_ = static_cast<int>(std::min(rows, mostRows));
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex&) const override { return std::max(1, static_cast<int>(headers_.size())); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headers_.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole && role != Qt::DecorationRole && role != Qt::ForegroundRole &&
            role != Qt::ToolTipRole)
            return {};
        const Cell cell = source_(static_cast<std::size_t>(index.row()), index.column());
        if (role == Qt::DecorationRole)
            return cell.swatch ? swatch(*cell.swatch) : QVariant();
        if (role == Qt::ForegroundRole)
            return cell.muted ? Theme::of(table_->palette()).muted : QVariant();
        return role == Qt::DisplayRole ? cell.text
                                       : plainToolTip(cell.toolTip.isEmpty() ? cell.text : cell.toolTip);
    }

private:
    QStringList headers_;
    Source source_;
    const Table* table_;
    int rows_ = 0;
};

Table::Table(const QStringList& headers, Source source) : rows_(new Rows(headers, std::move(source), this))
{
    setModel(rows_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(56);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setVisible(!headers.isEmpty());
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(40);
    connect(this, &Table::doubleClicked, this,
            [this](const QModelIndex& index) { emit rowActivated(static_cast<std::size_t>(index.row())); });
}

void Table::setRowCount(std::size_t rows)
{
    const QScopedValueRollback quiet(quiet_, true);
    rows_->resize(rows);
    refresh();
}

void Table::refresh()
{
    constexpr int widestColumn = 190;
    for (int column = 0; column + 1 < rows_->columnCount({}); ++column)
        setColumnWidth(
            column, std::min(std::max(sizeHintForColumn(column) + 6, horizontalHeader()->sectionSizeHint(column)),
                             widestColumn));
    viewport()->update();
}

std::optional<std::size_t> Table::currentRow() const
{
    return currentIndex().isValid() ? std::optional<std::size_t>(currentIndex().row()) : std::nullopt;
}

void Table::setCurrentRow(std::optional<std::size_t> row)
{
    const QScopedValueRollback quiet(quiet_, true);
    if (row)
        setCurrentIndex(rows_->index(static_cast<int>(*row), 0));
    else
        selectionModel()->clear();
}

void Table::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (!quiet_ && current.isValid() && current.row() != previous.row())
        emit rowChosen(static_cast<std::size_t>(current.row()));
}

void Table::focusInEvent(QFocusEvent* event)
{
    const QScopedValueRollback quiet(quiet_, true); // Qt makes the first row current, which the user did not choose
    QTableView::focusInEvent(event);
}

void Table::keyPressEvent(QKeyEvent* event)
{
    if (const auto row = currentRow(); row && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        emit rowActivated(*row);
    else
        QTableView::keyPressEvent(event);
}

} // namespace slotwise
