#pragma once

#include "widgets/layers/occupancy_view.h"
#include "widgets/layout/layout_job.h"
#include "widgets/summary/summary_picture.h"
#include "widgets/support/mode.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace slotwise {

struct Cell;
class Table;

/// The summary automaton, grouped by slot and folded to a readable size.
class RegionSummaryView : public Mode {
    Q_OBJECT

public:
    /// The canvas is `canvasParent`'s.
    RegionSummaryView(Document& document, const Results& results, OccupancyView& occupancy, QWidget* canvasParent);

    Canvas& canvas() const override { return *canvas_; }
    TimeChart& chart() const override { return occupancy_.chart(); }
    bool layingOut() const { return job_.running(); }
    void focusSearch();

signals:
    void witnessWanted(slotwise::Slot slot, slotwise::StateId state);

private:
    void buildPanel();
    void activeChanged() override;
    void takeLayers();
    /// Folds everything but so many states at the start.
    void showFromStart(std::size_t states);
    /// Lays the picture out anew, and then brings `focus` into view.
    void redraw(std::optional<SummaryPicture::Part> focus);
    void present(SummaryPicture picture, std::optional<SummaryPicture::Part> focus);
    void choose(const Selection& selection);
    void toggleAt(QPointF at);
    void goTo(SummaryState state);
    void goToSlot();
    void search();
    void showChosen();
    Cell cell(std::size_t row, int column) const;

    Document& document_;
    const Results& results_;
    OccupancyView& occupancy_;
    std::shared_ptr<const Layers> layers_; ///< null unless they are current
    Folding folding_;
    SummaryPicture picture_;
    std::optional<SummaryState> chosen_;
    std::vector<SummaryState> found_;
    std::vector<SummaryEdge> outgoing_;
    LayoutJob job_;

    Canvas* canvas_;
    QLabel* heading_;
    QLabel* note_;
    QLineEdit* search_;
    QLabel* tableTitle_;
    Table* table_;
    QPushButton* surroundings_;
    QPushButton* how_;
};

} // namespace slotwise
