#pragma once

#include "widgets/document/graph.h"

#include <QCompleter>

namespace slotwise {

class Document;

/// The names that make sense in a property of an item of `part`, or in a "constant", a "query" or "code".
QStringList wordsFor(const Document& document, std::string_view purpose, std::optional<Part> part);

/// The list of names that pops up at the cursor of a field or an editor.
class Completion : public QCompleter {
public:
    /// `insert` gets the rest of the chosen word.
    Completion(QWidget* editor, const std::function<void(const QString&)>& insert);

    /// Offers those `words` that go on from the end of `typed`. If it `mayBeNew`, none of them is preselected.
    void offer(const QString& typed, const std::function<QStringList()>& words, bool mayBeNew,
               const QRect& cursor = {});
    void dismiss();
    /// Whether that event of the editor is a key for the list.
    bool takes(const QEvent& event);

private:
    qsizetype typedLength_ = 0;
};

} // namespace slotwise
