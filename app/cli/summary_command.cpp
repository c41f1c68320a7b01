#include "app/cli/console.h"
#include "app/cli/svg.h"
#include "engine/format/dot.h"
#include "engine/format/tchecker.h"

#include <nlohmann/json.hpp>

namespace slotwise::cli {

Outcome runSummary(const Options& options)
{
    const ModelFile file = loadModel(options.file);
    const std::string extension = extensionOf(options.output);
    if (extension != ".dtn" && extension != ".dot" && extension != ".svg" && extension != ".tck")
        throw Error(located(options.output, {},
                            Message::tr("The name must end in one of: %1.").arg(".dtn, .dot, .svg, .tck")));
    if (options.check.processes && extension != ".tck")
        throw Error(located(options.output, {},
                            Message::tr("Only TChecker's format takes --processes, the number of copies.")));

    SummaryModel summary;

    if (const auto interruption = interruptionOf([&] {
            ConsoleBudget budget(options.limits);
            summary = summaryOf(file.model, options.form, options.check.engine, budget);
        }))
        return giveUp(options, *interruption);

    std::string bytes;
    locatingErrors(options.output, "", [&] {
        bytes = extension == ".dtn"   ? toText(summary, options.form, file)
                : extension == ".dot" ? toDot(summary.model)
                : extension == ".svg" ? toSvg(summary.model)
                                      : toTChecker(summary.model, options.check.processes.value_or(1));
    });
    writeOutput(options, bytes);
    if (options.json)
        printJson({{"output", options.output},
                   {"locations", summary.model.locations.size()},
                   {"edges", summary.model.edges.size()},
                   {"timelock_free", !summary.timelock}});
    else if (summary.timelock)
        printError(Message::tr("The model can timelock, so the summary may have traces that no network has. %1")
                       .arg(*summary.timelock));
    return Outcome::Fine;
}

} // namespace slotwise::cli
