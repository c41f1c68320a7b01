#include "widgets/queries/query_panel.h"

#include "engine/check/certification.h"
#include "engine/check/state_space.h"
#include "engine/format/caveat.h"
#include "engine/format/sentence.h"
#include "widgets/document/edits.h"
#include "widgets/editor/expression_field.h"
#include "widgets/queries/property_dialog.h"
#include "widgets/queries/query_delegate.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QMenu>
#include <QSpinBox>
#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr qsizetype longestName = 160;

QString reasonOf(const Results::Answered& answered)
{
    QStringList sentences{translated(answered.answer->reason)};
    sentences << translated(answered.answer->onEarliest()) << translated(answered.answer->onFewest());
    if (answered.certification && answered.certification->file)
        sentences << QueryPanel::tr("Certified.");
    else if (answered.certification && !answered.certification->internalFault)
        sentences << QueryPanel::tr("Not certified. %1").arg(translated(answered.certification->why));
    sentences.removeAll({});
    return sentences.join(' ');
}

QSpinBox* sizeChooser()
{
    auto* size = named(new QSpinBox, "network-size", QueryPanel::tr("Number of processes to verify"));
    size->setRange(0, maxProcesses);
    size->setToolTip(QueryPanel::tr("0 asks about every number. One size is decided exactly, whatever the query."));
    size->setKeyboardTracking(false);
    return size;
}

} // namespace

QueryPanel::QueryPanel(Document& document, Results& results)
    : document_(document), results_(results), list_(named(new QListWidget, "queries", tr("Queries"))),
      adder_(named(new ExpressionField(document), "new-query", tr("New query"))),
      timelock_(new StatusLabel(&Theme::muted)), timelockOffers_(new QWidget), size_(sizeChooser()),
      everySize_(button("every-size", tr("For Every Size"), [this] { emit resizingWanted(); })),
      everyTransition_(
          button("every-transition", tr("Check Every Transition"), [this] { emit everyTransitionWanted(); }))
{
    auto* delegate = new QueryDelegate(document, list_);
    list_->setItemDelegate(delegate);
    list_->setResizeMode(QListView::Adjust);
    list_->setWordWrap(true);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->setMinimumHeight(46);
    list_->installEventFilter(this);
    adder_->setPurpose("query");
    adder_->setPlaceholderText(tr("Add a query: A[] !error, or E<> done"));
    timelock_->setObjectName("timelock-status");

    QVBoxLayout* layout = panelLayout(this);
    auto* top = new QHBoxLayout;
    top->addWidget(unwrapped(headingLabel(tr("Queries"))), 1);
    top->addWidget(size_);
    top->addWidget(everySize_);
    everySize_->setToolTip(tr("Give any number of processes to the templates whose processes are interchangeable"));
    top->addWidget(everyTransition_);
    everyTransition_->setToolTip(tr("Ask of each transition whether any number of tokens can ever fire it"));
    layout->addLayout(top);
    layout->addWidget(list_, 1);
    auto* adding = new QHBoxLayout;
    adding->addWidget(adder_, 1);
    adding->addWidget(button("property", tr("Property…"), [this] { askForProperty(document_, this); }));
    layout->addLayout(adding);
    layout->addWidget(timelock_);
    auto* offers = new QHBoxLayout(timelockOffers_);
    offers->setContentsMargins(0, 0, 0, 0);
    offers->addWidget(button("timelock-how", tr("Show How"), [this] { emit timelockWanted(); }));
    offers->addWidget(button("timelock-escape", tr("Add an Escape Edge"), [this] { emit escapeWanted(); }));
    timelockOffers_->findChild<QWidget*>("timelock-escape")
        ->setToolTip(tr("This changes the model, and may change the verdicts"));
    layout->addWidget(timelockOffers_);
    timelockOffers_->hide();

    connect(size_, &QSpinBox::valueChanged, this, &QueryPanel::chooseSize);
    connect(adder_, &QLineEdit::returnPressed, this, &QueryPanel::addTypedQuery);
    connect(delegate, &QueryDelegate::edited, this,
            [this](int row, const QString& text) { edits::setQuery(document_, row, text); });
    connect(delegate, &QueryDelegate::buttonClicked, this, &QueryPanel::open);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            emit queryChosen(static_cast<std::size_t>(row));
    });
    connect(list_, &QWidget::customContextMenuRequested, this, &QueryPanel::showMenu);
    connect(&results, &Results::answersChanged, this, &QueryPanel::refresh);
    connect(&results, &Results::busyChanged, this, &QueryPanel::refresh);
    connect(&results, &Results::stateSpaceChanged, this, &QueryPanel::showTimelock);
    refresh();
}

