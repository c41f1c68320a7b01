#pragma once

#include "widgets/document/document.h"

#include <QElapsedTimer>
#include <QPlainTextEdit>

namespace slotwise {

class Completion;
class Highlighter;

/// Shows some of the document's text, with colours and errors. It has no history of its own: typing is an edit of
/// the document, like a gesture.
class SourceEditor : public QPlainTextEdit {
    Q_OBJECT

signals:
    void refused(const QString& reason);

protected:
    explicit SourceEditor(Document& document);

    virtual QString wantedText() const = 0;
    virtual void write(const QString& text, MergeKey merge) = 0;
    /// Between a byte of the document's text and a place in the editor; nothing where the other has none.
    virtual std::optional<int> positionOf(std::size_t offset) const = 0;
    virtual std::optional<std::size_t> offsetOf(int position) const = 0;
    /// For completion.
    virtual QStringList words() const { return {}; }

    QString shownText() const;
    void follow();
    void mark();

    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

    Document& model_;

private:
    void typed();
    std::optional<Mention> symbolAt(int position) const;
    void askToRename(const Mention& symbol);

    Highlighter* highlighter_;
    Completion* completion_;
    bool following_ = false;
    bool typing_ = false;
    MergeKey burst_ = 0;
    QElapsedTimer sinceTyped_;
};

} // namespace slotwise
