#include "engine/interop/import.h"

#include "engine/interop/tapaal/tapaal_import.h"
#include "engine/interop/tchecker/tchecker_import.h"
#include "engine/interop/uppaal/uppaal_import.h"

namespace slotwise {
namespace {

bool isXml(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first != std::string_view::npos && text[first] == '<';
}

} // namespace

bool needsImport(std::string_view text)
{
    return isXml(text) || isTChecker(text) || isXta(text);
}

std::vector<Reading> readingsFor(Errand errand, std::string_view text, Unsupported unsupported)
{
    if (!isXml(text))
        return {Reading::AsWritten};
    if (errand == Errand::Questions)
        return {Reading::AsWritten, Reading::Copies};
    if (unsupported == Unsupported::Drop)
        return {Reading::Copies};
    return {Reading::Copies, Reading::AsWritten};
}

Import importModel(std::string_view text, const ImportOptions& options)
{
    if (isTChecker(text))
        return importTChecker(text, ModelSketch(Reading::AsWritten, options));
    ModelSketch sketch(options.reading, options);
    if (!isXml(text))
        return importXta(text, std::move(sketch));
    const Xml xml(text);
    const std::string_view root = xml.root().name();
    if (root == "nta")
        return importUppaalXml(xml, std::move(sketch));
    if (root == "pnml")
        return importTapaal(xml, std::move(sketch));
    throw InputError(
        Xml::placeOf(xml.root()),
        Message::tr(
            "This XML is neither UPPAAL's, which begins with <nta>, nor TAPAAL's, which begins with <pnml>."));
}

Import importModel(std::string_view text, Unsupported unsupported)
{
    return importModel(text, {.reading = Reading::Copies, .unsupported = unsupported});
}

} // namespace slotwise
