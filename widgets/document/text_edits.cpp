#include "engine/syntax/dtn/generalize.h"
#include "engine/syntax/dtn/outline.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/language/names.h"
#include "widgets/document/edits.h"
#include "widgets/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace slotwise::edits {
namespace {

constexpr StatementId networkStatement = 1;

std::string textValue(const QString& text)
{
    return text.isEmpty() ? "" : quotedValue(text.toStdString());
}

void requireName(const std::string& name)
{
    if (!isName(name))
        throw Error(notAName(name));
}

/// A label that only this edge has is renamed, so that the queries follow.
void setLabel(Document& document, EdgeId edge, const QString& typed)
{
    const std::vector<Edge>& edges = document.model().edges;
    const std::string label = typed.trimmed().toStdString();
    const std::string old = edges[edge].label;
    if (!label.empty())
        requireName(label);
    if (!old.empty() && !label.empty() && std::ranges::count(edges, old, &Edge::label) == 1 &&
        std::ranges::count(edges, label, &Edge::label) == 0) {
        rename(document, SymbolKind::Label, old, typed);
        return;
    }
    Rewrite rewrite(document.file().source);
    rewrite.setAttribute(document.file().edges[edge].statement, "label", label);
    document.edit(Text::tr("Change Label"), rewrite.result());
}

/// Where the statements of that sort stand in a template or an observer, or else outside all.
std::vector<StatementId> statementsOf(const Document& document, Keyword keyword, const Block* block)
{
    std::vector<StatementId> found = !block                       ? document.file().declarations
                                     : keyword == Keyword::Clocks ? block->clocks
                                                                  : block->code;
    std::erase_if(found, [&](StatementId id) { return document.file().source.statements[id].keyword != keyword; });
    return found;
}

/// Leaves one statement with `head` in place of all of that sort, or none if it is empty.
std::string withOnly(const Source& source, const std::vector<StatementId>& old, Keyword keyword, std::string head,
                     const Block* block)
{
    Rewrite rewrite(source);
    for (const StatementId statement : old) {
        if (head.empty())
            rewrite.remove(statement);
        else
            rewrite.setHead(statement, std::exchange(head, ""));
    }
    if (!head.empty())
        rewrite.add(keyword, head, block ? std::optional(block->opening) : std::nullopt);
    return rewrite.result();
}

const Block* blockOf(const Document& document, std::optional<Part> part)
{
    return part ? document.blockOf(*part) : nullptr;
}

QStringList namesIn(const QString& list)
{
    static const QRegularExpression separators("[,;\\s]+", QRegularExpression::UseUnicodePropertiesOption);
    QStringList names = list.split(separators, Qt::SkipEmptyParts);
    names.removeDuplicates();
    return names;
}

/// Code in a template stands further in.
std::string indented(const QString& code, bool inTemplate)
{
    const std::string value = codeValue(code.toStdString());
    return qt(value).replace("\n", inTemplate ? "\n  " : "\n").remove(QRegularExpression(" +(?=\n)")).toStdString();
}

} // namespace

void rename(Document& document, SymbolKind kind, const std::string& from, const QString& to, Part part)
{
    const Owner observer = document.graph().observerOf(part);
    const std::optional<TemplateId> within = document.graph().templateOf(part);
    if (document.model().isGeneral() && kind == SymbolKind::Constant)
        renameSymbol(document, from, to);
    else if (within && kind == SymbolKind::Location)
        renameSymbol(document, keyOfTemplate(document.model(), *within) + from, to);
    else
        document.edit(Text::tr("Rename"),
                      renamed(document.text(), kind, from, to.trimmed().toStdString(), observer));
}

void renameSymbol(Document& document, const std::string& key, const QString& to)
{
    document.edit(Text::tr("Rename"), renamedSymbol(document.text(), key, to.trimmed().toStdString()));
}

QString templateProperty(const Document& document, TemplateId id, std::string_view key)
{
    return qt(key == "template" ? document.model().templates[id].name
                                : document.file().source.attributeText(document.file().templates[id].opening, key));
}

