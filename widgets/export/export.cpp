#include "widgets/export/export.h"

#include "widgets/canvas/diagram_painter.h"
#include "widgets/chart/time_chart.h"
#include "widgets/export/markup.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace slotwise {
namespace {

constexpr int dotsPerInch = 96;
constexpr double mostPixels = 64e6;
constexpr double longestSide = 19'000; ///< 200 inches, the largest page that PDF readers take

/// `paint` gets the device, and how many of its units make one of the picture's.
QByteArray picture(QSizeF size, ExportFormat format, const std::function<void(QPaintDevice&, double scale)>& paint)
{
    QBuffer buffer;
    buffer.open(QBuffer::WriteOnly);
    const double fitting = longestSide / std::max(size.width(), size.height());
    if (format == ExportFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(dotsPerInch);
        svg.setSize(size.toSize());
        svg.setViewBox(QRectF({}, size));
        svg.setTitle("Slotwise");
        svg.setDescription({});
        paint(svg, 1);
    } else if (format == ExportFormat::Pdf) {
        const double scale = std::min(1.0, fitting);
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Slotwise");
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(size * scale * 72 / dotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paint(pdf, scale);
    } else {
        const double scale = std::min({2.0, fitting, std::sqrt(mostPixels / (size.width() * size.height()))});
        QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
        image.fill(Theme::light().paper);
        paint(image, scale);
        image.save(&buffer, "PNG");
    }
    return buffer.data();
}

} // namespace

QByteArray exported(const Diagram& diagram, const Overlay& overlay, ExportFormat format)
{
    if (format == ExportFormat::Tikz || format == ExportFormat::Dot)
        return (format == ExportFormat::Tikz ? toTikz(diagram) : toDot(diagram)).toUtf8();
    const QRectF bounds = diagram.bounds().adjusted(-20, -20, 20, 20);
    return picture(bounds.size(), format, [&](QPaintDevice& device, double scale) {
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.translate(-bounds.topLeft());
        painter.fillRect(bounds, Theme::light().paper);
        DiagramPainter(painter, Theme::light(), {bounds}).paint(diagram, overlay);
    });
}

QByteArray exported(TimeChart& chart, ExportFormat format)
{
    return picture(chart.printedSize(), format,
                   [&](QPaintDevice& device, double scale) { chart.print(device, scale); });
}

} // namespace slotwise
