#include "widgets/editor/declarations.h"

#include "widgets/document/edits.h"
#include "widgets/editor/expression_field.h"
#include "widgets/support/controls.h"
#include "widgets/support/form.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

/// A model with more is a generated one, and the text view serves it better.
constexpr std::size_t mostConstantsShown = 60;

} // namespace

Declarations::Declarations(Document& document)
    : document_(document), form_(new Form(this)),
      clocks_(named(new ExpressionField(document), "clocks", tr("Clocks"))), problem_(new StatusLabel(&Theme::bad))
{
    form_->setContentsMargins(0, 6, 0, 0);
    form_->addRow(headingLabel(tr("Declarations")));
    form_->addRow(problem_);
    clocks_->setPlaceholderText(tr("such as x, y"));
    form_->addRow(tr("Clocks"), clocks_);
    onFinished(clocks_, [this] { edits::setClocks(document_, clocks_->text()); });
    connect(&document, &Document::changed, this, &Declarations::refresh);
    refresh();
}

void Declarations::onFinished(ExpressionField* field, const std::function<void()>& edit)
{
    connect(field, &QLineEdit::editingFinished, this, [this, field, edit] {
        if (!field->isModified())
            return;
        field->setModified(false);
        problem_->hide();
        try {
            edit();
        } catch (const Error& error) {
            setTextOrHide(problem_, translated(error.message()));
        }
    });
}

void Declarations::addConstantRow()
{
    const std::size_t index = constants_.size();
    const ConstantRow& row = constants_.emplace_back(ConstantRow{
        new QWidget,
        named(new ExpressionField(document_), "constant-name", tr("Name of constant %1").arg(index + 1)),
        named(new ExpressionField(document_), "constant-value", tr("Value of constant %1").arg(index + 1))});
    row.name->setPlaceholderText(tr("new name"));
    row.value->setPlaceholderText(tr("value"));
    row.value->setPurpose("constant");
    auto* line = new QHBoxLayout(row.line);
    line->setContentsMargins(0, 0, 0, 0);
    line->addWidget(row.name);
    line->addWidget(new QLabel("="));
    line->addWidget(row.value);
    form_->addRow(index == 0 ? tr("Constants") : QString(), row.line);
    setTabOrder(index == 0 ? clocks_ : constants_[index - 1].value, row.name);
    setTabOrder(row.name, row.value);

    const auto commit = [this, index] {
        const ConstantRow edited = constants_[index];
        const QString name = edited.name->text().trimmed();
        if (edited.statement && !name.isEmpty() && name != edited.oldName)
            edits::rename(document_, SymbolKind::Constant, edited.oldName.toStdString(), name);
        else
            edits::setConstant(document_, edited.statement, name, edited.value->text());
    };
    onFinished(row.name, commit);
    onFinished(row.value, commit);
}

void Declarations::refresh()
{
    clocks_->setText(joined(document_.model().clocks));
    problem_->hide();

    const Source& source = document_.file().source;
    std::vector<StatementId> statements = document_.file().declarations;
    std::erase_if(statements, [&](StatementId id) { return source.statements[id].keyword != Keyword::Const; });
    statements.resize(std::min(statements.size(), mostConstantsShown));
    while (constants_.size() <= statements.size())
        addConstantRow();
    for (std::size_t i = 0; i < constants_.size(); ++i) {
        ConstantRow& row = constants_[i];
        row.statement = i < statements.size() ? std::optional(statements[i]) : std::nullopt;
        const QString definition =
            row.statement ? qt(source.textOf(source.statements[*row.statement].head)) : QString();
        row.oldName = definition.section('=', 0, 0).remove(':').trimmed();
        row.name->setText(row.oldName);
        row.value->setText(definition.section('=', 1).trimmed());
        form_->setRowVisible(row.line, i <= statements.size());
    }
}

} // namespace slotwise
