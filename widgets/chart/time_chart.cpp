#include "widgets/chart/time_chart.h"

#include "widgets/chart/chart_layers.h"
#include "widgets/support/text.h"

#include <ranges>

namespace slotwise {
namespace {

constexpr int leastRowHeight = 18;
constexpr int leastLaneHeight = 23;
constexpr int mostRowHeight = 44;
constexpr int topMargin = 22;
constexpr int bottomMargin = 26;
constexpr int widestTitle = 220;
constexpr int mostRowsPrinted = 300;

int rowCount(const ChartContent& content)
{
    return static_cast<int>(content.rows.size());
}

} // namespace

TimeChart::TimeChart()
    : state_(std::make_unique<ChartState>()), legend_(new Legend(3)), plot_(new QCustomPlot(this)),
      rows_(new RowsLayer(plot_, "legend", *state_)), // over the axes, so that a notice veils those too
      scroller_(new QScrollBar(Qt::Vertical))
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(legend_, 0, 0, 1, 2);
    grid->addWidget(plot_, 1, 0);
    grid->addWidget(scroller_, 1, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 1);
    legend_->setObjectName("chart-legend");
    setMinimumHeight(130);
    setFocusProxy(plot_);

    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->setAccessibleName(tr("Time chart"));
    scroller_->setAccessibleName(tr("Rows of the time chart"));
    plot_->installEventFilter(this);
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->yAxis->setRangeReversed(true);
    plot_->yAxis->setBasePen(Qt::NoPen);
    plot_->yAxis->setTickPen(Qt::NoPen);
    plot_->yAxis->grid()->setVisible(false);
    plot_->xAxis->setTickLength(0, 4);
    plot_->xAxis->grid()->setZeroLinePen(Qt::NoPen);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setSubTicks(false);
        axis->setTickLabelFont(font());
    }
    new CursorLayer(plot_, "overlay", *state_); // the plot owns its layers
    connect(scroller_, &QScrollBar::valueChanged, this, &TimeChart::relayOut);
    applyTheme(Theme::of(palette()));
    setContent({});
}

TimeChart::~TimeChart()
{
    delete plot_; // before the state that it paints
}

const ChartContent& TimeChart::content() const
{
    return state_->content;
}

const QString& TimeChart::notice() const
{
    return state_->notice;
}

QWidget* TimeChart::plot() const
{
    return plot_;
}

QPointF TimeChart::pointAt(double x, double row) const
{
    return {plot_->xAxis->coordToPixel(x), plot_->yAxis->coordToPixel(row)};
}

void TimeChart::setContent(ChartContent content)
{
    const bool sameAxis = content.end == state_->content.end && !state_->content.rows.empty();
    state_->content = std::move(content);
    int titleWidth = 20;
    for (const ChartContent::Row& row : state_->content.rows | std::views::take(1000))
        titleWidth = std::max(titleWidth, fontMetrics().horizontalAdvance(row.title));
    plot_->axisRect()->setMargins({std::min(titleWidth, widestTitle) + 20, topMargin, 12, bottomMargin});
    plot_->xAxis->setVisible(!state_->content.rows.empty());
    plot_->xAxis->grid()->setVisible(!state_->content.lanes);
    if (!sameAxis)
        showRange(0, std::numeric_limits<double>::infinity());
    relayOut();
}

void TimeChart::setLegend(std::vector<Legend::Entry> entries)
{
    legend_->setEntries(std::move(entries));
}

void TimeChart::setNotice(const QString& text)
{
    state_->notice = text;
    plot_->setAccessibleDescription(text);
    relayOut();
}

void TimeChart::setMarkedRow(std::optional<std::size_t> row)
{
    if (std::exchange(state_->markedRow, row) == row)
        return;
    if (const int index = static_cast<int>(row.value_or(0));
        row && (index < scroller_->value() || index >= scroller_->value() + scroller_->pageStep()))
        scroller_->setValue(index - scroller_->pageStep() / 2);
    relayOut();
}

