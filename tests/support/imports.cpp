#include "tests/support/imports.h"

#include "engine/base/files.h"
#include "engine/syntax/dtn/encoding.h"
#include "tests/support/models.h"

#include <QStringList>

namespace slotwise::testing {

std::string importFixture(const QString& name)
{
    return decodeText(readFile(sourcePath("tests/inputs/import/" + name).toStdString()));
}

Import asWritten(const std::string& text, Unsupported unsupported)
{
    return importModel(text, {.reading = Reading::AsWritten, .unsupported = unsupported});
}

QString changesOf(const Import& imported)
{
    QStringList lines;
    for (const Import::Change& change : imported.changes)
        lines << qt(change.what.text());
    return lines.join('\n');
}

QString refusalOf(const std::string& text, const ImportOptions& options)
{
    try {
        importModel(text, options);
        return "none";
    } catch (const InputError& error) {
        const TextPosition place = positionOf(text, error.span().begin);
        return QString("%1:%2 %3").arg(place.line).arg(place.column).arg(error.what());
    }
}

QString verdictsOf(const std::string& text, const CheckOptions& options)
{
    const ModelFile file = readModelFile(text);
    QStringList verdicts;
    for (const FileQuery& entry : file.queries) {
        Budget budget;
        verdicts << (entry.query
                         ? qt(std::string(spelling(check(*file.model, *entry.query, options, budget).verdict)))
                         : "faulty");
    }
    return verdicts.join(' ');
}

} // namespace slotwise::testing
