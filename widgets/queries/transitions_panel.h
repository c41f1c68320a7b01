#pragma once

#include "widgets/document/results.h"

#include <QWidget>

class QPushButton;

namespace slotwise {

struct Cell;
class Table;

/// Which transitions of a net can ever fire. These questions are no part of the document.
class TransitionsPanel : public QWidget {
    Q_OBJECT

public:
    TransitionsPanel(Document& document, const Results& results);

    /// Forgets the answers, and returns what is to be asked of the document's revision.
    const std::vector<Query>& ask();
    void setAnswer(std::size_t query, Results::Answered answered);

signals:
    void done();
    void replayWanted(const slotwise::Query& query, const slotwise::Results::Answered& answered);

private:
    void replay();
    void refresh();
    Cell cell(std::size_t row, int column) const;

    Document& document_;
    const Results& results_;
    std::vector<LocationId> transitions_;
    std::vector<Query> queries_;
    std::vector<std::optional<Results::Answered>> answers_;
    Table* table_;
    QPushButton* replay_;
};

} // namespace slotwise
