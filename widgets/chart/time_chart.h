#pragma once

#include "widgets/chart/chart_content.h"
#include "widgets/support/legend.h"

#include <memory>

class QCustomPlot;
class QScrollBar;

namespace slotwise {

struct ChartState;
class RowsLayer;
struct Theme;

/// The one time chart: rows over a time axis, with a cursor to drag. Ctrl and the wheel zoom, Shift and the wheel
/// pan.
class TimeChart : public QWidget {
    Q_OBJECT

public:
    TimeChart();
    ~TimeChart() override;

    const ChartContent& content() const;
    /// The zoom stays if the axis is as long as before.
    void setContent(ChartContent content);
    /// With the title first.
    void setLegend(std::vector<Legend::Entry> entries);
    /// Unless empty, the text is shown over the veiled content.
    void setNotice(const QString& text);
    const QString& notice() const;
    void setMarkedRow(std::optional<std::size_t> row);
    void showCursor(std::optional<ChartContent::Range> range, const QString& text = {});

    /// The widget that takes the pointer and the keys.
    QWidget* plot() const;
    /// In plot()'s pixels.
    QPointF pointAt(double x, double row) const;

    /// With every row, up to a limit.
    QSize printedSize() const;
    void print(QPaintDevice& device, double scale);

signals:
    void dragged(double x);
    void rowClicked(std::size_t row);
    void stretchClicked(std::size_t stretch);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void applyTheme(const Theme& theme);
    void showRows(int first, int count);
    QSize printedPlotSize() const;
    void placeTicks();
    void relayOut();
    void showRange(double lower, double size);
    void wheel(const QWheelEvent& event);
    std::optional<std::size_t> rowAt(QPointF position) const;
    QString toolTipAt(QPointF position) const;

    std::unique_ptr<ChartState> state_;
    Legend* legend_;
    QCustomPlot* plot_;
    RowsLayer* rows_;
    QScrollBar* scroller_;
    bool dragging_ = false;
};

} // namespace slotwise
