#include "app/cli/console.h"
#include "app/cli/loading.h"
#include "app/cli/svg.h"
#include "engine/interop/dot.h"
#include "engine/interop/export.h"

#include <nlohmann/json.hpp>

namespace slotwise::cli {

Status runSummary(const Options& options)
{
    const LoadedModel file = loadModel(options, Errand::Layers);
    const std::string extension = extensionOf(options.output);
    const bool isOfOneSize = extension == ".xml" || extension == ".tck";
    if (extension != ".dtn" && extension != ".dot" && extension != ".svg" && !isOfOneSize)
        throw Error(located(options.output, {},
                            Message::tr("The name must end in one of: %1.").arg(".dtn, .dot, .svg, .xml, .tck")));
    if (!options.check.counts.empty())
        throw Error(Message::tr("A summary is one automaton, so --processes takes one number."));
    if (options.check.processes && !isOfOneSize)
        throw Error(
            located(options.output, {}, Message::tr("Only the formats of UPPAAL and TChecker take --processes.")));

    SummaryModel summary;

    if (const auto interruption = failureOf([&] {
            ConsoleBudget budget(options.limits);
            summary = summaryOf(file.model, options.form, options.check.engine, budget);
        }))
        return giveUp(options, *interruption);

    std::string bytes;
    locatingErrors(options.output, "", [&] {
        if (extension == ".dtn")
            bytes = toText(summary, options.form, file);
        else if (!isOfOneSize)
            bytes = extension == ".dot" ? toDot(summary.model.automaton()) : toSvg(summary.model.automaton());
        else
            bytes = networkFor(extension == ".xml" ? PeerTool::Uppaal : PeerTool::TChecker,
                               Exhibit{.model = summary.model, .queries = queriesForSummary(file)},
                               {static_cast<std::uint32_t>(options.check.processes.value_or(1))})
                        .text;
    });
    writeOutput(options, bytes);
    nlohmann::ordered_json json{{"output", options.output},
                                {"locations", summary.model.locations.size()},
                                {"edges", summary.model.edges.size()},
                                {"timelock_free", !summary.timelock}};
    addExactness(json, *file.model, summary.caveat);
    if (options.json)
        printJson(json);
    else if (summary.caveat)
        printError(*summary.caveat);
    else if (summary.timelock)
        printError(Message::tr("The model may timelock, so the summary may have traces that no network has. %1")
                       .arg(*summary.timelock));
    return Status::Fine;
}

} // namespace slotwise::cli