void QueryPanel::addTypedQuery()
{
    if (adder_->text().trimmed().isEmpty())
        return;
    edits::setQuery(document_, std::nullopt, adder_->text());
    adder_->setText({}); // unlike clear(), this leaves Ctrl+Z to the document
    list_->scrollToBottom();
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
        isFixed && std::ranges::any_of(model.program->instantiations, [&](const Instantiation& code) {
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
    for (int row = 0; row < count; ++row)
        describe(static_cast<std::size_t>(row), *list_->item(row));
    list_->doItemsLayout();
}

void QueryPanel::describe(std::size_t query, QListWidgetItem& item) const
{
    const ModelFile& file = document_.file();
    const Statement& statement = file.source.statements[file.queries[query].statement];
    const Results::Answered* answered = results_.answered(query);
    QueryStatus status = QueryStatus::Open;
    QStringList warnings;
    QString method;
    QString reason = !document_.revision() ? tr("Waits for the model's errors to be mended.")
                     : results_.busy()     ? tr("Checking…")
                                           : tr("Not verified yet.");
    if (!file.queries[query].query) {
        status = QueryStatus::Faulty;
        for (const Problem& problem : file.problems)
            if (problem.span.begin >= statement.head.span.begin && problem.span.begin <= statement.head.span.end)
                reason = tr("Column %1: %2")
                             .arg(QString::number(positionOf(statement.head.span.in(file.source.text),
                                                             problem.span.begin - statement.head.span.begin)
                                                      .column),
                                  translated(problem.message));
    } else if (answered && !(answered->answer->outOfBudget && results_.busy())) {
        const Verdict verdict = answered->answer->verdict;
        const QString word = answered->answer->bound         ? tr("Found")
                             : verdict == Verdict::Satisfied ? tr("Satisfied")
                             : verdict == Verdict::Violated  ? tr("Violated")
                                                             : tr("Unknown");
        const bool current = results_.isCurrent(*answered);
        status = !current                        ? QueryStatus::Stale
                 : verdict == Verdict::Satisfied ? QueryStatus::Satisfied
                 : verdict == Verdict::Violated  ? QueryStatus::Violated
                                                 : QueryStatus::Unknown;
        reason = current ? tr("%1. %2").arg(word, reasonOf(*answered)) : tr("Out of date (was: %1).").arg(word);
        for (const Message& warning : current ? answered->answer->warnings : std::vector<Message>())
            warnings << tr("Warning: %1").arg(translated(warning));
        if (const auto caveat = current ? caveatIn(file.source.text, false) : std::nullopt)
            warnings.prepend(translated(*caveat));
        if (current && !answered->answer->method.empty())
            method = tr("Method: %1.").arg(qt(std::string(answered->answer->method)));
    }
    const QString text =
        qt(file.queries[query].query ? file.queries[query].query->text : file.source.textOf(statement.head));
    item.setText(text);
    item.setData(QueryDelegate::StatusRole, static_cast<int>(status));
    const QString sentence =
        file.queries[query].query ? translated(sentenceOf(*file.queries[query].query, *file.model)) : QString();
    const QString name = qt(file.source.attributeText(file.queries[query].statement, "note")).simplified();
    item.setData(QueryDelegate::SentenceRole, // a claim, not a finding
                 !name.isEmpty()      ? (name.size() > longestName ? name.left(longestName) + "…" : name)
                 : sentence.isEmpty() ? sentence
                                      : tr("“%1”").arg(sentence));
    item.setToolTip(plainToolTip((QStringList{text} + QStringList(name.isEmpty() ? 0 : 1, sentence)).join('\n')));
    item.setData(QueryDelegate::ReasonRole, method.isEmpty() ? reason : reason + " " + method);
    item.setData(QueryDelegate::WarningRole, warnings.join('\n'));
    item.setData(QueryDelegate::WitnessRole,
                 answered && results_.isCurrent(*answered) && answered->answer->witness);
    item.setData(QueryDelegate::GroundsRole, answered && results_.isCurrent(*answered) && answered->certification &&
                                                 answered->certification->file);
    item.setData(Qt::AccessibleTextRole, (QStringList{text + ". " + reason} + warnings).join(' '));
    item.setData(Qt::AccessibleDescriptionRole, sentence);
}

bool QueryPanel::open(int row)
{
    const QListWidgetItem& item = *list_->item(row);
    if (item.data(QueryDelegate::WitnessRole).toBool())
        emit replayWanted(static_cast<std::size_t>(row));
    else if (item.data(QueryDelegate::GroundsRole).toBool())
        emit groundsWanted(static_cast<std::size_t>(row));
    else
        return false;
    return true;
}

void QueryPanel::showTimelock()
{
    const auto stateSpace = results_.stateSpace();
    timelockOffers_->setVisible(stateSpace && !stateSpace->caveat() && stateSpace->timetable().timelock);
    timelock_->setToolTip({});
    if (!stateSpace) {
        timelock_->setColour(&Theme::muted);
        timelock_->setText(tr("Timelock freedom is not known yet."));
        return;
    }

    if (stateSpace->caveat()) {
        timelock_->setColour(&Theme::muted);
        setTextOrHide(timelock_, tr("The layers and the summary are an upper bound for this model."));
        timelock_->setToolTip(plainToolTip(translated(*stateSpace->caveat())));
        return;
    }
    const std::optional<TimelockReport>& timelock = stateSpace->timelock();
    timelock_->setColour(timelock ? &Theme::doubtful : &Theme::muted);
    setTextOrHide(timelock_, timelock ? translated(timelock->describe(stateSpace->model()))
                                      : tr("Timelock-free: the layers are exact."));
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
    const bool hasGrounds = item->data(QueryDelegate::GroundsRole).toBool();
    QAction* shown = menu.addAction(hasGrounds ? tr("&Why Is It Safe?") : tr("&Replay"));
    const QAction* edit = menu.addAction(tr("&Edit"));
    const QAction* remove = menu.addAction(tr("&Delete"));
    shown->setEnabled(hasGrounds || item->data(QueryDelegate::WitnessRole).toBool());
    const QAction* chosen = menu.exec(list_->viewport()->mapToGlobal(position));
    if (row >= list_->count()) // the file was reloaded meanwhile
        return;
    if (chosen == shown)
        open(row);
    else if (chosen == edit)
        list_->editItem(list_->item(row));
    else if (chosen == remove)
        edits::setQuery(document_, row, {});
}

} // namespace slotwise
