#include "widgets/layers/layers_mode.h"

#include "engine/search/trace/schedule.h"
#include "widgets/canvas/canvas.h"
#include "widgets/chart/time_chart.h"
#include "widgets/layers/closure_view.h"
#include "widgets/layers/region_plot.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"
#include "widgets/support/transport.h"

#include <QCheckBox>
#include <QTabBar>
#include <QTabWidget>
#include <QToolTip>
#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr qsizetype mostNamesListed = 6;

QString listed(const QStringList& names)
{
    const QString some = names.mid(0, mostNamesListed).join(", ");
    return names.size() > mostNamesListed ? some + ", …" : some;
}

} // namespace

LayersMode::LayersMode(Document& document, const Results& results, Canvas& drawing, OccupancyView& occupancy)
    : document_(document), results_(results), drawing_(drawing), occupancy_(occupancy), transport_(new Transport),
      time_(lineEdit("go-to-time", tr("Go to time"))), heading_(headingLabel()), news_(plainLabel()),
      edgeNote_(plainLabel()), explanation_(mutedLabel()),
      filter_(lineEdit("state-filter", tr("Filter: a name, c = 0"))),
      onlyNew_(named(new QCheckBox(tr("Only new")), "only-new", tr("Only new states"))),
      tabs_(named(new QTabWidget, "layer-tabs", tr("Views of the layer"))),
      states_(named(new Table({tr("Location"), tr("Clocks")},
                              [this](std::size_t row, int column) { return cell(row, column); }),
                    "states", tr("The slot's states"))),
      closure_(new ClosureView(document)), plot_(new RegionPlot(document)),
      how_(button("how", tr("How can this happen?"), [this] {
          if (const auto state = chosenState(); state && slotStates_.areZones())
              emit locationWitnessWanted(slot_, slotStates_.location(*state));
          else if (state)
              emit witnessWanted(slot_, *state);
      }))
{
    buildPanel();
    connectTransport();
    connect(&occupancy, &OccupancyView::slotChanged, this, &LayersMode::showSlot);
    connect(&results, &Results::stateSpaceChanged, this, &LayersMode::showSlot);
    connect(&results, &Results::busyChanged, this, &LayersMode::showSlot);
    connect(&results, &Results::optionsChanged, this, &LayersMode::showSlot);
    connect(&document, &Document::selectionChanged, this, &LayersMode::showDetail);
    connect(time_, &QLineEdit::returnPressed, this, &LayersMode::goToTypedTime);
    connect(filter_, &QLineEdit::textChanged, this, &LayersMode::listStates);
    connect(onlyNew_, &QCheckBox::toggled, this, &LayersMode::listStates);
    connect(tabs_, &QTabWidget::currentChanged, this, &LayersMode::showDetail);
    connect(closure_, &ClosureView::ruleChanged, this, &LayersMode::showDetail);
    connect(states_, &Table::rowActivated, how_, &QPushButton::click);
    connect(states_, &Table::rowChosen, this, [this](std::size_t row) {
        document_.select({Item::location(slotStates_.location(listed_[row]))});
        showDetail();
    });
}

void LayersMode::buildPanel()
{
    heading_->setObjectName("slot-heading");
    news_->setObjectName("slot-news");
    edgeNote_->setObjectName("edge-note");
    onlyNew_->setToolTip(tr("Leave out the states that the slot before handed over"));
    filter_->setClearButtonEnabled(true);
    transport_->append(time_);
    tabs_->setDocumentMode(true);
    tabs_->addTab(states_, tr("States"));
    tabs_->addTab(closure_, tr("Rule by Rule"));
    tabs_->addTab(plot_, tr("Plane"));

    auto* filterRow = new QHBoxLayout;
    filterRow->addWidget(filter_, 1);
    filterRow->addWidget(onlyNew_);
    QVBoxLayout* layout = panelLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{transport_, heading_, news_, edgeNote_})
        layout->addWidget(part);
    layout->addWidget(tabs_, 1);
    layout->addWidget(explanation_);
    explanation_->setObjectName("layer-explanation");
    layout->addLayout(filterRow);
    layout->addWidget(how_);
}

void LayersMode::connectTransport()
{
    connect(transport_, &Transport::first, this, [this] { occupancy_.setSlot(0); });
    connect(transport_, &Transport::back, this, [this] { occupancy_.setSlot(neighbour(-1)); });
    connect(transport_, &Transport::forward, this, [this] { occupancy_.setSlot(neighbour(1)); });
    connect(transport_, &Transport::last, this,
            [this] { occupancy_.setSlot(stateSpace_ ? stateSpace_->timetable().lasso.end() - 1 : 0); });
    connect(transport_, &Transport::playingChanged, this,
            [this](bool playing) { playing ? player_.start(0) : player_.stop(); });
    connect(&player_, &QTimer::timeout, this, [this] {
        player_.setInterval(qRound(1000 / transport_->speed()));
        if (stateSpace_)
            occupancy_.setSlot(stateSpace_->timetable().lasso.fold(neighbour(1)));
    });
    connect(&occupancy_, &OccupancyView::cursorDragged, this, [this] { transport_->setPlaying(false); });
}

