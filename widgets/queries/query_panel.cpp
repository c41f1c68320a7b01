#include "widgets/queries/query_panel.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/document/edits.h"
#include "widgets/editor/expression_field.h"
#include "widgets/queries/property_dialog.h"
#include "widgets/queries/query_delegate.h"
#include "widgets/queries/query_details.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QMenu>
#include <QSpinBox>
#include <QVBoxLayout>

namespace slotwise {
namespace {

QSpinBox* sizeChooser()
{
    auto* size = named(new QSpinBox, "network-size", QueryPanel::tr("Number of processes to verify"));
    size->setRange(0, maxProcesses);
    size->setToolTip(QueryPanel::tr("0 asks about every number. One size is decided exactly, whatever the query."));
    size->setKeyboardTracking(false);
    size->setMinimumWidth(130); // less than its longest text, which is seldom shown
    return size;
}

} // namespace

QueryPanel::QueryPanel(Document& document, Results& results)
    : document_(document), results_(results), list_(named(new QListWidget, "queries", tr("Queries"))),
      delegate_(new QueryDelegate(document, list_)), details_(new QueryDetails),
      adder_(named(new ExpressionField(document), "new-query", tr("New query"))),
      changed_(new StatusLabel(&Theme::doubtful)), timelock_(new StatusLabel(&Theme::doubtful)),
      timelockOffers_(new QWidget), size_(sizeChooser()),
      everySize_(button("every-size", tr("For Every Size"), [this] { emit resizingWanted(); })),
      everyTransition_(
          button("every-transition", tr("Check Every Transition"), [this] { emit everyTransitionWanted(); })),
      timelockNotice_(new QWidget)
{
    list_->setItemDelegate(delegate_);
    list_->setUniformItemSizes(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->installEventFilter(this);
    adder_->setPurpose("query");
    adder_->setPlaceholderText(tr("Add a query: A[] !error, or E<> done"));

    QVBoxLayout* layout = panelLayout(this);
    auto* top = new QHBoxLayout;
    top->addWidget(unwrapped(headingLabel(tr("Queries"))), 1);
    top->addWidget(size_);
    top->addWidget(everySize_);
    everySize_->setToolTip(tr("Give any number of processes to the templates whose processes are interchangeable"));
    top->addWidget(everyTransition_);
    everyTransition_->setToolTip(tr("Ask of each transition whether any number of tokens can ever fire it"));
    layout->addLayout(top);
    layout->addWidget(list_);
    layout->addWidget(details_);
    layout->setContentsMargins(10, 6, 10, 4);
    layout->setSpacing(5);
    auto* adding = new QHBoxLayout;
    adding->addWidget(adder_, 1);
    adding->addWidget(button("property", tr("Property…"), [this] { askForProperty(document_, this); }));
    layout->addLayout(adding);
    layout->addWidget(buildNotices());

    connect(size_, &QSpinBox::valueChanged, this, &QueryPanel::chooseSize);
    connect(adder_, &QLineEdit::returnPressed, this, &QueryPanel::addTypedQuery);
    connect(delegate_, &QueryDelegate::edited, this,
            [this](int row, const QString& text) { edits::setQuery(document_, row, text); });
    connect(delegate_, &QueryDelegate::buttonClicked, this, &QueryPanel::open);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        showDetails();
        if (row >= 0)
            emit queryChosen(static_cast<std::size_t>(row));
    });
    connect(list_, &QWidget::customContextMenuRequested, this, &QueryPanel::showMenu);
    connect(&results, &Results::answersChanged, this, &QueryPanel::refresh);
    connect(&results, &Results::busyChanged, this, &QueryPanel::refresh);
    connect(&results, &Results::stateSpaceChanged, this, &QueryPanel::showTimelock);
    refresh();
}