void TimeChart::showCursor(std::optional<ChartContent::Range> range, const QString& text)
{
    state_->cursor = range;
    state_->cursorText = text;
    const QCPRange shown = plot_->xAxis->range();
    if (range && !dragging_ && !shown.contains(range->from)) {
        showRange(range->from - shown.size() / 2, shown.size());
        relayOut();
    } else if (isVisible()) {
        plot_->layer("overlay")->replot();
    }
}

void TimeChart::showRange(double lower, double size)
{
    const double padding = state_->content.end * 0.012;
    const double whole = state_->content.end + (state_->content.lanes ? 2 : 1) * padding;
    size = std::clamp(size, std::min(2.0, whole), whole);
    lower = std::max(std::min(lower, whole - padding - size), -padding);
    plot_->xAxis->setRange(lower, lower + size);
}

void TimeChart::showRows(int first, int count)
{
    plot_->yAxis->setRange(first - 0.5, first + count - 0.5);
    const auto titles = QSharedPointer<QCPAxisTickerText>::create();
    for (int row = first; row < std::min(first + count, rowCount(state_->content)); ++row)
        titles->addTick(row,
                        fontMetrics().elidedText(state_->content.rows[row].title, Qt::ElideMiddle, widestTitle));
    plot_->yAxis->setTicker(titles);
}

void TimeChart::placeTicks()
{
    const QCPRange shown = plot_->xAxis->range();
    const double perPixel = shown.size() / std::max(plot_->width() - plot_->axisRect()->margins().left(), 100);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    double free = shown.lower - 100 * perPixel;
    for (const ChartContent::Tick& tick : state_->content.ticks) {
        if (tick.x < free || !shown.contains(tick.x))
            continue;
        if (const double half = (fontMetrics().horizontalAdvance(tick.text) / 2.0 + 8) * perPixel;
            tick.x - half >= free) {
            ticker->addTick(tick.x, tick.text);
            free = tick.x + half;
        }
    }
    if (state_->content.ticks.empty()) {
        const double room =
            (fontMetrics().horizontalAdvance(QString::number(qRound64(shown.upper))) + 24) * perPixel;
        qint64 stride = 1;
        for (int i = 0; static_cast<double>(stride) < room; ++i) // 1, 2, 5, 10, ...
            stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
        for (qint64 time = std::max(qRound64(shown.lower), qint64{0}) / stride * stride;
             static_cast<double>(time) <= shown.upper; time += stride)
            ticker->addTick(static_cast<double>(time), QString::number(time));
    }
    plot_->xAxis->setTicker(ticker);
}

void TimeChart::relayOut()
{
    const int room = plot_->height() - topMargin - bottomMargin;
    const int rows = rowCount(state_->content);
    const int shown = std::max({std::min(rows, room / (state_->content.lanes ? leastLaneHeight : leastRowHeight)),
                                room / mostRowHeight, 1});
    scroller_->setPageStep(shown);
    scroller_->setRange(0, std::max(rows - shown, 0));
    scroller_->setVisible(rows > shown);
    showRows(scroller_->value(), shown);
    placeTicks();
    if (isVisible())
        plot_->replot(QCustomPlot::rpQueuedReplot);
}

void TimeChart::applyTheme(const Theme& theme)
{
    state_->theme = &theme;
    plot_->setBackground(theme.paper);
    plot_->xAxis->setBasePen(QPen(theme.muted, 0));
    plot_->xAxis->setTickPen(QPen(theme.muted, 0));
    plot_->xAxis->setTickLabelColor(theme.muted);
    plot_->xAxis->grid()->setPen(QPen(theme.tint(theme.faint, 0.7), 0));
    plot_->yAxis->setTickLabelColor(theme.ink);
}

void TimeChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        applyTheme(Theme::of(palette()));
        relayOut();
    }
}

QSize TimeChart::printedSize() const
{
    return printedPlotSize() + QSize(0, legend_->height());
}

QSize TimeChart::printedPlotSize() const
{
    return {width(), std::min(rowCount(state_->content), mostRowsPrinted) * (state_->content.lanes ? 36 : 24) +
                         topMargin + bottomMargin};
}

