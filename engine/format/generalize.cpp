#include "engine/format/generalize.h"

#include "engine/format/rewrite.h"

#include <absl/strings/str_join.h>

namespace slotwise {

std::string generalized(const ModelFile& file)
{
    const Model& model = *file.model;
    const Source& source = file.source;
    if (!file.recognized || model.isNet() || model.program)
        throw Error(Message::tr("Only a network of one automaton can be made a general one."));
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

    std::string text = rewrite.result();
    const ModelFile general = readModelFile(text);
    const auto faults = [](const ModelFile& of) {
        return std::ranges::count_if(of.problems, [](const Problem& p) { return p.severity != Severity::Warning; });
    };
    if (faults(general) > faults(file))
        throw Error(Message::tr("As a general network, it would have a fault: %1")
                        .arg(std::ranges::find_if(general.problems, [](const Problem& p) {
                                 return p.severity != Severity::Warning;
                             })->message));
    return text;
}

} // namespace slotwise