void LayersMode::activeChanged()
{
    for (QWidget* widget : std::initializer_list<QWidget*>{&drawing_, chart().plot(), states_})
        transport_->listenOn(widget, isActive());
    transport_->setPlaying(false);
    showSlot();
}

void LayersMode::goToTypedTime()
{
    const auto time = parseTime(time_->text().trimmed().replace(',', '.').toStdString());
    if (!time || *time > std::numeric_limits<Slot>::max() / 4) {
        QToolTip::showText(time_->mapToGlobal(time_->rect().bottomLeft()),
                           tr("Type a time such as 5, 5.5 or 11/2."), time_);
        return;
    }
    occupancy_.setSlot(slotOf(*time));
    time_->clear();
    drawing_.setFocus();
}

void LayersMode::showSlot()
{
    if (!isActive())
        return;
    stateSpace_ = results_.stateSpace();
    slot_ = occupancy_.slot();
    slotStates_.load(stateSpace_, slot_);
    const auto count = static_cast<int>(slotStates_.size() - slotStates_.first());
    const QString name = qt(slotName(slot_));
    const QString slot =
        isInstant(slot_)
            ? tr("Slot %1, the instant %2").arg(name).arg(wholeTime(slot_))
            : tr("Slot %1, between %2 and %3").arg(name).arg(wholeTime(slot_)).arg(wholeTime(slot_) + 1);
    heading_->setText(!stateSpace_ || slotStates_.failure() ? slot
                      : slotStates_.areZones()              ? tr("%1: %Ln zone(s)", nullptr, count).arg(slot)
                                                            : tr("%1: %Ln state(s)", nullptr, count).arg(slot));
    states_->setHeaders({document_.model().isNet() ? tr("Place") : tr("Location"), tr("Clocks")});
    states_->setPlaceholder(stateSpace_ ? tr("No state of this slot is listed.") : results_.whyMissing());
    news_->setToolTip(plainToolTip(stateSpace_ ? results_.standing().reason : QString()));
    setTextOrHide(news_, stateSpace_ ? news() : results_.whyMissing());
    for (const int tab : {1, 2})
        tabs_->setTabEnabled(tab, !slotStates_.areZones());
    onlyNew_->setEnabled(!slotStates_.areZones());
    listStates();
}

/// Zones are used where slots are too many to step through, so there the keys go from one change to the next.
Slot LayersMode::neighbour(int direction) const
{
    if (!slotStates_.areZones())
        return slot_ + direction;
    const Timetable& timetable = stateSpace_->timetable();
    const Slot at = timetable.lasso.fold(slot_);
    Slot next = direction > 0 ? timetable.lasso.end() : slot_ > at ? timetable.lasso.start - 1 : -1;
    for (const SlotSet& times : timetable.occupied) {
        if (direction > 0) {
            next = std::min(next, times.nextChange(at));
        } else if (const auto before = times.overlapping({0, at}); !before.empty()) {
            const SlotRange last = before.back();
            next = std::max(next, last.last < at ? last.last : last.first - 1);
        }
    }
    return slot_ + (next - at);
}

QString LayersMode::news() const
{
    const Lasso& lasso = stateSpace_->timetable().lasso;
    QStringList came;
    QStringList went;
    for (std::size_t i = 0; i < stateSpace_->model().locations.size(); ++i) {
        const SlotSet& times = stateSpace_->timetable().occupied[i];
        const bool now = times.contains(lasso.fold(slot_));
        if (now != (slot_ > 0 && times.contains(lasso.fold(slot_ - 1))))
            (now ? came : went) << qt(stateSpace_->model().fullName(static_cast<LocationId>(i)));
    }
    QStringList sentences;
    if (!came.isEmpty())
        sentences << tr("Newly occupied: %1.").arg(listed(came));
    if (!went.isEmpty())
        sentences << tr("Empty again: %1.").arg(listed(went));
    if (sentences.isEmpty())
        sentences << (document_.model().isNet() ? tr("The same places as in the slot before.")
                                                : tr("The same locations as in the slot before."));
    if (slot_ >= lasso.end())
        sentences << tr("This layer repeats %1.").arg(qt(slotName(lasso.fold(slot_))));
    if (slotStates_.areZones())
        sentences << (slotStates_.failure() ? tr("Its zones are too many to list.")
                                            : tr("Left and Right go from change to change."));
    if (!results_.standing().isExact)
        sentences << tr("This is an upper bound.");
    return sentences.join(' ');
}

