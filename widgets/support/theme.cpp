#include "widgets/support/theme.h"

#include <QApplication>
#include <QIcon>
#include <QStyle>

#include <array>

namespace slotwise {
namespace {

const Theme& darkTheme()
{
    static const Theme theme{.dark = true,
                             .paper = 0x1c1f26,
                             .ink = 0xe4e7ec,
                             .muted = 0x98a1b0,
                             .faint = 0x353a45,
                             .accent = 0x6ea8fe,
                             .guard = 0x7fd6a0,
                             .reset = 0xa9b8ff,
                             .invariantTag = 0x57491a,
                             .needsTag = 0x14505c,
                             .note = 0x2c303a,
                             .good = 0x4cc38a,
                             .bad = 0xff7b72,
                             .doubtful = 0xe3b341,
                             .loop = 0xc297ff};
    return theme;
}

QPalette paletteOf(const Theme& theme)
{
    const QColor window = theme.dark ? 0x262a33 : 0xf3f4f7;
    QPalette palette(theme.dark ? QColor(0x333845) : QColor(0xf7f8fa), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, theme.tint(theme.muted, 0.7));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Mid, theme.faint);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Highlight, theme.dark ? QColor(0x2f5fb3) : theme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

const Theme& Theme::light()
{
    static const Theme theme{.dark = false,
                             .paper = 0xffffff,
                             .ink = 0x1f2430,
                             .muted = 0x667085,
                             .faint = 0xdcdfe6,
                             .accent = 0x2563eb,
                             .guard = 0x1b6e3c,
                             .reset = 0x3446a8,
                             .invariantTag = 0xfff1a8,
                             .needsTag = 0xc2f1fa,
                             .note = 0xf6f4ee,
                             .good = 0x1a7f46,
                             .bad = 0xcf222e,
                             .doubtful = 0xa86a00,
                             .loop = 0x7c4dcc};
    return theme;
}

const Theme& Theme::of(const QPalette& palette)
{
    return palette.color(QPalette::Active, QPalette::Base).lightness() < 128 ? darkTheme() : light();
}

QColor Theme::location(std::size_t index) const
{
    // No yellow and no cyan: those are the tags'.
    constexpr std::array<QRgb, 10> colours{0x3b74d9, 0x2e9e63, 0xe07b22, 0x8b5cd6, 0x1a9a96,
                                           0xd6455d, 0x8a9a1f, 0xc653b0, 0x9a6b43, 0x5f7391};
    const QColor colour = colours[index % colours.size()];
    return dark ? colour.lighter(122) : colour;
}

QColor Theme::tint(const QColor& colour, double strength) const
{
    const auto mix = [&](int from, int to) { return qRound(from + (to - from) * strength); };
    return {mix(paper.red(), colour.red()), mix(paper.green(), colour.green()), mix(paper.blue(), colour.blue())};
}

void applyAppearance(Appearance appearance)
{
    static const bool systemIsDark = Theme::of(QApplication::palette()).dark;
    const bool dark = appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark;
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("fusion");
    QApplication::setPalette(paletteOf(dark ? darkTheme() : Theme::light()));
    // Without a desktop, Qt looks for icon themes nowhere.
    if (const QString standard = "/usr/share/icons"; !QIcon::themeSearchPaths().contains(standard))
        QIcon::setThemeSearchPaths(QIcon::themeSearchPaths() << standard);
    QIcon::setThemeName(dark ? "breeze-dark" : "breeze");
}

} // namespace slotwise
