#pragma once

#include <QByteArray>

namespace slotwise {

struct Diagram;
struct Overlay;
class TimeChart;

enum class ExportFormat : std::uint8_t { Svg, Pdf, Png, Tikz, Dot };

/// Always in the light theme, for paper. TikZ and DOT leave out the overlay.
QByteArray exported(const Diagram& diagram, const Overlay& overlay, ExportFormat format);
/// SVG, PDF or PNG.
QByteArray exported(TimeChart& chart, ExportFormat format);

} // namespace slotwise
