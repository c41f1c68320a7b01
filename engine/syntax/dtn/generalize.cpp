// The user's text is kept wherever it can be, but the general grammar reads some of it otherwise. So the result is
// read and compared with the original, item by item. What differs is printed anew, and compared again.
#include "engine/syntax/dtn/generalize.h"

#include "engine/syntax/dtn/general_spelling.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/dtn/same_meaning.h"
#include "engine/syntax/language/names.h"

#include <absl/strings/str_join.h>

namespace slotwise {
namespace {

/// `source` has the statements of `file`, though their values may be spelt otherwise.
std::string withATemplate(const Source& source, const ModelFile& file)
{
    const Model& model = *file.model;
    Rewrite rewrite(source);
    rewrite.setHead(0, "2");
    rewrite.setHead(1, "general");
    // Each statement of the automaton moves into the template, with the comments above it and beside it.
    std::string body;
    const auto isWatching = [&](StatementId id) {
        return std::ranges::any_of(file.observers,
                                   [&](const Block& block) { return block.opening <= id && id <= block.last; });
    };
    for (StatementId id = 2; id < source.statements.size(); ++id) {
        const Keyword keyword = source.statements[id].keyword;
        if (isWatching(id) ||
            (keyword != Keyword::Clocks && keyword != Keyword::Location && keyword != Keyword::Edge))
            continue;
        const auto pastLineOf = [&](StatementId of) {
            return std::min(source.text.find('\n', source.statements[of].span.end), source.text.size() - 1) + 1;
        };
        const Span lines{pastLineOf(id - 1), pastLineOf(id)};
        for (const char c : lines.in(source.text))
            body += ((body.empty() || body.back() == '\n') && c != '\n' ? "  " : "") + std::string(1, c);
        body += body.back() == '\n' ? "" : "\n";
        rewrite.replace(lines, "");
    }
    std::string added;
    if (model.kind == NetworkKind::Broadcast && !model.groups.empty())
        added += "declare " + codeValue("lossy chan " + absl::StrJoin(model.groups, ", ") + ";") + "\n";
    added += "\ntemplate P { count: any }\n" + body.substr(std::min(body.find_first_not_of('\n'), body.size())) +
             "end\n";
    StatementId last = 1;
    while (last + 1 < source.statements.size() && (source.statements[last + 1].keyword == Keyword::Const ||
                                                   source.statements[last + 1].keyword == Keyword::Clocks))
        ++last;
    const std::size_t lineEnd = source.text.find('\n', source.statements[last].span.end);
    const std::size_t at = lineEnd == std::string::npos ? source.text.size() : lineEnd + 1;
    rewrite.replace({at, at}, (lineEnd == std::string::npos ? "\n" : "") + added);
    return rewrite.result();
}

std::vector<Problem> faultsOf(const ModelFile& file)
{
    std::vector<Problem> faults = file.problems;
    std::erase_if(faults, [](const Problem& problem) { return problem.severity == Severity::Warning; });
    return faults;
}

/// A statement with a fault has no meaning to keep, so it stays as it is.
Source respelt(const ModelFile& file, const std::vector<ValuePlace>& places)
{
    const Source& source = file.source;
    std::set<std::optional<StatementId>> faulty;
    for (const Problem& fault : faultsOf(file))
        faulty.insert(source.statementAt(fault.span.begin));
    const bool listsAllFaults = file.problems.size() < maxProblems / 2;

    const GeneralSpelling spelling(source.text, *file.model);
    QuerySyntax ofQueries;
    const QueryReader queries(source.text, *file.model, nullptr, &ofQueries);
    Rewrite rewrite(source);
    for (const auto& [id, key] : places) {
        const Statement& statement = source.statements[id];
        const Attribute* attribute = source.attribute(id, key);
        if (statement.keyword == Keyword::Query) {
            queries.read(statement.head.span);
        } else if (attribute && !faulty.contains(id) && (listsAllFaults || file.usable())) {
            const Span span = attribute->value.value().span;
            const Syntax value = Parser(source.text, span, Script::Paper).expression();
            rewrite.replace(span, key == "reset" ? spelling.resets(value) : spelling.constraint(value));
        }
    }
    for (const Syntax& condition : ofQueries.conditions)
        rewrite.replace(condition.span, spelling.condition(condition));
    for (const Syntax& quantity : ofQueries.quantities)
        rewrite.replace(quantity.span, spelling.quantity(quantity));
    std::vector<Problem> known;
    return parseSource(rewrite.result(), known);
}

} // namespace

std::string generalized(const ModelFile& file)
{
    if (!file.recognized || file.model->isNet() || file.model->isGeneral())
        throw Error(Message::tr("Only a network of one automaton can be made a general one."));
    ModelFile general = readModelFile(withATemplate(file.source, file));
    std::vector<ValuePlace> differing = valuesThatDiffer(file, general);
    if (!differing.empty()) {
        general = readModelFile(withATemplate(respelt(file, differing), file));
        differing = valuesThatDiffer(file, general);
    }

    const std::vector<Problem> faults = faultsOf(general);
    if (faults.size() > faultsOf(file).size() || (file.usable() && !general.usable()))
        throw Error(Message::tr("As a general network, it would have a fault: %1").arg(faults[0].message));
    if (file.usable() && !differing.empty()) {
        const Span span = file.source.statements[differing[0].statement].span;
        throw Error(Message::tr("As a general network, line %1 would mean something else: %2")
                        .arg(positionOf(file.source.text, span.begin).line)
                        .arg(excerpt(span.in(file.source.text))));
    }
    return std::move(general.source.text);
}

} // namespace slotwise
