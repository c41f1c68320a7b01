#pragma once

#include "widgets/queries/query_report.h"

#include <QTextEdit>

#include <optional>

namespace slotwise {

/// All that there is to say of one query, the finding first.
class QueryDetails : public QTextEdit {
    Q_OBJECT

public:
    QueryDetails();

    void setReport(std::optional<QueryReport> report);

protected:
    void changeEvent(QEvent* event) override;

private:
    void write();

    std::optional<QueryReport> report_;
};

} // namespace slotwise