void TimeChart::print(QPaintDevice& device, double scale)
{
    const QScopedValueRollback noCursor(state_->cursor, {});
    const QScopedValueRollback noMark(state_->markedRow, {});
    applyTheme(Theme::light());
    showRows(0, std::min(rowCount(state_->content), mostRowsPrinted));
    QCPPainter painter;
    painter.begin(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    painter.scale(scale, scale);
    legend_->paint(painter, Theme::light());
    painter.translate(0, legend_->height());
    plot_->toPainter(&painter, printedPlotSize().width(), printedPlotSize().height());
    applyTheme(Theme::of(palette()));
    relayOut();
}

std::optional<std::size_t> TimeChart::rowAt(QPointF position) const
{
    const int row = qRound(plot_->yAxis->pixelToCoord(position.y()));
    return row >= 0 && row < rowCount(state_->content) ? std::optional<std::size_t>(row) : std::nullopt;
}

QString TimeChart::toolTipAt(QPointF position) const
{
    if (const auto stretch = rows_->stretchAt(position))
        return state_->content.stretches[*stretch].explanation;
    const auto row = rowAt(position);
    if (!row)
        return {};
    const auto& [title, bars, whenEmpty] = state_->content.rows[*row];
    const auto bar =
        std::ranges::lower_bound(bars, plot_->xAxis->pixelToCoord(position.x() - 4), {}, &ChartContent::Bar::to);
    const bool over = bar != bars.end() && bar->from <= plot_->xAxis->pixelToCoord(position.x() + 4);
    return over && !bar->text.isEmpty() ? tr("%1: %2").arg(title, bar->text) : title;
}

void TimeChart::wheel(const QWheelEvent& event)
{
    const QCPRange shown = plot_->xAxis->range();
    const double turns = event.angleDelta().y() / 120.0;
    if (event.modifiers() & Qt::ControlModifier) {
        const double pivot = plot_->xAxis->pixelToCoord(event.position().x());
        const double size = std::max(shown.size() * std::pow(0.75, turns), 2.0);
        showRange(pivot - (pivot - shown.lower) * size / shown.size(), size);
    } else if (event.modifiers() & Qt::ShiftModifier || event.angleDelta().x() != 0) {
        showRange(shown.lower - (turns + event.angleDelta().x() / 120.0) * shown.size() / 10, shown.size());
    } else {
        scroller_->setValue(scroller_->value() - qRound(turns * 2));
    }
    relayOut();
}

bool TimeChart::eventFilter(QObject*, QEvent* event)
{
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::Show:
        relayOut();
        return false;
    case QEvent::Wheel:
        wheel(*static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::KeyPress: {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const QCPRange shown = plot_->xAxis->range();
        const double size = shown.size() * (key == Qt::Key_Plus ? 0.5 : key == Qt::Key_Minus ? 2 : 1);
        showRange((state_->cursor && size != shown.size() ? state_->cursor->from : shown.center()) - size / 2,
                  size);
        scroller_->setValue(scroller_->value() + (key == Qt::Key_Down ? 1 : key == Qt::Key_Up ? -1 : 0));
        relayOut();
        return false;
    }
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), plot_);
        return true;
    }
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove: {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        const auto stretch =
            dragging_ || !state_->notice.isEmpty() ? std::nullopt : rows_->stretchAt(mouse->position());
        plot_->setCursor(stretch ? Qt::PointingHandCursor : Qt::ArrowCursor);
        if (stretch && mouse->button() == Qt::LeftButton) {
            emit stretchClicked(*stretch);
        } else if (mouse->button() == Qt::LeftButton && state_->notice.isEmpty() && !state_->content.rows.empty()) {
            dragging_ = mouse->position().x() >= plot_->axisRect()->left() - 6;
            if (const auto row = rowAt(mouse->position()); row && !dragging_)
                emit rowClicked(*row);
        }
        dragging_ = dragging_ && mouse->buttons() & Qt::LeftButton;
        if (dragging_)
            emit dragged(std::clamp(plot_->xAxis->pixelToCoord(mouse->position().x()), 0.0, state_->content.end));
        return true;
    }
    case QEvent::MouseButtonRelease:
        dragging_ = false;
        return true;
    default:
        return false;
    }
}

} // namespace slotwise
