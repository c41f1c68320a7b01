#include "engine/interop/import.h"

#include "engine/interop/common/importers.h"
#include "engine/syntax/language/names.h"

namespace slotwise {
namespace {

bool isXml(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first != std::string_view::npos && text[first] == '<';
}

/// Reads the file with `read`, and leads all places back to it.
Import importUppaal(ModelSketch sketch, const std::function<void(UppaalFile&, ModelSketch&)>& read)
{
    const auto kept = std::make_shared<UppaalFile>();
    UppaalFile& file = *kept;
    try {
        read(file, sketch);
        file.parse();
        sketch.setSource(file.text());
        const bool asWritten = sketch.reading() == Reading::AsWritten;
        Import result = (asWritten ? uppaalAsWritten : uppaalAsCopies)(file, std::move(sketch));
        for (Import::Change& change : result.changes)
            change.place = change.isOfQuery ? change.place : file.originOf(change.place);
        result.originOf = [kept, inner = std::move(result.originOf)](Span span) {
            return kept->originOf(inner(span));
        };
        return result;
    } catch (InputError& error) {
        error.moveTo(file.originOf(error.span()));
        throw;
    }
}

Import importAs(Reading reading, std::string_view text, const ImportOptions& options)
{
    ModelSketch sketch(reading, options);
    if (isTChecker(text))
        return importTChecker(text, ModelSketch(Reading::AsWritten, options));
    if (!isXml(text))
        return importUppaal(std::move(sketch), [&](UppaalFile& file, ModelSketch&) { readXta(text, file); });
    const Xml xml(text);
    const std::string_view root = xml.root().name();
    if (root != "nta" && root != "pnml")
        throw InputError(
            Xml::placeOf(xml.root()),
            Message::tr(
                "This XML is neither UPPAAL's, which begins with <nta>, nor TAPAAL's, which begins with <pnml>."));
    if (root == "pnml")
        return importTapaal(xml, std::move(sketch));
    return importUppaal(std::move(sketch),
                        [&](UppaalFile& file, ModelSketch& own) { readUppaalXml(xml, file, own); });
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
    return importAs(options.reading, text, options);
}

Import importModel(std::string_view text, Unsupported unsupported)
{
    return importModel(text, {.reading = Reading::Copies, .unsupported = unsupported});
}

} // namespace slotwise