QWidget* QueryPanel::buildNotices()
{
    changed_->setObjectName("import-changes");
    auto* changes = new QHBoxLayout(new QWidget);
    changes->addWidget(changed_, 1);
    changes->addWidget(button("list-changes", tr("Show"), [this] { emit changesWanted(changes_); }));
    auto* offers = new QHBoxLayout(timelockOffers_);
    QPushButton* escape = button("timelock-escape", tr("Add an Escape"), [this] { emit escapeWanted(); });
    escape->setToolTip(tr("This changes the model, and may change the verdicts"));
    offers->addWidget(button("timelock-how", tr("Show How"), [this] { emit timelockWanted(); }));
    offers->addWidget(escape);
    timelock_->setObjectName("timelock-status");
    timelock_->setToolTip(
        tr("In a timelock an invariant stops time, and no step is possible that would let it go on."));
    auto* timelock = new QVBoxLayout(timelockNotice_);
    timelock->addWidget(timelock_);
    timelock->addWidget(timelockOffers_);
    auto* notices = new QVBoxLayout(new QWidget);
    notices->addWidget(changes->parentWidget());
    notices->addWidget(timelockNotice_);
    for (QLayout* each : std::initializer_list<QLayout*>{changes, offers, timelock, notices})
        each->setContentsMargins(0, 0, 0, 0);
    timelockOffers_->hide();
    return notices->parentWidget();
}

void QueryPanel::choose(std::size_t query)
{
    list_->setCurrentRow(static_cast<int>(query));
}

void QueryPanel::setRoom(int height, bool isBrief)
{
    room_ = height;
    isBrief_ = isBrief;
    fitRoom();
}

void QueryPanel::fitRoom()
{
    constexpr int rest = 165; // the heading, the details and the field
    const int fitting = isBrief_ ? room_ / 200 : (room_ * 11 / 20 - rest) / delegate_->rowHeight();
    const int rows = std::clamp(list_->count(), 1, std::clamp(fitting, 2, 12));
    list_->setFixedHeight(rows * delegate_->rowHeight() + 2 * list_->frameWidth());
    details_->setFixedHeight(std::clamp(fitting - rows + 5, 4, fitting < 5 ? 4 : 6) * fontMetrics().lineSpacing() +
                             6);
    list_->setHidden(list_->count() == 0);
    details_->setHidden(isBrief_);
    timelockNotice_->setHidden(isBrief_ || timelock_->isHidden());
}

void QueryPanel::addTypedQuery()
{
    if (adder_->text().trimmed().isEmpty())
        return;
    edits::setQuery(document_, std::nullopt, adder_->text());
    adder_->setText({}); // unlike clear(), this leaves Ctrl+Z to the document
    list_->setCurrentRow(list_->count() - 1);
}

void QueryPanel::chooseSize(int count)
{
    if (count > 0 && document_.revision() && document_.model().hasOneSize())
        emit resizingWanted();
    results_.setOptions({results_.options().engine, count > 0 ? std::optional<std::size_t>(count) : std::nullopt});
    refreshSize();
}

void QueryPanel::refreshSize()
{
    const Model& model = document_.model();
    const bool isFixed = document_.revision() && model.hasOneSize();
    const bool hasFamily =
        isFixed && std::ranges::any_of(model.program.instantiations, [&](const Instantiation& code) {
            return code.name.ends_with(')') || model.templates[code.owner].count > code.count;
        });
    if (isFixed)
        size_->setValue(0);
    size_->setSpecialValueText(isFixed ? tr("at its own size") : tr("for every number of processes"));
    size_->setPrefix(isFixed ? tr("size ") : tr("for a network of size "));
    size_->setVisible((!model.isNet() && !model.hasOneSize()) || hasFamily || results_.options().processes);
    everySize_->setVisible(hasFamily);
    everyTransition_->setVisible(model.isNet() && size_->isHidden());
}

void QueryPanel::refresh()
{
    refreshSize();
    const QSignalBlocker quiet(list_);
    const auto count = static_cast<int>(document_.file().queries.size());
    while (list_->count() > count)
        delete list_->takeItem(list_->count() - 1);
    while (list_->count() < count)
        (new QListWidgetItem(list_))->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable);
    for (int row = 0; row < count; ++row) {
        const QueryReport report = reportOn(static_cast<std::size_t>(row), document_, results_);
        QListWidgetItem& item = *list_->item(row);
        item.setText(report.formula);
        item.setData(QueryDelegate::reportRole, QVariant::fromValue(report));
        item.setToolTip(plainToolTip(report.formula + '\n' + report.reason));
        item.setData(
            Qt::AccessibleTextRole,
            (QStringList{report.formula + '.', report.verdict + '.', report.reason} + report.warnings).join(' '));
        item.setData(Qt::AccessibleDescriptionRole, report.sentence);
    }
    if (list_->currentRow() < 0 && count > 0)
        list_->setCurrentRow(0);
    delegate_->measure();
    list_->viewport()->update();
    showDetails();
    showChanges();
    fitRoom();
}

