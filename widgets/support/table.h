#pragma once

#include <QTableView>
#include <QTimer>

#include <functional>
#include <optional>

namespace slotwise {

struct Cell {
    QString text;
    std::optional<QColor> swatch = {};
    bool muted = false;
    QString toolTip = {};
};

/// A read-only table that asks only for the cells in sight, so it may have a million rows. A long text gets more
/// lines.
class Table : public QTableView {
    Q_OBJECT

public:
    using Source = std::function<Cell(std::size_t row, int column)>;

    /// With no `headers` it is a list of one column.
    Table(const QStringList& headers, Source source);

    void setHeaders(const QStringList& headers);
    /// Shown while it has no rows.
    void setPlaceholder(const QString& text);
    /// This column takes the room that the others leave. Without a call, the
    /// last.
    void setWideColumn(int column);
    /// From now on it is no higher than its rows, or than `most` of them.
    void fitRows(int most);

    void setRowCount(std::size_t rows);
    /// The cells have changed, but not their number.
    void refresh();
    std::optional<std::size_t> currentRow() const;
    /// Does not emit rowChosen.
    void setCurrentRow(std::optional<std::size_t> row);

signals:
    /// The user made it current.
    void rowChosen(std::size_t row);
    /// By a double click or Enter.
    void rowActivated(std::size_t row);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int across, int down) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Rows;
    class Painter;

    void wrapRowsInSight();
    void showCurrent();

    Rows* rows_;
    QTimer refreshing_; ///< for a resize may come while the source is being changed
    QString placeholder_;
    bool seeksCurrent_ = false;
    int wide_ = 0;
    std::optional<int> mostRowsShown_;
    bool quiet_ = false;
};

} // namespace slotwise
