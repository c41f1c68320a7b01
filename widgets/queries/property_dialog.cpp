#include "widgets/queries/property_dialog.h"

#include "widgets/document/edits.h"
#include "widgets/editor/expression_field.h"
#include "widgets/support/controls.h"
#include "widgets/support/form.h"
#include "widgets/support/text.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include <array>
#include <utility>

namespace slotwise {
namespace {

/// How the dialog asks for one kind of pattern. A field without a title is hidden.
struct Questions {
    QString name;
    QString sentence; ///< with %1 for the first, %2 for the second, and %3 and %4 for the bounds
    bool locations = false;
    bool labels = false;
    QString first;
    QString second = {};
    QString from = {};
    QString to = {};
    QString inNet = {}; ///< the sentence there
};

class PropertyDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PropertyDialog)

public:
    PropertyDialog(Document& document, QWidget* parent) : QDialog(parent), document_(document)
    {
        setWindowTitle(tr("Add a Property"));
        auto* fields = new QWidget;
        form_ = new Form(fields);
        form_->addRow(tr("Pattern"), kind_);
        for (QWidget* field : std::initializer_list<QWidget*>{first_, second_, whose_, from_, to_})
            form_->addRow(field == whose_ ? tr("Of") : QString(), field);
        for (const Questions& each : questions_)
            kind_->addItem(each.name);
        for (int i = 0; i < kind_->count(); ++i) // no token can be named, to be followed from one step to the next
            static_cast<QListView*>(kind_->view())
                ->setRowHidden(i, isNet() && questions_[static_cast<std::size_t>(i)].inNet.isEmpty());
        whose_->addItems({tr("the same process"), tr("another process")});
        for (ExpressionField* bound : {from_, to_}) {
            bound->setPurpose("constant");
            bound->setText(bound == from_ ? "0" : "5");
            connect(bound, &QLineEdit::textChanged, this, &PropertyDialog::preview);
        }
        text_->setReadOnly(true);
        text_->setTabChangesFocus(true);
        text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        sentence_->setObjectName("property-sentence");
        problem_->setObjectName("property-problem");

        auto* layout = new QVBoxLayout(this);
        for (QWidget* part : std::initializer_list<QWidget*>{
                 fields, sentence_, problem_,
                 mutedLabel(tr("This is added to the model, where it can be edited like anything else:"))})
            layout->addWidget(part);
        layout->addWidget(text_, 1);
        layout->addWidget(buttons_);
        connect(kind_, &QComboBox::currentIndexChanged, this, &PropertyDialog::ask);
        for (QComboBox* choice : {first_, second_, whose_})
            connect(choice, &QComboBox::currentIndexChanged, this, &PropertyDialog::preview);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&document, &Document::changed, this, &QDialog::reject); // reloaded from the disk
        resize(600, 480);
        ask();
    }

    const PatternText& text() const { return written_; }

