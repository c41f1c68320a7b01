#pragma once

#include "engine/portfolio/sweep.h"

#include <QWidget>

class QCustomPlot;

namespace slotwise {

/// The verdicts of a sweep: a strip for one constant, and a map for two. The arrows move among the cells.
class VerdictMap : public QWidget {
    Q_OBJECT

public:
    struct Cell {
        std::optional<Verdict> verdict = {};
        QString text = {}; ///< in place of the verdict's sign
        QString toolTip = {};
        bool hasWarning = false;
    };

    struct Content {
        std::vector<SweepAxis> axes = {}; ///< the first runs across
        std::vector<Cell> cells = {};     ///< as sweep() counts them
        std::optional<std::size_t> current = {};

        std::size_t rows() const { return axes.size() > 1 ? axes[1].size() : 1; }
    };

    VerdictMap();
    ~VerdictMap() override;

    const Content& content() const { return content_; }
    /// With all cells empty.
    void setAxes(std::vector<SweepAxis> axes);
    void setCell(std::size_t index, Cell cell);

    /// The widget that takes the pointer and the keys, and a place in it.
    QWidget* plot() const;
    QPoint centreOf(std::size_t index) const;

signals:
    void chosen(std::size_t index);
    void currentChanged(std::size_t index);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::optional<std::size_t> cellAt(QPointF position) const;
    void setCurrent(std::size_t index);
    bool follow(int key);
    void redraw();

    Content content_;
    QCustomPlot* plot_;
};

} // namespace slotwise
