#pragma once

#include "engine/model/time/slot.h"
#include "widgets/document/results.h"

namespace slotwise {

class TimeChart;

/// The chart of the locations' times, and the one slot cursor that all modes share. With an edge selected, three
/// more rows show when it is ready, when its partner is there, and when it fires.
class OccupancyView : public QObject {
    Q_OBJECT

public:
    /// The chart is `parent`'s.
    OccupancyView(Document& document, const Results& results, QWidget* parent);

    TimeChart& chart() const { return *chart_; }
    /// May lie beyond the lasso.
    Slot slot() const { return slot_; }
    void setSlot(Slot slot);
    void setCursorShown(bool shown);

signals:
    void slotChanged();
    void cursorDragged();

private:
    void rebuild();
    void describe();
    void followSelection();
    void moveCursor();
    std::optional<EdgeId> edgeToExplain() const;
    std::size_t firstLocationRow() const { return explained_ ? 3 : 0; }

    Document& document_;
    const Results& results_;
    TimeChart* chart_;
    std::shared_ptr<const StateSpace> shown_;
    std::optional<EdgeId> explained_;
    Slot slot_ = 0;
    bool cursorShown_ = true;
};

} // namespace slotwise
