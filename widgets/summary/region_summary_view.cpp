#include "widgets/summary/region_summary_view.h"

#include "widgets/canvas/canvas.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QElapsedTimer>
#include <QGridLayout>

namespace slotwise {
namespace {

constexpr std::size_t mostFound = 1000;
constexpr int longestSearchMilliseconds = 250;
constexpr double leastOpeningScale = 0.8;

} // namespace

RegionSummaryView::RegionSummaryView(Document& document, const Results& results, OccupancyView& occupancy,
                                     QWidget* canvasParent)
    : document_(document), results_(results), occupancy_(occupancy),
      canvas_(named(new Canvas, "summary-canvas", tr("The summary automaton"))), heading_(headingLabel()),
      note_(mutedLabel()), search_(lineEdit("summary-search", tr("Search: a name, c = 0"))),
      tableTitle_(plainLabel()),
      table_(named(new Table({}, [this](std::size_t row, int column) { return cell(row, column); }),
                   "summary-table", tr("States found, or the chosen state's edges"))),
      surroundings_(button("surroundings", tr("Surroundings"),
                           [this] {
                               redraw(chosen_ ? std::optional<SummaryPicture::Part>({chosen_->slot, chosen_->state})
                                              : std::nullopt);
                           })),
      how_(button("how", tr("How can this happen?"),
                  [this] { emit witnessWanted(chosen_.value().slot, chosen_.value().state); }))
{
    canvas_->setParent(canvasParent);
    canvas_->hide();
    buildPanel();
    connect(&results, &Results::stateSpaceChanged, this, &RegionSummaryView::takeLayers);
    connect(&results, &Results::busyChanged, this, &RegionSummaryView::takeLayers);
    connect(&occupancy, &OccupancyView::slotChanged, this, &RegionSummaryView::goToSlot);
    connect(&document, &Document::selectionChanged, this, &RegionSummaryView::showChosen);
    connect(canvas_, &Canvas::selectionRequested, this, &RegionSummaryView::choose);
    connect(canvas_, &Canvas::activated, this, &RegionSummaryView::toggleAt);
    connect(search_, &QLineEdit::textChanged, this, &RegionSummaryView::search);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (!found_.empty())
            goTo(found_.front());
    });
    connect(table_, &Table::rowChosen, this, [this](std::size_t row) {
        if (!found_.empty())
            goTo(found_[row]);
    });
    connect(table_, &Table::rowActivated, this,
            [this](std::size_t row) { goTo(found_.empty() ? outgoing_[row].to : found_[row]); });
}

void RegionSummaryView::buildPanel()
{
    heading_->setObjectName("summary-heading");
    tableTitle_->setObjectName("summary-status");
    search_->setClearButtonEnabled(true);
    table_->setPlaceholder(
        tr("Click a state to see what can follow it. Double-click a slot to fold or unfold it."));
    surroundings_->setCheckable(true);
    surroundings_->setToolTip(tr("Show only the chosen state and its neighbours"));
    auto* buttons = new QGridLayout;
    buttons->addWidget(button("fold-all", tr("Fold All"), [this] { showFromStart(0); }), 0, 0);
    buttons->addWidget(button("unfold-all", tr("Unfold All"), [this] { showFromStart(Folding::mostStatesOpen); }),
                       0, 1);
    buttons->addWidget(surroundings_, 1, 0);
    buttons->addWidget(how_, 1, 1);
    QVBoxLayout* layout = panelLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{heading_, note_, search_, tableTitle_})
        layout->addWidget(part);
    layout->addWidget(table_, 1);
    layout->addLayout(buttons);
}

void RegionSummaryView::focusSearch()
{
    search_->selectAll();
    search_->setFocus();
}

void RegionSummaryView::activeChanged()
{
    takeLayers();
    if (layers_ && !folding_.isOpen(layers_->lasso().fold(occupancy_.slot())) && occupancy_.slot() > 0)
        goToSlot();
}

void RegionSummaryView::takeLayers()
{
    const auto layers = results_.layers();
    canvas_->setPlaceholder(layers ? tr("Laying out…") : results_.whyMissing());
    if (!isActive() || (layers && layers == layers_))
        return;
    job_.cancel();
    layers_ = layers;
    chosen_.reset();
    picture_ = {};
    canvas_->setDiagram({});
    canvas_->setSelection({});
    surroundings_->setChecked(false);
    heading_->setText(layers_ ? tr("Summary: %Ln state(s)", nullptr, static_cast<int>(layers_->stateCount()))
                              : tr("Summary"));
    note_->clear();
    if (layers_) {
        note_->setText((document_.model().isNet() ? tr("All that one token can do, among any number of others, "
                                                       "with a frame for each slot of time. After %1 it goes on "
                                                       "as from %2. The added clock %3 counts from the last whole "
                                                       "time. On dashed arrows only time passes.")
                                                  : tr("All that one process can do, among any number of others, "
                                                       "with a frame for each slot of time. After %1 it goes on "
                                                       "as from %2. The added clock %3 counts from the last whole "
                                                       "time. On dashed arrows only time passes."))
                           .arg(qt(slotName(layers_->lasso().end() - 1)), qt(slotName(layers_->lasso().start)),
                                qt(Summary(*layers_).clocks().back())));
        folding_ = Folding(*layers_);
        showFromStart(layers_->stateCount() <= Folding::handful ? Folding::handful : Folding::glance);
    }
    search();
}