void setTemplateProperty(Document& document, TemplateId id, std::string_view key, const QString& value)
{
    if (key == "template") {
        renameSymbol(document, keyOfTemplate(document.model(), id), value);
        return;
    }
    const StatementId opening = document.file().templates[id].opening;
    const std::string text = expressionValue(value.toStdString());
    Rewrite rewrite(document.file().source);
    rewrite.setAttribute(opening, key, text);
    if (!text.empty()) // it has one or the other
        rewrite.setAttribute(opening, key == "count" ? "parameters" : "count", "");
    document.edit(Text::tr("Change Template"), rewrite.result());
}

QString property(const Document& document, Item item, std::string_view key)
{
    const Source& source = document.file().source;
    const Part part = document.graph().partOf(item);
    if (key == "observer")
        return qt(document.model().observers[document.graph().observerOf(part).value()].name);
    if (key == "template")
        return templateProperty(document, document.graph().templateOf(part).value(), key);
    if (key == "clocks")
        return clocks(document, part);
    const StatementId statement = document.figure(item).statement;
    return qt(key == "name" || key == "text" ? source.textOf(source.statements[statement].head)
                                             : source.attributeText(statement, key));
}

void setProperty(Document& document, Item item, std::string_view key, const QString& value, MergeKey merge)
{
    if (value == property(document, item, key))
        return;
    const Part part = document.graph().partOf(item);
    if (key == "name") {
        rename(document, SymbolKind::Location, document.graph().location(item.index).name, value, part);
        return;
    }
    if (key == "observer") {
        rename(document, SymbolKind::Observer, property(document, item, key).toStdString(), value);
        return;
    }
    if (key == "template") {
        setTemplateProperty(document, document.graph().templateOf(part).value(), key, value);
        return;
    }
    if (key == "clocks") {
        setClocks(document, value, part);
        return;
    }
    if (key == "label") {
        setLabel(document, item.index, value);
        return;
    }
    const StatementId statement = document.figure(item).statement;
    Rewrite rewrite(document.file().source);
    if (key == "tokens" || key == "ages")
        requireVersion2(rewrite);
    if (key == "send" || key == "receive") { // as it is drawn, too; and an edge does only one of the two
        const std::string channel =
            expressionValue(QString(value).remove(QRegularExpression("[!?\\s]+$")).toStdString());
        rewrite.setAttribute(statement, key, channel);
        if (!channel.empty())
            rewrite.setAttribute(statement, key == "send" ? "receive" : "send", "");
    } else if (key == "text")
        rewrite.setHead(statement, quotedValue(value.toStdString()));
    else
        rewrite.setAttribute(statement, key,
                             key == "note" ? textValue(value) : expressionValue(value.toStdString()));
    document.edit(item.isLocation() ? Text::tr("Change Location")
                  : item.isEdge()   ? Text::tr("Change Edge")
                                    : Text::tr("Change Note"),
                  rewrite.result(), merge);
}

QString networkText(const Document& document, std::string_view key)
{
    return document.file().recognized ? qt(document.file().source.attributeText(networkStatement, key)) : QString();
}

void setNetworkText(Document& document, std::string_view key, const QString& text, MergeKey merge)
{
    if (!document.file().recognized)
        return;
    Rewrite rewrite(document.file().source);
    rewrite.setAttribute(networkStatement, key, textValue(text));
    document.edit(Text::tr("Describe Model"), rewrite.result(), merge);
}

QString clocks(const Document& document, std::optional<Part> part)
{
    const Source& source = document.file().source;
    QString list;
    for (const StatementId id : statementsOf(document, Keyword::Clocks, blockOf(document, part)))
        list += qt(source.textOf(source.statements[id].head)) + ',';
    return namesIn(list).join(", ");
}

