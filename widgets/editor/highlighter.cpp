#include "widgets/editor/highlighter.h"

#include "widgets/support/theme.h"

#include <QRegularExpression>
#include <QWidget>

namespace slotwise {

void Highlighter::highlightBlock(const QString& line)
{
    // One pass from the left, so that a '#' in a string starts no comment.
    static const QRegularExpression token(
        R"((#.*)|("(?:[^"\\]|\\.)*+"?))"
        R"(|(^\s*(?:slotwise|network|clocks|const|location|edge|place|transition|arc|note|observer|end|query)\b(?!\s*:)))"
        R"(|(\b\w+(?=\s*:(?!=))|\binitial(?=\s*(?:[;}]|$))|E<>|A\[\])|(\b\d+\b))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const Theme& theme = Theme::of(view_.palette());
    const std::array colours{theme.muted, theme.doubtful, theme.loop, theme.accent, theme.guard};
    for (const QRegularExpressionMatch& match : token.globalMatch(line)) {
        const int kind = match.lastCapturedIndex() - 1;
        QTextCharFormat format;
        format.setForeground(colours.at(kind));
        format.setFontItalic(kind == 0);
        format.setFontWeight(kind == 2 ? QFont::Bold : QFont::Normal);
        setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()), format);
    }
}

} // namespace slotwise