void RegionSummaryView::showFromStart(std::size_t states)
{
    if (!layers_)
        return;
    folding_.foldAll();
    if (layers_->states(0).size() <= states)
        folding_.unfold(0, states);
    chosen_.reset();
    surroundings_->setChecked(false);
    redraw(std::nullopt);
}

void RegionSummaryView::redraw(std::optional<SummaryPicture::Part> focus)
{
    if (!layers_)
        return;
    const SummaryPicture picture = surroundings_->isChecked() && chosen_
                                       ? SummaryPicture::around(*layers_, *chosen_)
                                       : SummaryPicture::folded(*layers_, folding_);
    canvas_->setCursor(Qt::BusyCursor);
    job_.start(picture.request(), [this, picture, focus](const std::optional<Layout>& layout) {
        SummaryPicture arranged = picture;
        arranged.arrange(layout);
        present(std::move(arranged), focus);
    });
}

void RegionSummaryView::present(SummaryPicture picture, std::optional<SummaryPicture::Part> focus)
{
    picture_ = std::move(picture);
    const double scale = canvas_->scale();
    canvas_->unsetCursor();
    Diagram diagram = picture_.diagram();
    for (Diagram::Node& state : diagram.nodes) // the picture has the locations in place of their colours
        if (state.colour)
            state.colour = document_.colourOf(static_cast<LocationId>(*state.colour));
    canvas_->setDiagram(std::move(diagram));
    canvas_->fit();
    std::optional<std::size_t> node;
    if (focus)
        node = picture_.nodeNear(*focus);
    // What would be too small to read is shown from its start, or around the place in question.
    if (canvas_->scale() < legibleScale) {
        const QPointF first = picture_.diagram().nodes[node.value_or(0)].centre;
        const double shown = focus ? std::max(scale, leastOpeningScale) : leastOpeningScale;
        canvas_->lookAt(first + QPointF(focus ? 0 : (canvas_->width() / 2.0 - 90) / shown, 0), shown);
    }
    canvas_->setSelection(node ? Selection{Item::location(*node)} : Selection{});
    showChosen();
}

void RegionSummaryView::choose(const Selection& selection)
{
    canvas_->setSelection(selection);
    Selection inModel;
    if (!surroundings_->isChecked())
        chosen_.reset();
    for (const Item item : selection) {
        if (item.isEdge() && picture_.modelEdge(item.index) != delayEdge)
            inModel.insert(Item::edge(layers_->model().drawnEdge(picture_.modelEdge(item.index))));
        if (const auto* part = item.isLocation() ? &picture_.parts()[item.index] : nullptr; part && part->state) {
            chosen_ = {part->slot, *part->state};
            inModel.insert(Item::location(drawnLocationOf(*layers_, part->slot, *part->state)));
        }
    }
    search_->clear();
    document_.select(inModel);
    if (chosen_)
        occupancy_.setSlot(chosen_->slot);
    showChosen();
}

void RegionSummaryView::toggleAt(QPointF at)
{
    const Diagram& diagram = picture_.diagram();
    const auto hit = diagram.hit(at, canvas_->slack());
    const auto* part = hit && hit->item.isLocation() ? &picture_.parts()[hit->item.index] : nullptr;
    if (part && surroundings_->isChecked()) {
        goTo({part->slot, part->state.value()});
    } else if (part && !part->state) {
        if (folding_.unfold(part->slot, Folding::handful))
            redraw(SummaryPicture::Part{part->slot});
        else
            goTo({part->slot, 0});
    } else if (!surroundings_->isChecked()) {
        for (std::size_t group = 0; group < diagram.groups.size(); ++group) {
            if (diagram.groups[group].rect.contains(at)) {
                chosen_.reset();
                folding_.fold(picture_.slotOfGroup(group));
                redraw(SummaryPicture::Part{picture_.slotOfGroup(group)});
            }
        }
    }
}

