#pragma once

#include "engine/checkers/witness/simulation.h"
#include "widgets/document/document.h"
#include "widgets/support/mode.h"

#include <QTimer>

class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace slotwise {

struct Cell;
class ComputationView;
class Table;

/// Runs a network of a chosen size by hand or at random. A step taken after going back replaces what followed.
class SimulateMode : public Mode {
    Q_OBJECT

public:
    SimulateMode(Document& document, Canvas& drawing, QWidget* chartParent);

    Canvas& canvas() const override { return drawing_; }
    TimeChart& chart() const override;

    bool hasOwnHistory() const override { return true; }
    QString undoText() const override;
    QString redoText() const override;
    void undo() override;
    void redo() override;

    /// Goes on from the end of a computation of the current model.
    void branchFrom(const Witness& start);

    /// As a witness file without a query.
    std::optional<std::string> savedRun() const;

signals:
    void moved();

private:
    QWidget* buildChoices();
    void activeChanged() override;
    void followModel();
    void restart();
    void listChoices();
    QString standstill() const;
    void explainChoice(std::size_t row);
    void advance(const std::function<void(Simulation&)>& act);
    void waitAsTyped();
    QString guardOf(Move move) const;
    QString sizeTitle() const;
    QString textOf(const Choice& choice) const;
    Cell cell(std::size_t row, int column) const;

    Document& document_;
    Canvas& drawing_;
    std::optional<Simulation> simulation_; ///< at the frame in view
    std::vector<Choice> listed_;
    std::mt19937 random_{std::random_device()()};
    QTimer runner_;

    QLabel* sizeTitle_;
    QSpinBox* size_;
    Table* choices_;
    QLabel* reason_;
    QLabel* timelock_;
    QLineEdit* delay_;
    QPushButton* run_;
    QWidget* controls_;
    ComputationView* view_;
};

} // namespace slotwise
