#include "widgets/replay/simulate_mode.h"

#include "engine/checkers/witness/checker.h"
#include "engine/checkers/witness/step_text.h"
#include "engine/syntax/dtn/witness_file.h"
#include "widgets/chart/time_chart.h"
#include "widgets/document/edits.h"
#include "widgets/replay/computation_view.h"
#include "widgets/replay/telling.h"
#include "widgets/replay/variable_table.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QSpinBox>
#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr int mostProcesses = 1000;

enum class Readiness : std::uint8_t { Now, Later, Blocked };

Readiness readinessOf(const Choice& choice)
{
    if (!choice.after)
        return Readiness::Blocked;
    return choice.obstacle ? Readiness::Later : Readiness::Now;
}

/// One unit of time, or as much of it as is allowed.
Rational usualDelay(const DelayRange& allowed)
{
    if (!allowed.most || *allowed.most > 1)
        return 1;
    return allowed.mostIncluded ? *allowed.most : Rational(*allowed.most / 2);
}

} // namespace

SimulateMode::SimulateMode(Document& document, Canvas& drawing, QWidget* chartParent)
    : document_(document), drawing_(drawing), sizeTitle_(unwrapped(headingLabel())),
      size_(named(new QSpinBox, "process-count", tr("Size of the run"))),
      choices_(named(new Table({tr("Next step"), tr("When")},
                               [this](std::size_t row, int column) { return cell(row, column); }),
                     "choices", tr("The possible steps"))),
      reason_(mutedLabel()), timelock_(new StatusLabel(&Theme::bad)), delay_(lineEdit("delay", tr("Delay"))),
      run_(button("run", tr("Run"), [this] { run_->isChecked() ? runner_.start() : runner_.stop(); })),
      controls_(buildChoices()), view_(new ComputationView(document, drawing, controls_, chartParent))
{
    chart().setObjectName("simulate-chart");
    size_->setRange(1, mostProcesses);
    size_->setValue(3);
    size_->setKeyboardTracking(false);
    auto* top = new QHBoxLayout;
    top->addWidget(sizeTitle_);
    top->addWidget(size_, 1);
    top->addWidget(button("restart", tr("Restart"), [this] { restart(); }));
    QVBoxLayout* layout = panelLayout(this);
    layout->addLayout(top);
    layout->addWidget(view_, 1);
    view_->listenOn(choices_);
    choices_->setWideColumn(0);

    runner_.setInterval(450);
    connect(&runner_, &QTimer::timeout, this, [this] {
        advance([this](Simulation& simulation) {
            if (!simulation.takeRandom(random_))
                run_->click();
        });
    });
    connect(size_, &QSpinBox::valueChanged, this, &SimulateMode::restart);
    connect(&document, &Document::changed, this, &SimulateMode::followModel);
    connect(view_, &ComputationView::frameChanged, this, &SimulateMode::listChoices);
    connect(delay_, &QLineEdit::returnPressed, this, &SimulateMode::waitAsTyped);
    connect(choices_, &Table::rowChosen, this, &SimulateMode::explainChoice);
    connect(choices_, &Table::rowActivated, this, [this](std::size_t row) {
        advance([choice = listed_[row]](Simulation& simulation) { simulation.take(choice); });
    });
}

QWidget* SimulateMode::buildChoices()
{
    reason_->setObjectName("choice-reason");
    timelock_->setObjectName("timelock");
    run_->setCheckable(true);
    run_->setToolTip(tr("Take random steps until stopped"));
    auto* row = new QHBoxLayout;
    row->addWidget(delay_, 1);
    for (QPushButton* control :
         {button("wait", tr("Wait"), [this] { waitAsTyped(); }),
          button("random", tr("Random"), [this] { advance([this](Simulation& s) { s.takeRandom(random_); }); }),
          run_})
        row->addWidget(narrowed(control));
    auto* controls = new QWidget;
    auto* layout = new QVBoxLayout(controls);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(choices_, 1);
    layout->addWidget(reason_);
    layout->addWidget(timelock_);
    layout->addLayout(row);
    return controls;
}

TimeChart& SimulateMode::chart() const
{
    return view_->chart();
}

std::optional<std::string> SimulateMode::savedRun() const
{
    return view_->timeline()
               ? std::optional(writeWitnessFile({view_->timeline()->computation(), {}}, *view_->model()))
               : std::nullopt;
}

void SimulateMode::activeChanged()
{
    if (run_->isChecked())
        run_->click();
    followModel();
    view_->setActive(isActive());
}

void SimulateMode::followModel()
{
    if (!isActive() || view_->isCurrent())
        return;
    const bool hadRun = view_->lastFrame() > 0;
    restart();
    if (hadRun && simulation_)
        setTextOrHide(reason_, tr("The model has changed, so the run has started again."));
}

QString SimulateMode::undoText() const
{
    return view_->frame() > 0 ? tr("Step") : QString();
}

QString SimulateMode::redoText() const
{
    return view_->frame() < view_->lastFrame() ? tr("Step") : QString();
}

void SimulateMode::undo()
{
    view_->stepBy(-1);
}

void SimulateMode::redo()
{
    view_->stepBy(1);
}

void SimulateMode::restart()
{
    QString obstacle = document_.model().locations.empty()
                           ? tr("When you have drawn something, you can run it here.")
                           : tr("The model has errors. Mend them to simulate it.");
    if (const auto& model = document_.revision()) {
        const auto failure = failureOf([&] {
            const Witness start = startOf(*model, static_cast<std::size_t>(size_->value()));
            Budget budget;
            if (const auto fault = checkWitness(*model, start, {}, budget)) // an invariant may count processes
                throw Error(fault->message);
            branchFrom(start);
        });
        if (!failure)
            return;
        obstacle = translated(*failure);
    }
    view_->clear(obstacle);
    listChoices();
}