QueryReport QueryPanel::reportAt(int row) const
{
    return list_->item(row)->data(QueryDelegate::reportRole).value<QueryReport>();
}

void QueryPanel::showDetails()
{
    details_->setReport(list_->currentRow() < 0 ? std::nullopt : std::optional(reportAt(list_->currentRow())));
}

/// They stand in the model's text, so they stay for as long as they hold, through saving too.
void QueryPanel::showChanges()
{
    changes_.clear();
    QString text;
    for (const Departure departure : {Departure::None, Departure::Resizing, Departure::Import}) {
        QStringList own;
        for (const std::string& change : document_.file().departures.changes(departure))
            own << qt(change);
        if (own.isEmpty())
            continue;
        const auto count = static_cast<int>(own.size());
        changes_ = own + changes_;
        text = departure == Departure::None ? tr("The import left %Ln note(s).", nullptr, count)
               : departure == Departure::Resizing
                   ? tr("Resizing made %Ln change(s).", nullptr, count)
                   : tr("The import made %Ln change(s), so these are not the verdicts of the original file.",
                        nullptr, count);
        changed_->setColour(departure == Departure::Import ? &Theme::doubtful : &Theme::muted);
    }
    setTextOrHide(changed_, text);
    changed_->parentWidget()->setHidden(text.isEmpty());
}

bool QueryPanel::open(int row)
{
    const QueryReport::Offer offer = reportAt(row).offer;
    if (offer == QueryReport::Offer::Witness)
        emit replayWanted(static_cast<std::size_t>(row));
    else if (offer == QueryReport::Offer::Proof)
        emit proofWanted(static_cast<std::size_t>(row));
    else if (offer == QueryReport::Offer::RunToAFault)
        emit runToAFaultWanted(static_cast<std::size_t>(row));
    return offer != QueryReport::Offer::None;
}

/// While it is out of date it stays, greyed, so that what is below does not jump at each keystroke.
void QueryPanel::showTimelock()
{
    const auto stateSpace = results_.stateSpace();
    timelock_->setColour(stateSpace ? &Theme::doubtful : &Theme::muted);
    timelockOffers_->setEnabled(stateSpace != nullptr);
    if (stateSpace || results_.stateSpaceFailed()) {
        const bool locks = stateSpace && !stateSpace->caveat() && stateSpace->timelock();
        setTextOrHide(timelock_,
                      locks ? translated(stateSpace->timelock()->describe(stateSpace->model())) : QString());
        timelockOffers_->setVisible(locks);
    }
    fitRoom();
}

bool QueryPanel::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || list_->currentRow() < 0 || !list_->hasFocus())
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Delete)
        edits::setQuery(document_, list_->currentRow(), {});
    return key == Qt::Key_Delete || ((key == Qt::Key_Return || key == Qt::Key_Enter) && open(list_->currentRow()));
}

void QueryPanel::showMenu(QPoint position)
{
    QListWidgetItem* item = list_->itemAt(position);
    if (!item)
        return;
    const int row = list_->row(item);
    QMenu menu;
    const QueryReport report = reportAt(row);
    QAction* shown = menu.addAction(tr("&Replay"));
    QAction* why = menu.addAction(tr("&Why Is That So?"));
    const QAction* edit = menu.addAction(tr("&Edit"));
    const QAction* remove = menu.addAction(tr("&Delete"));
    shown->setEnabled(report.offer == QueryReport::Offer::Witness ||
                      report.offer == QueryReport::Offer::RunToAFault);
    why->setEnabled(report.hasProof);
    const QAction* chosen = menu.exec(list_->viewport()->mapToGlobal(position));
    if (row >= list_->count()) // the file was reloaded meanwhile
        return;
    if (chosen == shown)
        open(row);
    else if (chosen == why && reportAt(row).hasProof)
        emit proofWanted(static_cast<std::size_t>(row));
    else if (chosen == edit)
        list_->editItem(list_->item(row));
    else if (chosen == remove)
        edits::setQuery(document_, row, {});
}

} // namespace slotwise
