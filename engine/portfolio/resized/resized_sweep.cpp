#include "engine/portfolio/resized/resized_sweep.h"

#include "engine/portfolio/resized/file_as_written.h"
#include "engine/portfolio/resized/resizing.h"
#include "engine/syntax/dtn/query_reader.h"
#include "engine/syntax/dtn/settings.h"

namespace slotwise {
namespace {

SweptPoint::Result resultOf(const std::string& text, const ModelFile& written, const Resizing& resizing,
                            const Model& model, const CheckOptions& options, Budget budget)
{
    try {
        const bool isDivergent = readQuery(text, *written.model).divergent;
        const std::string formula = isDivergent ? text.substr(0, text.rfind('{')) : text;
        Query query = readQuery(resizing.translate(formula), model);
        if (isDivergent)
            query.makeDivergent();
        Answer answer = check(model, query, options, budget);
        FileAsWritten::Confirmed confirmed =
            resizing.original->confirm(std::move(answer), formula, query, options, budget.renewed());
        return {std::move(confirmed.model), std::move(confirmed.query), std::move(confirmed.answer)};
    } catch (const InputError& error) {
        return {.answer = {.reason = error.message()}};
    }
}

} // namespace

PointAnswerer resizingAnswererFor(const ModelFile& file, std::span<const std::string> queries,
                                  const CheckOptions& options)
{
    return [&file, queries, &options](const std::map<std::string, Constant>& values, const Budget& budget) {
        const ModelFile written = readModelFile(withConstants(file, values));
        if (const std::optional<Message> fault = faultOfValues(written))
            return unansweredPoint({.reason = *fault}, queries.size());
        try {
            const Resizing resizing = resized(written.source.text);
            const ModelFile own = readModelFile(resizing.text);
            SweptPoint point;
            for (const std::string& text : queries)
                point.results.push_back(resultOf(text, written, resizing, *own.model, options, budget.renewed()));
            return point;
        } catch (const NotResizable& refusal) {
            return unansweredPoint({.reason = refusal.message()}, queries.size());
        }
    };
}

} // namespace slotwise
