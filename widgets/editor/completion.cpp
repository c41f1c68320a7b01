#include "widgets/editor/completion.h"

#include "widgets/document/document.h"
#include "widgets/support/text.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QStringListModel>

namespace slotwise {
namespace {

void addFields(const Type& type, QStringList& words)
{
    for (const Type::Field& field : type.fields ? *type.fields : std::vector<Type::Field>()) {
        words << qt(field.name);
        addFields(field.type, words);
    }
}

/// Those whose cells are `only` of that kind, if one is given.
void addSymbols(const Symbols& symbols, std::optional<Type::Kind> only, QStringList& words)
{
    for (const auto& [name, symbol] : symbols) {
        if (!only || symbol.type.holds(*only))
            words << qt(name);
        addFields(symbol.type, words);
    }
}

QStringList dataWords(const Model& model, std::string_view purpose, std::optional<TemplateId> within)
{
    const bool isQuery = purpose == "query" || purpose == "on";
    const std::optional<Type::Kind> only = purpose == "reset" ? std::optional(Type::Kind::Clock) : std::nullopt;
    QStringList words;
    addSymbols(model.program.symbols, only, words);
    std::set<TemplateId> seen;
    for (InstantiationId id = 0; const Instantiation& code : model.program.instantiations) {
        if (isQuery)
            words << qt(model.nameOf(instanceId(id, 0)));
        ++id;
        if ((!isQuery && code.owner != within) || !seen.insert(code.owner).second)
            continue;
        addSymbols(code.symbols, only, words);
        for (const EdgeCode& edge : code.edges)
            for (const EdgeCode::Choice& choice : edge.select)
                words << qt(choice.name);
    }
    for (const Template& each : model.templates)
        words << qt(each.name);
    if (!only)
        words << QString("count exists false forall none peer self true").split(' ');
    if (purpose == "code" || purpose == "select" || purpose == "parameters")
        words << QString(
                     "bool broadcast chan clock const else int lossy process return scalar struct system typedef "
                     "urgent void while")
                     .split(' ');
    return words;
}

} // namespace

QStringList wordsFor(const Document& document, std::string_view purpose, std::optional<Part> part)
{
    const Model& model = document.model();
    const Owner observer = part ? document.graph().observerOf(*part) : Owner();
    const auto isFor = [&](std::initializer_list<std::string_view> purposes) {
        return std::ranges::count(purposes, purpose) > 0;
    };
    QStringList words;
    if (model.isGeneral() && (!observer || purpose == "on") &&
        isFor({"guard", "invariant", "reset", "select", "do", "send", "receive", "parameters", "code", "query",
               "on"}))
        words = dataWords(model, purpose, part ? document.graph().templateOf(*part) : std::nullopt);
    if (const Automaton* automaton = document.graph().automaton(isFor({"query"}) ? Owner() : observer);
        automaton && isFor({"guard", "invariant", "reset", "query"}))
        for (const std::string& clock : automaton->clocks)
            words << qt(clock);
    if (isFor({"guard", "invariant", "weight", "constant", "count", "query"}))
        for (const auto& [name, value] : model.constants)
            words << qt(name);
    if (isFor({"needs", "query"}) || (model.isGeneral() && purpose == "guard"))
        for (const Location& location : model.locations)
            words << qt(location.name);
    if (isFor({"send", "receive", "rule"}))
        for (const std::string& group : model.groups)
            words << qt(group);
    if (isFor({"query", "on"}))
        for (const Edge& edge : model.edges)
            words << qt(edge.label);
    if (isFor({"query"})) {
        words << "count" << "fired" << "time";
        for (const Observer& each : model.observers) {
            words << qt(each.name);
            for (const Location& location : each.locations)
                words << qt(location.name);
        }
    }
    return words;
}

Completion::Completion(QWidget* editor, const std::function<void(const QString&)>& insert)
    : QCompleter(QStringList(), editor)
{
    setWidget(editor);
    connect(this, qOverload<const QString&>(&QCompleter::activated), this, [this, insert](const QString& word) {
        insert(word.mid(typedLength_));
        dismiss();
    });
}

void Completion::offer(const QString& typed, const std::function<QStringList()>& words, bool mayBeNew,
                       const QRect& cursor)
{
    qsizetype start = typed.size();
    while (start > 0 &&
           (typed[start - 1].isLetterOrNumber() || typed[start - 1].isMark() || typed[start - 1] == '_'))
        --start;
    const QString word = typed.mid(start);
    typedLength_ = word.size();
    QStringList matches = word.isEmpty() ? QStringList() : words();
    matches.removeIf([&](const QString& known) { return !known.startsWith(word) || (mayBeNew && known == word); });
    // A word that is already whole is left alone, so that Enter means "done".
    if (matches.isEmpty() || matches.contains(word)) {
        dismiss();
        return;
    }
    matches.sort();
    matches.removeDuplicates();
    static_cast<QStringListModel*>(model())->setStringList(matches);
    complete(cursor.isNull() ? cursor
                             : QRect(cursor.topLeft(), QSize(popup()->sizeHintForColumn(0) + 30, cursor.height())));
    popup()->setCurrentIndex(mayBeNew ? QModelIndex() : completionModel()->index(0, 0));
}

void Completion::dismiss()
{
    popup()->hide();
}

bool Completion::takes(const QEvent& event)
{
    if (event.type() != QEvent::ShortcutOverride && event.type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<const QKeyEvent&>(event).key();
    const bool accepts = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab;
    if (accepts && event.type() == QEvent::KeyPress && !popup()->currentIndex().isValid())
        dismiss();
    return popup()->isVisible() && (accepts || key == Qt::Key_Escape || key == Qt::Key_Up || key == Qt::Key_Down);
}

} // namespace slotwise
