#include "widgets/editor/declarations.h"

#include "widgets/document/edits.h"
#include "widgets/editor/code_editor.h"
#include "widgets/editor/expression_field.h"
#include "widgets/editor/properties.h"
#include "widgets/support/controls.h"
#include "widgets/support/form.h"
#include "widgets/support/text.h"

namespace slotwise {
namespace {

/// A model with more is a generated one, and the text view serves it better.
constexpr std::size_t mostConstantsShown = 60;

} // namespace

Declarations::Declarations(Document& document)
    : document_(document), heading_(headingLabel()),
      clocks_(named(new ExpressionField(document), "clocks", tr("Clocks"))), problem_(new StatusLabel(&Theme::bad)),
      templateForm_(new QWidget), templateHeading_(headingLabel())
{
    auto* fields = new QWidget;
    auto* code = new QWidget;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    for (QWidget* section : {fields, code, templateForm_})
        column->addWidget(section);

    form_ = new Form(fields);
    form_->addRow(heading_);
    form_->addRow(problem_);
    clocks_->setPlaceholderText(tr("such as x, y"));
    form_->addRow(tr("Clocks"), clocks_);
    onFinished(clocks_, [this] { edits::setClocks(document_, clocks_->text()); });

    auto* codeForm = new Form(code);
    shared_ = addCode(*codeForm, "shared-code", tr("Shared declarations"), Keyword::Declare);
    shared_.editor->setPlaceholderText(tr("Variables, channels and functions, such as: int[0,3] turn;"));
    codeForm->addRow(offer_ = buildOffer());
    system_ = addCode(*codeForm, "system-code", tr("System"), Keyword::System);
    system_.editor->setPlaceholderText(tr("The processes, such as: system Train, Gate;"));
    buildTemplateForm();

    connect(shared_.editor, &CodeEditor::textChanged, this, &Declarations::refreshOffer);
    connect(&document, &Document::changed, this, &Declarations::refresh);
    connect(&document, &Document::selectionChanged, this, &Declarations::refreshTemplate);
    refresh();
}

Declarations::CodeRow Declarations::addCode(Form& form, const char* id, const QString& title, Keyword keyword)
{
    const CodeRow row{named(new CodeEditor(document_, {keyword}), id, title), new StatusLabel(&Theme::bad)};
    row.problems->setObjectName(QString(id) + "-problem");
    form.addRow(row.editor);
    form.addRow(row.problems);
    connect(row.editor, &CodeEditor::refused, this, &Declarations::refused);
    return row;
}

QWidget* Declarations::buildOffer()
{
    const auto accept = [this](bool shared) {
        attempt([&] { edits::makeGeneral(document_, shared_.editor->toPlainText(), shared); });
    };
    auto* offer = new QWidget;
    auto* form = new Form(offer);
    form->addRow(plainLabel(tr("Variables take a general network. Make this model one, with the variables:")));
    form->addWidget(button("make-general", tr("Shared by All"), [accept] { accept(true); }), 2, 0);
    form->addWidget(button("make-general-own", tr("In Each Process"), [accept] { accept(false); }), 2, 1,
                    Qt::AlignLeft);
    return offer;
}

void Declarations::buildTemplateForm()
{
    auto* form = new Form(templateForm_);
    form->setContentsMargins(0, 6, 0, 0);
    form->addRow(templateHeading_);
    for (const Property& property : {Property{"template", tr("Name")},
                                     {"count", tr("Count"), tr("any, or a number")},
                                     {"parameters", tr("Parameters"), tr("in place of a count")},
                                     {"clocks", tr("Clocks"), tr("such as x, y")}}) {
        const std::string_view key = property.key;
        auto* field = templateFields_[key] = new ExpressionField(document_);
        named(field, key == "template" ? "template-name" : ("template-" + std::string(key)).c_str(),
              property.title);
        field->setPlaceholderText(property.hint);
        field->setPurpose(key);
        form->addRow(property.title, field);
        onFinished(field, [this, field, key] {
            if (key == "clocks")
                edits::setClocks(document_, field->text(), Part(template_));
            else
                edits::setTemplateProperty(document_, template_, key, field->text());
        });
    }
    own_ = addCode(*form, "template-code", tr("Declarations of the template"), Keyword::Declare);
    own_.editor->setPlaceholderText(tr("What each process has for itself, such as: bool ready;"));
}

void Declarations::attempt(const std::function<void()>& edit)
{
    problem_->hide();
    try {
        edit();
    } catch (const Error& error) {
        setTextOrHide(problem_, translated(error.message()));
        if (!isAncestorOf(window()->focusWidget())) // the user has gone on, and may not look back
            emit refused(problem_->text());
    }
}

QWidget* Declarations::editConstant(const QString& name)
{
    const auto row = std::ranges::find(constants_, name, &ConstantRow::oldName);
    if (row == constants_.end())
        return nullptr;
    row->value->setFocus();
    row->value->selectAll();
    return row->value;
}

void Declarations::onFinished(ExpressionField* field, const std::function<void()>& edit)
{
    connect(field, &QLineEdit::editingFinished, this, [this, field, edit] {
        if (!field->isModified())
            return;
        field->setModified(false);
        attempt(edit);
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
    const Model& model = document_.model();
    heading_->setText(model.isGeneral() ? tr("Shared declarations") : tr("Declarations"));
    clocks_->setText(edits::clocks(document_));
    problem_->hide();
    refreshConstants();
    shared_.editor->setHidden(model.isNet() || !document_.file().recognized);
    const auto hasParameters = [&](const Block& block) {
        return document_.file().source.attribute(block.opening, "parameters") != nullptr;
    };
    system_.editor->setVisible(std::ranges::any_of(document_.file().templates, hasParameters) ||
                               !edits::codeStatements(document_, {Keyword::System}).empty() ||
                               system_.editor->hasFocus());
    for (const CodeRow& row : {shared_, system_})
        setTextOrHide(row.problems, row.editor->problems());
    refreshOffer();
    refreshTemplate();
}

void Declarations::refreshOffer()
{
    const bool drafted = !shared_.editor->toPlainText().trimmed().isEmpty();
    const std::vector<Statement>& statements = document_.file().source.statements;
    offer_->setVisible(!document_.model().isGeneral() && !shared_.editor->isHidden() &&
                       (drafted || std::ranges::count(statements, Keyword::Declare, &Statement::keyword) > 0));
    offer_->findChild<QWidget*>("make-general-own")->setVisible(drafted);
}

void Declarations::refreshTemplate()
{
    const std::size_t count = document_.file().templates.size();
    templateForm_->setVisible(count > 0);
    if (count == 0)
        return;
    const std::optional<Part> part = document_.partOfSelection();
    template_ =
        (part ? document_.graph().templateOf(*part) : std::nullopt).value_or(template_ < count ? template_ : 0);
    templateHeading_->setText(tr("Template %1").arg(qt(document_.model().templates[template_].name)));
    for (const auto& [key, field] : templateFields_)
        field->setText(key == "clocks" ? edits::clocks(document_, Part(template_))
                                       : edits::templateProperty(document_, template_, key));
    own_.editor->setPlace({Keyword::Declare, Part(template_)});
    setTextOrHide(own_.problems, own_.editor->problems());
}

void Declarations::refreshConstants()
{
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
        row.value->setFaulty(row.statement &&
                             std::ranges::any_of(document_.file().problems, [&](const Problem& problem) {
                                 return source.statementAt(problem.span.begin) == row.statement;
                             }));
        form_->setRowVisible(row.line, i <= statements.size());
    }
}

} // namespace slotwise
