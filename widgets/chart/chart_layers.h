#pragma once

// QCustomPlot's header is slow. This one is for this folder only.

#include "widgets/chart/chart_content.h"
#include "widgets/support/theme.h"

#include <qcustomplot.h>

namespace slotwise {

struct ChartState {
    ChartContent content;
    const Theme* theme = &Theme::light();
    std::optional<std::size_t> markedRow;
    std::optional<ChartContent::Range> cursor;
    QString cursorText;
    QString notice; ///< veils the content
};

/// The chart's signs, which its legend shows too.
void paintInterval(QPainter& painter, const QLineF& line, const QColor& colour, bool isHollow, const Theme& theme);
void paintEnd(QPainter& painter, QPointF at, const QColor& colour, bool isOpen, const Theme& theme);
void paintStay(QPainter& painter, const QRectF& box, const QColor& colour, const Theme& theme);
void paintArrow(QPainter& painter, const QLineF& line, ChartContent::Arrow::Style style, const Theme& theme);
void paintFold(QPainter& painter, const QRectF& band, const Theme& theme);

/// Something that we paint on a plot from a ChartState.
class ChartLayer : public QCPLayerable {
public:
    ChartLayer(QCustomPlot* plot, const QString& layer, const ChartState& state)
        : QCPLayerable(plot, layer), state_(state)
    {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override
    {
        painter->setRenderHint(QPainter::Antialiasing);
    }

    double x(double value) const { return parentPlot()->xAxis->coordToPixel(value); }
    double y(std::size_t row) const { return parentPlot()->yAxis->coordToPixel(static_cast<double>(row)); }
    QRectF area() const { return parentPlot()->axisRect()->rect(); }
    QRectF column(ChartContent::Range range) const;
    const Theme& theme() const { return *state_.theme; }

    const ChartState& state_;
};

/// All rows in one object, which paints only what is in sight. An item for each bar would not scale.
class RowsLayer : public ChartLayer {
public:
    using ChartLayer::ChartLayer;

    /// The stretch whose badge is there.
    std::optional<std::size_t> stretchAt(QPointF position) const;

protected:
    void draw(QCPPainter* painter) override;

private:
    struct Headline {
        QRectF rect;
        QString text;
        QColor colour;
        bool isBoxed = false;
        std::optional<std::size_t> stretch = {};
    };

    struct Name {
        QRectF rect;
        QString text;
        QColor ground;
    };

    /// What stands above the rows. Where two would meet, the more important stays.
    std::vector<Headline> headlines() const;
    void drawBackground(QPainter& painter) const;
    void drawRow(QPainter& painter, std::size_t row);
    void drawInterval(QPainter& painter, const ChartContent::Bar& bar, double middle, bool roomy) const;
    void drawStay(QPainter& painter, const ChartContent::Bar& bar, double middle);
    void drawArrow(QPainter& painter, const ChartContent::Arrow& arrow) const;
    void drawMarks(QPainter& painter) const;
    double barHeight() const { return std::min(y(1) - y(0) - 5, 22.0); }

    std::vector<Name> names_; ///< of the stays in sight, which are written last so that no arrow strikes them out
};

/// On a layer of its own, so that moving it repaints nothing else.
class CursorLayer : public ChartLayer {
public:
    using ChartLayer::ChartLayer;

protected:
    void draw(QCPPainter* painter) override;
};

} // namespace slotwise
