#pragma once

#include "widgets/document/results.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;
class QSpinBox;

namespace slotwise {

class ExpressionField;
class StatusLabel;

/// The file's queries with their verdicts, and whether the model can timelock.
class QueryPanel : public QWidget {
    Q_OBJECT

public:
    QueryPanel(Document& document, Results& results);

    /// What stands in the field for a new query, if anything.
    void addTypedQuery();

signals:
    void replayWanted(std::size_t query);
    void groundsWanted(std::size_t query);
    void queryChosen(std::size_t query);
    void timelockWanted();
    void escapeWanted();
    void everyTransitionWanted();
    /// The model has one size, and is to have any. If that can be done, it is by the time this returns.
    void resizingWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void chooseSize(int count);
    void refreshSize();
    void refresh();
    void describe(std::size_t query, QListWidgetItem& item) const;
    /// Asks for its witness or its grounds. Returns false if it has neither.
    bool open(int row);
    void showTimelock();
    void showMenu(QPoint position);

    Document& document_;
    Results& results_;
    QListWidget* list_;
    ExpressionField* adder_;
    StatusLabel* timelock_;
    QWidget* timelockOffers_;
    QSpinBox* size_;
    QWidget* everySize_;
    QWidget* everyTransition_;
};

} // namespace slotwise