private:
    bool isNet() const { return document_.model().isNet(); }

    void ask()
    {
        const Questions& questions = questions_[static_cast<std::size_t>(kind_->currentIndex())];
        const Model& model = document_.model();
        choices_ = questions.locations ? placesOf(model) : std::vector<PatternChoice>();
        const std::size_t places = places_ = choices_.size();
        if (questions.labels)
            std::ranges::copy(eventsOf(model), std::back_inserter(choices_));
        for (QComboBox* choice : {first_, second_}) {
            const QSignalBlocker quiet(choice);
            choice->clear();
            for (std::size_t i = 0; i < choices_.size(); ++i)
                choice->addItem((!questions.locations || !questions.labels ? "%1"
                                 : i < places ? (isNet() ? tr("place %1") : tr("location %1"))
                                 : isNet()    ? tr("transition %1")
                                              : tr("label %1"))
                                    .arg(qt(choices_[i].shown)));
            if (choice == second_ && choices_.size() > 1 &&
                kind_->currentIndex() != static_cast<int>(Pattern::Kind::MutualExclusion))
                choice->setCurrentIndex(1);
        }
        for (const auto& [field, title] : {std::pair<QWidget*, QString>(first_, questions.first),
                                           {second_, questions.second},
                                           {from_, questions.from},
                                           {to_, questions.to}}) {
            form_->setTitle(field, title);
            form_->setRowVisible(field, !title.isEmpty());
        }
        preview();
    }

    void preview()
    {
        const Questions& questions = questions_[static_cast<std::size_t>(kind_->currentIndex())];
        const auto chosenIn = [&](const QComboBox* list) {
            return list->currentIndex() < 0 ? PatternChoice() : choices_[list->currentIndex()];
        };
        const PatternChoice one = chosenIn(first_);
        const PatternChoice other = chosenIn(second_);
        const bool mayBeSame = questions.labels && !questions.second.isEmpty() && one.of == other.of;
        form_->setRowVisible(whose_, mayBeSame);
        const Pattern pattern{.kind = static_cast<Pattern::Kind>(kind_->currentIndex()),
                              .first = one.name,
                              .firstIsLocation =
                                  questions.locations && std::cmp_less(first_->currentIndex(), places_),
                              .second = other.name,
                              .byAnother = mayBeSame ? whose_->currentIndex() == 1 : one.of != other.of,
                              .from = from_->text().toStdString(),
                              .to = to_->text().toStdString(),
                              .firstOf = one.of,
                              .secondOf = other.of};
        QString problem;
        try {
            written_ = textOf(pattern, document_.model());
        } catch (const Error& error) {
            written_ = {};
            problem = translated(error.message());
        }
        const QString first = !questions.second.isEmpty() ? qt(one.shown)
                                                          : (pattern.firstIsLocation ? tr("is in %1")
                                                             : isNet()               ? tr("goes through %1")
                                                                                     : tr("takes %1"))
                                                                .arg(qt(one.shown));
        const QString second =
            questions.locations
                ? qt(other.shown)
                : (pattern.byAnother ? tr("any other process takes %1") : tr("it takes %1")).arg(qt(other.shown));
        QString sentence = isNet() ? questions.inNet : questions.sentence;
        sentence.replace("%1", first).replace("%2", second).replace("%3", from_->text()).replace("%4", to_->text());
        setTextOrHide(sentence_, problem.isEmpty() ? sentence : QString());
        setTextOrHide(problem_, problem);
        text_->setPlainText(qt((written_.observer.empty() ? "" : "observer " + written_.observer + "\n\n") +
                               (problem.isEmpty() ? "query " + written_.query : "")));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(problem.isEmpty());
    }

    /// In the order of Pattern::Kind.
    const std::array<Questions, 8> questions_{{
        {.name = tr("Never"),
         .sentence = tr("No process ever %1."),
         .locations = true,
         .labels = true,
         .first = tr("What"),
         .inNet = tr("No token ever %1.")},
        {.name = tr("Mutual exclusion"),
         .sentence = tr("It never happens that one process is in %1 while another is in %2."),
         .locations = true,
         .labels = false,
         .first = tr("One in"),
         .second = tr("Another in"),
         .inNet = tr("It never happens that one token is in %1 while another is in %2.")},
        {.name = tr("Response within a time"),
         .sentence = tr("Whenever a process takes %1, %2 within %4."),
         .locations = false,
         .labels = true,
         .first = tr("After"),
         .second = tr("Comes"),
         .from = {},
         .to = tr("Within")},
        {.name = tr("Least separation"),
         .sentence = tr("After a process takes %1, at least %4 passes before %2."),
         .locations = false,
         .labels = true,
         .first = tr("After"),
         .second = tr("Before"),
         .from = {},
         .to = tr("At least")},
        {.name = tr("Precedence"),
         .sentence = tr("A process has taken %1 before %2."),
         .locations = false,
         .labels = true,
         .first = tr("First"),
         .second = tr("Only then")},
        {.name = tr("Absence in a time window"),
         .sentence = tr("No process %1 at any time from %3 to %4."),
         .locations = true,
         .labels = true,
         .first = tr("What"),
         .second = {},
         .from = tr("From"),
         .to = tr("To"),
         .inNet = tr("No token %1 at any time from %3 to %4.")},
        {.name = tr("How long can it take?"),
         .sentence = tr("After a process takes %1, how long can it be until %2?"),
         .locations = false,
         .labels = true,
         .first = tr("From"),
         .second = tr("To")},
        {.name = tr("Leads to"),
         .sentence = tr("Being in %1 always leads to %2, sooner or later."),
         .locations = true,
         .labels = false,
         .first = tr("From"),
         .second = tr("To"),
         .inNet = tr("A token in %1 always leads to one in %2, sooner or later.")},
    }};
    Document& document_;
    PatternText written_;
    std::vector<PatternChoice> choices_;
    std::size_t places_ = 0; ///< so many of the choices, the first, are locations
    Form* form_ = nullptr;
    QComboBox* kind_ = named(new QComboBox, "pattern", tr("Pattern"));
    QComboBox* first_ = named(new QComboBox, "pattern-first", {});
    QComboBox* second_ = named(new QComboBox, "pattern-second", {});
    QComboBox* whose_ = named(new QComboBox, "pattern-whose", tr("Whose event the second is"));
    ExpressionField* from_ = named(new ExpressionField(document_), "pattern-from", {});
    ExpressionField* to_ = named(new ExpressionField(document_), "pattern-to", {});
    QLabel* sentence_ = headingLabel();
    QLabel* problem_ = new StatusLabel(&Theme::bad);
    QPlainTextEdit* text_ = named(new QPlainTextEdit, "property-text", tr("The text that is added"));
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace

void askForProperty(Document& document, QWidget* parent)
{
    if (PropertyDialog dialog(document, parent); dialog.exec() == QDialog::Accepted)
        edits::addProperty(document, dialog.text());
}

} // namespace slotwise
