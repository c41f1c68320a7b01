#include "engine/interop/import.h"

#include "engine/interop/importers.h"

namespace slotwise {

bool needsImport(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first != std::string_view::npos && text[first] == '<';
}

Import importModel(std::string_view text, Unsupported unsupported)
{
    const Xml xml(text);
    const std::string_view root = xml.root().name();
    if (root != "nta" && root != "pnml")
        throw InputError(
            Xml::placeOf(xml.root()),
            Message::tr(
                "This XML is neither UPPAAL's, which begins with <nta>, nor TAPAAL's, which begins with <pnml>."));
    ModelSketch sketch(unsupported);
    (root == "nta" ? sketchUppaal : sketchTapaal)(xml, sketch);
    return sketch.finish();
}

} // namespace slotwise
