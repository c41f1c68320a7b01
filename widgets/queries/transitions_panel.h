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

    /// Returns what is still to be asked of the document's revision. setAnswer() counts in that list.
    std::vector<Query> ask();
    void setAnswer(std::size_t query, Results::Answered answered);

signals:
    void done();
    void replayWanted(const slotwise::Query& query, const slotwise::Results::Answered& answered);

private:
    std::string nameOf(std::size_t row) const;
    void replay();
    void refresh();
    Cell cell(std::size_t row, int column) const;

    Document& document_;
    const Results& results_;
    std::vector<Query> queries_;
    std::vector<std::optional<Results::Answered>> answers_;
    std::vector<std::size_t> asked_;
    Table* table_;
    QPushButton* replay_;
};

} // namespace slotwise
