#include "widgets/support/text.h"

#include <QRegularExpression>
#include <QStringList>

#include <array>

namespace slotwise {

QString translated(const Message& message)
{
    return qt(message.text(
        [](const char* pattern) { return QCoreApplication::translate("Message", pattern).toStdString(); }));
}

QString timeText(const Rational& time)
{
    return qt(friendlyText(time));
}

QString typeset(std::string_view expression)
{
    QString text = qt(expression);
    for (const auto& [plain, printed] : {std::pair(u"<=", u"≤"),
                                         {u"<≤", u"<<="},
                                         {u">=", u"≥"},
                                         {u">≥", u">>="},
                                         {u"==", u"="},
                                         {u"!=", u"≠"},
                                         {u"&&", u"∧"},
                                         {u"||", u"∨"},
                                         {u"-->", u"⟶"},
                                         {u"->", u"→"},
                                         {u" - ", u" − "}})
        text.replace(QString::fromUtf16(plain), QString::fromUtf16(printed));
    return text;
}

QString typesetUpdate(std::string_view update)
{
    static const QRegularExpression assigns(R"((?<![-+*/%&|^<>=!:])=(?![=<>]))");
    return update.empty() ? QString() : typeset(qt(update).replace(assigns, ":=").toStdString());
}

QString resetText(const std::vector<ClockId>& resets, const std::vector<std::string>& clocks)
{
    QStringList names;
    for (const ClockId clock : resets)
        names << qt(clocks[clock]);
    return names.isEmpty() ? QString() : names.join(", ") + " := 0";
}

QString plainToolTip(const QString& text)
{
    const QString wrapping = text.size() > 70 ? "pre-wrap" : "pre";
    return text.isEmpty() ? text : "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString plainMenuText(QString text)
{
    return text.replace('&', "&&");
}

QString joined(const std::vector<std::string>& names)
{
    QStringList all;
    for (const std::string& name : names)
        all << qt(name);
    return all.join(", ");
}

QString kindName(NetworkKind kind)
{
    return std::array{Text::tr("Disjunctive network"), Text::tr("Broadcast network"),
                      Text::tr("Synchronizing network"), Text::tr("Petri net"),
                      Text::tr("General network")}[static_cast<std::size_t>(kind)];
}

} // namespace slotwise
