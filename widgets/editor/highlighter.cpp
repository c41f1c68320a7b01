#include "widgets/editor/highlighter.h"

#include "widgets/support/theme.h"

#include <QRegularExpression>
#include <QWidget>

namespace slotwise {

void Highlighter::highlightBlock(const QString& line)
{
    // One pass from the left, so that a '#' in a string starts no comment.
    static const QRegularExpression token(
        R"((#.*|//.*|/\*.*?(?:\*/|$))|("(?:[^"\\]|\\.)*+"?))"
        R"(|(^\s*(?:slotwise|network|clocks|const|declare|template|system|location|edge|place|transition|arc|note)"
        R"(|observer|end|query)\b(?!\s*:))"
        R"(|\b(?-i:bool|broadcast(?=\s+chan)|chan|clock|const|else|exists|for|forall|if|int|lossy|meta|process|return)"
        R"(|scalar|struct|typedef|urgent(?=\s+\w)|void|while)\b))"
        R"(|(\b\w+(?=\s*:(?!=))|\b(?:initial|urgent|committed)(?=\s*(?:[;}]|$))|E<>|A\[\]))"
        R"(|(\b(?:\d+|(?-i:true|false|none|self|peer))\b))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const Theme& theme = Theme::of(view_.palette());
    const std::array colours{theme.muted, theme.doubtful, theme.loop, theme.accent, theme.guard};
    // A comment that is still open goes on in the next line.
    const qsizetype carried = previousBlockState() == 1 ? 2 : 0;
    setCurrentBlockState(0);
    for (const QRegularExpressionMatch& match : token.globalMatch(carried > 0 ? "/*" + line : line)) {
        const int kind = match.lastCapturedIndex() - 1;
        QTextCharFormat format;
        format.setForeground(colours.at(kind));
        format.setFontItalic(kind == 0);
        format.setFontWeight(kind == 2 ? QFont::Bold : QFont::Normal);
        const qsizetype start = std::max<qsizetype>(match.capturedStart() - carried, 0);
        setFormat(static_cast<int>(start), static_cast<int>(match.capturedEnd() - carried - start), format);
        if (match.capturedView().startsWith(u"/*") && !match.capturedView().mid(2).endsWith(u"*/"))
            setCurrentBlockState(1);
    }
}

} // namespace slotwise
