#include "engine/syntax/dtn/settings.h"

#include "engine/syntax/dtn/rewrite.h"
#include "engine/syntax/language/names.h"
#include "engine/syntax/language/syntax.h"

namespace slotwise {

std::string withConstants(const ModelFile& file, const std::map<std::string, Constant>& values)
{
    const Source& source = file.source;
    Rewrite rewrite(source);
    std::map<std::string, Constant> open = values;
    const auto set = [&](std::string_view name, Span definition) {
        if (const auto entry = open.extract(std::string(name)))
            rewrite.replace(definition, " = " + std::to_string(entry.mapped()));
    };
    for (const StatementId id : file.declarations) {
        const Statement& statement = source.statements[id];
        const Script script = statement.head.quoted ? Script::Quoted : Script::Plain;
        if (statement.keyword == Keyword::Const) {
            const Lexeme name = lexemesOf(source.text, statement.head.span, Script::Foreign)[0];
            set(name.text, {name.span.end, statement.head.span.end});
        } else if (statement.keyword != Keyword::Clocks) {
            Parser(source.text, statement.head.span, script).declarations([&](const Syntax& declaration) {
                if (declaration.kind == Syntax::Kind::Variables && declaration.type().marks.isConst)
                    for (const Syntax& each : declaration.declarators())
                        if (each.dimensions().empty())
                            set(each.name().word, {each.name().span.end, each.span.end});
            });
        }
    }
    if (open.empty())
        return rewrite.result();
    NearestName nearest(open.begin()->first);
    for (const auto& [name, value] : file.model->constants)
        nearest.consider(name);
    throw Error(
        nearest.appendedTo(Message::tr("The model has no constant '%1'.").arg(excerpt(open.begin()->first))));
}

} // namespace slotwise
