#pragma once

#include <QSyntaxHighlighter>

namespace slotwise {

/// Colours a model's text, in the theme of `view`.
class Highlighter : public QSyntaxHighlighter {
public:
    Highlighter(QTextDocument* text, const QWidget& view) : QSyntaxHighlighter(text), view_(view) {}

protected:
    void highlightBlock(const QString& line) override;

private:
    const QWidget& view_;
};

} // namespace slotwise
