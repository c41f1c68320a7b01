#include "widgets/support/banner.h"

#include "widgets/support/controls.h"
#include "widgets/support/theme.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace slotwise {

Banner::Banner() : label_(plainLabel()), offers_(new QHBoxLayout)
{
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = named(new QToolButton, "dismiss", tr("Dismiss the message"));
    dismiss->setIcon(QIcon::fromTheme("tab-close"));
    dismiss->setAutoRaise(true);
    connect(dismiss, &QToolButton::clicked, this, &Banner::hide);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 5, 6, 5);
    row->addWidget(label_, 1);
    row->addLayout(offers_);
    row->addWidget(dismiss);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::say(const QString& text, const std::vector<Offer>& offers)
{
    while (const std::unique_ptr<QLayoutItem> old{offers_->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    for (const Offer& offer : offers)
        offers_->addWidget(button(offer.id, offer.text, [this, act = offer.act] {
            hide();
            act();
        }));
    label_->setText(text);
    setAccessibleName(text);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString Banner::text() const
{
    return label_->text();
}

void Banner::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.tint(theme.doubtful, 0.16));
    painter.fillRect(0, 0, 4, height(), theme.doubtful);
}

} // namespace slotwise
