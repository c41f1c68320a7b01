#include "widgets/replay/computation_view.h"

#include "engine/semantics/configuration.h"
#include "widgets/canvas/canvas.h"
#include "widgets/chart/time_chart.h"
#include "widgets/replay/tokens.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"
#include "widgets/support/transport.h"

#include <QCheckBox>
#include <QVBoxLayout>

#include <cmath>
#include <ranges>

namespace slotwise {
namespace {

constexpr ProcessId foldableFrom = 7;
constexpr ProcessId foldedFrom = 40;
constexpr double glidesPerSecond = 3;

} // namespace

ComputationView::ComputationView(Document& document, Canvas& drawing, QWidget* middle, QWidget* chartParent)
    : document_(document), drawing_(drawing), chart_(new TimeChart), transport_(new Transport),
      time_(headingLabel()),
      fold_(named(new QCheckBox(tr("Fold the helpers")), "fold-helpers", tr("Fold the helpers"))),
      processes_(named(new Table({tr("Who"), tr("Where"), tr("Clocks"), tr("Helps")},
                                 [this](std::size_t row, int column) { return processCell(row, column); }),
                       "processes", tr("The processes and their clocks")))
{
    chart_->setParent(chartParent);
    time_->setObjectName("now");
    time_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    transport_->append(time_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(transport_);
    layout->addWidget(middle, 3);
    layout->addWidget(processes_, 2);
    layout->addWidget(fold_);

    connectTransport();
    listenOn(chart_->plot());
    listenOn(processes_);
    connect(fold_, &QCheckBox::clicked, this, &ComputationView::layOutLanes);
    connect(&document, &Document::changed, this, &ComputationView::paintTokens);
    connect(&document, &Document::placed, this, &ComputationView::paintTokens);
    connect(processes_, &Table::rowChosen, this,
            [this](std::size_t row) { chart_->setMarkedRow(lanes_->rowOf(lanes_->shown()[row])); });
    connect(chart_, &TimeChart::dragged, this, [this](double x) {
        transport_->setPlaying(false);
        const double position = lanes_->positionAt(x);
        jumpTo(std::abs(position - std::round(position)) < 0.12 ? std::round(position) : position);
    });
    clear({});
}

void ComputationView::connectTransport()
{
    animation_.setInterval(16);
    connect(&animation_, &QTimer::timeout, this, &ComputationView::animate);
    connect(transport_, &Transport::first, this, [this] { goTo(0); });
    connect(transport_, &Transport::back, this, [this] { goTo(frame() > 0 ? frame() - 1 : 0); });
    connect(transport_, &Transport::forward, this, [this] { goTo(static_cast<std::size_t>(position_) + 1); });
    connect(transport_, &Transport::last, this, [this] { goTo(lastFrame()); });
    connect(transport_, &Transport::playingChanged, this, [this](bool playing) {
        if (playing && position_ == static_cast<double>(lastFrame()))
            jumpTo(0);
        if (!playing) // come to rest on a frame
            goTo(frame());
        sinceTick_.start();
        animation_.start();
    });
}

void ComputationView::listenOn(QWidget* widget)
{
    transport_->listenOn(widget);
}

void ComputationView::setActive(bool active)
{
    active_ = active;
    transport_->setPlaying(false);
    transport_->listenOn(&drawing_, active);
    paintTokens();
}

void ComputationView::setComputation(std::shared_ptr<const Model> model, Witness computation)
{
    const bool sameSize = timeline_ && timeline_->processCount() == computation.start.size();
    model_ = std::move(model);
    timeline_ = std::make_unique<Timeline>(*model_, std::move(computation));
    position_ = painted_ = 0;
    fold_->setVisible(timeline_->processCount() >= foldableFrom);
    if (!sameSize)
        fold_->setChecked(timeline_->processCount() >= foldedFrom);
    transport_->setEnabled(true);
    chart_->setNotice({});
    layOutLanes();
}

void ComputationView::clear(const QString& why)
{
    transport_->setPlaying(false);
    transport_->setEnabled(false);
    processes_->setRowCount(0);
    timeline_.reset();
    lanes_.reset();
    position_ = painted_ = 0;
    fold_->hide();
    time_->clear();
    chart_->setContent({});
    chart_->setNotice(why);
    paintTokens();
}

void ComputationView::layOutLanes()
{
    lanes_ = std::make_unique<Lanes>(*model_, *timeline_, fold_->isChecked());
    chart_->setContent(lanes_->content());
    processes_->setRowCount(lanes_->shown().size());
    setPosition(position_);
    paintTokens();
}

std::size_t ComputationView::frame() const
{
    return static_cast<std::size_t>(std::ceil(position_));
}

void ComputationView::goTo(std::size_t frame)
{
    const auto position = static_cast<double>(std::min(frame, lastFrame()));
    painted_ = std::abs(position - position_) > 1 ? position : std::clamp(painted_, position - 1, position + 1);
    setPosition(position);
    paintTokens();
    sinceTick_.start();
    animation_.start();
}

void ComputationView::jumpTo(double position)
{
    painted_ = std::min(position, static_cast<double>(lastFrame()));
    setPosition(painted_);
    paintTokens();
}

void ComputationView::setPosition(double position)
{
    if (!timeline_)
        return;
    const std::size_t before = frame();
    position_ = position;
    time_->setText(tr("time %1").arg(qt(now().get_str())));
    processes_->refresh();
    const auto move = timeline_->moveInto(frame());
    chart_->setMarkedRow(move ? std::optional(lanes_->rowOf(move->process)) : std::nullopt);
    if (frame() != before)
        emit frameChanged();
}

void ComputationView::animate()
{
    const double seconds = static_cast<double>(sinceTick_.restart()) / 1000;
    if (transport_->playing()) {
        jumpTo(position_ + seconds * transport_->speed());
        transport_->setPlaying(position_ < static_cast<double>(lastFrame()));
    } else if (painted_ != position_) {
        const double stride = seconds * glidesPerSecond;
        painted_ = std::clamp(position_, painted_ - stride, painted_ + stride);
        paintTokens();
    } else {
        animation_.stop();
    }
}

void ComputationView::paintTokens()
{
    if (lanes_)
        chart_->showCursor(ChartContent::Range{lanes_->xOf(painted_), lanes_->xOf(painted_)}, qt(now().get_str()));
    if (active_)
        drawing_.setOverlay(isCurrent() && !drawing_.diagram().nodes.empty()
                                ? tokensAt(drawing_.diagram(), *timeline_, painted_)
                                : Overlay());
}

/// Within a delay the clocks move in tenths of it, which keeps their values exact and short.
Rational ComputationView::now() const
{
    const Rational& from = timeline_->frames()[static_cast<std::size_t>(position_)].time;
    const Rational& to = timeline_->frames()[frame()].time;
    return from + (to - from) * std::lround(10 * (position_ - std::floor(position_))) / 10;
}

QString ComputationView::describe(std::size_t frame) const
{
    const Timeline::Frame& at = timeline_->frames()[frame];
    const auto move = timeline_->moveInto(frame);
    if (!move)
        return frame == 0
                   ? tr("Start")
                   : tr("Wait %1").arg(qt(Rational(at.time - timeline_->frames()[frame - 1].time).get_str()));
    const QString step =
        tr("%1: %2").arg(qt(processName(move->process)), typeset(model_->describeEdge(move->edge)));
    return at.partner ? tr("%1, with %2").arg(step, qt(processName(*at.partner))) : step;
}

Cell ComputationView::processCell(std::size_t row, int column) const
{
    const ProcessId process = lanes_->shown()[row];
    const Timeline::Stay& stay = timeline_->stayAt(process, frame());
    QStringList parts;
    if (column == 0)
        return {qt(processName(process))};
    if (column == 1)
        return {qt(model_->locations[stay.location].name), Theme::of(palette()).location(stay.location)};
    if (column == 2)
        for (ClockId clock = 0; clock < model_->clocks.size(); ++clock)
            parts << qt(model_->clocks[clock] + " = " + Rational(now() - stay.resetAt[clock]).get_str());
    else
        for (const ProcessId served : timeline_->served(process) | std::views::take(100))
            parts << qt(processName(served));
    return {parts.join(", ")};
}

} // namespace slotwise
