#include "engine/interop/export.h"

#include "engine/interop/common/general_export.h"
#include "engine/interop/tchecker/tchecker.h"

#include <absl/strings/str_join.h>

#include <set>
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

Conversion networkFor(PeerTool peer, const ModelFile& file, const Sizes& sizes)
{
    requireProcesses(*file.model);
    if (file.model->program)
        return peer == PeerTool::Uppaal ? generalToUppaal(file, sizes) : generalToTChecker(*file.model, sizes);
    return peer == PeerTool::Uppaal ? toUppaal(Exhibit::of(file), sizes[0])
                                    : Conversion{toTChecker(*file.model, sizes[0]), {}};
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

std::string partnerGuard(const Edge& edge, const std::function<std::string(LocationId)>& counter)
{
    const std::set<LocationId> needs(edge.needs.begin(), edge.needs.end());
    // The process that moves is no partner of its own.
    return absl::StrJoin(needs, " + ", [&](std::string* out, LocationId location) { *out += counter(location); }) +
           (needs.contains(edge.source) ? " >= 2" : " >= 1");
}

void requireProcesses(const Model& model)
{
    if (model.isNet())
        throw Error(
            Message::tr("A net has no fixed number of processes. Convert it to a synchronizing network first."));
}

} // namespace slotwise