/// In a low window the list needs the room, and this is left to its tooltip.
void LayersMode::explain()
{
    constexpr int leastHeight = 440;
    QStringList sentences;
    if (tabs_->currentWidget() == closure_) {
        sentences << tr("A layer begins with what the slot before hands over. Then time passes and steps are "
                        "taken, each once its partners are there, until nothing is new.");
    } else if (tabs_->currentWidget() == plot_) {
        sentences << tr("Each dot, line or triangle is a region: clock values that no guard can tell apart.");
    } else {
        sentences << (document_.model().isNet()
                          ? tr("This is the slot's layer: all that one token can be at that time.")
                          : tr("This is the slot's layer: all that one process can be at that time."))
                  << (slotStates_.areZones() ? tr("Each line is a zone: the clock values within its bounds.")
                                             : tr("Each line is a region: clock values that no guard can tell "
                                                  "apart. frac(c) is the part of c after the decimal point."));
    }
    explanation_->setText(sentences.join(' '));
    explanation_->setVisible(height() >= leastHeight);
    tabs_->tabBar()->setToolTip(plainToolTip(explanation_->text()));
}

void LayersMode::listStates()
{
    listed_.clear();
    const StateFilter filter(filter_->text());
    const bool onlyNew = onlyNew_->isChecked() && onlyNew_->isEnabled();
    for (StateId state = slotStates_.first(); state < slotStates_.size(); ++state)
        if ((!onlyNew || slotStates_.isNew(state)) &&
            (filter.empty() || filter.matches(slotStates_.name(state), [&] { return slotStates_.clocks(state); })))
            listed_.push_back(state);
    std::vector<LocationId> locations(slotStates_.size());
    for (const StateId state : listed_)
        locations[state] = slotStates_.location(state);
    std::ranges::stable_sort(listed_, {}, [&](StateId state) { return locations[state]; });
    states_->setRowCount(listed_.size());
    showDetail();
}

std::optional<StateId> LayersMode::chosenState() const
{
    const auto row = states_->currentRow();
    return row ? std::optional(listed_[*row]) : std::nullopt;
}

void LayersMode::showDetail()
{
    if (!isActive())
        return;
    const auto layers = stateSpace_ ? stateSpace_->layers() : nullptr;
    const bool byRule = tabs_->currentWidget() == closure_;
    if (byRule)
        closure_->showLayer(layers, slot_);
    if (tabs_->currentWidget() == plot_)
        plot_->showStates(layers, slot_, listed_, chosenState());
    for (QWidget* control : std::initializer_list<QWidget*>{filter_, onlyNew_, how_})
        control->setHidden(byRule);
    how_->setEnabled(chosenState().has_value());
    explain();

    const auto item =
        stateSpace_ && stateSpace_ == results_.stateSpace() ? document_.onlySelectedInModel() : std::nullopt;
    setTextOrHide(edgeNote_, item && item->isEdge() ? explainEdge(*stateSpace_, item->index) : QString());
    Overlay overlay = !stateSpace_ ? Overlay() : byRule ? closure_->overlay(stateSpace_->model()) : slotOverlay();
    overlay.marking.emplace(); // a layer does not count tokens
    drawing_.setOverlay(std::move(overlay));
}

Overlay LayersMode::slotOverlay() const
{
    const Slot slot = stateSpace_->timetable().lasso.fold(slot_);
    Overlay overlay;
    const std::vector<SlotSet> activity = stateSpace_->timetable().activity(stateSpace_->model());
    for (const SlotSet& times : stateSpace_->timetable().fired)
        overlay.links.push_back(times.contains(slot) ? Emphasis::Lit : Emphasis::Dimmed);
    if (const auto& timelock = stateSpace_->timetable().timelock;
        timelock && timelock->slot == slot_ && !stateSpace_->caveat())
        overlay.timelock = timelock->location;
    std::vector<std::size_t> counts(stateSpace_->model().locations.size());
    for (StateId state = slotStates_.first(); state < slotStates_.size(); ++state)
        ++counts[slotStates_.location(state)];
    for (LocationId location = 0; location < counts.size(); ++location) {
        overlay.nodes.push_back(activity[location].contains(slot) ? Emphasis::Lit : Emphasis::Dimmed);
        if (counts[location] > 0)
            overlay.badges[location] = QString::number(counts[location]);
    }
    return overlay;
}

Cell LayersMode::cell(std::size_t row, int column) const
{
    const StateId state = listed_[row];
    const LocationId location = slotStates_.location(state);
    if (column == 1)
        return {typeset(slotStates_.clocks(state))};
    const QString name = qt(slotStates_.name(state));
    const bool isNew = slotStates_.isNew(state);
    return {.text = isNew ? tr("%1 (new)").arg(name) : name,
            .swatch = Theme::of(palette()).location(document_.colourOf(location)),
            .muted = false,
            .toolTip = slotStates_.areZones() ? QString()
                       : isNew                ? tr("Comes about within this slot")
                                              : tr("Handed over by the slot before")};
}

} // namespace slotwise
