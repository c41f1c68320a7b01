#include "widgets/chart/chart_key.h"

#include "widgets/chart/chart_layers.h"

namespace slotwise {

Legend::Entry keyOf(ChartSign sign, const QString& text, const QString& explanation)
{
    using enum ChartSign;
    const auto paint = [sign](QPainter& painter, const QRectF& rect, const Theme& theme) {
        const double middle = rect.center().y();
        const QLineF down(rect.center().x(), rect.top() + 3, rect.center().x(),
                          rect.bottom() - (sign == Joins ? 3 : 0));
        if (sign == Interval || sign == UpperBound) {
            paintInterval(painter, {rect.left(), middle, rect.right(), middle}, theme.muted, sign == UpperBound,
                          theme);
        } else if (sign == OpenEnd) {
            paintEnd(painter, rect.center(), theme.muted, true, theme);
        } else if (sign == Stay) {
            paintStay(painter, rect.adjusted(0, 2, 0, -2), theme.muted, theme);
        } else if (sign >= Enables) {
            paintArrow(painter, down,
                       static_cast<ChartContent::Arrow::Style>(static_cast<int>(sign) - static_cast<int>(Enables)),
                       theme);
        } else if (sign == Fold) {
            paintFold(painter, rect, theme);
        } else {
            painter.fillRect(rect, theme.tint(sign == Loop ? theme.loop : theme.muted, 0.16));
        }
    };
    return {text, explanation, sign == OpenEnd || sign >= Enables ? 10.0 : 20.0, paint};
}

} // namespace slotwise
