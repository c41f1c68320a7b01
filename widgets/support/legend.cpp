#include "widgets/support/legend.h"

#include "widgets/support/text.h"
#include "widgets/support/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace slotwise {
namespace {

constexpr double inset = 10;
constexpr double betweenEntries = 16;
constexpr double afterSample = 5;

bool isChip(const Legend::Entry& entry)
{
    return entry.style >= Legend::Entry::Style::Assurance;
}

} // namespace

Legend::Legend(int mostLines) : mostLines_(mostLines)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void Legend::setEntries(std::vector<Entry> entries)
{
    entries_ = std::move(entries);
    QStringList spoken;
    for (const Entry& entry : entries_)
        spoken << entry.text;
    setAccessibleName(spoken.join(". "));
    updateGeometry();
    update();
}

QFont Legend::fontOf(const Entry& entry) const
{
    QFont own = font();
    own.setBold(entry.style == Entry::Style::Title);
    return own;
}

std::vector<QRectF> Legend::places(int width) const
{
    const double height = fontMetrics().height() + 4;
    std::vector<QRectF> all;
    QPointF next(inset, 2);
    for (int line = 1; const Entry& entry : entries_) {
        const double wanted = QFontMetricsF(fontOf(entry)).horizontalAdvance(entry.text) + 2 +
                              (isChip(entry)       ? 12
                               : entry.paintSample ? entry.sampleWidth + afterSample
                                                   : 0);
        const bool followsHeading =
            !all.empty() && entry.style == Entry::Style::Key && entries_[all.size() - 1].style != entry.style;
        if (!all.empty() && (next.x() + wanted > width - inset || (followsHeading && line == 1))) {
            if (++line > mostLines_)
                break;
            next = {inset, next.y() + height};
        }
        all.emplace_back(next, QSizeF(std::min(wanted, width - 2 * inset), height));
        next.rx() += wanted + betweenEntries;
    }
    return all;
}

int Legend::heightForWidth(int width) const
{
    const std::vector<QRectF> all = places(width);
    return all.empty() ? fontMetrics().height() + 8 : qRound(all.back().bottom()) + 2;
}

void Legend::paint(QPainter& painter, const Theme& theme) const
{
    painter.fillRect(rect(), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; QRectF place : places(width())) {
        const Entry& entry = entries_[i++];
        const QColor colour =
            std::array{theme.muted, theme.ink, theme.good, theme.doubtful}[static_cast<std::size_t>(entry.style)];
        painter.setFont(fontOf(entry));
        if (entry.paintSample) {
            painter.save();
            entry.paintSample(painter, {place.left(), place.top() + 1, entry.sampleWidth, place.height() - 2},
                              theme);
            painter.restore();
            place.adjust(entry.sampleWidth + afterSample, 0, 0, 0);
        } else if (isChip(entry)) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.tint(colour, 0.12));
            painter.drawRoundedRect(place.adjusted(0, 1, 0, -1), 6, 6);
            place.adjust(6, 0, -6, 0);
        }
        painter.setPen(colour);
        painter.drawText(place, Qt::AlignVCenter,
                         QFontMetricsF(painter.font()).elidedText(entry.text, Qt::ElideRight, place.width()));
    }
}

void Legend::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paint(painter, Theme::of(palette()));
}

bool Legend::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    for (std::size_t i = 0; const QRectF& place : places(width()))
        if (const Entry& entry = entries_[i++]; place.contains(help->pos()))
            text = entry.explanation;
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

} // namespace slotwise
