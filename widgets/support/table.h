#pragma once

#include <QTableView>

#include <functional>
#include <optional>

namespace slotwise {

struct Cell {
    QString text;
    std::optional<QColor> swatch = {};
    bool muted = false;
    QString toolTip = {};
};

/// A read-only table that asks only for the cells in sight, so it may have a million rows.
class Table : public QTableView {
    Q_OBJECT

public:
    using Source = std::function<Cell(std::size_t row, int column)>;

    /// With no `headers` it is a list of one column.
    Table(const QStringList& headers, Source source);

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
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Rows;

    Rows* rows_;
    bool quiet_ = false;
};

} // namespace slotwise
