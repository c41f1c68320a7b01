#include "engine/interop/uppaal/uppaal_import.h"

namespace slotwise {
namespace {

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

} // namespace

Import importUppaalXml(const Xml& xml, ModelSketch sketch)
{
    return importUppaal(std::move(sketch),
                        [&](UppaalFile& file, ModelSketch& own) { readUppaalXml(xml, file, own); });
}

Import importXta(std::string_view text, ModelSketch sketch)
{
    return importUppaal(std::move(sketch), [&](UppaalFile& file, ModelSketch&) { readXta(text, file); });
}

} // namespace slotwise
