#include "engine/syntax/dtn/json_field.h"

#include "engine/syntax/language/names.h"

namespace slotwise {

nlohmann::json parseJson(const std::string& text)
{
    int depth = 0;
    bool isQuoted = false;
    for (std::size_t i = 0; i < text.size(); i += isQuoted && text[i] == '\\' ? 2 : 1) {
        isQuoted = isQuoted != (text[i] == '"');
        depth += isQuoted ? 0 : text[i] == '[' || text[i] == '{' ? 1 : text[i] == ']' || text[i] == '}' ? -1 : 0;
        if (depth > maxNesting)
            throw InputError({i, i}, Message::tr("This is nested deeper than the limit of %1.").arg(maxNesting));
    }
    try {
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::parse_error& error) {
        const std::size_t offset = std::min(error.byte - 1, text.size());
        throw InputError({offset, offset}, Message::tr("This is not valid JSON."));
    } catch (const nlohmann::json::out_of_range&) {
        throw InputError({}, Message::tr("A number in this file is too large."));
    }
}

} // namespace slotwise
