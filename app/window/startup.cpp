#include "app/window/startup.h"

#include <QApplication>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <clocale>

namespace slotwise {
namespace {

constexpr const char* appearanceKey = "appearance";

} // namespace

void prepareApplication(QApplication& application)
{
    // QApplication has just taken the user's locale, under which the C library may write 2,5.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Slotwise");
    QApplication::setApplicationName("Slotwise");
    QApplication::setApplicationVersion(SLOTWISE_VERSION);
    QApplication::setWindowIcon(QIcon(":/slotwise.svg"));

    // English needs a translation too, for its plurals.
    auto* english = new QTranslator(&application);
    if (english->load(":/translations/slotwise_en.qm"))
        QApplication::installTranslator(english);
    applyAppearance(chosenAppearance());
}

Appearance chosenAppearance()
{
    return static_cast<Appearance>(
        std::clamp(QSettings().value(appearanceKey).toInt(), 0, static_cast<int>(Appearance::Dark)));
}

void chooseAppearance(Appearance appearance)
{
    QSettings().setValue(appearanceKey, static_cast<int>(appearance));
    applyAppearance(appearance);
}

} // namespace slotwise
