#pragma once

#include "engine/syntax/dtn/witness_file.h"
#include "widgets/document/results.h"
#include "widgets/support/mode.h"

class QCheckBox;
class QLabel;
class QPushButton;

namespace slotwise {

class ComputationView;

/// Replays a witness.
class ReplayMode : public Mode {
    Q_OBJECT

public:
    ReplayMode(Document& document, const Results& results, Canvas& drawing, QWidget* chartParent);

    Canvas& canvas() const override { return drawing_; }
    TimeChart& chart() const override;

    /// Shows the witness of the file's query, and each new one that it gets. Returns false if it has none.
    bool showQuery(std::size_t index);
    /// These require that the checker has passed it.
    void showWitnessOf(const Query& query, std::shared_ptr<const Model> revision, const Witness& witness,
                       const Formula& target);
    void showWitness(std::shared_ptr<const Model> revision, const WitnessFile& witness, const QString& title,
                     const std::optional<Formula>& target = {});
    /// Reads a witness's text, and shows it if it replays. Throws Error if not.
    void open(const std::string& text, const QString& name);

    bool hasWitness() const;
    std::string savedWitness() const;

signals:
    void branchWanted(const slotwise::Witness& start);
    void witnessChanged();
    void queryShown(std::size_t index);

private:
    void activeChanged() override;
    void followAnswers();
    void showStanding();

    Document& document_;
    const Results& results_;
    Canvas& drawing_;
    std::string query_;
    QString gist_;
    std::shared_ptr<const Witness> shown_; ///< set while it follows a query of the file

    QLabel* title_;
    QLabel* story_;
    QLabel* stale_;
    QCheckBox* earlier_;
    ComputationView* view_;
    QPushButton* branch_;
};

} // namespace slotwise
