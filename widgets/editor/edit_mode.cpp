#include "widgets/editor/edit_mode.h"

#include "engine/check/state_space.h"
#include "widgets/editor/declarations.h"
#include "widgets/editor/inline_editor.h"
#include "widgets/editor/inspector.h"
#include "widgets/layers/occupancy_view.h"
#include "widgets/support/controls.h"
#include "widgets/support/table.h"
#include "widgets/support/text.h"

#include <QHeaderView>
#include <QScrollArea>
#include <QVBoxLayout>

namespace slotwise {

EditMode::EditMode(Document& document, const Results& results, Drawing& drawing, OccupancyView& occupancy)
    : document_(document), results_(results), drawing_(drawing), occupancy_(occupancy), tool_(document, drawing),
      finding_(mutedLabel()), whyNot_(button("why-not", tr("Why not?"), [this] { emit whyNotAsked(); })),
      problemsHeading_(headingLabel()),
      problems_(named(new Table({},
                                [this](std::size_t row, int) {
                                    return Cell{problemLines_.value(static_cast<qsizetype>(row)),
                                                row < document_.file().problems.size() &&
                                                        document_.file().problems[row].severity == Severity::Warning
                                                    ? Theme::of(palette()).doubtful
                                                    : Theme::of(palette()).bad};
                                }),
                      "problems", tr("Problems")))
{
    auto* forms = new QWidget;
    QVBoxLayout* column = panelLayout(forms);
    column->addWidget(new Inspector(document));
    auto* findingRow = new QHBoxLayout;
    findingRow->addWidget(finding_, 1);
    findingRow->addWidget(whyNot_);
    column->addLayout(findingRow);
    auto* declarations = new Declarations(document);
    column->addWidget(declarations);
    connect(declarations, &Declarations::refused, this, &EditMode::refused);
    column->addStretch();

    auto* scroller = new QScrollArea;
    scroller->setWidget(forms);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* below = new QWidget;
    QVBoxLayout* list = panelLayout(below);
    list->addWidget(problemsHeading_);
    list->addWidget(problems_);
    problems_->setFixedHeight(96);
    problems_->setWordWrap(true);
    problems_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(scroller, 1);
    layout->addWidget(below);

    connect(tool_.editor(), &InlineEditor::refused, this, &EditMode::refused);
    connect(problems_, &Table::rowChosen, this, [this](std::size_t row) { leadTo(row, false); });
    connect(problems_, &Table::rowActivated, this, [this](std::size_t row) { leadTo(row, true); });
    connect(&document, &Document::changed, this, &EditMode::listProblems);
    connect(&document, &Document::selectionChanged, this, &EditMode::showFindings);
    connect(&results, &Results::stateSpaceChanged, this, &EditMode::showFindings);
    listProblems();
}

EditMode::~EditMode()
{
    drawing_.setTool(nullptr);
}

TimeChart& EditMode::chart() const
{
    return occupancy_.chart();
}

void EditMode::activeChanged()
{
    drawing_.setTool(isActive() ? &tool_ : nullptr);
    occupancy_.setCursorShown(!isActive());
    showFindings();
}

void EditMode::showFindings()
{
    if (!isActive())
        return;
    Overlay overlay;
    QString finding;
    const auto item = document_.onlySelectedInModel();
    if (const auto stateSpace = results_.stateSpace()) {
        const Timetable& timetable = stateSpace->timetable();
        const auto emphasis = [](const SlotSet& times) {
            return times.empty() ? Emphasis::Dead : Emphasis::Normal;
        };
        const std::vector<SlotSet> activity = timetable.activity(stateSpace->model());
        std::ranges::transform(activity, std::back_inserter(overlay.nodes), emphasis);
        std::ranges::transform(timetable.fired, std::back_inserter(overlay.links), emphasis);
        for (LocationId id = 0; id < activity.size(); ++id)
            if (stateSpace->model().locations[id].isTransition && activity[id].empty())
                overlay.badges[id] = tr("never");
        if (timetable.timelock && !stateSpace->caveat())
            overlay.timelock = timetable.timelock->location;
        if (item) {
            const SlotSet& times = (item->isEdge() ? timetable.fired : activity)[item->index];
            if (times.empty())
                finding = drawing_.deadText(*item);
            else
                finding = tr("First in the layers at %1.").arg(qt(slotName(times.ranges().front().first)));
        } else if (document_.selection().empty()) {
            const Occupancy occupancy = occupancyOf(timetable);
            finding = tr("The occupancy repeats from time %1 on, with period %2.")
                          .arg(occupancy.prefix)
                          .arg(occupancy.period);
        }
    }
    if (const auto stateSpace = results_.stateSpace(); stateSpace && stateSpace->caveat())
        finding =
            item && (item->isEdge() ? overlay.ofLink(item->index) : overlay.ofNode(item->index)) == Emphasis::Dead
                ? finding
                : QString(); // only "never" is certain then
    setTextOrHide(finding_, finding);
    whyNot_->setVisible(item && item->isEdge() && overlay.ofLink(item->index) == Emphasis::Dead);
    drawing_.setOverlay(std::move(overlay));
}

void EditMode::listProblems()
{
    problemLines_.clear();
    for (const Problem& problem : document_.file().problems)
        problemLines_ << tr("Line %1: %2")
                             .arg(QString::number(positionOf(document_.text(), problem.span.begin).line),
                                  translated(problem.message));
    problems_->setRowCount(static_cast<std::size_t>(problemLines_.size()));
    problemsHeading_->setText(tr("%n problem(s)", nullptr, static_cast<int>(problemLines_.size())));
    const bool blank =
        document_.model().locations.empty() && document_.file().recognized && problemLines_.size() == 1;
    problems_->parentWidget()->setHidden(problemLines_.isEmpty() || blank);
}

void EditMode::leadTo(std::size_t problem, bool intoText)
{
    const std::size_t offset = document_.file().problems[problem].span.begin;
    const auto item = document_.itemAt(offset);
    if (item) {
        document_.select({*item});
        drawing_.reveal(*item);
    }
    if (!item || intoText)
        emit textWanted(offset);
}

} // namespace slotwise
