#pragma once

#include "widgets/layers/occupancy_view.h"
#include "widgets/layers/slot_states.h"
#include "widgets/support/mode.h"

#include <QTimer>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace slotwise {

struct Cell;
class ClosureView;
struct Overlay;
class RegionPlot;
class Table;
class Transport;

/// Steps through the layers: lights the occupied locations, and lists the slot's states.
class LayersMode : public Mode {
    Q_OBJECT

public:
    LayersMode(Document& document, const Results& results, Canvas& drawing, OccupancyView& occupancy);

    Canvas& canvas() const override { return drawing_; }
    TimeChart& chart() const override { return occupancy_.chart(); }

signals:
    /// "How can this happen?"
    void witnessWanted(slotwise::Slot slot, slotwise::StateId state);
    /// The same for a zone, which stands for many states.
    void locationWitnessWanted(slotwise::Slot slot, slotwise::LocationId location);

protected:
    void resizeEvent(QResizeEvent*) override { explain(); }

private:
    void explain();
    void buildPanel();
    void connectTransport();
    void activeChanged() override;
    void showSlot();
    Slot neighbour(int direction) const;
    void listStates();
    void showDetail();
    void goToTypedTime();
    Overlay slotOverlay() const;
    QString news() const;
    Cell cell(std::size_t row, int column) const;
    std::optional<StateId> chosenState() const;

    Document& document_;
    const Results& results_;
    Canvas& drawing_;
    OccupancyView& occupancy_;
    std::shared_ptr<const StateSpace> stateSpace_; ///< null unless it is current
    SlotStates slotStates_;
    Slot slot_ = 0;
    std::vector<StateId> listed_;
    QTimer player_;

    Transport* transport_;
    QLineEdit* time_;
    QLabel* heading_;
    QLabel* news_;
    QLabel* edgeNote_;
    QLabel* explanation_;
    QLineEdit* filter_;
    QCheckBox* onlyNew_;
    QTabWidget* tabs_;
    Table* states_;
    ClosureView* closure_;
    RegionPlot* plot_;
    QPushButton* how_;
};

} // namespace slotwise
