#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QLabel;

namespace slotwise {

class CodeEditor;
class ExpressionField;
class Form;

/// The form for clocks, constants and variables, and for the template that was last selected. Changing a name here
/// renames it everywhere.
class Declarations : public QWidget {
    Q_OBJECT

public:
    explicit Declarations(Document& document);

    /// Gives its value the focus, and returns that field if there is one.
    QWidget* editConstant(const QString& name);

signals:
    void refused(const QString& reason);

private:
    /// An editor, and below it what is wrong there.
    struct CodeRow {
        CodeEditor* editor = nullptr;
        QLabel* problems = nullptr;
    };

    struct ConstantRow {
        QWidget* line = nullptr;
        ExpressionField* name = nullptr;
        ExpressionField* value = nullptr;
        std::optional<StatementId> statement = {}; ///< none: the blank row that adds one
        QString oldName = {};
    };

    CodeRow addCode(Form& form, const char* id, const QString& title, Keyword keyword);
    QWidget* buildOffer();
    void buildTemplateForm();
    void addConstantRow();
    void attempt(const std::function<void()>& edit);
    void onFinished(ExpressionField* field, const std::function<void()>& edit);
    void refresh();
    void refreshConstants();
    void refreshOffer();
    void refreshTemplate();

    Document& document_;
    Form* form_;
    QLabel* heading_;
    ExpressionField* clocks_;
    QLabel* problem_;
    std::vector<ConstantRow> constants_;
    CodeRow shared_;
    CodeRow system_;
    QWidget* offer_ = nullptr;

    TemplateId template_ = 0;
    QWidget* templateForm_;
    QLabel* templateHeading_;
    std::map<std::string_view, ExpressionField*> templateFields_;
    CodeRow own_;
};

} // namespace slotwise
