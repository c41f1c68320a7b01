#include "widgets/chart/verdict_map.h"

#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <qcustomplot.h>

namespace slotwise {
namespace {

/// A cell's column and row are its coordinates.
class CellsLayer : public QCPLayerable {
public:
    CellsLayer(QCustomPlot* plot, const VerdictMap::Content& content)
        : QCPLayerable(plot, "main"), content_(content)
    {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }

    void draw(QCPPainter* painter) override
    {
        const Theme& theme = Theme::of(parentPlot()->palette());
        painter->setFont(parentPlot()->font());
        for (std::size_t i = 0; i < content_.cells.size(); ++i) {
            const auto& [verdict, text, toolTip, hasWarning] = content_.cells[i];
            const QRectF box = boxOf(i);
            const QColor colour = !verdict                        ? theme.faint
                                  : verdict == Verdict::Satisfied ? theme.good
                                  : verdict == Verdict::Violated  ? theme.bad
                                                                  : theme.doubtful;
            const double gap = std::min(box.width(), box.height()) > 6 ? 1 : 0;
            // Violated is darker and has a sign of its own, for those who cannot tell the colours.
            painter->fillRect(box.adjusted(gap, gap, -gap, -gap),
                              theme.tint(colour, verdict == Verdict::Violated ? 0.6 : 0.3));
            QString sign = !text.isEmpty() || !verdict     ? text
                           : verdict == Verdict::Satisfied ? QString("✓")
                           : verdict == Verdict::Violated  ? QString("✕")
                                                           : QString("?");
            if (hasWarning) { // stripes, since a cell may be too small for a sign
                painter->fillRect(box.adjusted(gap, gap, -gap, -gap), QBrush(theme.doubtful, Qt::BDiagPattern));
                sign += '!';
            }
            painter->setPen(theme.ink);
            if (box.height() >= painter->fontMetrics().height() &&
                box.width() >= painter->fontMetrics().horizontalAdvance(sign) + 4)
                painter->drawText(box, Qt::AlignCenter, sign);
        }
        painter->setPen(QPen(theme.accent, 3));
        painter->setBrush(Qt::NoBrush);
        if (content_.current)
            painter->drawRect(boxOf(*content_.current).adjusted(1, 1, -1, -1));
    }

private:
    QRectF boxOf(std::size_t index) const
    {
        const std::size_t column = index / content_.rows();
        const auto corner = [&](double right, double up) {
            return QPointF(parentPlot()->xAxis->coordToPixel(static_cast<double>(column) + right),
                           parentPlot()->yAxis->coordToPixel(static_cast<double>(index % content_.rows()) + up));
        };
        return {corner(-0.5, 0.5), corner(0.5, -0.5)};
    }

