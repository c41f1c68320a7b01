#include "widgets/summary/summary_mode.h"

#include "engine/portfolio/layers/state_space.h"
#include "widgets/summary/compact_summary_view.h"
#include "widgets/summary/region_summary_view.h"
#include "widgets/support/controls.h"

#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

#include <memory>

namespace slotwise {

SummaryMode::SummaryMode(Document& document, const Results& results, OccupancyView& occupancy,
                         QWidget* canvasParent)
    : results_(results), regions_(new RegionSummaryView(document, results, occupancy, canvasParent)),
      compact_(new CompactSummaryView(document, results, occupancy, canvasParent)),
      forms_(named(new QTabWidget, "summary-forms", tr("Forms of the summary"))),
      open_(button("open-summary", tr("Open as a Model"), [this] { emit openWanted(); }))
{
    forms_->setDocumentMode(true);
    forms_->addTab(compact_, tr("Compact"));
    forms_->addTab(regions_, tr("Regions"));
    forms_->setCornerWidget(open_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 4, 0);
    layout->addWidget(forms_);
    QLabel* caveat = named(new StatusLabel(&Theme::doubtful), "summary-caveat", {});
    caveat->setMargin(6);
    layout->addWidget(caveat);
    const auto warn = [&results, caveat] {
        setTextOrHide(caveat,
                      results.stateSpace() && !results.standing().isExact ? results.standing().reason : QString());
    };
    connect(&results, &Results::stateSpaceChanged, caveat, warn);
    connect(&results, &Results::optionsChanged, caveat, warn);
    connect(forms_, &QTabWidget::currentChanged, this, &SummaryMode::followForm);
    connect(&results, &Results::stateSpaceChanged, this, [this] { open_->setEnabled(hasSummary()); });
}

void SummaryMode::search()
{
    forms_->setCurrentWidget(regions_);
    regions_->focusSearch();
}

SummaryForm SummaryMode::form() const
{
    return forms_->currentWidget() == regions_ ? SummaryForm::Regions : SummaryForm::Compact;
}

Mode& SummaryMode::view() const
{
    return *static_cast<Mode*>(forms_->currentWidget());
}

bool SummaryMode::hasSummary() const
{
    return form() == SummaryForm::Regions ? results_.layers() != nullptr : results_.stateSpace() != nullptr;
}

SummaryModel SummaryMode::summary() const
{
    const std::shared_ptr<const StateSpace> stateSpace = results_.stateSpace();
    if (!hasSummary()) // the file was reloaded behind a dialog
        throw Error(Message::verbatim(results_.whyMissing().toStdString()));
    Budget budget({std::chrono::seconds(10), std::size_t{1} << 30});
    if (stateSpace->model().isNet() || stateSpace->model().isGeneral())
        return summaryOf(std::make_shared<Model>(stateSpace->model()), form(), stateSpace->engine(), budget);
    return form() == SummaryForm::Regions ? regionSummary(*stateSpace->layers(), budget)
                                          : compactSummary(stateSpace->model(), stateSpace->timetable(), budget);
}

void SummaryMode::activeChanged()
{
    if (results_.stateSpace() && !results_.layers() && isActive())
        forms_->setCurrentWidget(compact_);
    followForm();
}

void SummaryMode::followForm()
{
    for (Mode* each : std::initializer_list<Mode*>{regions_, compact_})
        each->setActive(isActive() && each == &view());
    open_->setEnabled(hasSummary());
    emit formChanged();
}

} // namespace slotwise
