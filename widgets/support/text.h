#pragma once

#include "engine/base/message.h"
#include "engine/base/rational.h"
#include "engine/model/model.h"

#include <QCoreApplication>
#include <QString>

namespace slotwise {

/// The translation context of code that is in no QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

inline QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString kindName(NetworkKind kind);

/// With commas.
QString joined(const std::vector<std::string>& names);

QString translated(const Message& message);

/// Exact, and with a decimal point where that will do.
QString timeText(const Rational& time);

/// An expression as the paper prints it: c ≤ 2 ∧ d = 1.
QString typeset(std::string_view expression);

/// The same for assignments, which get the sign := to tell them from comparisons.
QString typesetUpdate(std::string_view update);

/// "x, y := 0", or nothing if no clock is reset.
QString resetText(const std::vector<ClockId>& resets, const std::vector<std::string>& clocks);

/// Qt guesses whether a tooltip is markup. This makes sure that it shows `text` as it is.
QString plainToolTip(const QString& text);

/// Menus and tabs take '&' for a shortcut's mark.
QString plainMenuText(QString text);

} // namespace slotwise
