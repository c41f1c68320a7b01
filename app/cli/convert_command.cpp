#include "app/cli/console.h"
#include "engine/format/tchecker.h"

#include <nlohmann/json.hpp>

namespace slotwise::cli {

Outcome runConvert(const Options& options)
{
    const ModelFile file = loadModel(options.file);
    if (!options.output.ends_with(".tck"))
        throw Error(
            located(options.output, {},
                    Message::tr("This version converts to TChecker's format only: the name must end in .tck.")));
    if (!options.check.processes)
        throw Error(located(options.output, {},
                            Message::tr("TChecker takes a network of one size. Give it with --processes.")));
    writeOutput(options, toTChecker(*file.model, *options.check.processes));
    if (options.json)
        printJson({{"output", options.output}});
    return Outcome::Fine;
}

} // namespace slotwise::cli
