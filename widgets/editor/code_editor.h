#pragma once

#include "widgets/document/edits.h"
#include "widgets/editor/source_editor.h"

namespace slotwise {

/// The code of a general network's `declare` or `system` statements. It is as tall as its text. In any other model
/// it only holds what is typed.
class CodeEditor : public SourceEditor {
    Q_OBJECT

public:
    CodeEditor(Document& document, edits::CodePlace place);

    void setPlace(edits::CodePlace place);
    /// The problems that lie in it, a line each.
    QString problems() const;

private:
    QString wantedText() const override;
    void write(const QString& text, MergeKey merge) override;
    std::optional<int> positionOf(std::size_t offset) const override;
    std::optional<std::size_t> offsetOf(int position) const override;
    QStringList words() const override;
    std::vector<Value> values() const;
    void fitHeight();

    edits::CodePlace place_;
    QString draft_;
};

} // namespace slotwise
