#include "widgets/editor/edit_mode.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/editor/declarations.h"
#include "widgets/editor/inline_editor.h"
#include "widgets/editor/inspector.h"
#include "widgets/editor/problem_list.h"
#include "widgets/layers/occupancy_view.h"
#include "widgets/layers/state_text.h"
#include "widgets/support/controls.h"

#include <QScrollArea>
#include <QTimer>
#include <QVBoxLayout>

namespace slotwise {

EditMode::EditMode(Document& document, const Results& results, Drawing& drawing, OccupancyView& occupancy)
    : document_(document), results_(results), drawing_(drawing), occupancy_(occupancy), tool_(document, drawing),
      finding_(named(mutedLabel(), "finding", {})),
      whyNot_(button("why-not", tr("Why not?"), [this] { emit whyNotAsked(); }))
{
    auto* forms = new QWidget;
    QVBoxLayout* column = panelLayout(forms);
    auto* inspector = new Inspector(document);
    column->addWidget(inspector);
    connect(inspector, &Inspector::refused, this, &EditMode::refused);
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

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(scroller, 1);
    auto* problems = new ProblemList(document, this);
    layout->addWidget(problems);

    connect(tool_.editor(), &InlineEditor::refused, this, &EditMode::refused);
    connect(problems, &ProblemList::refused, this, &EditMode::refused);
    connect(problems, &ProblemList::placeWanted, this, &EditMode::leadTo);
    connect(problems, &ProblemList::constantDeclared, this, [declarations, scroller](const QString& name) {
        if (QWidget* value = declarations->editConstant(name))
            QTimer::singleShot(0, value, [=] { scroller->ensureWidgetVisible(value); }); // once it has its place
    });
    connect(&document, &Document::selectionChanged, this, &EditMode::showFindings);
    connect(&results, &Results::stateSpaceChanged, this, &EditMode::showFindings);
    connect(&results, &Results::optionsChanged, this, &EditMode::showFindings);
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
                finding = (results_.standing().isExact ? tr("First %1, in some run.")
                                                       : tr("If at all, then %1 at the earliest."))
                              .arg(whenText(times.ranges().front().first));
        }
    }
    setTextOrHide(finding_, finding);
    whyNot_->setVisible(item && item->isEdge() && overlay.ofLink(item->index) == Emphasis::Dead);
    drawing_.setOverlay(std::move(overlay));
}

void EditMode::leadTo(std::size_t offset, bool inText)
{
    const auto item = document_.itemAt(offset);
    if (item) {
        document_.select({*item});
        drawing_.reveal(*item);
    }
    if (!item || inText)
        emit textWanted(offset);
}

} // namespace slotwise