    const VerdictMap::Content& content_;
};

void label(QCPAxis& axis, const SweepAxis& values, int length, int lengthOfALabel)
{
    const std::size_t stride = 1 + values.size() * static_cast<std::size_t>(lengthOfALabel) /
                                       static_cast<std::size_t>(std::max(length, 1));
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (std::size_t i = 0; i < values.size(); i += stride)
        ticker->addTick(static_cast<double>(i), QString::number(values.at(i)));
    axis.setTicker(ticker);
    axis.setLabel(qt(values.constant));
    axis.setRange(-0.5, static_cast<double>(values.size()) - 0.5);
}

} // namespace

VerdictMap::VerdictMap() : plot_(new QCustomPlot(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_);
    setMinimumHeight(120);
    setFocusProxy(plot_);
    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->setAccessibleName(tr("The verdict for each value"));
    plot_->installEventFilter(this);
    new CellsLayer(plot_, content_); // which the plot owns
}

VerdictMap::~VerdictMap()
{
    delete plot_; // before the content that it paints
}

QWidget* VerdictMap::plot() const
{
    return plot_;
}

void VerdictMap::setAxes(std::vector<SweepAxis> axes)
{
    content_ = {std::move(axes)};
    content_.cells.resize(content_.axes.empty() ? 0 : content_.axes[0].size() * content_.rows());
    redraw();
}

void VerdictMap::setCell(std::size_t index, Cell cell)
{
    content_.cells[index] = std::move(cell);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void VerdictMap::redraw()
{
    const Theme& theme = Theme::of(palette());
    const std::vector<SweepAxis>& axes = content_.axes;
    plot_->setBackground(theme.paper);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setVisible(axes.size() > (axis == plot_->xAxis ? 0U : 1U));
        axis->grid()->setVisible(false);
        axis->setSubTicks(false);
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setTickLabelFont(font());
        axis->setLabelFont(font());
        axis->setTickLabelColor(theme.muted);
        axis->setLabelColor(theme.ink);
    }
    if (!axes.empty())
        label(*plot_->xAxis, axes[0], width() - 60,
              fontMetrics().horizontalAdvance(QString::number(axes[0].to)) + 14);
    if (axes.size() > 1)
        label(*plot_->yAxis, axes[1], height() - 60, fontMetrics().height());
    else
        plot_->yAxis->setRange(-0.5, std::max(0.5, (height() - 60) / 70.0 - 0.5));
    plot_->replot();
}

QPoint VerdictMap::centreOf(std::size_t index) const
{
    const std::size_t column = index / content_.rows();
    return QPointF(plot_->xAxis->coordToPixel(static_cast<double>(column)),
                   plot_->yAxis->coordToPixel(static_cast<double>(index % content_.rows())))
        .toPoint();
}

std::optional<std::size_t> VerdictMap::cellAt(QPointF position) const
{
    const qint64 column = qRound64(plot_->xAxis->pixelToCoord(position.x()));
    const qint64 row = qRound64(plot_->yAxis->pixelToCoord(position.y()));
    const std::size_t index = static_cast<std::size_t>(column) * content_.rows() + static_cast<std::size_t>(row);
    return column >= 0 && row >= 0 && std::cmp_less(row, content_.rows()) && index < content_.cells.size()
               ? std::optional(index)
               : std::nullopt;
}

void VerdictMap::setCurrent(std::size_t index)
{
    content_.current = index;
    plot_->setAccessibleDescription(content_.cells[index].toolTip);
    plot_->replot(QCustomPlot::rpQueuedReplot);
    emit currentChanged(index);
}

bool VerdictMap::follow(int key)
{
    const std::size_t rows = content_.rows();
    const std::size_t at = content_.current.value_or(0);
    if (content_.cells.empty())
        return false;
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)
        emit chosen(at);
    else if (key == Qt::Key_Left || key == Qt::Key_Down)
        setCurrent(key == Qt::Key_Left ? (at >= rows ? at - rows : at) : (at % rows > 0 ? at - 1 : at));
    else if (key == Qt::Key_Right)
        setCurrent(at + rows < content_.cells.size() ? at + rows : at);
    else if (key == Qt::Key_Up)
        setCurrent((at + 1) % rows > 0 ? at + 1 : at);
    else
        return false;
    return true;
}

bool VerdictMap::eventFilter(QObject*, QEvent* event)
{
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::PaletteChange:
        redraw();
        return false;
    case QEvent::KeyPress:
        return follow(static_cast<QKeyEvent*>(event)->key());
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const std::optional<std::size_t> index = cellAt(help->pos());
        QToolTip::showText(help->globalPos(), index ? plainToolTip(content_.cells[*index].toolTip) : QString(),
                           plot_);
        return true;
    }
    case QEvent::MouseButtonPress:
        if (const std::optional<std::size_t> index = cellAt(static_cast<QMouseEvent*>(event)->position())) {
            setCurrent(*index);
            emit chosen(*index);
        }
        return true;
    default:
        return false;
    }
}

} // namespace slotwise