void RegionSummaryView::goTo(SummaryState state)
{
    chosen_ = state;
    const SummaryPicture::Part part{state.slot, state.state};
    if (const auto node = picture_.nodeOf(part); node && !surroundings_->isChecked() && !job_.running()) {
        canvas_->setSelection({Item::location(*node)});
        canvas_->reveal(Item::location(*node));
    } else {
        // A slot too large to draw can still be walked, state by state.
        surroundings_->setChecked(surroundings_->isChecked() || !folding_.unfold(state.slot, 0));
        redraw(part);
    }
    occupancy_.setSlot(state.slot);
    document_.select({Item::location(drawnLocationOf(*layers_, state.slot, state.state))});
    showChosen();
}

void RegionSummaryView::goToSlot()
{
    if (!isActive() || !layers_)
        return;
    const Slot slot = layers_->lasso().fold(occupancy_.slot());
    if (chosen_ && chosen_->slot == slot)
        return;
    const bool drawn = folding_.isOpen(slot) && !surroundings_->isChecked() && !job_.running();
    chosen_.reset();
    surroundings_->setChecked(false);
    if (const auto node = picture_.nodeOf({slot, 0}); node && drawn) {
        canvas_->lookAt(picture_.diagram().nodes[*node].centre, canvas_->scale());
        choose({});
    } else {
        folding_.foldAll();
        folding_.unfold(slot, Folding::glance);
        redraw(SummaryPicture::Part{slot});
    }
}

void RegionSummaryView::search()
{
    found_.clear();
    const StateFilter filter(search_->text());
    if (layers_ && !filter.empty()) {
        QElapsedTimer timer;
        timer.start();
        Slot slot = 0;
        for (; slot < layers_->lasso().end() && found_.size() < mostFound &&
               timer.elapsed() < longestSearchMilliseconds;
             ++slot)
            for (StateId state = layers_->firstReal();
                 state < layers_->states(slot).size() && found_.size() < mostFound; ++state)
                if (filter.matches(layers_->model().locations[locationOf(*layers_, slot, state)].name, [&] {
                        return layers_->region(slot, state).describe(layers_->model().automaton());
                    }))
                    found_.push_back({slot, state});
        const QString count = tr("%Ln state(s) found", nullptr, static_cast<int>(found_.size()));
        const bool whole = slot == layers_->lasso().end() && found_.size() < mostFound;
        tableTitle_->setText(whole ? count : tr("%1, as far as %2").arg(count, qt(slotName(slot - 1))));
        outgoing_.clear();
        table_->setRowCount(found_.size());
    }
    showChosen();
}

void RegionSummaryView::showChosen()
{
    if (!isActive())
        return;
    how_->setEnabled(chosen_ && chosen_->state >= layers_->firstReal());
    surroundings_->setEnabled(chosen_.has_value());
    Overlay overlay;
    for (const Diagram::Node& node : picture_.diagram().nodes)
        overlay.nodes.push_back(node.colour && document_.selection().contains(Item::location(*node.colour))
                                    ? Emphasis::Lit
                                    : Emphasis::Normal);
    for (std::size_t link = 0; link < picture_.diagram().links.size(); ++link)
        overlay.links.push_back(document_.selection().contains(Item::edge(picture_.modelEdge(link)))
                                    ? Emphasis::Lit
                                    : Emphasis::Normal);
    canvas_->setOverlay(std::move(overlay));
    if (layers_ && !StateFilter(search_->text()).empty())
        return;

    outgoing_.clear();
    if (chosen_) {
        Budget budget;
        const Summary summary(*layers_);
        outgoing_ = summary.edgesFrom(chosen_->slot, budget);
        std::erase_if(outgoing_, [&](const SummaryEdge& edge) { return edge.from != chosen_; });
        tableTitle_->setText(tr("%1\nInvariant: %2. What can follow:")
                                 .arg(stateText(*layers_, chosen_->slot, chosen_->state),
                                      typeset(toString(summary.invariant(*chosen_), summary.clocks()))));
    } else {
        tableTitle_->clear();
    }
    table_->setRowCount(outgoing_.size());
}

Cell RegionSummaryView::cell(std::size_t row, int) const
{
    const SummaryState state = found_.empty() ? outgoing_[row].to : found_[row];
    const QColor colour =
        Theme::of(palette()).location(document_.colourOf(drawnLocationOf(*layers_, state.slot, state.state)));
    const QString where = qt(slotName(state.slot)) + "  " + stateText(*layers_, state.slot, state.state);
    if (!found_.empty())
        return {where, colour};
    const QString edge = describe(*layers_, Summary(*layers_), outgoing_[row]);
    return {.text = edge, .swatch = colour, .muted = false, .toolTip = tr("%1\nto %2").arg(edge, where)};
}

} // namespace slotwise