void setClocks(Document& document, const QString& list, std::optional<Part> part)
{
    const QStringList typed = namesIn(list);
    for (const QString& name : typed)
        requireName(name.toStdString());
    const QStringList old = namesIn(clocks(document, part));
    if (old == typed)
        return;
    const auto [before, after] = std::ranges::mismatch(old, typed);
    const Block* block = blockOf(document, part);
    if (old.size() != typed.size() || !std::equal(before + 1, old.end(), after + 1)) {
        document.edit(Text::tr("Change Clocks"),
                      withOnly(document.file().source, statementsOf(document, Keyword::Clocks, block),
                               Keyword::Clocks, typed.join(", ").toStdString(), block));
    } else if (!document.model().isGeneral() || (part && document.graph().observerOf(*part))) {
        rename(document, SymbolKind::Clock, before->toStdString(), *after, part.value_or(Part()));
    } else {
        const std::string scope = part ? document.model().templates[static_cast<TemplateId>(*part)].name + "." : "";
        renameSymbol(document, scope + before->toStdString(), *after);
    }
}

std::vector<StatementId> codeStatements(const Document& document, CodePlace place)
{
    return statementsOf(document, place.keyword, blockOf(document, place.part));
}

void setCode(Document& document, CodePlace place, const QString& code, MergeKey merge)
{
    const Block* block = blockOf(document, place.part);
    document.edit(Text::tr("Change Declarations"),
                  withOnly(document.file().source, codeStatements(document, place), place.keyword,
                           code.trimmed().isEmpty() ? "" : indented(code.trimmed(), block != nullptr), block),
                  merge);
}

void makeGeneral(Document& document, const QString& code, bool shared)
{
    const ModelFile general = readModelFile(generalized(document.file()));
    Rewrite rewrite(general.source);
    if (!code.trimmed().isEmpty())
        rewrite.add(Keyword::Declare, indented(code.trimmed(), !shared),
                    shared ? std::nullopt : std::optional(general.templates.at(0).opening));
    document.edit(Text::tr("Make General"), rewrite.result());
}

void setConstant(Document& document, std::optional<StatementId> statement, const QString& name,
                 const QString& value)
{
    Rewrite rewrite(document.file().source);
    const std::string plainName = name.trimmed().toStdString();
    if (!plainName.empty())
        requireName(plainName);
    const std::string definition =
        expressionValue(plainName + " = " + (value.trimmed().isEmpty() ? "0" : value.trimmed().toStdString()));
    if (statement && plainName.empty())
        rewrite.remove(*statement);
    else if (statement)
        rewrite.setHead(*statement, definition);
    else if (!plainName.empty())
        rewrite.add(Keyword::Const, definition);
    document.edit(Text::tr("Change Constant"), rewrite.result());
}

void setQuery(Document& document, std::optional<std::size_t> index, const QString& text)
{
    Rewrite rewrite(document.file().source);
    const QString head = QString(text).remove(QRegularExpression(R"(\{\s*divergent\s*\}\s*$)"));
    const std::string query = queryValue(head.toStdString());
    if (index && query.empty()) {
        rewrite.remove(document.file().queries[*index].statement);
    } else if (index) {
        rewrite.setHead(document.file().queries[*index].statement, query);
        rewrite.setFlag(document.file().queries[*index].statement, "divergent", head != text);
    } else if (!query.empty()) {
        rewrite.add(Keyword::Query, query + (head != text ? " { divergent }" : ""));
    }
    document.edit(!index          ? Text::tr("Add Query")
                  : query.empty() ? Text::tr("Delete Query")
                                  : Text::tr("Change Query"),
                  rewrite.result());
}

void declare(Document& document, const QString& code)
{
    Rewrite rewrite(document.file().source);
    if (const std::vector<StatementId> others = codeStatements(document, {}); others.empty()) {
        rewrite.add(Keyword::Declare, indented(code, false));
    } else {
        const std::size_t first = document.file().source.statements[others[0]].span.begin; // they may use it
        rewrite.replace({first, first}, "declare " + indented(code, false) + "\n");
    }
    document.edit(Text::tr("Declare"), rewrite.result());
}

void addProperty(Document& document, const PatternText& text)
{
    Rewrite rewrite(document.file().source);
    if (!text.observer.empty())
        rewrite.add(Keyword::Observer, text.observer);
    rewrite.add(Keyword::Query, text.query);
    document.edit(Text::tr("Add Property"), rewrite.result());
}

} // namespace slotwise::edits
