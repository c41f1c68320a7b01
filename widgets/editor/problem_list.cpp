#include "widgets/editor/problem_list.h"

#include "engine/syntax/language/names.h"
#include "widgets/document/edits.h"
#include "widgets/editor/properties.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QVBoxLayout>

namespace slotwise {
namespace {

QString placeOf(const Document& document, std::size_t offset)
{
    const Graph& graph = document.graph();
    if (const auto item = document.itemAt(offset); item && !item->isNote()) {
        const QString name = item->isLocation() ? qt(graph.fullName(item->index))
                                                : qt(graph.fullName(graph.arcs()[item->index].source) + " → " +
                                                     graph.location(graph.arcs()[item->index].target).name);
        const std::vector<Property> properties = propertiesOf(item->kind);
        const auto property = std::ranges::find(properties, keyAt(document, offset), &Property::key);
        return property == properties.end() ? name : ProblemList::tr("%1 of %2").arg(property->title, name);
    }
    const ModelFile& file = document.file();
    const auto statement = file.source.statementAt(offset);
    switch (statement ? file.source.statements[*statement].keyword : Keyword::Slotwise) {
    case Keyword::Query:
        return ProblemList::tr("Query %1")
            .arg(std::ranges::find(file.queries, *statement, &FileQuery::statement) - file.queries.begin() + 1);
    case Keyword::Clocks:
        return ProblemList::tr("Clocks");
    case Keyword::Const:
        return ProblemList::tr("Constants");
    case Keyword::Declare:
        return ProblemList::tr("Declarations");
    case Keyword::System:
        return ProblemList::tr("System");
    case Keyword::Network:
        return ProblemList::tr("The model");
    case Keyword::Template:
        return ProblemList::tr("Template %1").arg(qt(file.source.textOf(file.source.statements[*statement].head)));
    default: // only the text can have such a fault
        return ProblemList::tr("Line %1").arg(positionOf(document.text(), offset).line);
    }
}

} // namespace

ProblemList::ProblemList(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), heading_(headingLabel()),
      table_(named(new Table({},
                             [this](std::size_t row, int) {
                                 const std::vector<Problem>& problems = document_.file().problems;
                                 const bool isWarning =
                                     row < problems.size() && problems[row].severity == Severity::Warning;
                                 return Cell{lines_.value(static_cast<qsizetype>(row)),
                                             isWarning ? Theme::of(palette()).doubtful : Theme::of(palette()).bad};
                             }),
                   "problems", tr("Problems"))),
      offer_(new QWidget), offerTitle_(named(plainLabel(), "declare-offer", {}))
{
    auto* row = new QHBoxLayout(offer_);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(offerTitle_, 1);
    addOffer("declare-clock", tr("Clock"), [this](const QString& name) { declareClock(name); });
    addOffer("declare-constant", tr("Constant"), [this](const QString& name) {
        edits::setConstant(document_, std::nullopt, name, "1");
        emit constantDeclared(name);
    });
    addOffer("declare-variable", tr("Variable"),
             [this](const QString& name) { edits::declare(document_, "int " + name + ';'); });
    addOffer("declare-channel", tr("Channel"),
             [this](const QString& name) { edits::declare(document_, "chan " + name + ';'); });
    QVBoxLayout* layout = panelLayout(this);
    layout->setContentsMargins(10, 4, 10, 6);
    layout->setSpacing(4);
    layout->addWidget(heading_);
    layout->addWidget(table_);
    layout->addWidget(offer_);
    table_->fitRows(3);
    connect(table_, &Table::rowChosen, this, [this](std::size_t chosen) {
        refreshOffer();
        emit placeWanted(document_.file().problems[chosen].span.begin, false);
    });
    connect(table_, &Table::rowActivated, this,
            [this](std::size_t chosen) { emit placeWanted(document_.file().problems[chosen].span.begin, true); });
    connect(&document, &Document::changed, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::addOffer(const char* id, const QString& text, const std::function<void(const QString&)>& declare)
{
    QPushButton* control = button(id, text, [this, declare] {
        try {
            if (undeclared_)
                declare(qt(undeclared_->in(document_.text())));
        } catch (const Error& error) {
            emit refused(translated(error.message()));
        }
    });
    offer_->layout()->addWidget(narrowed(control));
}

/// With those of the template or the observer that uses it.
void ProblemList::declareClock(const QString& name)
{
    const auto item = document_.itemAt(undeclared_.value().begin);
    const Part part = item ? document_.graph().partOf(*item) : Part();
    const auto owner = item && document_.blockOf(part) ? std::optional(part) : std::nullopt;
    edits::setClocks(document_, edits::clocks(document_, owner) + ',' + name, owner);
}

void ProblemList::refresh()
{
    lines_.clear();
    for (const Problem& problem : document_.file().problems)
        lines_ << tr("%1: %2").arg(placeOf(document_, problem.span.begin), translated(problem.message));
    table_->setRowCount(static_cast<std::size_t>(lines_.size()));
    heading_->setText(tr("%n problem(s)", nullptr, static_cast<int>(lines_.size())));
    const bool blank = document_.model().locations.empty() && document_.file().recognized && lines_.size() == 1;
    setHidden(lines_.isEmpty() || blank);
    refreshOffer();
}

/// For the chosen problem, or else the first that has one.
void ProblemList::refreshOffer()
{
    const std::vector<Problem>& problems = document_.file().problems;
    const auto first = std::ranges::find_if(
        problems.begin() + static_cast<std::ptrdiff_t>(table_->currentRow().value_or(0)), problems.end(),
        [&](const Problem& problem) { return problem.isUndeclared && isName(problem.span.in(document_.text())); });
    undeclared_ = first == problems.end() ? std::nullopt : std::optional(first->span);
    offer_->setVisible(undeclared_.has_value());
    if (!undeclared_)
        return;
    const std::string_view key = keyAt(document_, undeclared_->begin);
    const bool isGeneral = document_.model().isGeneral();
    const bool isChannel = key == "send" || key == "receive";
    offerTitle_->setText(tr("Declare %1 as").arg(qt(undeclared_->in(document_.text())).left(30)));
    for (const auto& [id, suits] : {std::pair("declare-clock", !isChannel),
                                    {"declare-constant", !isChannel && key != "reset"},
                                    {"declare-variable", isGeneral && !isChannel && key != "reset"},
                                    {"declare-channel", isChannel}})
        offer_->findChild<QWidget*>(id)->setVisible(suits);
}

} // namespace slotwise
