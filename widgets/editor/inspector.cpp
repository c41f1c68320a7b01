#include "widgets/editor/inspector.h"

#include "widgets/document/edits.h"
#include "widgets/editor/expression_field.h"
#include "widgets/support/controls.h"
#include "widgets/support/form.h"
#include "widgets/support/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScopedValueRollback>
#include <QStringListModel>
#include <QWheelEvent>

namespace slotwise {
namespace {

/// Scrolling past it must not rewire the edge.
class EndChooser : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

Inspector::Inspector(Document& document)
    : document_(document), form_(new Form(this)), heading_(headingLabel()), longNote_(mutedLabel()),
      problem_(named(new StatusLabel(&Theme::bad), "item-problem", tr("Problem"))),
      initial_(named(new QCheckBox(tr("Initial")), "initial", tr("Initial"))),
      urgent_(named(new QCheckBox(tr("Urgent")), "urgent", tr("Urgent"))),
      committed_(named(new QCheckBox(tr("Committed")), "committed", tr("Committed"))),
      inhibitor_(named(new QCheckBox(tr("Inhibitor")), "inhibitor", tr("Inhibitor"))), flags_(new QWidget)
{
    form_->addRow(heading_);
    addRow(std::nullopt, {"title", tr("Title"), {}});
    addRow(std::nullopt, {"note", tr("Note"), {}});
    source_ = addEnd("edge-source", tr("From"));
    target_ = addEnd("edge-target", tr("To"));
    for (const auto kind : {Item::Kind::Location, Item::Kind::Edge, Item::Kind::Note})
        for (const Property& property : propertiesOf(kind))
            addRow(kind, property);
    auto* flags = new QHBoxLayout(flags_);
    flags->setContentsMargins(0, 0, 0, 0);
    for (QCheckBox* flag : {initial_, urgent_, committed_, inhibitor_})
        flags->addWidget(flag);
    flags->addStretch();
    inhibitor_->setToolTip(tr("The transition cannot fire while the place has as many tokens as the weight"));
    committed_->setToolTip(
        tr("No time passes while a process is here, and the next step must move such a process"));
    form_->addRow(QString(), flags_);
    form_->addRow(problem_);
    form_->addRow(longNote_);

    connect(initial_, &QCheckBox::clicked, this, [this] {
        edits::setInitial(document_, item_.value().index);
        refresh(); // an automaton always has one, so there it cannot be unticked
    });
    connect(inhibitor_, &QCheckBox::clicked, this,
            [this](bool on) { edits::setInhibitor(document_, item_.value().index, on); });
    using enum Location::Urgency;
    for (const auto& [flag, urgency] : {std::pair(urgent_, Urgent), {committed_, Committed}})
        connect(flag, &QCheckBox::clicked, this, [this, chosen = urgency](bool on) {
            edits::setUrgency(document_, item_.value().index, on ? chosen : None);
        });
    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    refresh();
}

void Inspector::addRow(std::optional<Item::Kind> kind, const Property& property)
{
    Row& row = rows_.emplace_back(Row{kind, property, new ExpressionField(document_)});
    const QString owner = !kind                          ? "model"
                          : kind == Item::Kind::Location ? "location"
                          : kind == Item::Kind::Edge     ? "edge"
                                                         : "note";
    row.field->setObjectName(owner + '-' + property.key);
    row.field->setAccessibleName(property.title);
    row.field->setPlaceholderText(property.hint);
    row.field->setPurpose(property.key);
    row.field->setLive(!property.isName());
    form_->addRow(property.title, row.field);
    if (!property.isName())
        connect(row.field, &QLineEdit::textEdited, this, [this, &row] { commit(row); });
    connect(row.field, &QLineEdit::editingFinished, this, [this, &row] {
        if (row.property.isName() && row.field->isModified())
            commit(row);
        row.typing = 0;
    });
}

QComboBox* Inspector::addEnd(const char* id, const QString& title)
{
    auto* choice = named<QComboBox>(new EndChooser, id, title);
    choice->setModel(source_ ? source_->model() : new QStringListModel(this));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form_->addRow(title, choice);
    connect(choice, &QComboBox::activated, this, [this] {
        const LocationId first = document_.graph().locationsOf(document_.partOfSelection().value()).front();
        edits::reconnect(document_, item_.value().index, first + static_cast<LocationId>(source_->currentIndex()),
                         first + static_cast<LocationId>(target_->currentIndex()));
        refreshEnds(); // in case those two cannot be joined
    });
    return choice;
}

bool Inspector::concerns(const Row& row) const
{
    if (!item_ || !row.kind)
        return !item_ && !row.kind;
    return row.kind == item_->kind && std::ranges::count(propertiesOf(document_, *item_),
                                                         std::string_view(row.property.key), &Property::key) > 0;
}

void Inspector::commit(Row& row)
{
    if (!concerns(row))
        return;
    const QScopedValueRollback<const Row*> committing(committing_, &row);
    row.typing = row.typing != 0 ? row.typing : document_.newMergeKey();
    row.field->setModified(false);
    try {
        if (item_)
            edits::setProperty(document_, *item_, row.property.key, row.field->text(), row.typing);
        else
            edits::setNetworkText(document_, row.property.key, row.field->text(), row.typing);
    } catch (const Error& error) {
        setTextOrHide(problem_, translated(error.message()));
        row.field->setFaulty(true);
        if (!row.field->hasFocus()) // the next click may select something else, and wipe that
            emit refused(problem_->text());
    }
}

QString Inspector::heading() const
{
    const Model& model = document_.model();
    if (const int selected = static_cast<int>(document_.selection().size()); selected > 1)
        return tr("%n item(s) selected", nullptr, selected);
    if (!item_)
        return kindName(model.kind);
    if (item_->isNote())
        return tr("Note");
    if (document_.ownerOfSelection())
        return item_->isEdge() ? tr("Edge of an observer") : tr("Location of an observer");
    if (item_->isLocation())
        return !model.isNet()                               ? tr("Location")
               : model.locations[item_->index].isTransition ? tr("Transition")
                                                            : tr("Place");
    const Edge& edge = model.edges[item_->index];
    const QString number = QString::number(item_->index + 1);
    return !model.isNet()                       ? tr("Edge %1").arg(number)
           : edge.role == Edge::Role::Inhibitor ? tr("Inhibitor arc %1").arg(number)
           : model.isInput(edge)                ? tr("Input arc %1").arg(number)
           : model.isOutput(edge)               ? tr("Output arc %1").arg(number)
                                                : tr("Transport arc %1, through %2").arg(number, qt(edge.label));
}

void Inspector::refresh()
{
    item_ = document_.onlySelected();

    const int selected = static_cast<int>(document_.selection().size());
    heading_->setText(heading());
    for (Row& row : rows_) {
        const bool shown = concerns(row) && selected <= 1 && document_.file().recognized;
        if (&row != committing_) { // what is being typed keeps its spaces and its cursor
            const QString text = !shown  ? QString()
                                 : item_ ? edits::property(document_, *item_, row.property.key)
                                         : edits::networkText(document_, row.property.key);
            if (row.field->text() != text || row.field->isModified()) {
                row.field->setText(text);
                row.field->setCursorPosition(row.field->hasFocus() ? static_cast<int>(text.size()) : 0);
            }
            row.typing = 0;
        }
        form_->setRowVisible(row.field, shown);
    }
    refreshFlags();
    refreshEnds();
    const QString note = item_ ? edits::property(document_, *item_, item_->isNote() ? "text" : "note")
                               : edits::networkText(document_, "note");
    setTextOrHide(longNote_,
                  selected <= 1 && note.size() > 36 ? note.left(600) : QString()); // more than its field shows

    QStringList problems;
    std::set<std::string_view> faulty;
    for (const Problem& problem : document_.file().problems) {
        if (item_ && document_.itemAt(problem.span.begin) == item_) {
            problems << translated(problem.message);
            faulty.insert(keyAt(document_, problem.span.begin));
        }
    }
    for (const Row& row : rows_)
        row.field->setFaulty(faulty.contains(row.property.key));
    setTextOrHide(problem_, problems.join('\n'));
}

void Inspector::refreshFlags()
{
    const Location* location = item_ && item_->isLocation() ? &document_.graph().location(item_->index) : nullptr;
    const Model& model = document_.model();
    const Edge* arc = item_ && item_->isEdge() && model.isNet() ? &model.edges[item_->index] : nullptr;
    const bool inhibits = arc && arc->role == Edge::Role::Inhibitor;
    const bool isTransition = location && location->isTransition;
    form_->setRowVisible(flags_, location || inhibits || (arc && model.isInput(*arc)));
    inhibitor_->setVisible(arc != nullptr);
    inhibitor_->setChecked(inhibits);
    initial_->setVisible(location && !isTransition);
    initial_->setText(model.isNet() ? tr("Any number of tokens") : tr("Initial"));
    urgent_->setToolTip(isTransition ? tr("No time passes while it can fire")
                                     : tr("No time passes while a process is here"));
    initial_->setChecked(location && location->initial);
    urgent_->setChecked(location && location->urgency == Location::Urgency::Urgent);
    committed_->setChecked(location && location->urgency == Location::Urgency::Committed);
    const bool isGeneral = model.isGeneral() && !document_.ownerOfSelection();
    urgent_->setVisible(location && (isGeneral || isTransition));
    committed_->setVisible(location && isGeneral);
}

void Inspector::refreshEnds()
{
    const bool shown = item_ && item_->isEdge();
    form_->setRowVisible(source_, shown);
    form_->setRowVisible(target_, shown);
    if (!shown)
        return;
    QStringList names;
    const Graph& graph = document_.graph();
    const auto locations = graph.locationsOf(graph.partOf(*item_));
    for (const LocationId id : locations)
        names << qt(graph.location(id).name);
    if (auto* list = static_cast<QStringListModel*>(source_->model()); list->stringList() != names)
        list->setStringList(names);
    source_->setCurrentIndex(static_cast<int>(graph.arcs()[item_->index].source - locations.front()));
    target_->setCurrentIndex(static_cast<int>(graph.arcs()[item_->index].target - locations.front()));
}

} // namespace slotwise
