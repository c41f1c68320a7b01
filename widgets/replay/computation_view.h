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

/// For a row of a table.
QString stepText(const Population& population, std::span<const Move> moves);

/// Plays a computation, for Replay and Simulate alike: lanes on a chart, tokens on the drawing, and every process's
/// clocks. Its owner's own controls go between the transport and the clocks.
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
    const Story& story() const { return story_; }
    bool isCurrent() const { return timeline_ && model_ == document_.revision(); }

    std::size_t frame() const;
    /// A token glides if it has only one step to make.
    void goTo(std::size_t frame);
    void jumpTo(double position);
    QString describe(std::size_t frame) const;

signals:
    void frameChanged();

private:
    void connectTransport();
    void setPosition(double position);
    void animate();
    void layOutLanes();
    void paintTokens();
    Rational now() const;
    Cell processCell(std::size_t row, int column) const;
    std::size_t lastFrame() const { return timeline_ ? timeline_->frames().size() - 1 : 0; }

    Document& document_;
    Canvas& drawing_;
    std::shared_ptr<const Model> model_;
    NamedParties parties_;
    Story story_;
    std::unique_ptr<const Timeline> timeline_;
    std::unique_ptr<const Lanes> lanes_;
    double position_ = 0;
    double painted_ = 0; ///< trails the position while a token glides
    bool active_ = false;
    QTimer animation_;
    QElapsedTimer sinceTick_;

    TimeChart* chart_;
    Transport* transport_;
    QLabel* time_;
    QCheckBox* fold_;
    Table* processes_;
    VariableTable* variables_;
};

} // namespace slotwise
