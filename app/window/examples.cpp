#include "app/window/examples.h"

#include "widgets/document/document_file.h"
#include "widgets/document/edits.h"

#include <QDir>

namespace slotwise {

const std::vector<Example>& examples()
{
    static const std::vector<Example> all = [] {
        std::vector<Example> found;
        for (const QFileInfo& entry : QDir(":/examples").entryInfoList({"*.dtn"})) {
            const Document document(readBytes(entry.filePath()));
            found.push_back(
                {entry.filePath(), edits::networkText(document, "title"), edits::networkText(document, "note")});
        }
        std::ranges::sort(found, {}, [](const Example& example) { return QFileInfo(example.path).baseName(); });
        return found;
    }();
    return all;
}

} // namespace slotwise
