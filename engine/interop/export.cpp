#include "engine/interop/export.h"

#include <variant>

namespace slotwise {

Exhibit Exhibit::of(const ModelFile& file)
{
    Exhibit exhibit{*file.model, file.locations, file.edges};
    for (const FileQuery& entry : file.queries)
        if (entry.query)
            exhibit.queries.push_back(*entry.query);
    return exhibit;
}

std::optional<std::string> formulaText(const Formula& formula,
                                       const std::function<std::optional<std::string>(const Formula&)>& atom)
{
    const auto* connective = std::get_if<Formula::Connective>(&formula.node);
    if (!connective)
        return atom(formula);
    const bool all = *connective == Formula::Connective::And;
    std::string text = !formula.operands.empty() ? "" : all ? "true" : "false";
    for (const Formula& operand : formula.operands) {
        const std::optional<std::string> part = formulaText(operand, atom);
        if (!part)
            return std::nullopt;
        text += (text.empty() ? "" : all ? " && " : " || ") + *part;
    }
    return *connective == Formula::Connective::Not ? "!(" + text + ")"
           : formula.operands.size() > 1           ? "(" + text + ")"
                                                   : text;
}

} // namespace slotwise
