#pragma once

#include "widgets/document/document.h"
#include "widgets/replay/lanes.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;

namespace slotwise {

class Canvas;
struct Cell;
class Table;
class TimeChart;
class Transport;
class VariableTable;

/// Plays a computation, for Replay and Simulate alike: lanes on a chart, tokens on the drawing, its steps, and
/// every process's clocks. Its owner's own controls, if any, go between the transport and the steps.
class ComputationView : public QWidget {
    Q_OBJECT

public:
    /// The chart is `chartParent`'s.
    ComputationView(Document& document, Canvas& drawing, QWidget* middle, QWidget* chartParent);

    TimeChart& chart() const { return *chart_; }
    void setActive(bool active);
    /// Lets the transport's keys work there too.
    void listenOn(QWidget* widget);

    /// Requires that the checker passes `computation` with `target`. It shows the target's observers, or all of
    /// them.
    void setComputation(std::shared_ptr<const Model> model, Witness computation,
                        const std::optional<Formula>& target = {});
    void clear(const QString& why);
    /// Null while there is none.
    const Timeline* timeline() const { return timeline_.get(); }
    const std::shared_ptr<const Model>& model() const { return model_; }
    /// What it shows, in a sentence; empty if it has no target.
    const QString& gist() const { return gist_; }
    bool isCurrent() const { return timeline_ && model_ == document_.revision(); }

    std::size_t frame() const;
    /// A token glides if it has only one step to make.
    void goTo(std::size_t frame);
    void jumpTo(double position);
    /// By one row of the steps.
    void stepBy(int rows);
    std::size_t lastFrame() const { return timeline_ ? timeline_->frames().size() - 1 : 0; }

signals:
    void frameChanged();

private:
    void connectTransport();
    void setPosition(double position);
    void animate();
    void layOutLanes();
    void paintTokens();
    Rational now() const;
    void toggle(std::size_t section);
    Cell stepCell(std::size_t row, int column) const;
    Cell processCell(std::size_t row, int column) const;

    Document& document_;
    Canvas& drawing_;
    std::shared_ptr<const Model> model_;
    std::vector<ProcessId> protagonists_;
    Story story_;
    QString gist_;
    RunOutline outline_;
    std::unique_ptr<const Timeline> timeline_;
    std::unique_ptr<const Lanes> lanes_;
    double position_ = 0;
    double painted_ = 0; ///< trails the position while a token glides
    bool active_ = false;
    bool hasTarget_ = false;
    QTimer animation_;
    QElapsedTimer sinceTick_;

    TimeChart* chart_;
    Transport* transport_;
    QLabel* time_;
    QCheckBox* fold_;
    Table* steps_;
    Table* processes_;
    VariableTable* variables_;
};

} // namespace slotwise
