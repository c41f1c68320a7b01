#include "widgets/support/table.h"

#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace slotwise {

class Table::Rows : public QAbstractTableModel {
public:
    Rows(QStringList headers, Source source, Table* table)
        : QAbstractTableModel(table), headers_(std::move(headers)), source_(std::move(source))
    {}

    void resize(std::size_t rows)
    {
        constexpr std::size_t mostRows = 10'000'000; // the view's pixel arithmetic overflows beyond
        beginResetModel();
        rows_ = static_cast<int>(std::min(rows, mostRows));
        endResetModel();
    }

    void setHeaders(const QStringList& headers)
    {
        headers_ = headers;
        emit headerDataChanged(Qt::Horizontal, 0, static_cast<int>(headers.size()) - 1);
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex&) const override { return std::max(1, static_cast<int>(headers_.size())); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headers_.value(section) : QVariant();
    }

    Cell cellAt(const QModelIndex& index) const
    {
        return source_(static_cast<std::size_t>(index.row()), index.column());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const Cell cell = cellAt(index);
        return role == Qt::DisplayRole ? cell.text
                                       : plainToolTip(cell.toolTip.isEmpty() ? cell.text : cell.toolTip);
    }

private:
    QStringList headers_;
    Source source_;
    int rows_ = 0;
};

/// Qt's own asks for a cell once for each role and lays its text out twice, which was a quarter of a frame.
class Table::Painter : public QAbstractItemDelegate {
public:
    explicit Painter(Table* table) : QAbstractItemDelegate(table), table_(*table) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Cell cell = table_.rows_->cellAt(index);
        const int beside = indentOf(cell) + inset;
        const QSize line(option.fontMetrics.horizontalAdvance(cell.text) + beside, option.fontMetrics.height() + 6);
        const int width = table_.columnWidth(index.column());
        if (line.width() <= width && !cell.text.contains('\n'))
            return line;
        return {line.width(),
                option.fontMetrics.boundingRect(0, 0, width - beside, 0, Qt::TextWordWrap, cell.text).height() + 6};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = Theme::of(option.palette);
        const Cell cell = table_.rows_->cellAt(index);
        painter->save();
        painter->fillRect(option.rect, option.state & QStyle::State_Selected
                                           ? theme.tint(theme.accent, table_.hasFocus() ? 0.26 : 0.15)
                                           : theme.paper);
        if (cell.swatch) {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(Qt::NoPen);
            painter->setBrush(*cell.swatch);
            painter->drawEllipse(QPointF(option.rect.left() + inset + 5, QRectF(option.rect).center().y()), 4.5,
                                 4.5);
        }
        const QRect room = option.rect.adjusted(indentOf(cell), 0, -inset, 0);
        const bool wraps = cell.text.contains(' ');
        painter->setPen(cell.muted || !table_.isEnabled() ? theme.muted : theme.ink);
        painter->drawText(room, Qt::AlignVCenter | (wraps ? Qt::TextWordWrap : Qt::TextSingleLine),
                          wraps ? cell.text
                                : option.fontMetrics.elidedText(cell.text, Qt::ElideMiddle, room.width()));
        painter->restore();
    }

private:
    static constexpr int inset = 4;

    static int indentOf(const Cell& cell) { return inset + (cell.swatch ? 16 : 0); }

    const Table& table_;
};

Table::Table(const QStringList& headers, Source source) : rows_(new Rows(headers, std::move(source), this))
{
    refreshing_.setSingleShot(true);
    connect(&refreshing_, &QTimer::timeout, this, [this] {
        refresh();
        if (std::exchange(seeksCurrent_, false) && currentRow())
            showCurrent();
    });
    setModel(rows_);
    setItemDelegate(new Painter(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setVerticalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(56);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setVisible(!headers.isEmpty());
    setWideColumn(rows_->columnCount({}) - 1);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(40);
    connect(this, &Table::doubleClicked, this,
            [this](const QModelIndex& index) { emit rowActivated(static_cast<std::size_t>(index.row())); });
}

void Table::setHeaders(const QStringList& headers)
{
    rows_->setHeaders(headers);
}

void Table::setPlaceholder(const QString& text)
{
    placeholder_ = text;
    setAccessibleDescription(text);
    viewport()->update();
}

void Table::setWideColumn(int column)
{
    horizontalHeader()->setSectionResizeMode(std::exchange(wide_, column), QHeaderView::Interactive);
    horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
}

void Table::fitRows(int most)
{
    mostRowsShown_ = most;
    setMinimumHeight(0);
    wrapRowsInSight();
}

void Table::setRowCount(std::size_t rows)
{
    const QScopedValueRollback quiet(quiet_, true);
    rows_->resize(rows);
    refresh();
}

void Table::refresh()
{
    const int widest = std::max(width() * (rows_->columnCount({}) > 2 ? 4 : 6) / 10, 120);
    for (int column = 0; column < rows_->columnCount({}); ++column)
        if (column != wide_)
            setColumnWidth(column, std::min(std::max(sizeHintForColumn(column) + 6,
                                                     horizontalHeader()->sectionSizeHint(column)),
                                            widest));
    wrapRowsInSight();
    viewport()->update();
}

void Table::wrapRowsInSight()
{
    const int rows = rows_->rowCount({});
    const int line = verticalHeader()->defaultSectionSize();
    for (int row = std::max(rowAt(0), 0); row < rows && rowViewportPosition(row) < height() + line && isVisible();
         ++row)
        setRowHeight(row, std::clamp(sizeHintForRow(row), line, 6 * line));
    if (!mostRowsShown_)
        return;
    const int frame =
        2 * frameWidth() + (horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height());
    const int wanted = frame + std::clamp(verticalHeader()->length(), line, *mostRowsShown_ * line);
    setMaximumHeight(wanted);
    setMinimumHeight(std::min(wanted, frame + 2 * line));
}

void Table::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (rows_->rowCount({}) > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(Theme::of(palette()).muted);
    painter.drawText(viewport()->rect().adjusted(10, 0, -10, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

void Table::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    refreshing_.start();
}

void Table::scrollContentsBy(int across, int down)
{
    QTableView::scrollContentsBy(across, down);
    refreshing_.start();
}

std::optional<std::size_t> Table::currentRow() const
{
    return currentIndex().isValid() ? std::optional<std::size_t>(currentIndex().row()) : std::nullopt;
}

void Table::setCurrentRow(std::optional<std::size_t> row)
{
    const QScopedValueRollback quiet(quiet_, true);
    if (!row) {
        selectionModel()->clear();
        return;
    }
    setCurrentIndex(rows_->index(static_cast<int>(*row), 0));
    showCurrent();
    seeksCurrent_ = true;
    refreshing_.start();
}

void Table::showCurrent()
{
    for (int pass = 0; pass < 2; ++pass) { // the rows that come into sight may grow
        wrapRowsInSight();
        scrollTo(currentIndex());
    }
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
