#include "engine/interop/export.h"

#include "engine/interop/tchecker/tchecker_export.h"
#include "engine/interop/uppaal/uppaal_export.h"

namespace slotwise {

Conversion networkFor(PeerTool peer, const Exhibit& exhibit, const Sizes& sizes)
{
    requireProcesses(exhibit.model);
    const Population population(exhibit.model, sizes);
    return peer == PeerTool::Uppaal ? toUppaal(population, exhibit) : toTChecker(population);
}

Conversion networkFor(PeerTool peer, const ModelFile& file, const Sizes& sizes)
{
    return networkFor(peer, Exhibit::of(file), sizes);
}

void requireProcesses(const Model& model)
{
    if (model.isNet())
        throw Error(
            Message::tr("A net has no fixed number of processes. Convert it to a synchronizing network first."));
}

} // namespace slotwise
