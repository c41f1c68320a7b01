#include "engine/interop/common/origins.h"

#include "engine/syntax/language/lexemes.h"

#include <algorithm>

namespace slotwise {

/// Respelling keeps names and numbers, so the third `x` in the model's code is the third in the other tool's.
Span Origins::of(Span span) const
{
    const auto after = statements.upper_bound(span.begin);
    if (after == statements.begin())
        return {};
    const StatementOrigin& origin = std::prev(after)->second;
    const std::optional<StatementId> id = model.statementAt(span.begin);
    for (const auto& [key, code] : origin.code) {
        const Attribute* attribute = id && !key.empty() ? model.attribute(*id, key) : nullptr;
        if (!id || (!key.empty() && (!attribute || !attribute->value)))
            continue;
        const Span written = attribute ? attribute->value->span : model.statements[*id].head.span;
        if (span.begin < written.begin || span.begin >= written.end)
            continue;
        const std::vector<Lexeme> here = lexemesOf(model.text, written, Script::Foreign);
        const auto faulty =
            std::ranges::find_if(here, [&](const Lexeme& each) { return each.span.begin >= span.begin; });
        auto earlier = std::ranges::count(here.begin(), faulty, faulty->text, &Lexeme::text);
        for (const Lexeme& there : lexemesOf(original, code, Script::Foreign))
            if (there.text == faulty->text && earlier-- == 0)
                return there.span;
        return code;
    }
    return origin.place;
}

} // namespace slotwise
