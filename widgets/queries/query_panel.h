#pragma once

#include "widgets/document/results.h"
#include "widgets/queries/query_report.h"

#include <QWidget>

class QListWidget;
class QSpinBox;

namespace slotwise {

class ExpressionField;
class QueryDelegate;
class QueryDetails;
class StatusLabel;

/// The file's queries with their verdicts, and what must be known beside them: a timelock, or what an import
/// changed.
class QueryPanel : public QWidget {
    Q_OBJECT

public:
    QueryPanel(Document& document, Results& results);

    /// What stands in the field for a new query, if anything.
    void addTypedQuery();
    void choose(std::size_t query);
    /// It takes its share of a column so high. If `isBrief`, only a short list, which leaves room for a mode's
    /// tables.
    void setRoom(int height, bool isBrief);

signals:
    void replayWanted(std::size_t query);
    void proofWanted(std::size_t query);
    void runToAFaultWanted(std::size_t query);
    void queryChosen(std::size_t query);
    void changesWanted(const QStringList& changes);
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
    void showDetails();
    void fitRoom();
    QWidget* buildNotices();
    void showChanges();
    QueryReport reportAt(int row) const;
    /// Asks for its witness or its grounds. Returns false if it has neither.
    bool open(int row);
    void showTimelock();
    void showMenu(QPoint position);

    Document& document_;
    Results& results_;
    QListWidget* list_;
    QueryDelegate* delegate_;
    QueryDetails* details_;
    ExpressionField* adder_;
    StatusLabel* changed_;
    QStringList changes_;
    StatusLabel* timelock_;
    QWidget* timelockOffers_;
    QSpinBox* size_;
    QWidget* everySize_;
    QWidget* everyTransition_;
    QWidget* timelockNotice_;
    int room_ = 0;
    bool isBrief_ = false;
};

} // namespace slotwise
