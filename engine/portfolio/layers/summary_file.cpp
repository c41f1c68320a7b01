#include "engine/portfolio/layers/summary_file.h"

#include "engine/model/target.h"
#include "engine/syntax/dtn/model_writer.h"

#include <algorithm>
#include <variant>

namespace slotwise {
namespace {

bool speaksOfLocations(const Formula& formula)
{
    const auto* named = std::get_if<NamedAtom>(&formula.node);
    return std::holds_alternative<CountAtom>(formula.node) ||
           (named && named->owner == NamedAtom::Owner::Process &&
            std::holds_alternative<LocationId>(named->condition)) ||
           std::ranges::any_of(formula.operands, speaksOfLocations);
}

} // namespace

std::vector<Query> queriesForSummary(const ModelFile& original)
{
    std::vector<Query> queries;
    for (const FileQuery& entry : original.queries)
        if (entry.query && entry.query->isReachability() && original.model->isInThePapersClass() &&
            !speaksOfLocations(entry.query->formula) && Target(*original.model, entry.query->target()).isLocal())
            queries.push_back(*entry.query);
    return queries;
}

std::string toText(const SummaryModel& summary, SummaryForm form, const ModelFile& original)
{
    Decoration decoration{std::string(form == SummaryForm::Regions ? "Region summary" : "Compact summary") +
                          (original.title.empty() ? "" : " of " + original.title)};
    if (summary.caveat)
        decoration.note = summary.caveat->text();
    for (const Query& query : queriesForSummary(original))
        decoration.queries.push_back(query.text);
    return toText(summary.model, decoration);
}

} // namespace slotwise