void SimulateMode::branchFrom(const Witness& start)
{
    const QSignalBlocker quiet(size_);
    view_->setComputation(document_.revision(), start);
    const std::vector<std::optional<std::uint32_t>> counts = document_.model().counts();
    const auto open = std::ranges::find_if(counts, [](const auto& count) { return !count; });
    if (!document_.model().isNet() && open != counts.end()) {
        const auto size = static_cast<int>(view_->timeline()->population().sizes()[open - counts.begin()]);
        size_->setMaximum(std::max(mostProcesses, size));
        size_->setValue(size);
    }
    const std::size_t last = view_->timeline()->frames().size() - 1;
    {
        const QSignalBlocker once(view_);
        view_->jumpTo(static_cast<double>(std::max<std::size_t>(last, 1) - 1));
        view_->goTo(last);
    }
    listChoices();
}

QString SimulateMode::sizeTitle() const
{
    const Model& model = document_.model();
    if (model.isNet())
        return tr("Tokens per initial place");
    if (model.templates.size() == 1)
        return tr("Processes");
    QStringList open;
    for (const Template& each : model.templates)
        if (!each.count)
            open << qt(each.name).left(20);
    return open.size() == 1 ? tr("Processes of %1").arg(open[0]) : tr("Processes of each sort");
}

void SimulateMode::listChoices()
{
    const Model& model = document_.model();
    sizeTitle_->setText(sizeTitle());
    size_->setVisible(model.isMarked ? std::ranges::any_of(model.locations, &Location::initial)
                                     : !model.hasOneSize());
    sizeTitle_->setVisible(!size_->isHidden());
    simulation_.reset();
    listed_.clear();
    if (view_->timeline()) {
        simulation_.emplace(*view_->model(), view_->timeline()->upTo(view_->frame()));
        listed_ = simulation_->choices();
        std::ranges::stable_sort(listed_, {}, readinessOf);
        delay_->setPlaceholderText(tr("Delay in %1").arg(qt(simulation_->delays().toString())));
    }
    setTextOrHide(timelock_, standstill());
    setTextOrHide(reason_,
                  !timelock_->isHidden() || listed_.empty() ? QString() : tr("Double-click a step to take it."));
    const QString noEdge = model.isNet() ? tr("No arc leaves a place that has a token.")
                                         : tr("No edge leaves where the processes are.");
    choices_->setPlaceholder(simulation_ ? noEdge : tr("There is nothing to run."));
    choices_->setRowCount(listed_.size());
    choices_->setCurrentRow(choices_->hasFocus() && !listed_.empty() ? std::optional<std::size_t>(0)
                                                                     : std::nullopt);
    controls_->setEnabled(simulation_.has_value());
    emit moved();
}

QString SimulateMode::standstill() const
{
    if (const auto timelock = simulation_ ? simulation_->timelock() : std::nullopt)
        return translated(*timelock);
    return simulation_ && simulation_->isDeadlocked()
               ? tr("Deadlock: no step is possible, now or later. Go back to try another way.")
               : QString();
}

void SimulateMode::explainChoice(std::size_t row)
{
    const Choice& choice = listed_[row];
    document_.select({Item::edge(choice.move.edge)});
    setTextOrHide(reason_, choice.obstacle ? translated(*choice.obstacle) : tr("Double-click a step to take it."));
}

void SimulateMode::advance(const std::function<void(Simulation&)>& act)
{
    if (!simulation_)
        return;
    try {
        act(*simulation_);
        document_.select({});
        branchFrom(Witness(simulation_->computation()));
    } catch (const Error& error) {
        setTextOrHide(reason_, translated(error.message()));
    }
}

void SimulateMode::waitAsTyped()
{
    const QString typed = delay_->text().trimmed().replace(',', '.');
    advance([&](Simulation& simulation) {
        const auto delay = typed.isEmpty() ? usualDelay(simulation.delays()) : parseTime(typed.toStdString());
        if (!delay)
            throw Error(Message::tr("Type a delay such as 1, 0.5 or 1/3."));
        simulation.wait(typed.isEmpty() && *delay == 0 ? Rational(1) : *delay); // so that it says what stops time
        delay_->clear();
    });
}

/// The engine has only the guard's meaning, and the document has its words.
QString SimulateMode::guardOf(Move move) const
{
    if (!view_->isCurrent() || !view_->model()->isGeneral())
        return {};
    const QString guard = edits::property(document_, Item::edge(move.edge), "guard");
    const QString values = valuesIn(guard, *view_->timeline(), move.process, view_->frame());
    return values.isEmpty()
               ? QString()
               : ' ' + tr("Its guard is %1, and now %2.").arg(typeset(guard.left(120).toStdString()), values);
}

QString SimulateMode::textOf(const Choice& choice) const
{
    const Population& population = view_->timeline()->population();
    if (choice.joinsLastStep)
        return tr("%1, in the broadcast just sent").arg(moveText(population, choice.move));
    if (choice.after)
        return stepText(population, choice.moves);
    const QString what =
        choice.moves.size() > 1 ? stepText(population, choice.moves) : moveText(population, choice.move);
    return what + '\n' + translated(choice.obstacle.value()) + guardOf(choice.move);
}

Cell SimulateMode::cell(std::size_t row, int column) const
{
    const Choice& choice = listed_[row];
    if (column == 0)
        return {.text = textOf(choice), .muted = !choice.after};
    if (!choice.obstacle)
        return {.text = tr("now")};
    return {.text = choice.after ? tr("after %1").arg(qt(choice.after->toString())) : tr("blocked"),
            .swatch = {},
            .muted = !choice.after,
            .toolTip = translated(*choice.obstacle)};
}

} // namespace slotwise
