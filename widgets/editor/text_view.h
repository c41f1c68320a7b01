#pragma once

#include "widgets/document/document.h"

#include <QElapsedTimer>
#include <QPlainTextEdit>

namespace slotwise {

class Highlighter;

/// The document as text. It has no history of its own: typing is an edit of the document, like a gesture.
class TextView : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TextView(Document& document);

    /// Puts the cursor at a byte of the document's text.
    void goTo(std::size_t offset);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Gutter;

    QString shownText() const;
    int positionOf(std::size_t offset) const;
    std::size_t offsetOf(int position) const;
    void follow();
    void typed();
    void mark();

    Document& model_;
    Gutter* gutter_;
    Highlighter* highlighter_;
    bool following_ = false;
    bool typing_ = false;
    MergeKey burst_ = 0;
    QElapsedTimer sinceTyped_;
};

} // namespace slotwise
