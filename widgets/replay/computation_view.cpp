#include "widgets/replay/computation_view.h"

#include "engine/checkers/witness/checker.h"
#include "engine/model/named_parties.h"
#include "widgets/canvas/canvas.h"
#include "widgets/chart/time_chart.h"
#include "widgets/replay/telling.h"
#include "widgets/replay/tokens.h"
#include "widgets/replay/variable_table.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"
#include "widgets/support/transport.h"

#include <QCheckBox>
#include <QVBoxLayout>

#include <cmath>
#include <numeric>
#include <ranges>

namespace slotwise {
namespace {

constexpr ProcessId foldableFrom = 7;
constexpr ProcessId foldedFrom = 13;
constexpr double glidesPerSecond = 3;

} // namespace

ComputationView::ComputationView(Document& document, Canvas& drawing, QWidget* middle, QWidget* chartParent)
    : document_(document), drawing_(drawing), chart_(new TimeChart), transport_(new Transport),
      time_(headingLabel()),
      fold_(named(new QCheckBox(tr("Fold the helpers")), "fold-helpers", tr("Fold the helpers"))),
      steps_(named(new Table({tr("Time"), tr("Step")},
                             [this](std::size_t row, int column) { return stepCell(row, column); }),
                   "steps", tr("The steps of the run"))),
      processes_(named(new Table({tr("Process"), tr("Location"), tr("Clocks"), tr("Helps")},
                                 [this](std::size_t row, int column) { return processCell(row, column); }),
                       "processes", tr("Who is where, with which clocks"))),
      variables_(new VariableTable)
{
    chart_->setParent(chartParent);
    time_->setObjectName("now");
    time_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    transport_->append(time_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(transport_);
    if (middle)
        layout->addWidget(middle, 5);
    layout->addWidget(steps_, 3);
    layout->addWidget(processes_, 2);
    layout->addWidget(variables_, 2);
    processes_->setWideColumn(2);
    processes_->fitRows(8);
    variables_->fitRows(12);
    layout->addWidget(fold_);

    connectTransport();
    listenOn(chart_->plot());
    listenOn(steps_);
    listenOn(processes_);
    listenOn(variables_);
    connect(fold_, &QCheckBox::clicked, this, &ComputationView::layOutLanes);
    connect(&document, &Document::changed, this, &ComputationView::paintTokens);
    connect(&document, &Document::placed, this, &ComputationView::paintTokens);
    connect(processes_, &Table::rowChosen, this, [this](std::size_t row) {
        const bool isPastFold = row >= lanes_->shown().size() && lanes_->shown().size() < timeline_->processCount();
        chart_->setMarkedRow(row + (isPastFold ? 1 : 0));
    });
    connect(steps_, &Table::rowChosen, this, [this](std::size_t row) { goTo(outline_.frames()[row]); });
    connect(steps_, &Table::rowActivated, this, [this](std::size_t row) {
        if (const auto fold = outline_.foldOf(outline_.frames()[row]))
            toggle(*fold);
    });
    connect(chart_, &TimeChart::stretchClicked, this,
            [this](std::size_t stretch) { toggle(lanes_->sectionOf(stretch)); });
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
    connect(transport_, &Transport::back, this, [this] { stepBy(-1); });
    connect(transport_, &Transport::forward, this, [this] { stepBy(1); });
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

void ComputationView::setComputation(std::shared_ptr<const Model> model, Witness computation,
                                     const std::optional<Formula>& target)
{
    const bool sameSize = timeline_ && timeline_->computation().start.size() == computation.start.size();
    variables_->setTimeline(nullptr);
    steps_->setRowCount(0);
    processes_->setRowCount(0);
    model_ = std::move(model);
    hasTarget_ = target.has_value();
    std::vector<std::uint32_t> observers = NamedParties(*model_, target.value_or(Formula())).observers;
    if (!target) {
        observers.resize(model_->observers.size());
        std::iota(observers.begin(), observers.end(), 0);
    }
    story_ = storyOf(*model_, computation, target.value_or(Formula()));
    std::vector<ObserverRun> runs; // one with very many choices gets no lane
    interruptionOf([&] {
        Budget budget({std::chrono::seconds(2)});
        runs = observe(*model_, computation, target.value_or(Formula()), observers, budget);
    });
    timeline_ = std::make_unique<Timeline>(*model_, std::move(computation), runs);
    outline_ = RunOutline(*timeline_, story_);
    protagonists_ = protagonistsOf(*timeline_, target.value_or(Formula()));
    gist_ = translated(story_.text);
    if (gist_.isEmpty() && target)
        gist_ = endingText(*timeline_, *target);
    variables_->setTimeline(timeline_.get());
    processes_->setHeaders({model_->isNet() ? tr("Token") : tr("Process"),
                            model_->isNet() ? tr("Place") : tr("Location"), tr("Clocks"), tr("Helps")});
    processes_->show();
    position_ = painted_ = 0;
    fold_->setText(model_->isNet() ? tr("Fold the tokens") : tr("Fold the helpers"));
    processes_->setColumnHidden(3, model_->isNet() || model_->isGeneral() ||
                                       model_->kind == NetworkKind::Synchronizing);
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
    steps_->setRowCount(0);
    steps_->setPlaceholder(why);
    processes_->setRowCount(0);
    processes_->hide();
    variables_->setTimeline(nullptr);
    timeline_.reset();
    story_ = {};
    outline_ = {};
    gist_.clear();
    lanes_.reset();
    position_ = painted_ = 0;
    fold_->hide();
    time_->clear();
    chart_->setContent({});
    chart_->setLegend({{.text = tr("One run, over time"), .style = Legend::Entry::Style::Title}});
    chart_->setNotice(why);
    paintTokens();
}

void ComputationView::layOutLanes()
{
    // In a simulation the last to move would make the lanes change places at each step.
    lanes_ = std::make_unique<Lanes>(*timeline_, outline_, story_,
                                     hasTarget_ || fold_->isChecked() ? protagonists_ : std::vector<ProcessId>(),
                                     fold_->isChecked(), document_);
    chart_->setContent(lanes_->content());
    chart_->setLegend(lanes_->legend());
    steps_->setRowCount(outline_.frames().size());
    processes_->setRowCount(lanes_->shown().size() + timeline_->watchers().size());
    setPosition(position_);
    paintTokens();
}

void ComputationView::toggle(std::size_t section)
{
    steps_->setRowCount(0);
    outline_.toggle(section);
    layOutLanes();
}

void ComputationView::stepBy(int rows)
{
    if (!timeline_)
        return;
    const std::vector<std::size_t>& frames = outline_.frames();
    const auto here = static_cast<std::ptrdiff_t>(outline_.rowOf(frame()));
    const bool isBefore = position_ < static_cast<double>(frames[here]);
    goTo(frames[std::clamp<std::ptrdiff_t>(here + rows - (rows > 0 && isBefore ? 1 : 0), 0,
                                           std::ssize(frames) - 1)]);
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
    time_->setText(tr("time %1").arg(timeText(now())));
    processes_->refresh();
    variables_->showFrame(frame(), now());
    const std::span<const Move> moves = timeline_->movesInto(frame());
    chart_->setMarkedRow(moves.empty() ? std::nullopt : std::optional(lanes_->rowOf(moves[0].process)));
    steps_->setCurrentRow(outline_.rowOf(frame()));
    if (frame() == before)
        return;
    if (active_ && isCurrent() && !moves.empty())
        drawing_.scrollTo(Item::edge(moves[0].edge));
    emit frameChanged();
}

void ComputationView::animate()
{
    const double seconds = static_cast<double>(sinceTick_.restart()) / 1000;
    if (transport_->playing()) {
        const double next = position_ + seconds * transport_->speed();
        const auto fold = outline_.foldOf(static_cast<std::size_t>(std::ceil(next)));
        jumpTo(fold ? static_cast<double>(outline_.sections()[*fold].last) : next);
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
        chart_->showCursor(ChartContent::Range{lanes_->xOf(painted_), lanes_->xOf(painted_)}, timeText(now()));
    if (active_)
        drawing_.setOverlay(isCurrent() && !drawing_.diagram().nodes.empty()
                                ? tokensAt(drawing_.diagram(), document_.graph(), *timeline_, painted_)
                                : Overlay());
}

/// Within a delay the clocks move in tenths of it, which keeps their values exact and short.
Rational ComputationView::now() const
{
    const Rational& from = timeline_->frames()[static_cast<std::size_t>(position_)].time;
    const Rational& to = timeline_->frames()[frame()].time;
    return from + (to - from) * std::lround(10 * (position_ - std::floor(position_))) / 10;
}

Cell ComputationView::stepCell(std::size_t row, int column) const
{
    const std::size_t frame = outline_.frames()[row];
    const auto fold = outline_.foldOf(frame);
    const Timeline::Frame& at = timeline_->frames()[frame];
    if (column == 0 || !fold)
        return {.text = column == 0 ? timeText(at.time) : frameText(*timeline_, frame), .muted = fold || !at.step};
    const RunOutline::Section& section = outline_.sections()[*fold];
    return {.text = tr("… and the same from time %1 on, %Ln time(s) more. Double-click to unfold.", nullptr,
                       static_cast<int>(section.size() / section.period))
                        .arg(timeText(timeline_->frames()[section.first - 1].time)),
            .muted = true};
}

Cell ComputationView::processCell(std::size_t row, int column) const
{
    const std::vector<ProcessId>& shown = lanes_->shown();
    const Timeline::Watcher* watcher = row < shown.size() ? nullptr : &timeline_->watchers()[row - shown.size()];
    const Timeline::Stay& stay = Timeline::stayAt(watcher ? watcher->stays : timeline_->stays(shown[row]), frame());
    QStringList parts;
    if (column == 0)
        return {
            qt(watcher ? model_->observers[watcher->observer].name : timeline_->population().nameOf(shown[row]))};
    const Observer* observer = watcher ? &model_->observers[watcher->observer] : nullptr;
    const Location& location = observer ? observer->locations[stay.location] : model_->locations[stay.location];
    if (location.isTransition)
        return {column != 1 ? QString() : stay.firstFrame == 0 ? tr("not made yet") : tr("consumed"), {}, true};
    if (column == 1)
        return {qt(location.name),
                Theme::of(palette()).location(document_.colourOf(
                    stay.location + (watcher ? Graph(*model_).firstLocation(watcher->observer) : 0)))};
    if (column == 2 && !watcher && model_->isGeneral())
        return {clocksOf(*timeline_, shown[row], frame(), now())};
    if (column == 2) {
        const Automaton& automaton = observer ? *observer : model_->automaton();
        for (ClockId clock = 0; clock < automaton.clocks.size(); ++clock)
            parts << qt(automaton.clocks[clock]) + " = " + timeText(now() - stay.resetAt[clock]);
    } else if (!watcher) {
        for (const ProcessId served : timeline_->served(shown[row]) | std::views::take(100))
            parts << qt(timeline_->population().nameOf(served));
    }
    return {parts.join(", ")};
}

} // namespace slotwise
