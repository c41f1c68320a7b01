#pragma once

#include "widgets/editor/source_editor.h"

namespace slotwise {

/// The whole document as text.
class TextView : public SourceEditor {
    Q_OBJECT

public:
    explicit TextView(Document& document);

    /// Puts the cursor at a byte of the document's text.
    void goTo(std::size_t offset);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Gutter;

    QString wantedText() const override;
    void write(const QString& text, MergeKey merge) override;
    std::optional<int> positionOf(std::size_t offset) const override;
    std::optional<std::size_t> offsetOf(int position) const override;

    Gutter* gutter_;
};

} // namespace slotwise
