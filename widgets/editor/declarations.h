#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QLabel;

namespace slotwise {

class ExpressionField;
class Form;

/// The form for clocks and constants. Changing a name here renames it everywhere.
class Declarations : public QWidget {
    Q_OBJECT

public:
    explicit Declarations(Document& document);

private:
    struct ConstantRow {
        QWidget* line = nullptr;
        ExpressionField* name = nullptr;
        ExpressionField* value = nullptr;
        std::optional<StatementId> statement = {}; ///< none: the blank row that adds one
        QString oldName = {};
    };

    void addConstantRow();
    void onFinished(ExpressionField* field, const std::function<void()>& edit);
    void refresh();

    Document& document_;
    Form* form_;
    ExpressionField* clocks_;
    QLabel* problem_;
    std::vector<ConstantRow> constants_;
};

} // namespace slotwise
