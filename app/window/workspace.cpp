#include "app/window/workspace.h"

#include "app/window/exporting.h"
#include "app/window/help.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/encoding.h"
#include "engine/syntax/dtn/settings.h"
#include "engine/transform/reductions/conversion.h"
#include "widgets/chart/time_chart.h"
#include "widgets/document/edits.h"
#include "widgets/drawing/drawing_key.h"
#include "widgets/editor/edit_mode.h"
#include "widgets/editor/find_bar.h"
#include "widgets/editor/text_view.h"
#include "widgets/layers/layers_mode.h"
#include "widgets/queries/proof_panel.h"
#include "widgets/queries/query_panel.h"
#include "widgets/queries/transitions_panel.h"
#include "widgets/replay/replay_mode.h"
#include "widgets/replay/simulate_mode.h"
#include "widgets/summary/region_summary_view.h"
#include "widgets/summary/summary_mode.h"
#include "widgets/support/banner.h"
#include "widgets/support/text.h"

#include <QAbstractSpinBox>
#include <QFileInfo>
#include <QInputDialog>
#include <QLineEdit>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace slotwise {
namespace {

/// Asks for the room of the panel in view, not for that of the most demanding.
class PanelStack : public QStackedWidget {
public:
    PanelStack() { connect(this, &QStackedWidget::currentChanged, this, &QWidget::updateGeometry); }

    QSize minimumSizeHint() const override
    {
        return currentWidget() ? currentWidget()->minimumSizeHint() : QSize();
    }
    QSize sizeHint() const override { return minimumSizeHint(); }
    bool hasHeightForWidth() const override { return false; }
};

} // namespace

Workspace::Workspace(Origin origin)
    : document_(decodeText(origin.bytes)), file_(document_, origin.path, origin.name, std::move(origin.bytes)),
      autosave_(document_, file_), results_(document_), analyzer_(document_, results_), source_(origin.source),
      banner_(new Banner), drawing_(new Drawing(document_)), text_(new TextView(document_)),
      findBar_(new FindBar(*drawing_)), key_(new DrawingKey(document_, *drawing_)),
      queries_(new QueryPanel(document_, results_)), transitions_(new TransitionsPanel(document_, results_)),
      canvases_(new QStackedWidget), charts_(new QStackedWidget), panels_(new PanelStack)
{
    banner_->setObjectName("document-banner");
    buildViews();
    arrangeViews();
    connectAsides();
    connectFile();
    connect(&document_, &Document::selectionChanged, this, &Workspace::stateChanged);
    connect(&document_.history(), &QUndoStack::indexChanged, this, &Workspace::stateChanged);
    connect(&results_, &Results::busyChanged, this, &Workspace::stateChanged);
    connect(&results_, &Results::stateSpaceChanged, this, &Workspace::stateChanged);
    connect(&analyzer_, &Analyzer::failed, this, [this](const QString& reason) { banner_->say(reason); });
    setMode(ModeId::Edit);
    tell(origin.notices, origin.offers);
}

