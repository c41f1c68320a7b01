#pragma once

#include <QColor>
#include <QPalette>

namespace slotwise {

/// The colours of everything that we paint ourselves.
struct Theme {
    bool dark = false;
    QColor paper, ink, muted, faint, accent;
    QColor guard, reset, invariantTag, needsTag, note;
    QColor good, bad, doubtful, loop;

    /// A location has this one colour in every view.
    QColor location(std::size_t index) const;
    /// `colour`, thinned out with the paper.
    QColor tint(const QColor& colour, double strength) const;

    static const Theme& light();
    static const Theme& of(const QPalette& palette);
};

enum class Appearance : std::uint8_t { System, Light, Dark };

/// Sets the application's style, palette and icons.
void applyAppearance(Appearance appearance);

} // namespace slotwise
