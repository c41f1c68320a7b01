#include "app/cli/console.h"
#include "app/cli/loading.h"
#include "engine/interop/export.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace slotwise::cli {

namespace {

Conversion exported(const ModelFile& file, const std::string& extension, const CheckOptions& options)
{
    const bool isOfOneSize = extension == ".xml" || extension == ".tck";
    if (!isOfOneSize && extension != ".dtn" && extension != ".tapn")
        throw Error(Message::tr("The name must end in one of: %1.").arg(".dtn, .xml, .tapn, .tck"));
    if (!isOfOneSize && options.givesSize())
        throw Error(Message::tr("Only the formats of UPPAAL and TChecker take --processes."));
    if (!isOfOneSize)
        return extension == ".dtn" ? Conversion{file.source.text, {}} : toTapaal(Exhibit::of(file));
    requireProcesses(*file.model);
    const std::optional<Sizes> sizes = sizesFor(*file.model, options);
    if (!sizes)
        throw Error(Message::tr("That tool takes a network of one size. Give it with --processes."));
    return networkFor(extension == ".xml" ? PeerTool::Uppaal : PeerTool::TChecker, file, *sizes);
}

} // namespace

Status runConvert(const Options& options)
{
    const LoadedModel loaded = loadModel(options, Errand::Layers);
    ModelFile file = static_cast<const ModelFile&>(loaded);
    Conversion converted;
    if (options.kind) {
        locatingErrors(options.file, "", [&] { converted = convert(file, *options.kind); });
        file = readModelFile(converted.text);
    }
    Conversion written;
    locatingErrors(options.output, "",
                   [&] { written = exported(file, extensionOf(options.output), options.check); });
    writeOutput(options, written.text);
    converted.notes.insert(converted.notes.end(), written.notes.begin(), written.notes.end());

    auto notes = nlohmann::ordered_json::array();
    for (const Message& change : loaded.changes)
        notes.push_back(change.text());
    for (const Message& note : converted.notes)
        options.json ? notes.push_back(note.text()) : void(std::cout << note.text() << '\n');
    if (options.json)
        printJson({{"output", options.output}, {"notes", std::move(notes)}});
    return Status::Fine;
}

} // namespace slotwise::cli
