#include "app/cli/console.h"
#include "engine/format/tchecker.h"
#include "engine/reductions/conversion.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {

Outcome runConvert(const Options& options)
{
    const ModelFile file = loadModel(options.file);
    const std::string extension = extensionOf(options.output);
    Conversion converted;
    locatingErrors(options.file, "", [&] { converted = convert(file, options.kind.value_or(file.model->kind)); });
    locatingErrors(options.output, "", [&] {
        if (extension != ".dtn" && extension != ".tck")
            throw Error(Message::tr("The name must end in one of: %1.").arg(".dtn, .tck"));
        if (extension == ".dtn" && options.check.processes)
            throw Error(
                Message::tr("A model file stands for every number of processes, so it takes no --processes."));
        if (extension == ".dtn")
            return;
        const auto model = options.kind ? readModelFile(converted.text).model : file.model;
        if (!options.check.processes && !model->isNet())
            throw Error(Message::tr("TChecker takes a network of one size. Give it with --processes."));
        converted.text = toTChecker(*model, options.check.processes.value_or(1));
    });
    writeOutput(options, converted.text);

    auto notes = nlohmann::ordered_json::array();
    for (const Message& note : converted.notes)
        options.json ? notes.push_back(note.text()) : void(std::cout << note.text() << '\n');
    if (options.json)
        printJson({{"output", options.output}, {"notes", std::move(notes)}});
    return Outcome::Fine;
}

} // namespace slotwise::cli
