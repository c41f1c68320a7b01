#pragma once

#include "engine/portfolio/layers/summary_model.h"
#include "widgets/layers/occupancy_view.h"
#include "widgets/support/mode.h"

#include <map>
#include <memory>

class QLabel;

namespace slotwise {

/// The compact summary, drawn as the model is: once for the prefix, and once for the period.
class CompactSummaryView : public Mode {
    Q_OBJECT

public:
    /// The canvas is `canvasParent`'s.
    CompactSummaryView(Document& document, const Results& results, OccupancyView& occupancy, QWidget* canvasParent);

    Canvas& canvas() const override { return *canvas_; }
    TimeChart& chart() const override { return occupancy_.chart(); }

private:
    void activeChanged() override { redraw(); }
    void redraw();
    void followSelection();

    Document& document_;
    const Results& results_;
    OccupancyView& occupancy_;

    SummaryModel summary_;
    std::map<Item, Item> originals_; ///< by what is drawn
    Canvas* canvas_;
    QLabel* heading_;
    QLabel* note_;
};

} // namespace slotwise
