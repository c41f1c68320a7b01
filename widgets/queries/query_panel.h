#pragma once

#include "widgets/document/results.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;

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
    void queryChosen(std::size_t query);
    void timelockWanted();
    void escapeWanted();
    void everyTransitionWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void describe(std::size_t query, QListWidgetItem& item) const;
    void showTimelock();
    void showMenu(QPoint position);

    Document& document_;
    const Results& results_;
    QListWidget* list_;
    ExpressionField* adder_;
    StatusLabel* timelock_;
    QWidget* timelockOffers_;
    QWidget* size_;
    QWidget* everyTransition_;
};

} // namespace slotwise
