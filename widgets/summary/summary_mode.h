#pragma once

#include "engine/portfolio/layers/summary_file.h"
#include "widgets/layers/occupancy_view.h"
#include "widgets/support/mode.h"

class QTabWidget;

namespace slotwise {

class CompactSummaryView;
class RegionSummaryView;

/// The summary automaton, in the form that the user chooses.
class SummaryMode : public Mode {
    Q_OBJECT

public:
    /// The canvases are `canvasParent`'s.
    SummaryMode(Document& document, const Results& results, OccupancyView& occupancy, QWidget* canvasParent);

    Canvas& canvas() const override { return view().canvas(); }
    TimeChart& chart() const override { return view().chart(); }
    RegionSummaryView& regions() const { return *regions_; }

    /// Only the regions can be searched.
    void search();
    SummaryForm form() const;
    bool hasSummary() const;
    /// All of it, whatever is drawn. Throws Error if there is none, or it is too large.
    SummaryModel summary() const;

signals:
    void formChanged();
    /// The user wants the summary as a document of its own.
    void openWanted();

private:
    Mode& view() const;
    void activeChanged() override;
    void followForm();

    const Results& results_;
    RegionSummaryView* regions_;
    CompactSummaryView* compact_;
    QTabWidget* forms_;
    QWidget* open_;
};

} // namespace slotwise
