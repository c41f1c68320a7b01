#include "widgets/summary/compact_summary_view.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/canvas/canvas.h"
#include "widgets/summary/compact_picture.h"
#include "widgets/support/controls.h"
#include "widgets/support/text.h"

#include <QVBoxLayout>

namespace slotwise {
namespace {

constexpr std::size_t mostEdgesDrawn = 20'000;

QString explanationOf(const SummaryModel& summary, const Model& model)
{
    QStringList paragraphs{
        model.isNet()
            ? Text::tr(
                  "The summary shows all that one token can do, among any number of others. It is the net itself, "
                  "where "
                  "an arc has a guard on the added clock %1 for the times at which the other tokens can be there.")
            : Text::tr("The summary is one automaton that can do just what one process can, among any number of "
                       "others. It is the model itself, "
                       "where the need of a partner has become a guard on the added clock %1, in blue: the times "
                       "at which "
                       "one can be there.")};
    paragraphs
        << (summary.phases[0].last == endOfTime
                ? Text::tr("The clock %1 is never reset, so it tells the time.")
                : Text::tr(
                      "Those times have a first part, and a second that repeats, perhaps sooner than the layers in "
                      "the chart do. Each has a copy of the drawing, and %1 starts from 0 in both."));
    paragraphs << Text::tr("What never happens is left out.");
    if (model.isGeneral())
        paragraphs << Text::tr(
            "A location is drawn once for all values of the variables. Open as a Model keeps them apart.");
    return paragraphs.join("\n\n").arg(qt(summary.model.automaton().clocks.back()));
}

} // namespace

CompactSummaryView::CompactSummaryView(Document& document, const Results& results, OccupancyView& occupancy,
                                       QWidget* canvasParent)
    : document_(document), results_(results), occupancy_(occupancy),
      canvas_(named(new Canvas, "compact-canvas", tr("The compact summary"))), heading_(headingLabel()),
      note_(mutedLabel())
{
    canvas_->setParent(canvasParent);
    canvas_->hide();
    heading_->setObjectName("compact-heading");
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(heading_);
    layout->addWidget(note_);
    layout->addStretch();
    connect(&results, &Results::stateSpaceChanged, this, &CompactSummaryView::redraw);
    connect(&document, &Document::placed, this, &CompactSummaryView::redraw);
    connect(&document, &Document::selectionChanged, this, &CompactSummaryView::followSelection);
    connect(canvas_, &Canvas::selectionRequested, this, [this](const Selection& drawn) {
        Selection selection;
        for (const Item item : drawn)
            selection.insert(originals_.at(item));
        document_.select(std::move(selection));
    });
}

void CompactSummaryView::redraw()
{
    if (!isActive())
        return;
    const std::shared_ptr<const StateSpace> stateSpace = results_.stateSpace();
    summary_ = {};
    originals_.clear();
    QString why = results_.whyMissing();
    Budget budget({std::chrono::seconds(2)});
    if (const auto failure = stateSpace ? interruptionOf([&] {
            summary_ = compactSummary(stateSpace->analyzed(), stateSpace->analyzedTimetable(), budget);
        })
                                        : std::nullopt)
        why = translated(*failure);
    const bool drawable = !summary_.locations.empty() && summary_.edges.size() <= mostEdgesDrawn;
    canvas_->setPlaceholder(summary_.locations.empty() ? why : tr("Too large to draw. It can still be exported."));
    CompactPicture picture = drawable ? pictureOf(summary_, stateSpace->analyzed(), document_) : CompactPicture();
    originals_ = std::move(picture.originals);
    canvas_->setDiagram(std::move(picture.diagram));
    canvas_->fitLegibly();
    const auto places =
        static_cast<int>(std::ranges::count(canvas_->diagram().nodes, false, &Diagram::Node::isTransition));
    heading_->setText(summary_.locations.empty()  ? tr("Compact summary")
                      : document_.model().isNet() ? tr("Compact summary: %Ln place(s)", nullptr, places)
                                                  : tr("Compact summary: %Ln location(s)", nullptr, places));
    setTextOrHide(note_, summary_.locations.empty() ? why : explanationOf(summary_, document_.model()));
    followSelection();
}

void CompactSummaryView::followSelection()
{
    Selection drawn;
    for (const auto& [item, original] : originals_)
        if (document_.selection().contains(original))
            drawn.insert(item);
    canvas_->setSelection(drawn);
}

} // namespace slotwise