Workspace::~Workspace()
{
    // The views refer to the members, and the modes to the views, so they go in that order's reverse.
    blockSignals(true);
    document_.blockSignals(true);
    document_.history().blockSignals(true);
    hide();
    qDeleteAll(modes_);
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

QSplitter* Workspace::splitter(const char* id, Qt::Orientation orientation, QWidget* first, QWidget* second,
                               const QList<int>& sizes)
{
    auto* split = new QSplitter(orientation);
    const QString key = QString("layout/") + id;
    split->setObjectName(id);
    split->addWidget(first);
    split->addWidget(second);
    split->setChildrenCollapsible(false);
    split->setSizes(sizes);
    split->restoreState(QSettings().value(key).toByteArray());
    connect(split, &QSplitter::splitterMoved, this,
            [split, key] { QSettings().setValue(key, split->saveState()); });
    return split;
}

void Workspace::buildViews()
{
    auto* occupancy = new OccupancyView(document_, results_, charts_);
    auto* edit = new EditMode(document_, results_, *drawing_, *occupancy);
    auto* layers = new LayersMode(document_, results_, *drawing_, *occupancy);
    auto* summary = new SummaryMode(document_, results_, *occupancy, canvases_);
    auto* replay = new ReplayMode(document_, results_, *drawing_, charts_);
    auto* simulate = new SimulateMode(document_, *drawing_, charts_);

    modes_ = {edit, layers, summary, replay, simulate};
    for (Mode* mode : modes_) {
        panels_->addWidget(mode);

        if (charts_->indexOf(&mode->chart()) < 0)
            charts_->addWidget(&mode->chart());
    }

    connect(occupancy, &OccupancyView::cursorDragged, this, [this] {
        if (modeId_ == ModeId::Edit)
            setMode(ModeId::Layers);
    });
    connect(drawing_, &Canvas::activated, this, [this, edit](QPointF at) {
        if (modeId_ != ModeId::Simulate) // an edit would end the run
            edit->tool().editAt(at);
    });
    connect(simulate, &SimulateMode::moved, this, &Workspace::stateChanged);
    connect(queries_, &QueryPanel::changesWanted, this,
            [this](const QStringList& changes) { showList(*this, tr("What Was Changed"), changes); });
    connect(edit, &EditMode::whyNotAsked, this, [this] { setMode(ModeId::Layers); });
    connect(edit, &EditMode::textWanted, this, [this](std::size_t offset) {
        setTextShown(true);
        text_->goTo(offset);
        text_->setFocus();
    });
    connect(layers, &LayersMode::witnessWanted, &analyzer_, &Analyzer::explain);
    connect(layers, &LayersMode::locationWitnessWanted, &analyzer_, &Analyzer::explainLocation);
    connect(edit, &EditMode::refused, this, [this](const QString& reason) { banner_->say(reason); });
    connect(text_, &TextView::refused, edit, &EditMode::refused);
    connect(&summary->regions(), &RegionSummaryView::witnessWanted, &analyzer_, &Analyzer::explain);
    connect(summary, &SummaryMode::formChanged, this, [this] {
        showCanvas();
        emit stateChanged();
    });
    connect(summary, &SummaryMode::openWanted, this, &Workspace::openSummary);
    connect(queries_, &QueryPanel::timelockWanted, &analyzer_, &Analyzer::explainTimelock);
    connect(queries_, &QueryPanel::everyTransitionWanted, this, &Workspace::checkEveryTransition);
    connect(queries_, &QueryPanel::resizingWanted, this, &Workspace::makeResizable);
    connect(queries_, &QueryPanel::escapeWanted, this, &Workspace::addEscape);
    connect(&analyzer_, &Analyzer::explained, this, [this, replay](const Witness& witness, const QString& title) {
        replay->showWitness(document_.revision(), {witness, {}}, title);
        setMode(ModeId::Replay);
    });
    connect(queries_, &QueryPanel::queryChosen, this, [replay](std::size_t query) { replay->showQuery(query); });
    connect(queries_, &QueryPanel::replayWanted, this, [this, replay](std::size_t query) {
        replay->showQuery(query);
        setMode(ModeId::Replay);
    });
    connect(queries_, &QueryPanel::runToAFaultWanted, this, [this, replay](std::size_t query) {
        const Results::Answered& answered = *results_.answered(query);
        replay->showWitness(answered.revision, {answered.answer->runToAFault.value(), {}},
                            tr("The way to a step that cannot be taken"));
        setMode(ModeId::Replay);
    });
    connect(replay, &ReplayMode::queryShown, queries_, &QueryPanel::choose);
    connect(replay, &ReplayMode::witnessChanged, this, &Workspace::stateChanged);
    connect(replay, &ReplayMode::branchWanted, this, [this, simulate](const Witness& start) {
        simulate->branchFrom(start);
        setMode(ModeId::Simulate);
    });
}

void Workspace::arrangeViews()
{
    const auto column = [](QWidget* upper, QWidget* lower, int growing) {
        auto* layout = new QVBoxLayout(new QWidget);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(upper);
        layout->addWidget(lower);
        layout->setStretch(growing, 1);
        return layout->parentWidget();
    };
    // On a very low screen the side scrolls, rather than make the window higher than that.
    auto* side = new QScrollArea;
    side->setWidget(column(queries_, panels_, 1));
    side->setWidgetResizable(true);
    side->setFrameShape(QFrame::NoFrame);
    side->setFocusPolicy(Qt::NoFocus);
    side->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    side->setMinimumWidth(350);
    QSplitter* centre = splitter("centre", Qt::Vertical,
                                 splitter("text", Qt::Horizontal, column(canvases_, key_, 0), text_, {500, 460}),
                                 charts_, {490, 225});
    QSplitter* whole = splitter("whole", Qt::Horizontal, centre, side, {880, 400});
    whole->setStretchFactor(0, 4);
    whole->setStretchFactor(1, 3);
    centre->setStretchFactor(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(banner_);
    layout->addWidget(findBar_);
    layout->addWidget(whole, 1);
}

void Workspace::shareRoom()
{
    queries_->setRoom(height(), panels_->currentWidget() != &editor());
    queries_->setVisible(modeId_ != ModeId::Simulate);
}

/// An aside takes the editor's place, until a mode is chosen or the model changes.
void Workspace::showAside(QWidget* panel)
{
    setMode(ModeId::Edit);
    mode().setActive(false);
    panels_->setCurrentWidget(panel);
    shareRoom();
    panel->setFocus();
}

void Workspace::connectAsides()
{
    auto* proof = new ProofPanel(*drawing_);
    panels_->addWidget(proof);
    panels_->addWidget(transitions_);
    const auto leave = [this] {
        if (panels_->currentWidget() != &mode())
            setMode(ModeId::Edit);
    };
    connect(queries_, &QueryPanel::proofWanted, this, [this, proof](std::size_t query) {
        const std::shared_ptr<const Certification> certification = results_.answered(query)->answer->certification;
        showAside(proof);
        proof->setProof(certification);
    });
    connect(transitions_, &TransitionsPanel::replayWanted, this,
            [this](const Query& query, const Results::Answered& answered) {
                replay().showWitnessOf(query, answered.revision, answered.answer->witness.value(), answered.target);
                setMode(ModeId::Replay);
            });
    connect(transitions_, &TransitionsPanel::done, this, leave);
    connect(proof, &ProofPanel::done, this, leave);
    connect(&document_, &Document::changed, this, leave);
    connect(proof, &ProofPanel::saveWanted, this,
            [this](const std::string& text) { saveCertificate(*this, text); });
}

void Workspace::connectFile()
{
    connect(&file_, &DocumentFile::stateChanged, this, &Workspace::stateChanged);
    connect(&autosave_, &Autosave::failed, this, [this](const QString& reason) {
        banner_->say(tr("Your changes are not being saved for recovery. %1").arg(reason));
    });
    connect(&file_, &DocumentFile::removedFromDisk, this,
            [this] { banner_->say(tr("%1 is no longer on the disk. Save it to keep it.").arg(file_.name())); });
    connect(&file_, &DocumentFile::changedOnDisk, this, [this] {
        if (file_.modified())
            banner_->say(tr("%1 has changed on the disk, and you have changes of your own.").arg(file_.name()),
                         {{"reload", tr("Reload"), [this] { reload(); }},
                          {"keep-mine", tr("Keep Mine"), [this] { file_.overruleDisk(); }}});
        else
            reload();
    });
}

void Workspace::reload()
{
    try {
        file_.reload();
        banner_->say(
            tr("%1 was reloaded, since it changed on the disk. Undo brings back what you had.").arg(file_.name()));
    } catch (const Error& error) {
        banner_->say(translated(located(file_.path().toStdString(), {}, error.message())));
    }
}

EditMode& Workspace::editor() const
{
    return *static_cast<EditMode*>(modes_[static_cast<std::size_t>(ModeId::Edit)]);
}

SummaryMode& Workspace::summary() const
{
    return *static_cast<SummaryMode*>(modes_[static_cast<std::size_t>(ModeId::Summary)]);
}

ReplayMode& Workspace::replay() const
{
    return *static_cast<ReplayMode*>(modes_[static_cast<std::size_t>(ModeId::Replay)]);
}

std::optional<std::string> Workspace::computationInView() const
{
    if (modeId_ == ModeId::Simulate)
        return static_cast<SimulateMode&>(mode()).savedRun();
    return modeId_ == ModeId::Replay && replay().hasWitness() ? std::optional(replay().savedWitness())
                                                              : std::nullopt;
}

void Workspace::setMode(ModeId id)
{
    if (id == modeId_ && mode().isActive())
        return;
    leaveField();
    mode().setActive(false);
    modeId_ = id;
    showCanvas();
    charts_->setCurrentWidget(&mode().chart());
    panels_->setCurrentWidget(&mode());
    shareRoom();
    text_->setVisible(textWanted_ && id == ModeId::Edit);
    if (id == ModeId::Summary)
        findBar_->hide();
    mode().setActive(true);
    mode().canvas().setFocus();
    emit stateChanged();
}

QString Workspace::undoText() const
{
    return mode().hasOwnHistory() ? mode().undoText() : document_.history().undoText();
}

QString Workspace::redoText() const
{
    return mode().hasOwnHistory() ? mode().redoText() : document_.history().redoText();
}

void Workspace::showCanvas()
{
    Canvas& canvas = mode().canvas();
    if (canvases_->indexOf(&canvas) < 0)
        canvases_->addWidget(&canvas);
    canvases_->setCurrentWidget(&canvas);
    key_->setVisible(&canvas == drawing_);
}

void Workspace::openSummary()
{
    try {
        emit documentWanted({.bytes = toText(summary().summary(), summary().form(), document_.file()),
                             .path = {},
                             .name = tr("%1-summary.dtn").arg(QFileInfo(file_.name()).completeBaseName())});
    } catch (const Error& error) {
        banner_->say(tr("The summary cannot be opened as a model. %1").arg(translated(error.message())));
    }
}

void Workspace::convertTo(NetworkKind kind)
{
    try {
        const Conversion conversion = convert(document_.file(), kind);
        QStringList notes;
        for (const Message& note : conversion.notes)
            notes << translated(note);
        emit documentWanted({.bytes = conversion.text,
                             .path = {},
                             .name = QFileInfo(file_.name()).completeBaseName() + '-' + qt(spelling(kind)) + ".dtn",
                             .notices = notes});
    } catch (const Error& error) {
        banner_->say(translated(error.message()));
    }
}

void Workspace::tell(const QStringList& notices, std::vector<Banner::Offer> offers)
{
    if (notices.size() > 3)
        offers.insert(offers.begin(), {"list-notices", tr("Show All"),
                                       [this, notices] { showList(*this, tr("What Was Changed"), notices); }});
    if (!notices.isEmpty())
        banner_->say(notices.size() > 3
                         ? tr("%1 (and %n more)", nullptr, static_cast<int>(notices.size()) - 1).arg(notices[0])
                         : notices.join(' '),
                     offers);
}

void Workspace::makeResizable()
{
    commitTyping();
    if (!document_.revision())
        return;
    try {
        const Resizing resizing = resized(document_.text());
        document_.edit(tr("Resize"), resizing.text);
        analyzer_.confirmWith(std::make_shared<Resizing>(resizing));
        QStringList notices;
        for (const Message& change : resizing.changes)
            notices << translated(change);
        tell(notices, {{"undo-resizing", tr("Undo"), [this] { document_.history().undo(); }}});
        connect(&document_, &Document::changed, banner_, &Banner::hide, Qt::SingleShotConnection);
    } catch (const NotResizable& refusal) {
        std::vector<Banner::Offer> offers{{"show-place", tr("Show Where"), [this, offset = refusal.span().begin] {
                                               setMode(ModeId::Edit);
                                               setTextShown(true);
                                               text_->goTo(std::min(offset, document_.text().size()));
                                           }}};
        if (const std::string& name = refusal.sizeConstant(); !name.empty())
            offers.push_back(
                {"other-size", tr("Change %1…").arg(qt(name)), [this, name] { askForConstant(name); }});
        if (const auto item = document_.itemAt(refusal.span().begin))
            document_.select({*item});
        banner_->say(translated(refusal.message()), offers);
    }
}

void Workspace::askForConstant(const std::string& name)
{
    const auto known = document_.model().constants.find(name);
    bool accepted = known != document_.model().constants.end();
    const int value = accepted ? QInputDialog::getInt(this, tr("Another Size"),
                                                      tr("Check the model with this value of %1:").arg(qt(name)),
                                                      known->second, 1, maxProcesses, 1, &accepted)
                               : 0;
    try {
        if (accepted)
            document_.edit(tr("Change Constant"), withConstants(document_.file(), {{name, value}}));
    } catch (const Error& error) {
        banner_->say(translated(error.message()));
    }
}

void Workspace::checkEveryTransition()
{
    commitTyping();
    if (!document_.revision()) {
        analyzer_.verify(); // which says what is wrong
        return;
    }
    showAside(transitions_);
    analyzer_.answer(transitions_->ask(), [this](std::size_t query, Results::Answered answered) {
        transitions_->setAnswer(query, std::move(answered));
    });
}

void Workspace::addEscape()
{
    const LocationId location = results_.stateSpace()->timetable().timelock.value().location;
    const QString name = qt(document_.model().locations[location].name);
    setMode(ModeId::Edit);
    edits::addEscape(document_, location);
    banner_->say((document_.model().isNet() ? tr("This changed the model: a token may now leave %1 at any time, so "
                                                 "more may be reachable than before.")
                                            : tr("This changed the model: a process may now leave %1 at any time, "
                                                 "so more may be reachable than before."))
                     .arg(name),
                 {{"undo-escape", tr("Undo"), [this] { document_.history().undo(); }}});
    connect(&document_, &Document::changed, banner_, &Banner::hide, Qt::SingleShotConnection);
}

void Workspace::setTextShown(bool shown)
{
    textWanted_ = shown;
    if (shown)
        setMode(ModeId::Edit);
    text_->setVisible(shown);
    emit stateChanged();
}

void Workspace::find()
{
    if (modeId_ != ModeId::Summary)
        findBar_->open();
    else
        summary().search();
}

void Workspace::commitTyping()
{
    leaveField();
    queries_->addTypedQuery();
}

void Workspace::leaveField()
{
    if (qobject_cast<QLineEdit*>(focusWidget()) || qobject_cast<QAbstractSpinBox*>(focusWidget()))
        mode().canvas().setFocus();
}

} // namespace slotwise
